using System.Runtime.CompilerServices;

namespace Burta.Formulas;

/// <summary>
/// A formula that only picks a row of a table. It takes no term that could tell it to leave its working out, so a check without
/// working reads its values from here. The rows count from 0.
/// </summary>
internal sealed class Table<TRow>(Func<TRow, Term> formula)
    where TRow : struct, Enum
{
    private double[] Values => field ??= Array.ConvertAll(Enum.GetValues<TRow>(), row => formula(row).Value);

    public Term this[Trace trace, TRow row] => trace.IsOn ? formula(row) : new(Values[Unsafe.BitCast<TRow, int>(row)], Node.Untraced);
}
