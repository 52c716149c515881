namespace Burta.Fenders.Vessels;

/// <summary>The ships whose block coefficient does not fall with the draught, and the rest.</summary>
internal enum HullForm
{
    Tanker,
    BulkCarrier,
    Other,
}

/// <summary>Draught, fullness and displacement of a design ship.</summary>
internal static class VesselFormulas
{
    [Formula("fender/ballast-draught", "DB", Unit.M, "estimated ballast draught")]
    public static Term BallastDraught([M] Term LOA) => Step(2 + 0.02 * LOA);

    [Formula("fender/block-coefficient", "CB", Unit.None, "block coefficient")]
    public static Term BlockCoefficient([Tonnes] Term MD, [M] Term LBP, [M] Term B, [M] Term DL, [TonnesPerM3] Term rho) =>
        Step(MD / (LBP * B * DL * rho));

    [Formula("fender/part-load-block", "CB", Unit.None, "block coefficient at a lighter draught")]
    public static Term PartLoadBlock(HullForm ship, Term CB, [M] Term D, [M] Term DL) =>
        Step(ship == HullForm.Other && CB < 0.75 && D < 0.6 * DL.Value ? 0.9 * CB : CB).For(ship).For(D, DL);

    [Formula("fender/displacement", "MD", Unit.Tonnes, "displacement")]
    public static Term Displacement(Term CB, [M] Term LBP, [M] Term B, [M] Term D, [TonnesPerM3] Term rho) =>
        Step(CB * LBP * B * D * rho);
}
