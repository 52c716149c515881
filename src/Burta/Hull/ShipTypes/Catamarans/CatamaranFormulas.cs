using Burta.Hull.HullGirder;

namespace Burta.Hull.ShipTypes.Catamarans;

internal enum CatamaranArea
{
    Unrestricted,
    Ii,
    Iii,
}

/// <summary>A catamaran's dimensions, local loads and vertical bending (25.1, 25.6). x runs forward from amidships.</summary>
internal static class CatamaranFormulas
{
    private static readonly double[] Heights = [1.5, 1.75, 2.0, 2.25, 2.5, 3.0];

    // Table 25.6.8.2: a row for each Cw/T from 1.5 to 4.5, a column for each of the heights zp/T.
    private static readonly double[][] BridgeFactors =
    [
        [0.29, 0.36, 0.43, 0.50, 0.57, 0.71],
        [0.22, 0.28, 0.33, 0.39, 0.44, 0.56],
        [0.18, 0.23, 0.27, 0.32, 0.36, 0.45],
        [0.15, 0.19, 0.23, 0.27, 0.31, 0.38],
        [0.13, 0.17, 0.20, 0.23, 0.27, 0.33],
        [0.12, 0.15, 0.18, 0.21, 0.24, 0.29],
        [0.11, 0.13, 0.16, 0.18, 0.21, 0.26],
    ];

    [Formula("hull/25.1.1.2:factor", "fr", Unit.None, "reduction of a catamaran's dynamic loads for restricted service")]
    public static Term ServiceFactor(CatamaranArea area) =>
        Step(area switch { CatamaranArea.Ii => 0.9, CatamaranArea.Iii => 0.7, _ => 1 }).For(area);

    [Formula("hull/25.1.2:Bp", "Bp", Unit.M, "breadth of the bridge")]
    public static Term BridgeBreadth([M] Term B, [M] Term B1) => Step(B - 2 * B1);

    [Formula("hull/25.1.2:delta", "delta", Unit.None, "block coefficient of a catamaran")]
    public static Term BlockCoefficient([M3] Term V, [M] Term L0, [M] Term Bs, [M] Term T) => Step(V / (L0 * Bs * T));

    [Formula("hull/25.6.3.1", "pu", Unit.KPa, "slamming pressure on the bottom of a catamaran's hull")]
    public static Term BottomSlamming([M] Term L0, [Deg] Term alpha, [M] Term Tm) =>
        Step(Max(5 * L0 / Tan(Degrees(Clamp(alpha, 10, 30))) * (1 - 20 * Tm / L0), 0));

    [Formula("hull/25.6.3.3:pu", "pu", Unit.KPa, "slamming pressure at the section")]
    public static Term SlammingAlong([KPa] Term pu, [M] Term x, [M] Term L0) =>
        Step(pu * Interpolate(x / L0, (0, 0), (0.15, 1))).For(x, L0);

    [Formula("hull/25.6.5.1", "pu", Unit.KPa, "slamming pressure on the wet deck")]
    public static Term WetDeckSlamming(Term c, [M] Term h0, [M] Term hL) => Step(Max(c * 750 * (1 - h0 / hL), 0));

    [Formula("hull/25.6.5.1:c", "c", Unit.None, "distribution of slamming along the wet deck",
        Doubt = "Figure 25.6.5.1 is lost; c(x) is inferred from its labels. A slamming-factor of 1 is always safe.")]
    public static Term WetDeckDistribution([M] Term x, [M] Term L0) => Step(Interpolate(x / L0, (0.1, 0.5), (0.2, 1))).For(x, L0);

    [Formula("hull/table-25.6.5.1", "hL", Unit.M, "height of the wet deck above which it does not slam")]
    public static Term Clearance([M] Term L0) =>
        Step(Interpolate(L0, (25, 1.54), (30, 1.82), (40, 2.36), (50, 2.86), (60, 3.32), (70, 3.75), (80, 4.15), (90, 4.51)))
            .For(L0);

    [Formula("hull/25.6.8.1:Ms", "Ms", Unit.KNm, "least still-water moment of both hulls")]
    public static Term LeastStillWater([M] Term L0, [M] Term Bs, Term delta) =>
        Step(MomentFormulas.LeastOfShortShip(L0, Bs, delta));

    [Formula("hull/25.6.8.2-1", "Mwu", Unit.KNm, "sagging wave moment of both hulls")]
    public static Term WaveSagging(Term Cw, [M] Term L0, [M] Term B, Term c, [M] Term Bp, Term delta) =>
        Step(-0.11 * Cw * Square(L0) * (B - c * Bp) * (delta + 0.7)).Noting(Fine(delta));

    [Formula("hull/25.6.8.2-2", "Mww", Unit.KNm, "hogging wave moment of both hulls")]
    public static Term WaveHogging(Term Cw, [M] Term L0, [M] Term B, Term c, [M] Term Bp, Term delta) =>
        Step(0.19 * Cw * Square(L0) * (B - c * Bp) * delta).Noting(Fine(delta));

    [Formula("hull/table-25.6.8.2", "c", Unit.None, "share of the bridge's breadth that the wave does not reach")]
    public static Term BridgeFactor(Term Cw, [M] Term zp, [M] Term T)
    {
        Term InRow(double[] row) => Interpolate(zp / T, [.. Heights.Zip(row, (at, c) => (at, (Term)c))]);
        return Step(Interpolate(Cw / T, [.. BridgeFactors.Select((row, i) => (1.5 + 0.5 * i, InRow(row)))])).For(Cw, zp, T);
    }

    [Formula("hull/25.6.8.4", "Q", Unit.KN, "shear force of both hulls")]
    public static Term Shear(Term kQ, [KNm] Term M, [M] Term L0) => Step(kQ * 5 * M / L0);

    [Formula("hull/25.6.8.4:M", "M", Unit.KNm, "greater of the total moments of both hulls")]
    public static Term TotalMoment([KNm] Term Ms, [KNm] Term Mwu, [KNm] Term Mww) => Step(Abs(Ms) + Max(Abs(Mwu), Mww));

    [Formula("hull/25.6.8.4:kQ", "kQ", Unit.None, "distribution of a catamaran's shear force")]
    public static Term ShearDistribution([M] Term x, [M] Term L0) =>
        Step(Interpolate(Abs(x) / L0, (0.35, 1), (0.5, 0))).For(x, L0);

    private static string? Fine(Term delta) =>
        delta < 0.6 ? "Hull 25.6.8.2 has no floor of 0.6 on the block coefficient, unlike 15.5.1; it is used as printed." : null;
}
