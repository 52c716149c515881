
namespace Burta.Hull.Bulkheads;

internal enum MachineryPlace { Aft, Elsewhere }

/// <summary>The number and places of bulkheads, and corrugations (chapter 9).</summary>
internal static class BulkheadFormulas
{
    private static readonly (double UpTo, int Aft, int Elsewhere)[] Numbers =
        [(65, 3, 4), (85, 4, 4), (105, 4, 5), (125, 5, 6), (145, 6, 7), (165, 7, 8), (190, 8, 9), (225, 9, 10)];

    [Formula("hull/table-9.2.1.2", "n", Unit.None, "least number of watertight bulkheads")]
    public static Term Number([M] Term LF, MachineryPlace machinery)
    {
        var (_, aft, elsewhere) = Numbers.FirstOrDefault(row => !(LF > row.UpTo));
        return LF > 225
            ? Term.Unknown(Gap.Review("the number of bulkheads of a ship over 225 m is agreed with PRS"))
            : Step(machinery == MachineryPlace.Aft ? aft : elsewhere).For(machinery).For(LF);
    }

    [Formula("hull/9.2.2.2:l1", "l1", Unit.M, "least distance of the collision bulkhead")]
    public static Term Nearest([M] Term LF) => Step(Min(0.05 * LF, 10));

    [Formula("hull/9.2.2.2:l2", "l2", Unit.M, "greatest distance of the collision bulkhead")]
    public static Term Farthest([M] Term LF) => Step(Max(0.08 * LF, 0.05 * LF + 3));

    [Formula("hull/9.2.2.2:lr", "lr", Unit.M, "correction for a bulb")]
    public static Term BulbCorrection([M] Term lb, [M] Term LF) => Step(Min(0.5 * lb, Min(0.015 * LF, 3)));

    [Formula("hull/9.2.2.2", "ok", Unit.Flag, "the collision bulkhead lies within its limits")]
    public static Term IsPlaced([M] Term lc, [M] Term l1, [M] Term l2, [M] Term lr) =>
        Step(l1 - lr <= lc && lc <= l2 - lr ? 1 : 0).For(lc, l1, l2, lr);

    [Formula("hull/9.3.3.2:s", "s", Unit.M, "design width of a corrugation's plating")]
    public static Term Spacing([M] Term s2, [M] Term s3, bool square) => Step(square ? Max(s2, s3) : 1.05 * Max(s2, s3));

    [Formula("hull/9.4.1.3:t", "t", Unit.Mm, "corrugation against buckling")]
    public static Term Thickness([M] Term s2, [M] Term s3) => s2 / s3 < 0.5 - 1e-9
        ? Term.Unknown(Gap.Review("9.4.1.3 gives nothing for a flange under half as wide as the web"))
        : Step(Interpolate(s2 / s3, (0.5, s2 / 0.05), (1, s2 / 0.07))).For(s3);

    [Formula("hull/9.4.1.3-3", "factor", Unit.None, "relief for surplus section modulus")]
    public static Term Relief([Cm3] Term Wrequired, [Cm3] Term Wactual) => Step(Min(Sqrt(Wrequired / Wactual), 1));
}
