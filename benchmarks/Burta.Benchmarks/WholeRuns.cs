using System.Diagnostics;
using static System.FormattableString;

namespace Burta.Benchmarks;

/// <summary>Times whole processes: one cold check beside an empty program, and many files in one call.</summary>
internal static class WholeRuns
{
    private const int ColdRuns = 20;

    /// <summary>Publishes both programs ReadyToRun, from the repository's root.</summary>
    public static void Report(string ship)
    {
        DirectoryInfo work = Directory.CreateTempSubdirectory("burta-timing-");
        try
        {
            string hello = Publish(WriteHello(work.CreateSubdirectory("source")), Path.Combine(work.FullName, "hello"), "Hello");
            string burta = Publish(Path.Combine("src", "Burta.Cli"), Path.Combine(work.FullName, "burta"), "Burta.Cli");
            ProcessStartInfo Check(int copies) => new(burta, ["check", .. Enumerable.Repeat(Path.GetFileName(ship), copies)])
            {
                WorkingDirectory = Path.GetDirectoryName(Path.GetFullPath(ship)),
            };

            // In turns, so that other work on the machine slows both alike.
            var pairs = Enumerable.Range(0, ColdRuns).Select(_ => (Empty: Run(new(hello)).Seconds, Cold: Run(Check(1)).Seconds))
                .ToArray();
            var (empty, cold) = (Median(pairs.Select(pair => pair.Empty)), Median(pairs.Select(pair => pair.Cold)));
            double megabytes = Run(Check(1), watches: true).Megabytes;
            Console.WriteLine(Invariant($"Hello, World: {1000 * empty:F0} ms"));
            Console.WriteLine(Invariant($"One file: {1000 * cold:F0} ms, {cold / empty:F1} times that; {megabytes:F0} MB"));
            foreach (int copies in (int[])[100, 1000])
            {
                Usage many = Run(Check(copies), watches: true);
                Console.WriteLine(Invariant(
                    $"{copies} files: {many.Seconds:F1} s, {many.Busy / many.Seconds:F1} cores busy; {many.Megabytes:F0} MB"));
            }
        }
        finally
        {
            work.Delete(recursive: true);
        }
    }

    private static double Median(IEnumerable<double> times) => times.Order().ElementAt(ColdRuns / 2);

    private static string WriteHello(DirectoryInfo folder)
    {
        File.WriteAllText(Path.Combine(folder.FullName, "Program.cs"), """System.Console.WriteLine("Hello, World!");""");
        File.WriteAllText(Path.Combine(folder.FullName, "Hello.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
            </Project>
            """);
        return folder.FullName;
    }

    public static string Publish(string project, string folder, string name)
    {
        string[] options = ["--use-current-runtime", "-p:PublishReadyToRun=true", "-p:RunAnalyzers=false", "-v", "quiet"];
        using var publish = Process.Start("dotnet", ["publish", project, .. options, "-o", folder]);
        publish.WaitForExit();
        return publish.ExitCode == 0
            ? Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name)
            : throw new InvalidOperationException($"Could not publish {project}.");
    }

    // The system forgets a process's memory when it ends, so that must be watched; which takes time from a short run.
    public static Usage Run(ProcessStartInfo start, bool watches = false)
    {
        start.RedirectStandardOutput = true;
        long began = Stopwatch.GetTimestamp();
        using Process process = Process.Start(start)!;
        Task drained = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        double busy = 0, bytes = 0;
        while (!process.WaitForExit(watches ? 10 : Timeout.Infinite))
        {
            try
            {
                process.Refresh();
                bytes = Math.Max(bytes, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
                busy = process.TotalProcessorTime.TotalSeconds;
            }
            catch (Exception e) when (e is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It has just ended.
            }
        }

        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        drained.Wait();
        return process.ExitCode is 0 or 1
            ? new(seconds, busy, bytes / 1e6)
            : throw new InvalidOperationException($"{start.FileName} ended with {process.ExitCode}.");
    }

    public sealed record Usage(double Seconds, double Busy, double Megabytes);
}
