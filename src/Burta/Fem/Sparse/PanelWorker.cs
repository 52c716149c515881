using System.Numerics;
using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>One thread's arithmetic on one panel at a time: load it, subtract each earlier panel's share, factor it.</summary>
internal sealed unsafe class PanelWorker
{
    /// <summary>Rounding leaves about 1e-13 of a diagonal in a mechanism, and a thin shell keeps 1e-9.</summary>
    private const double Vanished = 1e-11;

    /// <summary>So many rows of a source stay in the cache while every strip passes over them.</summary>
    private const int BlockRows = 96;

    private const int StripsLength = Panels.MaxWidth * (Panels.MaxWidth + Kernel.MaxStrip);

    private readonly Panels panels;
    private readonly SymmetricMatrix matrix;
    private readonly PanelStore store;
    private readonly Kernel kernel;
    private readonly double[] scratch = GC.AllocateUninitializedArray<double>(StripsLength + 8, pinned: true);
    private readonly double[] diagonals = new double[Panels.MaxWidth], inverses = new double[Kernel.MaxStrip];
    private readonly int[] stripColumns = new int[Panels.MaxWidth], stripRows = new int[Panels.MaxWidth];

    /// <summary>Where each row of the factor lies in the panel in hand.</summary>
    private readonly int[] rowOffsets;
    private readonly int[] offsets;
    private readonly double* strips;
    private double* block;
    private int firstColumn, width, height;

    public PanelWorker(Panels panels, SymmetricMatrix matrix, PanelStore store, Kernel kernel)
    {
        this.panels = panels;
        this.matrix = matrix;
        this.store = store;
        this.kernel = kernel;
        rowOffsets = new int[panels.Size];
        offsets = new int[panels.MaxHeight];
        fixed (double* start = scratch)
        {
            strips = (double*)(((nint)start + 63) & ~63);
        }
    }

    /// <summary>The first column whose pivot vanished, among this worker's panels.</summary>
    public int Free { get; private set; } = int.MaxValue;

    /// <summary>The least share of its diagonal that a pivot has kept.</summary>
    public double Weakest { get; private set; } = 1;

