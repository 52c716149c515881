using System.Diagnostics;
using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace Burta.Benchmarks;

/// <summary>Times whole processes of Burta and CalculiX on one deck: a clamped square plate under pressure.</summary>
internal static class PlateRuns
{
    private const int Count = 128, Runs = 5;

    public static void Report()
    {
        DirectoryInfo work = Directory.CreateTempSubdirectory("burta-timing-");
        try
        {
            File.WriteAllText(Path.Combine(work.FullName, "plate.inp"), Deck());
            string burta = WholeRuns.Publish(Path.Combine("src", "Burta.Cli"), Path.Combine(work.FullName, "burta"), "Burta.Cli");
            ProcessStartInfo Start(string program, params string[] arguments) => new(program, arguments)
            {
                WorkingDirectory = work.FullName,
                Environment = { ["OMP_NUM_THREADS"] = Environment.ProcessorCount.ToString(CultureInfo.InvariantCulture) },
            };

            // In turns, so that other work on the machine slows both alike.
            var pairs = Enumerable.Range(0, Runs).Select(_ => (
                Ours: WholeRuns.Run(Start(burta, "fem", "plate.inp"), watches: true),
                Theirs: WholeRuns.Run(Start("ccx", "plate"), watches: true))).ToArray();
            foreach (var (name, runs) in new[] { ("Burta", pairs.Select(pair => pair.Ours)),
                ("CalculiX", pairs.Select(pair => pair.Theirs)) })
            {
                double median = runs.Select(run => run.Seconds).Order().ElementAt(Runs / 2);
                Console.WriteLine(Invariant($"{name}: {median:F2} s, {runs.Max(run => run.Megabytes):F0} MB"));
            }
        }
        finally
        {
            work.Delete(recursive: true);
        }
    }

    public static string Deck()
    {
        static int Node(int i, int j) => 1 + i + (Count + 1) * j;
        StringBuilder nodes = new(), elements = new(), edge = new();
        for (int j = 0; j <= Count; j++)
        {
            for (int i = 0; i <= Count; i++)
            {
                nodes.Append(Invariant($"{Node(i, j)}, {25 * i}, {25 * j}, 0\n"));
                edge.Append(i % Count == 0 || j % Count == 0 ? Invariant($"{Node(i, j)}\n") : "");
                elements.Append(i < Count && j < Count
                    ? Invariant($"{Node(i, j)}, {Node(i, j)}, {Node(i + 1, j)}, {Node(i + 1, j + 1)}, {Node(i, j + 1)}\n")
                    : "");
            }
        }

        return $"""
            *NODE
            {nodes}*ELEMENT, TYPE=S4, ELSET=PLATE
            {elements}*NSET, NSET=EDGE
            {edge}*MATERIAL, NAME=STEEL
            *ELASTIC
            206000, 0.3
            *SHELL SECTION, ELSET=PLATE, MATERIAL=STEEL
            20
            *BOUNDARY
            EDGE, 1, 6
            *STEP
            *STATIC
            *DLOAD
            PLATE, P, 0.005
            *END STEP

            """;
    }
}
