namespace Burta.Hull.HullGirder;

/// <summary>The shear forces on the hull girder (15.9, 15.10), and their way through a section (15.11).</summary>
internal static class ShearFormulas
{
    private const string CubeRoot =
        "The formulas of 15.11.4 print the index of a cube root as a power, and lack the plus before tk; both are restored.";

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

    [Formula("hull/15.1.1.2-2", "Qwr", Unit.KN, "wave shear force to combine with local stresses")]
    public static Term Reduced([KN] Term Qw) => Step(0.59 * Qw);

    [Formula("hull/15.11.1", "t", Unit.Mm, "side plating against the hull girder's shear")]
    public static Term SideThickness(
        [KN] Term Qs, [KN] Term Qw, [KN] Term DeltaQs, [MPa] Term tau, [Cm3] Term Sn, [Cm4] Term In) =>
        Step(Abs(0.5 * (Qs + Qw) + 0.5 * DeltaQs) / tau * Sn / In * 100);

    [Formula("hull/15.11.2-1", "t", Unit.Mm, "side plating against shear, beside two bulkheads")]
    public static Term BesideBulkheads(
        Term ks, [KN] Term Qs, [KN] Term Qw, [KN] Term DeltaQsb, [MPa] Term tau, [Cm3] Term Sn, [Cm4] Term In) =>
        Step(Abs((0.5 - ks) * (Qs + Qw) + DeltaQsb) * Sn / (tau * In) * 100);

    [Formula("hull/15.11.2-2", "t", Unit.Mm, "longitudinal bulkhead against shear")]
    public static Term BulkheadThickness(
        Term ks, [KN] Term Qs, [KN] Term Qw, [KN] Term DeltaQsg, [MPa] Term tau, [Cm3] Term Sn, [Cm4] Term In) =>
        Step(Abs(ks * (Qs + Qw) + DeltaQsg) * Sn / (tau * In) * 100);

    [Formula("hull/15.11.4-1", "sumt", Unit.Mm, "sides and longitudinal bulkheads together, at half the depth", Doubt = CubeRoot)]
    public static Term LeastSum([M] Term L0, [M] Term B, Term k, Term n, [Mm] Term sumtk) =>
        Step((n > 2 ? 2.6 : 2.7) * Pow(L0 * B, 1.0 / 3) / k * (0.8 + 0.1 * n) + sumtk);

    [Formula("hull/15.11.4-2", "t", Unit.Mm, "longitudinal bulkhead at half the depth", Doubt = CubeRoot)]
    public static Term LeastBulkhead([M] Term L0, [M] Term B, Term k, [Mm] Term tk) => Step(0.6 * Pow(L0 * B, 1.0 / 3) / k + tk);

    [Formula("hull/15.12.1-1", "DeltaQs", Unit.KN, "load that the double bottom takes straight to each bulkhead")]
    public static Term ToBulkhead([KNPerTonne] Term Cp, [Tonnes] Term Ph, [Tonnes] Term sumknPn, [KNPerM] Term Cd, [M] Term T1) =>
        Step(Cp * (Ph + sumknPn) - Cd * T1);

    [Formula("hull/15.12.1-2", "Cp", Unit.KNPerTonne, "transfer of the hold's load")]
    public static Term LoadTransfer([M3] Term Vh, Term C, [M] Term b, [M] Term l, [M] Term h) => Step(9.81 / Vh * C * b * l * h);

    [Formula("hull/15.12.1-3", "Cd", Unit.KNPerM, "transfer of the buoyancy")]
    public static Term BuoyancyTransfer(Term C, [M] Term b, [M] Term l) => Step(10 * C * b * l);

    [Formula("hull/15.12.1:C", "C", Unit.None, "share of the bottom's load on one bulkhead")]
    public static Term TransferShare([M] Term B, [M] Term l) => Step(B / (2.2 * (B + l)));

    [Formula("hull/15.12.1:kn", "kn", Unit.None, "weighting of a tank in the double bottom")]
    public static Term TankWeight([M3] Term Vh, [M2] Term anp, [M] Term h, [M2] Term an, [M2] Term ab) =>
        Step(Vh * anp / (h * an * ab));
}
