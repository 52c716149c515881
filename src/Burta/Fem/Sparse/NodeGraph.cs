using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>Which nodes a matrix couples, and where it keeps the block of each pair.</summary>
internal sealed class NodeGraph
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NodeGraph(SymmetricMatrix matrix, int[] nodeStarts)
    {
        Firsts = nodeStarts;
        int count = Count;
        int[] columns = matrix.ColumnStarts, rows = matrix.Rows, nodeOf = new int[matrix.Size], starts = new int[count + 2];
        for (int node = 0; node < count; node++)
        {
            for (int unknown = nodeStarts[node]; unknown < nodeStarts[node + 1]; unknown++)
            {
                nodeOf[unknown] = node;
            }
        }

        for (int node = 0; node < count; node++)
        {
            int first = nodeStarts[node], width = Width(node), at = columns[first] + width;
            while (width > 0 && at < columns[first + 1])
            {
                int other = nodeOf[rows[at]];
                Require(other > node && rows[at] == nodeStarts[other]);
                starts[node + 2]++;
                starts[other + 2]++;
                at += Width(other);
            }

            for (int i = 0; i < width; i++)
            {
                Require(columns[first + i + 1] - columns[first + i] == at - columns[first] - i);
            }
        }

        for (int node = 0; node < count; node++)
        {
            starts[node + 2] += starts[node + 1];
        }

        (Starts, Neighbours, Offsets) = (starts, new int[starts[count + 1]], new int[starts[count + 1]]);
        for (int node = 0; node < count; node++)
        {
            int first = nodeStarts[node], width = Width(node), at = columns[first] + width;
            while (width > 0 && at < columns[first + 1])
            {
                int other = nodeOf[rows[at]], up = starts[node + 1]++, down = starts[other + 1]++;
                Neighbours[up] = other;
                Neighbours[down] = node;
                Offsets[up] = Offsets[down] = at - columns[first];
                at += Width(other);
            }
        }
    }

    public int Count => Firsts.Length - 1;

    /// <summary>Each node's first unknown, then the size of the matrix.</summary>
    public int[] Firsts { get; }

    /// <summary>Where each node's edges begin.</summary>
    public int[] Starts { get; }

    public int[] Neighbours { get; }

    /// <summary>For each edge, how far down the first column of its lower node the rows of its higher node begin.</summary>
    public int[] Offsets { get; }

    public int Width(int node) => Firsts[node + 1] - Firsts[node];

    private static void Require(bool holds)
    {
        if (!holds)
        {
            throw new ArgumentException("The unknowns of a node must share one pattern.");
        }
    }
}
