using BenchmarkDotNet.Attributes;
using Burta.Fem.Sparse;
using Burta.Tests.Fem;

namespace Burta.Benchmarks;

/// <summary>A plate of 100,000 unknowns with one load, and a double hull of 500,000 with ten; warm, on every core.</summary>
[MemoryDiagnoser]
public class SolverBenchmarks
{
    private SymmetricMatrix matrix = null!;
    private CholeskyPlan plan = null!;
    private Cholesky? factor;
    private int[] nodeStarts = [];
    private double[] places = [];

    [Params("plate", "hull")]
    public string Mesh { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        SpringMesh mesh = Mesh == "plate" ? SpringMesh.Plate(128) : SpringMesh.BoxGirder(216, 56, 32);
        nodeStarts = mesh.NodeStarts(_ => 6);
        places = mesh.Places;
        matrix = mesh.Matrix(nodeStarts, _ => 0.01);
        plan = CholeskyPlan.Of(matrix, nodeStarts, places);
    }

    [Benchmark]
    public object Plan() => CholeskyPlan.Of(matrix, nodeStarts, places);

    [Benchmark]
    public object Factor() => plan.Factor(matrix, _ => { }, CancellationToken.None);

    [Benchmark]
    public object Solve()
    {
        factor ??= (Cholesky)Factor();
        double[][] loads = [.. Enumerable.Range(1, Mesh == "plate" ? 1 : 10).Select(Uniform)];
        factor.Solve(loads);
        return loads;
    }

    private double[] Uniform(int load) => [.. Enumerable.Repeat((double)load, matrix.Size)];
}
