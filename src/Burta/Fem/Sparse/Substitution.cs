using System.Numerics;
using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>Solves with the factor and its transpose. All loads pass through a panel while it is in the cache.</summary>
internal sealed unsafe class Substitution(Panels panels, PanelStore store)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(double[][] loads)
    {
        for (int panel = 0; panel < panels.Count; panel++)
        {
            int width = panels.Width(panel), height = panels.Height(panel);
            foreach (double[] load in loads)
            {
                fixed (double* x = load)
                fixed (int* allRows = panels.Rows)
                {
                    double* own = x + panels.Columns[panel], row = store[panel];
                    int* rows = allRows + panels.RowStarts[panel];
                    int i = 0;
                    for (; i < width; i++, row += width)
                    {
                        own[i] = (own[i] - Dot(row, own, i)) / row[i];
                    }

                    for (; i < height; i++, row += width)
                    {
                        x[rows[i]] -= Dot(row, own, width);
                    }
                }
            }
        }

        GC.KeepAlive(store);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(double[][] loads)
    {
        for (int panel = panels.Count - 1; panel >= 0; panel--)
        {
            int width = panels.Width(panel), height = panels.Height(panel);
            foreach (double[] load in loads)
            {
                fixed (double* x = load)
                fixed (int* allRows = panels.Rows)
                {
                    double* own = x + panels.Columns[panel], block = store[panel];
                    int* rows = allRows + panels.RowStarts[panel];
                    int i = width;
                    for (; i + 4 <= height; i += 4)
                    {
                        SubtractFour(own, block + i * width, width, x, rows + i);
                    }

                    for (; i < height; i++)
                    {
                        Subtract(own, block + i * width, width, x[rows[i]]);
                    }

                    for (i = width - 1; i >= 0; i--)
                    {
                        own[i] /= block[i * width + i];
                        Subtract(own, block + i * width, i, own[i]);
                    }
                }
            }
        }

        GC.KeepAlive(store);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(double* left, double* right, nint count)
    {
        Vector<double> even = default, odd = default;
        nint k = 0, lanes = Vector<double>.Count;
        for (; k + 2 * lanes <= count; k += 2 * lanes)
        {
            even = Vector.MultiplyAddEstimate(Vector.Load(left + k), Vector.Load(right + k), even);
            odd = Vector.MultiplyAddEstimate(Vector.Load(left + k + lanes), Vector.Load(right + k + lanes), odd);
        }

        if (k + lanes <= count)
        {
            even = Vector.MultiplyAddEstimate(Vector.Load(left + k), Vector.Load(right + k), even);
            k += lanes;
        }

        double sum = Vector.Sum(even + odd);
        for (; k < count; k++)
        {
            sum += left[k] * right[k];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(double* target, double* row, nint count, double factor)
    {
        nint k = 0;
        for (; k + Vector<double>.Count <= count; k += Vector<double>.Count)
        {
            (Vector.Load(target + k) - Vector.Load(row + k) * factor).Store(target + k);
        }

        for (; k < count; k++)
        {
            target[k] -= row[k] * factor;
        }
    }

    /// <summary>Four rows at a time, because each store to the target must wait for the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractFour(double* target, double* row, nint width, double* x, int* rows)
    {
        Vector<double> a = new(x[rows[0]]), b = new(x[rows[1]]), c = new(x[rows[2]]), d = new(x[rows[3]]);
        double* end = target + width;
        for (; target + Vector<double>.Count <= end; target += Vector<double>.Count, row += Vector<double>.Count)
        {
            Vector<double> sum = Vector.MultiplyAddEstimate(Vector.Load(row + width), b, Vector.Load(row) * a);
            sum = Vector.MultiplyAddEstimate(Vector.Load(row + 2 * width), c, sum);
            sum = Vector.MultiplyAddEstimate(Vector.Load(row + 3 * width), d, sum);
            (Vector.Load(target) - sum).Store(target);
        }

        for (; target < end; target++, row++)
        {
            *target -= row[0] * a[0] + row[width] * b[0] + row[2 * width] * c[0] + row[3 * width] * d[0];
        }
    }
}
