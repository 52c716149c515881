namespace Burta.Fem.Sparse;

/// <summary>
/// The lower triangle by columns, rows ascending, diagonal first. The unknowns of one node (1 to 6) are consecutive and
/// share one pattern.
/// </summary>
internal sealed record SymmetricMatrix(int[] ColumnStarts, int[] Rows, double[] Values)
{
    public int Size => ColumnStarts.Length - 1;
}
