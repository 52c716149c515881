using Burta.Ships;
using static Burta.Hull.Loads.Constants;

namespace Burta.Hull.Loads;

internal enum DeckUse
{
    GeneralCargo,
    MachineryPlatform,
    Accommodation,
}

internal enum OpenDeck
{
    Freeboard,
    Superstructure,
}

/// <summary>Loads of cargo and equipment (16.4).</summary>
internal static class CargoFormulas
{
    [Formula("hull/16.4.1.1", "p13", Unit.KPa, "pressure of general cargo or equipment")]
    public static Term GeneralCargo([MPerS2] Term av, [TonnesPerM2] Term q) => Step((G + 0.5 * av) * q);

    [Formula("hull/16.4.1.1:q", "q", Unit.TonnesPerM2, "standard load on a sheltered deck")]
    public static Term StandardLoad(DeckUse use, [M] Term h) =>
        Step(use switch { DeckUse.GeneralCargo => 0.7 * h, DeckUse.MachineryPlatform => 1.6, _ => 0.35 }).For(use);

    [Formula("hull/16.4.1.2:qmin", "qmin", Unit.TonnesPerM2, "least load on an open cargo deck")]
    public static Term LeastOpenDeckLoad(OpenDeck deck, [M] Term L0) =>
        Step(Interpolate(L0, (100, 1.0), (150, deck == OpenDeck.Freeboard ? 1.75 : 1.3))).For(L0).For(deck);

    [Formula("hull/16.4.2.1", "p14", Unit.KPa, "pressure of bulk cargo")]
    public static Term BulkCargo([TonnesPerM3] Term rho, [M] Term ha, [MPerS2] Term av, Term K) =>
        Step(rho * ha * (G + 0.5 * av) * K);

    [Formula("hull/16.4.2.1:K", "K", Unit.None, "share of bulk pressure on a sloping wall")]
    public static Term BulkFactor([Deg] Term alpha, [Deg] Term gamma, BulkKind cargo)
    {
        Term repose = Min(gamma, GreatestRepose(cargo));
        return Step(Square(Sin(Degrees(alpha))) * Square(Tan(Degrees(45 - 0.5 * repose))) + Square(Cos(Degrees(alpha))))
            .For(cargo);
    }

    public static double GreatestRepose(BulkKind cargo) =>
        cargo switch
        {
            BulkKind.Light => 20,
            BulkKind.Cement => 25,
            _ => 35,
        };

    [Formula("hull/16.4.2.2", "rho", Unit.TonnesPerM3, "standard density of bulk cargo")]
    public static Term StandardDensity([Tonnes] Term Mc, [M3] Term Vh) => Step(Max(Mc / Vh, 0.7));

    [Formula("hull/16.4.3.1", "rho", Unit.TonnesPerM3, "density of heavy bulk cargo in one hold")]
    public static Term HeavyDensity([Tonnes] Term Mh, [M3] Term Vh) => Step(Mh / Vh);

    [Formula("hull/16.4.3.2:rho", "rho", Unit.TonnesPerM3, "density of bulk cargo for the marks HC/ALT and HC/E")]
    public static Term AlternateHoldDensity([TonnesPerM3] Term rhohold, [TonnesPerM3] Term rhostandard) =>
        Step(Max(rhohold, rhostandard) + 0.25 * rhostandard);

    [Formula("hull/16.4.4-1", "Pv", Unit.KN, "vertical force of a heavy unit, alone or with Pl")]
    public static Term UnitVertical([MPerS2] Term av, [Tonnes] Term M) => Step((G + 0.5 * av) * M);

    [Formula("hull/16.4.4-2", "Pvt", Unit.KN, "vertical force of a heavy unit, with Pt")]
    public static Term UnitWeight([Tonnes] Term M) => Step(G * M);

    [Formula("hull/16.4.4-3", "Pt", Unit.KN, "transverse force of a heavy unit")]
    public static Term UnitTransverse([MPerS2] Term aT, [Tonnes] Term M) => Step(0.67 * aT * M);

    [Formula("hull/16.4.4-4", "Pl", Unit.KN, "longitudinal force of a heavy unit")]
    public static Term UnitLongitudinal([MPerS2] Term aL, [Tonnes] Term M) => Step(0.67 * aL * M);
}
