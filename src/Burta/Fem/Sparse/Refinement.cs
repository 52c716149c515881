using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>
/// Shortens a cut in the manner of Fiduccia and Mattheyses: it pushes the cut into one side, best vertex first and through
/// some moves that lose, goes back to the best state seen, and then pushes the other way.
/// </summary>
internal sealed class Refinement
{
    private const int MostPasses = 12;

    private readonly Part part;
    private readonly int[] weights, gains, totals = new int[3];
    private readonly byte[] sides;

    /// <summary>Each change of a pass, in order. A vertex can enter the cut once and leave it once.</summary>
    private readonly int[] changes;
    private long[] heap = new long[256];
    private int queued;

    private Refinement(Part part, int[] weights, byte[] sides)
    {
        this.part = part;
        this.weights = weights;
        this.sides = sides;
        gains = new int[part.Count];
        changes = new int[2 * part.Count];
        for (int vertex = 0; vertex < sides.Length; vertex++)
        {
            totals[sides[vertex]] += weights[vertex];
        }
    }

    private double Cost => Separator.Cost(totals[Separator.Cut], totals[Separator.Near], totals[Separator.Far]);

    /// <summary>Changes the sides in place, and returns the cost of the cut.</summary>
    public static double Improve(Part part, int[] weights, byte[] sides)
    {
        var refinement = new Refinement(part, weights, sides);
        for (int pass = 0, idle = 0; pass < MostPasses && idle < 2; pass++)
        {
            idle = refinement.Push((byte)(pass & 1), (byte)(~pass & 1)) ? 0 : idle + 1;
        }

        return refinement.Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Push(byte growing, byte shrinking)
    {
        int[] starts = part.Starts, edges = part.Neighbours;
        queued = 0;
        for (int vertex = 0; vertex < sides.Length; vertex++)
        {
            if (sides[vertex] == Separator.Cut)
            {
                gains[vertex] = weights[vertex];
                for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++)
                {
                    gains[vertex] -= sides[edges[edge]] == shrinking ? weights[edges[edge]] : 0;
                }

                Enqueue(vertex);
            }
        }

        double best = Cost;
        int made = 0, kept = 0, patience = 4 * queued;
        while (queued > 0 && made - kept < patience)
        {
            int vertex = Dequeue();
            if (sides[vertex] != Separator.Cut)
            {
                continue;
            }

            Move(changes[made++] = vertex, growing);
            for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++)
            {
                if (sides[edges[edge]] == shrinking)
                {
                    Enter(changes[made++] = edges[edge], shrinking);
                }
            }

            if (Cost < best)
            {
                best = Cost;
                kept = made;
            }
        }

        while (made > kept)
        {
            int vertex = changes[--made];
            Move(vertex, sides[vertex] == growing ? Separator.Cut : shrinking);
        }

        return kept > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int vertex, byte shrinking)
    {
        Move(vertex, Separator.Cut);
        int gain = weights[vertex];
        for (int edge = part.Starts[vertex], end = part.Starts[vertex + 1]; edge < end; edge++)
        {
            int other = part.Neighbours[edge];
            if (sides[other] == shrinking)
            {
                gain -= weights[other];
            }
            else if (sides[other] == Separator.Cut)
            {
                gains[other] += weights[vertex];
                Enqueue(other);
            }
        }

        gains[vertex] = gain;
        Enqueue(vertex);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int vertex, byte side)
    {
        totals[sides[vertex]] -= weights[vertex];
        sides[vertex] = side;
        totals[side] += weights[vertex];
    }

    /// <summary>Gains only rise in a pass, so a vertex has moved by the time its older entries come out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enqueue(int vertex)
    {
        if (queued == heap.Length)
        {
            Array.Resize(ref heap, 2 * queued);
        }

        long entry = ((long)gains[vertex] << 32) + vertex;
        int at = queued++;
        for (; at > 0 && heap[(at - 1) / 2] < entry; at = (at - 1) / 2)
        {
            heap[at] = heap[(at - 1) / 2];
        }

        heap[at] = entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Dequeue()
    {
        long top = heap[0], entry = heap[--queued];
        int at = 0;
        for (int child = 1; child < queued; at = child, child = 2 * at + 1)
        {
            child += child + 1 < queued && heap[child + 1] > heap[child] ? 1 : 0;
            if (heap[child] <= entry)
            {
                break;
            }

            heap[at] = heap[child];
        }

        heap[at] = entry;
        return (int)top;
    }
}
