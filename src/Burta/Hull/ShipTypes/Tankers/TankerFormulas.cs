using static Burta.Hull.Loads.Constants;

namespace Burta.Hull.ShipTypes.Tankers;

/// <summary>The double hull, the ballast and the cargo tanks of an oil tanker (21.2).</summary>
internal static class TankerFormulas
{
    private const string ReadAsB = "Formula 21.2.4.1-4 is printed with bi/b, and no b is defined; it is read as bi/B.";

    [Formula("hull/21.2.2.2-1", "w", Unit.M, "least width of a wing tank")]
    public static Term WingWidth([Tonnes] Term DWT) => Step(Clamp(0.5 + DWT / 20_000, 1, 2));

    [Formula("hull/21.2.2.2-2", "h", Unit.M, "least height of a tanker's double bottom")]
    public static Term BottomHeight([M] Term B) => Step(Clamp(B / 15, 1, 2));

    [Formula("hull/21.2.2.6:pc", "pc", Unit.KPa, "pressure of cargo and vapour on the bottom shell")]
    public static Term CargoPressure([M] Term hc, [TonnesPerM3] Term rhoc, [Bar] Term deltap) =>
        Step(1.1 * hc * rhoc * G + 100 * deltap);

    [Formula("hull/21.2.2.6:ps", "ps", Unit.KPa, "pressure of the sea at the least draught")]
    public static Term SeaPressure([M] Term dn, [TonnesPerM3] Term rhos) => Step(dn * rhos * G);

    [Formula("hull/21.2.2.6", "satisfied", Unit.Flag, "hydrostatic balance that allows a single bottom")]
    public static Term Balance(
        [M] Term hc, [TonnesPerM3] Term rhoc, [Bar] Term deltap, [M] Term dn, [TonnesPerM3] Term rhos)
    {
        var (inside, outside) = (CargoPressure(hc, rhoc, deltap), SeaPressure(dn, rhos));
        return Step(inside <= outside ? 1 : 0).For(inside, outside);
    }

    [Formula("hull/21.2.2.7:zmin", "zmin", Unit.M, "least height of a mid-deck")]
    public static Term LowestMidDeck([M] Term B) => Step(Min(B / 6, 6));

    [Formula("hull/21.2.2.7:zmax", "zmax", Unit.M, "greatest height of a mid-deck")]
    public static Term HighestMidDeck([M] Term H) => Step(0.6 * H);

    [Formula("hull/21.2.2.10:h", "h", Unit.M, "least height of the double bottom under 5000 t")]
    public static Term SmallBottomHeight([M] Term B) => Step(Max(B / 15, 0.76));

    [Formula("hull/21.2.2.10:w", "w", Unit.M, "least width of a wing tank under 5000 t")]
    public static Term SmallWingWidth([Tonnes] Term DWT) => Step(Max(0.4 + 2.4 * DWT / 20_000, 0.76));

    [Formula("hull/21.2.3.2", "T1", Unit.M, "least draught with segregated ballast")]
    public static Term BallastDraught([M] Term L) => Step(2 + 0.02 * L);

    [Formula("hull/21.2.3.2:trim", "trim", Unit.M, "greatest trim by the stern with segregated ballast")]
    public static Term BallastTrim([M] Term L) => Step(0.015 * L);

    [Formula("hull/21.2.4.1-1", "l", Unit.M, "greatest length of a cargo tank with no longitudinal bulkhead")]
    public static Term Undivided([M] Term bi, [M] Term B, [M] Term L) => Step(Max(Min((0.5 * bi / B + 0.1) * L, 0.2 * L), 10));

    [Formula("hull/21.2.4.1-2", "l", Unit.M, "greatest length of a cargo tank with one centreline bulkhead")]
    public static Term Halved([M] Term bi, [M] Term B, [M] Term L) => Step(Max((0.25 * bi / B + 0.15) * L, 10));

    [Formula("hull/21.2.4.1-3", "l", Unit.M, "greatest length of a wing cargo tank")]
    public static Term WingTank([M] Term L) => Step(Max(0.2 * L, 10));

    [Formula("hull/21.2.4.1-4", "l", Unit.M, "greatest length of a centre tank between wide wings", Doubt = ReadAsB)]
    public static Term BetweenWideWings([M] Term L) => Step(Max(0.2 * L, 10));

    [Formula("hull/21.2.4.1-5", "l", Unit.M, "greatest length of an undivided centre tank between narrow wings")]
    public static Term UndividedCentre([M] Term bi, [M] Term B, [M] Term L) => Step(Max((0.5 * bi / B + 0.1) * L, 10));

    [Formula("hull/21.2.4.1-6", "l", Unit.M, "greatest length of a divided centre tank between narrow wings")]
    public static Term HalvedCentre([M] Term bi, [M] Term B, [M] Term L) => Step(Max((0.25 * bi / B + 0.15) * L, 10));

    [Formula("hull/21.2.4.1:l", "l", Unit.M, "greatest length of a centre tank", Doubt = ReadAsB)]
    public static Term CentreTank([M] Term bi, [M] Term B, [M] Term L, bool centreline) =>
        Step(bi >= 0.2 * B.Value ? BetweenWideWings(L) : centreline ? HalvedCentre(bi, B, L) : UndividedCentre(bi, B, L))
            .For(bi, B);

    [Formula("hull/21.2.5.2", "h", Unit.M, "least height of a pump room's floor")]
    public static Term PumpRoomHeight([M] Term B) => Step(Clamp(B / 15, 1, 2));
}
