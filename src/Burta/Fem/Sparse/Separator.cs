using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>
/// Finds few vertices that cut a connected part into large pieces. It sweeps a cut along each axis, and along distances
/// in the graph, which serve where the coordinates do not.
/// </summary>
internal sealed class Separator
{
    public const byte Near = 0, Far = 1, Cut = 2;

    private readonly Part part;
    private readonly int[] keys, levels, leaving;
    private byte[]? best;
    private double bestCost = double.MaxValue;

    private Separator(Part part)
    {
        this.part = part;
        keys = new int[part.Count];
        levels = new int[part.Count];
        leaving = new int[part.Count];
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
        return separator.best;
    }

    /// <summary>An uneven cut is worth taking only if it is much the shorter.</summary>
    public static double Cost(int cut, int near, int far) => cut / ((double)near * far);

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
            double scale = (nodes.Length - 1) / (most - least);
            for (int vertex = 0; vertex < nodes.Length; vertex++)
            {
                keys[vertex] = Math.Clamp((int)((places[3 * nodes[vertex] + axis] - least) * scale + 0.37), 0, nodes.Length - 1);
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
            part.Spread(root, keys, levels);
            root = levels[^1];
            Sweep();
        }
    }

    /// <summary>Tries every level of the keys at once: a vertex is in the cut from its own key to its highest neighbour's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep()
    {
        int[] starts = part.Starts, edges = part.Neighbours, key = keys;
        Array.Clear(levels);
        Array.Clear(leaving);
        for (int vertex = 0; vertex < key.Length; vertex++)
        {
            levels[key[vertex]]++;
            leaving[Highest(vertex, key, starts, edges)]++;
        }

        int passed = 0, near = 0, chosen = -1;
        for (int level = 0; level < key.Length && passed < key.Length; level++)
        {
            passed += levels[level];
            near += leaving[level];
            if (near > 0 && passed < key.Length && Cost(passed - near, near, key.Length - passed) is var cost && cost < bestCost)
            {
                bestCost = cost;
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
}
