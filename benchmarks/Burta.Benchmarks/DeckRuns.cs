using System.Diagnostics;
using System.Globalization;
using static System.FormattableString;

namespace Burta.Benchmarks;

/// <summary>Times whole processes of Burta and CalculiX on a plate, and of Burta alone on three holds.</summary>
internal static class DeckRuns
{
    private const int Runs = 5;

    public static void Report()
    {
        DirectoryInfo work = Directory.CreateTempSubdirectory("burta-timing-");
        try
        {
            File.WriteAllText(Path.Combine(work.FullName, "plate.inp"), Decks.Plate());
            File.WriteAllText(Path.Combine(work.FullName, "holds.inp"), Decks.Holds());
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

            var holds = WholeRuns.Run(Start(burta, "fem", "holds.inp", "-o", "holds.txt"), watches: true);
            string unknowns = File.ReadLines(Path.Combine(work.FullName, "holds.txt")).ElementAt(2);
            Console.WriteLine(Invariant($"Three holds: {holds.Seconds:F1} s, {holds.Megabytes:F0} MB. {unknowns}"));
        }
        finally
        {
            work.Delete(recursive: true);
        }
    }
}
