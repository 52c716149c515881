namespace Burta.Hull.HullGirder;

/// <summary>The shear forces on the hull girder (15.9, 15.10), and their way through a section (15.11).</summary>
internal static class ShearFormulas
{
    [Formula("hull/15.9.2-1", "Qs", Unit.KN, "least still-water shear force")]
    public static Term LeastStillWater(Term ks, [KN] Term Qso) => Step(ks * Qso);

    [Formula("hull/15.9.2-2", "Qso", Unit.KN, "reference still-water shear force")]
    public static Term Reference([KNm] Term Mso, [M] Term L0) => Step(5 * Abs(Mso) / L0);

    [Formula("hull/15.9.2:ks", "ks", Unit.None, "distribution of the still-water shear force")]
    public static Term StillWaterDistribution([M] Term x, [M] Term L0) =>
        Step(Interpolate(Abs(x) / L0, (0.1, 0.8), (0.2, 1), (0.35, 1), (0.5, 0))).For(x, L0);

    [Formula("hull/15.10.1-1", "Qwp", Unit.KN, "positive wave shear force")]
    public static Term PositiveWave(Term kp, Term Cw, [M] Term L0, [M] Term B, Term delta) =>
        Step(0.3 * kp * Cw * L0 * B * (Max(delta, 0.6) + 0.7));

    [Formula("hull/15.10.1-2", "Qwn", Unit.KN, "negative wave shear force")]
    public static Term NegativeWave(Term kn, Term Cw, [M] Term L0, [M] Term B, Term delta) =>
        Step(-0.3 * kn * Cw * L0 * B * (Max(delta, 0.6) + 0.7));

    [Formula("hull/15.10.1:kp", "kp", Unit.None, "distribution of the positive wave shear force")]
    public static Term PositiveDistribution([M] Term x, [M] Term L0, Term delta) =>
        Step(Along(x / L0, 1.59 * Fullness(delta), 1)).For(x, L0);

    [Formula("hull/15.10.1:kn", "kn", Unit.None, "distribution of the negative wave shear force")]
    public static Term NegativeDistribution([M] Term x, [M] Term L0, Term delta) =>
        Step(Along(x / L0, 0.92, 1.73 * Fullness(delta))).For(x, L0);

    [Formula("hull/15.10.2:r", "r", Unit.None, "increase for speed or flare")]
    public static Term Increase([M] Term x, [M] Term L0, Term Cav, Term Caf) => x <= 0.1 * L0.Value
        ? Step(1).For(x, L0)
        : Step(1 + Interpolate(x / L0, (0.1, 0), (0.2, 0.2), (0.35, 0.2), (0.5, 0))
            * Greatest(Interpolate(Cav, (0.28, 0), (0.32, 1)), Interpolate(Caf, (0.4, 0), (0.5, 1)))).For(x, L0);

    [Formula("hull/15.11.1:SnIn", "c", Unit.PerCm, "Sn/In at the neutral axis")]
    public static Term MomentOverInertia([M] Term H) => Step(1 / (90 * H));

    [Formula("hull/15.11.2:ks", "ks", Unit.None, "share of the shear force in one longitudinal bulkhead")]
    public static Term BulkheadShare([Cm2] Term Ab, [Cm2] Term Aw) => Step(0.34 - 0.08 * Ab / Aw);

    private static Term Fullness(Term delta) => Max(delta, 0.6) / (Max(delta, 0.6) + 0.7);

    private static Term Along(Term station, Term aft, Term forward) =>
        Interpolate(
            station, (-0.5, 0), (-0.3, aft), (-0.2, aft), (-0.1, 0.7), (0.1, 0.7), (0.2, forward), (0.35, forward), (0.5, 0));
}
