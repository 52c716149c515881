using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>
/// The pattern of the factor. A panel is a supernode, or a slice of a wide one: consecutive columns that share their rows,
/// stored as one dense block by rows, the square on the diagonal first. Rows and columns are numbered as they are eliminated.
/// </summary>
internal sealed class Panels
{
    /// <summary>Wide enough for the kernels to run at full speed, and narrow enough for threads to share a large front.</summary>
    public const int MaxWidth = 96;

    private readonly int[] panelOf;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Panels(NodeGraph graph, int[] order)
    {
        Graph = graph;
        Order = order;
        Positions = new int[order.Length];
        NodeColumns = new int[order.Length + 1];
        for (int position = 0; position < order.Length; position++)
        {
            Positions[order[position]] = position;
            NodeColumns[position + 1] = NodeColumns[position] + graph.Width(order[position]);
        }

        Nodes = Amalgamate();
        panelOf = new int[order.Length];
        Columns = new int[Count + 1];
        Parents = new int[Count];
        RowStarts = new int[Count + 1];
        SourceStarts = new int[Count + 1];
        for (int panel = 0; panel < Count; panel++)
        {
            Columns[panel + 1] = NodeColumns[Nodes[panel + 1]];
            for (int position = Nodes[panel]; position < Nodes[panel + 1]; position++)
            {
                panelOf[position] = panel;
            }
        }

        int[] heights = Trace(record: false);
        for (int panel = 0; panel < Count; panel++)
        {
            RowStarts[panel + 1] = checked(RowStarts[panel] + heights[panel]);
            MaxHeight = Math.Max(MaxHeight, heights[panel]);
        }

        Rows = new int[RowStarts[Count]];
        Sources = new int[SourceStarts[Count]];
        SourceRows = new int[Sources.Length];
        Trace(record: true);
    }

    public NodeGraph Graph { get; }

    /// <summary>The node at each position of the elimination.</summary>
    public int[] Order { get; }

    /// <summary>The position of each node.</summary>
    public int[] Positions { get; }

    /// <summary>The first column of the node at each position.</summary>
    public int[] NodeColumns { get; }

    /// <summary>The position of each panel's first node.</summary>
    public int[] Nodes { get; }

    /// <summary>Each panel's first column.</summary>
    public int[] Columns { get; }

    /// <summary>The first panel that each one updates, or 0 if it updates none.</summary>
    public int[] Parents { get; }

    public int[] RowStarts { get; }

    public int[] Rows { get; } = [];

    public int[] SourceStarts { get; }

    /// <summary>The panels that update each panel, ascending.</summary>
    public int[] Sources { get; } = [];

    /// <summary>For each update, the first row of its source that it takes, counted within the source.</summary>
    public int[] SourceRows { get; } = [];

    public int Count => Nodes.Length - 1;

    public int Size => NodeColumns[^1];

    public int MaxHeight { get; }

    public int Width(int panel) => Columns[panel + 1] - Columns[panel];

    public int Height(int panel) => RowStarts[panel + 1] - RowStarts[panel];

    /// <summary>The operations that a panel's columns cost, wherever they are spent.</summary>
    public double Flops(int panel)
    {
        double height = Height(panel), below = height - Width(panel);
        return (height * height * height - below * below * below) / 3;
    }

    /// <summary>The matrix's own number for each column of the factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Unknowns()
    {
        int[] unknowns = new int[Size];
        int column = 0;
        foreach (int node in Order)
        {
            for (int unknown = Graph.Firsts[node]; unknown < Graph.Firsts[node + 1]; unknown++)
            {
                unknowns[column++] = unknown;
            }
        }

        return unknowns;
    }

    /// <summary>Joins each node to the panels just before it that hang from it, while that stores few zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Amalgamate()
    {
        int count = Order.Length, panels = 0;
        int[] parents = new int[count], below = RowsBelow(parents), firsts = new int[count + 1];
        long[] needs = new long[count];
        for (int position = 0; position < count; position++)
        {
            int first = position, own = NodeColumns[position + 1] - NodeColumns[position];
            long needed = own * (own + 1L) / 2 + (long)own * below[position];
            while (panels > 0 && parents[first - 1] >= first && parents[first - 1] <= position)
            {
                long width = NodeColumns[position + 1] - NodeColumns[firsts[panels - 1]];
                long stored = width * (width + 1) / 2 + width * below[position], zeros = stored - needed - needs[panels - 1];
                if (width > MaxWidth || zeros > stored * (width <= 12 ? 0.3 : width <= 24 ? 0.12 : 0.03))
                {
                    break;
                }

                first = firsts[--panels];
                needed += needs[panels];
            }

            firsts[panels] = first;
            needs[panels++] = needed;
        }

        firsts[panels] = count;
        return firsts[..(panels + 1)];
    }

    /// <summary>Grows the elimination tree of the nodes, and counts the rows of the factor under each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] RowsBelow(int[] parents)
    {
        int[] below = new int[Order.Length], seen = new int[Order.Length];
        for (int position = 0; position < Order.Length; position++)
        {
            int node = Order[position], width = Graph.Width(node);
            for (int edge = Graph.Starts[node]; edge < Graph.Starts[node + 1]; edge++)
            {
                for (int at = Positions[Graph.Neighbours[edge]]; at < position && seen[at] != position; at = parents[at])
                {
                    seen[at] = position;
                    below[at] += width;
                    parents[at] = parents[at] == 0 ? position : parents[at];
                }
            }
        }

        return below;
    }

    /// <summary>A row lies in every panel on the way up the tree from its entries in the matrix. Returns the heights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Trace(bool record)
    {
        int[] heights = new int[Count], seen = new int[Count], updated = new int[Count], entered = new int[Count];
        for (int panel = 0, updates = 0; panel < Count; panel++)
        {
            for (int position = Nodes[panel]; position < Nodes[panel + 1]; position++)
            {
                int node = Order[position];
                Append(panel, position);
                for (int edge = Graph.Starts[node]; edge < Graph.Starts[node + 1]; edge++)
                {
                    int at = panelOf[Positions[Graph.Neighbours[edge]]];
                    for (; at < panel && seen[at] != position; at = Parents[at])
                    {
                        seen[at] = position;
                        Parents[at] = Parents[at] == 0 ? panel : Parents[at];
                        if (updated[at] != panel)
                        {
                            updated[at] = panel;
                            entered[at] = heights[at];
                            if (record)
                            {
                                Sources[updates] = at;
                            }

                            updates++;
                        }

                        Append(at, position);
                    }
                }
            }

            SourceStarts[panel + 1] = updates;
            if (record)
            {
                Array.Sort(Sources, SourceStarts[panel], updates - SourceStarts[panel]);
                for (int update = SourceStarts[panel]; update < updates; update++)
                {
                    SourceRows[update] = entered[Sources[update]];
                }
            }
        }

        return heights;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Append(int panel, int position)
        {
            int first = NodeColumns[position], width = NodeColumns[position + 1] - first;
            for (int i = 0; record && i < width; i++)
            {
                Rows[RowStarts[panel] + heights[panel] + i] = first + i;
            }

            heights[panel] += width;
        }
    }
}
