namespace Burta.Fem.Sparse;

/// <summary>
/// Runs of panels, in the order that threads take them up: whole subtrees, then the panels above them one by one, lowest
/// first. A run needs only runs before it, so the threads cannot all be waiting.
/// </summary>
internal sealed class Schedule
{
    private const double Shares = 128, LeastFlops = 2e6;

    public Schedule(Panels panels)
    {
        int count = panels.Count, runs = 0;
        int[] earliest = new int[count], levels = new int[count], ranks = new int[count], firsts = new int[count];
        double[] before = new double[count + 1];
        for (int panel = 0; panel < count; panel++)
        {
            before[panel + 1] = before[panel] + panels.Flops(panel);
            earliest[panel] = levels[panel] == 0 ? panel : earliest[panel];
            if (panels.Parents[panel] is > 0 and int parent)
            {
                earliest[parent] = levels[parent] == 0 ? earliest[panel] : Math.Min(earliest[parent], earliest[panel]);
                levels[parent] = Math.Max(levels[parent], levels[panel] + 1);
            }
        }

        Flops = before[count];
        Ends = new int[count];
        double share = Math.Max(Flops / Shares, LeastFlops);
        for (int last = count - 1; last >= 0; last = firsts[runs++] - 1)
        {
            // A subtree may be interleaved with others, which its run must then hold whole too.
            int first = last;
            for (int panel = last; panel >= first && before[last + 1] - before[first] <= share; panel--)
            {
                first = Math.Min(first, earliest[panel]);
            }

            bool whole = before[last + 1] - before[first] <= share;
            firsts[runs] = whole ? first : last;
            ranks[runs] = whole ? 0 : levels[last];
            Ends[firsts[runs]] = last + 1;
        }

        Array.Sort(ranks, firsts, 0, runs);
        Firsts = firsts[..runs];
    }

    public double Flops { get; }

    /// <summary>The first panel of each run.</summary>
    public int[] Firsts { get; }

    /// <summary>For the first panel of a run, the panel after its last.</summary>
    public int[] Ends { get; }

    /// <summary>As many as the pool starts without delay, which is one a core.</summary>
    public static int Threads
    {
        get
        {
            ThreadPool.GetMinThreads(out int threads, out _);
            return threads;
        }
    }
}
