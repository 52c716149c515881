using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Burta.Fem.Elements;
using Burta.Fem.Sparse;

namespace Burta.Fem;

/// <summary>The unknowns of a model on one set of supports, and its stiffness matrix over them.</summary>
internal sealed class Equations
{
    private readonly Model model;

    /// <summary>For each freedom, its unknown, or -1.</summary>
    private readonly int[] unknowns;

    /// <summary>For each node, its first unknown; then the number of them all.</summary>
    private readonly int[] firsts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Equations(Model model, IReadOnlyDictionary<int, double> held)
    {
        (this.model, unknowns, firsts) = (model, new int[6 * model.Nodes.Length], new int[model.Nodes.Length + 1]);
        foreach (int freedom in held.Keys)
        {
            unknowns[freedom] = -1;
        }

        byte[] stiffened = model.Stiffened();
        int count = 0;
        for (int freedom = 0; freedom < unknowns.Length; freedom++)
        {
            unknowns[freedom] = unknowns[freedom] == 0 && freedom % 6 < stiffened[freedom / 6] ? count++ : -1;
            firsts[freedom / 6 + 1] = count;
        }

        Matrix = Pattern();
    }

    /// <summary>Its values are 0 until <see cref="Assemble"/>.</summary>
    public SymmetricMatrix Matrix { get; }

    public int FreedomOf(int unknown) => Array.IndexOf(unknowns, unknown);

    public CholeskyPlan Plan()
    {
        List<int> starts = [];
        List<double> places = [];
        for (int node = 0; node < model.Nodes.Length; node++)
        {
            if (firsts[node + 1] > firsts[node])
            {
                starts.Add(firsts[node]);
                places.AddRange(model.Nodes[node].X, model.Nodes[node].Y, model.Nodes[node].Z);
            }
        }

        return CholeskyPlan.Of(Matrix, [.. starts, firsts[^1]], [.. places]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble(CancellationToken stop)
    {
        Span<double> k = stackalloc double[Element.GreatestSize * Element.GreatestSize];
        foreach (Element element in model.Elements)
        {
            stop.ThrowIfCancellationRequested();
            int[] nodes = element.Nodes;
            k.Clear();
            element.Stiffness(model.Nodes, k);
            for (int a = 0; a < nodes.Length; a++)
            {
                for (int b = 0; b < nodes.Length; b++)
                {
                    if (nodes[b] >= nodes[a])
                    {
                        AddBlock(nodes[a], nodes[b], k[(6 * a * 6 * nodes.Length + 6 * b)..], 6 * nodes.Length);
                    }
                }
            }
        }
    }

    /// <summary>Picks the values of the unknowns from those of all the freedoms.</summary>
    public double[] Gather(double[] all)
    {
        double[] some = new double[Matrix.Size];
        for (int freedom = 0; freedom < all.Length; freedom++)
        {
            if (unknowns[freedom] >= 0)
            {
                some[unknowns[freedom]] = all[freedom];
            }
        }

        return some;
    }

    public void Scatter(double[] some, double[] all)
    {
        for (int freedom = 0; freedom < all.Length; freedom++)
        {
            all[freedom] = unknowns[freedom] >= 0 ? some[unknowns[freedom]] : all[freedom];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBlock(int left, int right, ReadOnlySpan<double> k, int stride)
    {
        var (starts, rows, values) = Matrix;
        int first = firsts[left];
        if (first == firsts[left + 1] || firsts[right] == firsts[right + 1])
        {
            return;
        }

        // The columns of a node share their rows, so one search serves them all.
        int place = rows.AsSpan(starts[first], starts[first + 1] - starts[first]).BinarySearch(firsts[right]);
        for (int i = 0; i < 6; i++)
        {
            int column = unknowns[6 * left + i];
            for (int j = 0; j < 6 && column >= 0; j++)
            {
                int row = unknowns[6 * right + j];
                if (row >= column)
                {
                    values[starts[column] + place - (column - first) + row - firsts[right]] += k[stride * i + j];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SymmetricMatrix Pattern()
    {
        var later = new List<int>?[model.Nodes.Length];
        foreach (Element element in model.Elements)
        {
            foreach (int node in element.Nodes)
            {
                foreach (int other in element.Nodes)
                {
                    List<int> known = later[node] ??= [];
                    if (other >= node && known.BinarySearch(other) is < 0 and var gap)
                    {
                        known.Insert(~gap, other);
                    }
                }
            }
        }

        int[] starts = new int[firsts[^1] + 1];
        for (int node = 0; node < later.Length; node++)
        {
            int height = 0;
            foreach (int other in CollectionsMarshal.AsSpan(later[node]))
            {
                height += firsts[other + 1] - firsts[other];
            }

            for (int column = firsts[node]; column < firsts[node + 1]; column++)
            {
                starts[column + 1] = checked(starts[column] + height--);
            }
        }

        int[] rows = new int[starts[^1]];
        for (int node = 0, next = 0; node < later.Length; node++)
        {
            for (int column = firsts[node]; column < firsts[node + 1]; column++)
            {
                foreach (int other in CollectionsMarshal.AsSpan(later[node]))
                {
                    for (int row = Math.Max(firsts[other], column); row < firsts[other + 1]; row++)
                    {
                        rows[next++] = row;
                    }
                }
            }
        }

        return new(starts, rows, new double[rows.Length]);
    }
}
