using Burta.Fem.Sparse;

namespace Burta.Tests.Fem;

/// <summary>Nodes joined by seeded springs, whose matrix has the pattern of a shell mesh and needs no element.</summary>
internal sealed class SpringMesh
{
    private readonly Dictionary<(int X, int Y, int Z), int> numbers = [];
    private readonly List<List<int>> later = [];

    public int Count => later.Count;

    public double[] Places => [.. numbers.OrderBy(n => n.Value).SelectMany(n => new double[] { n.Key.X, n.Key.Y, n.Key.Z })];

    public static SpringMesh Plate(int side) => new SpringMesh().Panel(side, side, (i, j) => (i, j, 0));

    /// <summary>A hull with a double bottom and double sides, girders, floors and web frames, and four bulkheads.</summary>
    public static SpringMesh BoxGirder(int length, int breadth, int depth)
    {
        const int skin = 3;
        var mesh = new SpringMesh();
        foreach (int z in (int[])[0, skin, depth])
        {
            mesh.Panel(length, breadth, (x, y) => (x, y, z));
        }

        foreach (int y in (int[])[0, skin, breadth - skin, breadth])
        {
            mesh.Panel(length, depth, (x, z) => (x, y, z));
        }

        for (int y = 8; y < breadth - skin; y += 8)
        {
            mesh.Panel(length, skin, (x, z) => (x, y, z));
        }

        for (int x = 0; x <= length; x += 4)
        {
            mesh.Panel(breadth, x % (length / 3) == 0 ? depth : skin, (y, z) => (x, y, z));
            mesh.Panel(skin, depth, (y, z) => (x, y, z)).Panel(skin, depth, (y, z) => (x, breadth - y, z));
        }

        return mesh;
    }

    public int Node((int X, int Y, int Z) place)
    {
        if (numbers.TryAdd(place, Count))
        {
            later.Add([]);
        }

        return numbers[place];
    }

    public void Join(int one, int other)
    {
        if (one != other && !later[Math.Min(one, other)].Contains(Math.Max(one, other)))
        {
            later[Math.Min(one, other)].Add(Math.Max(one, other));
        }
    }

    public SpringMesh Panel(int along, int across, Func<int, int, (int, int, int)> place)
    {
        for (int i = 0; i < along; i++)
        {
            for (int j = 0; j < across; j++)
            {
                int[] corners = [Node(place(i, j)), Node(place(i + 1, j)), Node(place(i, j + 1)), Node(place(i + 1, j + 1))];
                Array.ForEach(corners, one => Array.ForEach(corners, other => Join(one, other)));
            }
        }

        return this;
    }

    public int[] NodeStarts(Func<int, int> width)
    {
        int[] starts = new int[Count + 1];
        for (int node = 0; node < Count; node++)
        {
            starts[node + 1] = starts[node] + width(node);
        }

        return starts;
    }

    /// <summary>A spring joins each pair of coupled unknowns, so a piece with no spring to the ground is a mechanism.</summary>
    public SymmetricMatrix Matrix(int[] nodeStarts, Func<int, double> ground)
    {
        var random = new Random(1);
        int[] starts = new int[nodeStarts[^1] + 1];
        List<int> rows = [];
        for (int node = 0; node < Count; node++)
        {
            int[] below =
                [.. later[node].Order().SelectMany(n => Enumerable.Range(nodeStarts[n], nodeStarts[n + 1] - nodeStarts[n]))];
            for (int column = nodeStarts[node]; column < nodeStarts[node + 1]; column++)
            {
                rows.AddRange(Enumerable.Range(column, nodeStarts[node + 1] - column));
                rows.AddRange(below);
                starts[column + 1] = rows.Count;
            }
        }

        double[] values = new double[rows.Count];
        for (int column = 0; column < nodeStarts[^1]; column++)
        {
            values[starts[column]] += ground(column);
            for (int at = starts[column] + 1; at < starts[column + 1]; at++)
            {
                values[at] = -0.1 - random.NextDouble();
                values[starts[column]] -= values[at];
                values[starts[rows[at]]] -= values[at];
            }
        }

        return new SymmetricMatrix(starts, [.. rows], values);
    }
}
