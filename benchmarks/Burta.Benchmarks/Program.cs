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

if (args is ["whole-runs", var ship])
{
    WholeRuns.Report(ship);
    return;
}

BenchmarkSwitcher.FromAssembly(typeof(Inputs).Assembly).Run(
    args, DefaultConfig.Instance.AddJob(Job.ShortRun.WithWarmupCount(6).WithToolchain(InProcessEmitToolchain.Instance)));
