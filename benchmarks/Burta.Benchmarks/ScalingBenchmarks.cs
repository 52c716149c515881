using BenchmarkDotNet.Attributes;
using Burta.Documents;

namespace Burta.Benchmarks;

/// <summary>Reading and checking with all the working, as a ship grows tenfold in either way.</summary>
[MemoryDiagnoser]
public class ScalingBenchmarks
{
    private readonly string small = Inputs.Barge(2, 10);
    private readonly string longer = Inputs.Barge(20, 10);
    private readonly string denser = Inputs.Barge(2, 100);

    [Benchmark(Baseline = true)]
    public object Base() => ShipFile.Parse(small, "").Check();

    [Benchmark]
    public object TenTimesTheSections() => ShipFile.Parse(longer, "").Check();

    [Benchmark]
    public object TenTimesTheMembers() => ShipFile.Parse(denser, "").Check();
}
