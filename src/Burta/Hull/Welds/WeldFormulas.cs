using Burta.Ships;

namespace Burta.Hull.Welds;

/// <summary>Fillet welds and lap joints (4.2).</summary>
internal static class WeldFormulas
{
    /// <summary>In the order of <see cref="WeldJoint"/>: bottom, side, deck, bulkheads, seatings, and the rest.</summary>
    private static readonly double[] Factors =
    [
        0.40, 0.35, 0.25, 0.20,
        0.17, 0.13, 0.25, 0.25,
        0.17, 0.25, 0.15, 0.35, 0.45, 0.35, 0.45, 0.25, 0.35, 0.35,
        0.35, 0.15, 0.25, 0.17, 0.30, 0.35,
        0.35, 0.45, 0.35, 0.25,
        0.35, 0.25,
    ];

    [Formula("hull/4.2.2.4:b", "b", Unit.Mm, "least overlap")]
    public static Term Overlap([Mm] Term s) => Step(Max(2 * s + 25, 50));

    [Formula("hull/4.2.3.1", "a", Unit.Mm, "throat of a fillet weld")]
    public static Term Throat(Term alpha, Term beta, [Mm] Term s0, [Mm] Term tk) =>
        Step(Max(alpha * beta * s0, s0 <= 4 ? 2.5 : s0 <= 10 ? 3 : s0 <= 15 ? 3.5 : 0.25 * s0) + 0.5 * tk);

    [Formula("hull/table-4.2.3.1-1", "alpha", Unit.None, "weld factor")]
    public static Term JointFactor(WeldJoint joint, bool tanker) => Step(Factors[(int)joint] + (tanker ? 0.05 : 0)).For(joint);

    [Formula("hull/table-4.2.3.1-2", "beta", Unit.None, "factor for the kind of weld")]
    public static Term KindFactor(WeldKind weld, [Mm] Term t, [Mm] Term l) => Step(weld switch
    {
        WeldKind.DoubleContinuous => 1,
        WeldKind.DoubleIntermittent => t / l,
        WeldKind.SingleContinuous => 2,
        _ => 2 * t / l,
    }).For(weld);

    [Formula("hull/4.2.3.9:l", "l", Unit.Mm, "least run of an intermittent weld")]
    public static Term Run([Mm] Term a) => Step(Max(15 * a, 50));

    [Formula("hull/4.2.3.9:gap", "gap", Unit.Mm, "greatest gap between runs")]
    public static Term Gap([Mm] Term s) => Step(Min(25 * s, 150));
}
