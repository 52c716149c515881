using BenchmarkDotNet.Attributes;
using Burta.Documents;
using Burta.Ships;

namespace Burta.Benchmarks;

/// <summary>The bulk carrier's section from its text to the checked new text, warm and on all cores.</summary>
public class SizingBenchmarks
{
    private readonly string text = Inputs.BulkCarrier;

    [Benchmark]
    public object SpacingFree() => SizedShip.Of(text, "ship.yaml", new(), new() { Free = [Freedom.Spacing] }, _ => { }, default);
}
