using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>Orders the nodes by nested dissection: the pieces first, then the cut that parts them.</summary>
internal sealed class Dissection
{
    private const int LeafSize = 3, ThreadSize = 2000;

    private readonly double[] places;
    private readonly int[] order;

    /// <summary>For each node, where its cut or leaf begins in the order.</summary>
    private readonly int[] blocks;

    private Dissection(double[] places, int count)
    {
        this.places = places;
        order = new int[count];
        blocks = new int[count];
    }

    /// <summary>The nodes, in the order of their elimination.</summary>
    public static int[] Order(NodeGraph graph, double[] places)
    {
        var dissection = new Dissection(places, graph.Count);
        int[] nodes = new int[graph.Count];
        bool[] hubs = new bool[graph.Count];

        // A hub brings all its neighbours within two edges of each other, which hides every good cut. So hubs go last.
        long usual = Math.Max(48, 6L * graph.Neighbours.Length / Math.Max(1, graph.Count));
        for (int node = 0; node < nodes.Length; node++)
        {
            nodes[node] = node;
            hubs[node] = graph.Starts[node + 1] - graph.Starts[node] > usual;
        }

        var whole = new Part(nodes, graph.Starts, graph.Neighbours);
        dissection.PlaceLast(whole, hubs, 0);
        dissection.Dissect(whole.Without(hubs), 0);
        return dissection.Aligned(graph);
    }

    /// <summary>Orders parts that follow one another from a position. A stack stands in for recursion of unknown depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Dissect(List<Part> parts, int position)
    {
        List<Task> others = [];
        var waiting = new Stack<Placed>();
        while (true)
        {
            bool kept = false;
            foreach (Part piece in parts)
            {
                if (kept && piece.Count >= ThreadSize)
                {
                    others.Add(Fork(piece, position));
                }
                else
                {
                    waiting.Push(new Placed(piece, position));
                    kept |= piece.Count >= ThreadSize;
                }

                position += piece.Count;
            }

            if (!waiting.TryPop(out Placed? next))
            {
                break;
            }

            position = next.Position;
            parts = Split(next.Part, position);
        }

        Task.WaitAll(others);
    }

    private Task Fork(Part part, int position) => Task.Run(() => Dissect([part], position));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Part> Split(Part part, int position)
    {
        byte[]? sides = part.Count > LeafSize ? Separator.Of(part, places) : null;
        bool[] cut = new bool[part.Count];
        for (int vertex = 0; vertex < cut.Length; vertex++)
        {
            cut[vertex] = sides is null || sides[vertex] == Separator.Cut;
        }

        PlaceLast(part, cut, position);
        return sides is null ? [] : part.Without(cut);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceLast(Part part, bool[] chosen, int position)
    {
        int end = position + part.Count, start = end;
        for (int vertex = chosen.Length - 1; vertex >= 0; vertex--)
        {
            if (chosen[vertex])
            {
                order[--start] = part.Nodes[vertex];
            }
        }

        for (int i = start; i < end; i++)
        {
            blocks[order[i]] = start;
        }
    }

    /// <summary>Orders each cut as the elimination first touches it, so that a piece updates columns that lie together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Aligned(NodeGraph graph)
    {
        int[] aligned = new int[order.Length], filled = new int[order.Length];
        bool[] placed = new bool[order.Length];
        for (int position = 0; position < order.Length; position++)
        {
            for (int i = position; i < order.Length && blocks[order[i]] == position; i++)
            {
                Place(order[i]);
            }

            for (int edge = graph.Starts[aligned[position]]; edge < graph.Starts[aligned[position] + 1]; edge++)
            {
                Place(graph.Neighbours[edge]);
            }
        }

        return aligned;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Place(int node)
        {
            if (!placed[node])
            {
                placed[node] = true;
                aligned[blocks[node] + filled[blocks[node]]++] = node;
            }
        }
    }

    private sealed record Placed(Part Part, int Position);
}
