using System.Runtime.CompilerServices;

namespace Burta.Formulas;

/// <summary>
/// A formula that only picks a row of a table. It takes no term that could tell it to leave its working out, so a check without
/// working reads its values from here.
/// </summary>
internal sealed class Table<TRow>(Func<TRow, Term> formula)
    where TRow : struct, Enum
{
    private double[] Values => field ??= Read();

    public Term this[Trace trace, TRow row] => trace.IsOn ? formula(row) : new(Values[Number(row)], Node.Untraced);

    private static int Number(TRow row) => Unsafe.BitCast<TRow, int>(row);

    private double[] Read()
    {
        TRow[] rows = Enum.GetValues<TRow>();
        double[] values = new double[Number(rows[^1]) + 1];
        foreach (TRow row in rows)
        {
            values[Number(row)] = formula(row).Value;
        }

        return values;
    }
}
