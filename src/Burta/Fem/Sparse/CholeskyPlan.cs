namespace Burta.Fem.Sparse;

/// <summary>The order of elimination and the pattern of the factor, which serve every matrix of one pattern.</summary>
internal sealed class CholeskyPlan
{
    private readonly Panels panels;
    private readonly Schedule schedule;

    private CholeskyPlan(Panels panels)
    {
        this.panels = panels;
        schedule = new Schedule(panels);
        Bytes = Schedule.Threads * PanelWorker.Bytes(panels) + 20L * panels.Size + 9L * panels.Count;
        for (int panel = 0; panel < panels.Count; panel++)
        {
            Bytes += sizeof(double) * PanelStore.Length(panels, panel);
        }
    }

    /// <summary>The most memory that factoring will take, beyond the matrix and this plan.</summary>
    public long Bytes { get; }

    public double Flops => schedule.Flops;

    /// <param name="matrix">Only its pattern is read, so its values may be filled meanwhile.</param>
    /// <param name="nodeStarts">Each node's first unknown, then the size of the matrix.</param>
    /// <param name="places">The x, y and z of each node. They only suggest where to cut.</param>
    public static CholeskyPlan Of(SymmetricMatrix matrix, int[] nodeStarts, double[] places)
    {
        var graph = new NodeGraph(matrix, nodeStarts);
        return new CholeskyPlan(new Panels(graph, Dissection.Order(graph, places)));
    }

    /// <summary>Progress rises to 1, and is told on the calling thread.</summary>
    public Cholesky Factor(SymmetricMatrix matrix, Action<double> progress, CancellationToken stop) =>
        Factor(matrix, Kernel.Fastest, Schedule.Threads, progress, stop);

    public Cholesky Factor(SymmetricMatrix matrix, Kernel kernel, int threads, Action<double> progress, CancellationToken stop)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(matrix.Size, panels.Size);
        return new Factorisation(panels, schedule, matrix, kernel).Run(threads, progress, stop);
    }
}
