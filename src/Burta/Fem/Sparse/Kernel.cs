using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Burta.Fem.Sparse;

/// <summary>The dense product that does nearly all the work. Every width runs anywhere, in software if it must.</summary>
internal sealed unsafe class Kernel(int lanes)
{
    public const int MaxStrip = 24, TileRows = 4;

    public static Kernel Fastest => new(Vector512.IsHardwareAccelerated ? 8 : Vector256.IsHardwareAccelerated ? 4 : 2);

    /// <summary>The columns that one product updates: three vectors, so that a tile fills sixteen registers.</summary>
    public int Strip { get; } = 3 * lanes;

    /// <summary>Subtracts the product of some rows and a strip from rows that may lie anywhere in the target.</summary>
    /// <param name="rows">The left factor, by rows.</param>
    /// <param name="stride">The step from one of its rows to the next.</param>
    /// <param name="count">The number of its rows.</param>
    /// <param name="strip">The right factor, by rows of <see cref="Strip"/> numbers.</param>
    /// <param name="depth">The number of those rows.</param>
    /// <param name="target">The first column to update.</param>
    /// <param name="offsets">Where each row of the product goes in the target.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(double* rows, int stride, int count, double* strip, int depth, double* target, int* offsets)
    {
        if (lanes == 8)
        {
            Subtract<Lanes512, Vector512<double>>(rows, stride, count, strip, depth, target, offsets);
        }
        else if (lanes == 4)
        {
            Subtract<Lanes256, Vector256<double>>(rows, stride, count, strip, depth, target, offsets);
        }
        else
        {
            Subtract<Lanes128, Vector128<double>>(rows, stride, count, strip, depth, target, offsets);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Subtract<T, TVector>(
        double* rows, nint stride, int count, double* strip, nint depth, double* target, int* offsets)
        where T : ILanes<TVector>
        where TVector : struct
    {
        for (; count > 0; count -= TileRows, rows += TileRows * stride, offsets += TileRows)
        {
            // A short last tile reads its first row again, and drops those sums.
            double* rowB = count > 1 ? rows + stride : rows;
            double* rowC = count > 2 ? rows + 2 * stride : rows;
            double* rowD = count > 3 ? rows + 3 * stride : rows;
            TVector a0 = default, a1 = default, a2 = default, b0 = default, b1 = default, b2 = default;
            TVector c0 = default, c1 = default, c2 = default, d0 = default, d1 = default, d2 = default;
            double* right = strip;
            for (nint k = 0; k < depth; k++, right += 3 * T.Count)
            {
                TVector r0 = T.Load(right), r1 = T.Load(right + T.Count), r2 = T.Load(right + 2 * T.Count);
                TVector left = T.Repeat(rows + k);
                a0 = T.MultiplyAdd(left, r0, a0);
                a1 = T.MultiplyAdd(left, r1, a1);
                a2 = T.MultiplyAdd(left, r2, a2);
                left = T.Repeat(rowB + k);
                b0 = T.MultiplyAdd(left, r0, b0);
                b1 = T.MultiplyAdd(left, r1, b1);
                b2 = T.MultiplyAdd(left, r2, b2);
                left = T.Repeat(rowC + k);
                c0 = T.MultiplyAdd(left, r0, c0);
                c1 = T.MultiplyAdd(left, r1, c1);
                c2 = T.MultiplyAdd(left, r2, c2);
                left = T.Repeat(rowD + k);
                d0 = T.MultiplyAdd(left, r0, d0);
                d1 = T.MultiplyAdd(left, r1, d1);
                d2 = T.MultiplyAdd(left, r2, d2);
            }

            SubtractRow<T, TVector>(target + offsets[0], a0, a1, a2);
            if (count > 1)
            {
                SubtractRow<T, TVector>(target + offsets[1], b0, b1, b2);
            }

            if (count > 2)
            {
                SubtractRow<T, TVector>(target + offsets[2], c0, c1, c2);
            }

            if (count > 3)
            {
                SubtractRow<T, TVector>(target + offsets[3], d0, d1, d2);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractRow<T, TVector>(double* row, TVector first, TVector second, TVector third)
        where T : ILanes<TVector>
        where TVector : struct
    {
        T.Subtract(row, first);
        T.Subtract(row + T.Count, second);
        T.Subtract(row + 2 * T.Count, third);
    }
}
