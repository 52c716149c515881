using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>
/// Finds few vertices that cut a connected part into large pieces. It sweeps a cut along each axis, and along distances
/// in the graph, which serve where the coordinates do not. A cut that will be dear to factor is then worked on further.
/// </summary>
internal sealed class Separator
{
    public const byte Near = 0, Far = 1, Cut = 2;

    private const int LeastRefined = 40, MostSearches = 2, SearchPrice = 300;

    private readonly Part part;
    private readonly int[] keys, reached, cleared;
    private byte[]? best;
    private double bestCost = double.MaxValue, bestLength;

    private Separator(Part part)
    {
        this.part = part;
        keys = new int[part.Count];
        reached = new int[part.Count];
        cleared = new int[part.Count];
    }

    /// <summary>The side of each vertex, or null if the part is too well knit to cut.</summary>
    public static byte[]? Of(Part part, double[] places)
    {
        var separator = new Separator(part);
        for (int axis = 0; axis < 3; axis++)
        {
            separator.SweepAxis(places, axis);
        }

        separator.SweepDistances();
        separator.Improve();
        return separator.best;
    }

    /// <summary>An uneven cut is worth taking only if it is much the shorter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Cost(int length, int near, int far) =>
        near == 0 || far == 0 ? double.MaxValue : length / ((double)near * far);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepAxis(double[] places, int axis)
    {
        int[] nodes = part.Nodes;
        double least = double.MaxValue, most = double.MinValue;
        foreach (int node in nodes)
        {
            double place = places[3 * node + axis];
            least = place < least ? place : least;
            most = place > most ? place : most;
        }

        if (most > least)
        {
            // The odd shift keeps a row of a regular mesh from lying on the edge of a level, where rounding would split it.
            double scale = (nodes.Length - 1) / (most - least);
            for (int vertex = 0; vertex < nodes.Length; vertex++)
            {
                double level = (places[3 * nodes[vertex] + axis] - least) * scale + 0.37;
                keys[vertex] = Math.Clamp((int)level, 0, nodes.Length - 1);
            }

            Sweep();
        }
    }

    private void SweepDistances()
    {
        // A part is numbered outward from its first vertex, so the last lies at one of its ends.
        int root = part.Count - 1;
        for (int turn = 0; turn < 2; turn++)
        {
            Array.Fill(keys, -1);
            part.Spread(root, keys, reached);
            root = reached[^1];
            Sweep();
        }
    }

    /// <summary>Tries every level at once: a vertex is in the cut from its own key to its highest neighbour's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep()
    {
        int[] starts = part.Starts, edges = part.Neighbours, key = keys;
        Array.Clear(reached);
        Array.Clear(cleared);
        for (int vertex = 0; vertex < key.Length; vertex++)
        {
            reached[key[vertex]]++;
            cleared[Highest(vertex, key, starts, edges)]++;
        }

        int near = 0, far = key.Length, chosen = -1;
        for (int level = 0; far > 0; level++)
        {
            near += cleared[level];
            far -= reached[level];
            int length = key.Length - near - far;
            double cost = Cost(length, near, far);
            if (cost < bestCost)
            {
                bestCost = cost;
                bestLength = length;
                chosen = level;
            }
        }

        if (chosen >= 0)
        {
            best ??= new byte[key.Length];
            for (int vertex = 0; vertex < key.Length; vertex++)
            {
                best[vertex] = key[vertex] > chosen ? Far : Highest(vertex, key, starts, edges) > chosen ? Cut : Near;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Highest(int vertex, int[] key, int[] starts, int[] edges)
    {
        int highest = key[vertex];
        for (int edge = starts[vertex], end = starts[vertex + 1]; edge < end; edge++)
        {
            // A branch here would be mispredicted half the time.
            int rise = key[edges[edge]] - highest;
            highest += rise & ~(rise >> 31);
        }

        return highest;
    }

    /// <summary>
    /// A cut no longer than the side of a square mesh is left as it is. A longer one costs its cube to factor, and a search
    /// costs in step with the part, so their ratio says how many searches will pay.
    /// </summary>
    private void Improve()
    {
        if (best is null || part.Count < LeastRefined || bestLength * bestLength < 1.1 * part.Count)
        {
            return;
        }

        int[] weights = keys;
        Array.Fill(weights, 1);
        bestCost = Refinement.Improve(part, weights, best);
        double searches = Math.Min(MostSearches, Math.Pow(bestLength, 3) / SearchPrice / part.Count);
        for (int search = 1; search <= searches; search++)
        {
            byte[] sides = Multilevel.Cut(part, weights, new Random(search));
            double cost = Refinement.Improve(part, weights, sides);
            if (cost < bestCost)
            {
                best = sides;
                bestCost = cost;
            }
        }
    }
}