    public static long Bytes(Panels panels) => 8L * StripsLength + 4L * (panels.Size + panels.MaxHeight);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int panel)
    {
        block = store[panel];
        firstColumn = panels.Columns[panel];
        width = panels.Width(panel);
        height = panels.Height(panel);
        new Span<double>(block, (int)PanelStore.Length(panels, panel)).Clear();
        for (int row = 0, start = panels.RowStarts[panel]; row < height; row++)
        {
            rowOffsets[panels.Rows[start + row]] = row * width;
        }

        NodeGraph graph = panels.Graph;
        int[] columns = matrix.ColumnStarts;
        double[] values = matrix.Values;
        for (int position = panels.Nodes[panel]; position < panels.Nodes[panel + 1]; position++)
        {
            int node = panels.Order[position], column = panels.NodeColumns[position] - firstColumn;
            for (int j = 0, count = graph.Width(node); j < count; j++)
            {
                int start = columns[graph.Firsts[node] + j];
                diagonals[column + j] = values[start];
                for (int i = j; i < count; i++)
                {
                    block[(column + i) * width + column + j] = values[start + i - j];
                }
            }

            for (int edge = graph.Starts[node]; edge < graph.Starts[node + 1]; edge++)
            {
                int other = graph.Neighbours[edge];
                if (panels.Positions[other] < position)
                {
                    continue;
                }

                // The matrix keeps the block under whichever node it numbers first, so it may need transposing.
                double* target = block + rowOffsets[panels.NodeColumns[panels.Positions[other]]] + column;
                int lower = Math.Min(node, other), length = graph.Width(Math.Max(node, other));
                int down = node < other ? width : 1, across = node < other ? 1 : width;
                for (int j = 0, count = graph.Width(lower); j < count; j++)
                {
                    int start = columns[graph.Firsts[lower] + j] + graph.Offsets[edge] - j;
                    for (int i = 0; i < length; i++)
                    {
                        target[i * down + j * across] = values[start + i];
                    }
                }
            }
        }
    }

    /// <summary>
    /// Subtracts a finished panel's share. Its rows that are columns here are spread into strips, with zeros in the gaps,
    /// so the product goes straight into place with no buffer to scatter.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int source, int firstRow)
    {
        int depth = panels.Width(source), count = panels.Height(source) - firstRow, strip = kernel.Strip, used = 0;
        double* left = store[source] + (long)firstRow * depth;
        fixed (int* rows = &panels.Rows[panels.RowStarts[source] + firstRow], targets = offsets)
        {
            for (int row = 0; row < count; row++)
            {
                targets[row] = rowOffsets[rows[row]];
            }

            for (int row = 0; row < count && rows[row] < firstColumn + width; used++)
            {
                int start = rows[row], end = Math.Min(start + strip, firstColumn + width);
                double* packed = strips + used * strip * depth;
                stripColumns[used] = start - firstColumn;
                stripRows[used] = row;
                new Span<double>(packed, strip * depth).Clear();
                for (; row < count && rows[row] < end; row++)
                {
                    Spread(left + row * depth, depth, packed + rows[row] - start, strip);
                }
            }

            for (int top = 0; top < count; top += BlockRows)
            {
                int bottom = Math.Min(top + BlockRows, count);
                for (int i = 0; i < used && stripRows[i] < bottom; i++)
                {
                    int row = Math.Max(top, stripRows[i]);
                    double* packed = strips + i * strip * depth, corner = block + stripColumns[i];
                    kernel.Subtract(left + row * depth, depth, bottom - row, packed, depth, corner, targets + row);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        int strip = kernel.Strip;
        fixed (int* targets = offsets)
        {
            for (int row = 0; row < height; row++)
            {
                targets[row] = row * width;
            }

            for (int column = 0; column < width; column += strip)
            {
                int count = Math.Min(strip, width - column);
                if (column > 0)
                {
                    new Span<double>(strips, strip * column).Clear();
                    for (int j = 0; j < count; j++)
                    {
                        Spread(block + (column + j) * width, column, strips + j, strip);
                    }

                    double* left = block + column * width;
                    kernel.Subtract(left, width, height - column, strips, column, block + column, targets + column);
                }

                FactorSquare(column, count);
                DivideRows(column, count);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Spread(double* source, nint count, double* target, nint step)
    {
        for (nint k = 0; k < count; k++, target += step)
        {
            *target = source[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorSquare(int column, int count)
    {
        double* square = block + column * width + column;
        for (int j = 0; j < count; j++)
        {
            double* pivotRow = square + j * width;
            for (int i = j; i < count; i++)
            {
                double* row = square + i * width;
                double sum = row[j];
                for (int k = 0; k < j; k++)
                {
                    sum -= row[k] * pivotRow[k];
                }

                if (i > j)
                {
                    row[j] = sum * inverses[j];
                }
                else if (sum > Vanished * Math.Abs(diagonals[column + j]))
                {
                    Weakest = Math.Min(Weakest, sum / diagonals[column + j]);
                    row[j] = Math.Sqrt(sum);
                    inverses[j] = 1 / row[j];
                }
                else
                {
                    // Hold the unknown and go on, so that the first such column is found whichever thread comes first.
                    Free = Math.Min(Free, firstColumn + column + j);
                    inverses[j] = 0;
                }
            }
        }
    }

    /// <summary>Substitutes through the square, with a row in each lane. Its inverse would be quicker, and less exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DivideRows(int column, int count)
    {
        int batch = 4 * Vector<double>.Count, stride = width;
        double* square = block + column * stride + column, turned = strips;
        for (int top = column + count; top < height; top += batch)
        {
            int rows = Math.Min(batch, height - top);
            double* corner = block + top * stride + column;
            if (rows < batch)
            {
                new Span<double>(turned, batch * count).Clear();
            }

            for (int i = 0; i < rows; i++)
            {
                Spread(corner + i * stride, count, turned + i, batch);
            }

            for (int j = 0; j < count; j++)
            {
                Vector<double>* own = (Vector<double>*)turned + 4 * j, earlier = (Vector<double>*)turned;
                Vector<double> a = own[0], b = own[1], c = own[2], d = own[3];
                for (double* entry = square + j * stride; earlier < own; earlier += 4, entry++)
                {
                    var factor = new Vector<double>(-*entry);
                    a = Vector.MultiplyAddEstimate(factor, earlier[0], a);
                    b = Vector.MultiplyAddEstimate(factor, earlier[1], b);
                    c = Vector.MultiplyAddEstimate(factor, earlier[2], c);
                    d = Vector.MultiplyAddEstimate(factor, earlier[3], d);
                }

                var inverse = new Vector<double>(inverses[j]);
                own[0] = a * inverse;
                own[1] = b * inverse;
                own[2] = c * inverse;
                own[3] = d * inverse;
            }

            for (int i = 0; i < rows; i++, corner += stride)
            {
                double* source = turned + i;
                for (nint j = 0; j < count; j++, source += batch)
                {
                    corner[j] = *source;
                }
            }
        }
    }
}
