using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Burta.Benchmarks;

if (args is ["bulk-carrier"])
{
    Console.Write(Inputs.BulkCarrier);
    return;
}

if (args is ["beside-calculix"])
{
    DeckRuns.Report();
    return;
}

if (args is ["whole-runs", var ship])
{
    WholeRuns.Report(ship);
    return;
}

Job job = Job.ShortRun.WithWarmupCount(8).WithIterationCount(15).WithToolchain(InProcessEmitToolchain.Instance);
BenchmarkSwitcher.FromAssembly(typeof(Inputs).Assembly).Run(
    args, DefaultConfig.Instance.AddJob(job).AddColumn(StatisticColumn.Median, StatisticColumn.Min));
