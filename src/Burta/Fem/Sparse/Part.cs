using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>A piece of the node graph, numbered afresh so that it lies close in memory and a thread can have it alone.</summary>
internal sealed class Part(int[] nodes, int[] starts, int[] neighbours)
{
    public int Count => nodes.Length;

    /// <summary>The number of each vertex in the whole graph.</summary>
    public int[] Nodes => nodes;

    public int[] Starts => starts;

    public int[] Neighbours => neighbours;

    /// <summary>
    /// Writes each vertex that can be reached to the queue, nearest first, with its distance in edges, and counts them.
    /// A vertex whose distance is not negative is taken as seen.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Spread(int root, int[] distances, int[] queue)
    {
        int[] edges = neighbours;
        int reached = 1;
        queue[0] = root;
        distances[root] = 0;
        for (int head = 0; head < reached; head++)
        {
            int vertex = queue[head], next = distances[vertex] + 1;
            for (int edge = starts[vertex], end = starts[vertex + 1]; edge < end; edge++)
            {
                int other = edges[edge];
                if (distances[other] < 0)
                {
                    distances[other] = next;
                    queue[reached++] = other;
                }
            }
        }

        return reached;
    }

    /// <summary>The connected pieces that are left when the marked vertices are taken out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Part> Without(bool[] removed)
    {
        List<Part> pieces = [];
        int[] edges = neighbours, numbers = new int[Count], queue = new int[Count];
        for (int vertex = 0; vertex < numbers.Length; vertex++)
        {
            numbers[vertex] = removed[vertex] ? 0 : -1;
        }

        for (int root = 0; root < numbers.Length; root++)
        {
            if (numbers[root] >= 0)
            {
                continue;
            }

            int count = Spread(root, numbers, queue), room = 0, filled = 0;
            int[] pieceNodes = new int[count], pieceStarts = new int[count + 1];
            for (int i = 0; i < count; i++)
            {
                int vertex = queue[i];
                numbers[vertex] = i;
                pieceNodes[i] = nodes[vertex];
                room += starts[vertex + 1] - starts[vertex];
            }

            int[] pieceEdges = new int[room];
            for (int i = 0; i < count; i++)
            {
                for (int edge = starts[queue[i]], end = starts[queue[i] + 1]; edge < end; edge++)
                {
                    if (!removed[edges[edge]])
                    {
                        pieceEdges[filled++] = numbers[edges[edge]];
                    }
                }

                pieceStarts[i + 1] = filled;
            }

            pieces.Add(new Part(pieceNodes, pieceStarts, pieceEdges));
        }

        return pieces;
    }
}
