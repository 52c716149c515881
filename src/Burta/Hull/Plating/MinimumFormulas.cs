namespace Burta.Hull.Plating;

internal enum BottomMember
{
    Keel,
    BottomOrBilge,
    InnerBottomBareUnderHatch,
    InnerBottomBare,
    InnerBottomSheathed,
    CentreGirder,
    FloorOrSideGirder,
    StiffenerInPeak,
    Stiffener,
}

internal enum FramingSpace
{
    PeakTank,
    BallastOrCargoTank,
    Other,
}

internal enum DeckCover
{
    BareWeatherOrCargo,
    SheathedWeatherOrCargo,
    Accommodation,
}

internal enum OtherDeck
{
    SecondOfTwoAboveSevenTenthsDepth,
    LongFirstTier,
    Other,
}

internal enum BulkheadSpace
{
    PeakTank,
    CargoTank,
    BallastTankInCargoArea,
    Other,
}

/// <summary>Minimum thicknesses (13.2).</summary>
internal static class MinimumFormulas
{
    [Formula("hull/13.1.2:L1", "L1", Unit.M, "rule length, at most 250 m")]
    public static Term LengthTo250([M] Term L0) => Step(Min(L0, 250));

    [Formula("hull/13.1.2:L2", "L2", Unit.M, "rule length, at most 120 m")]
    public static Term LengthTo120([M] Term L0) => Step(Min(L0, 120));

    [Formula("hull/13.2.1", "t", Unit.Mm, "minimum thickness")]
    public static Term Thickness([Mm] Term t0, Term k1, [M] Term L1, Term k, [Mm] Term tk, bool peak) =>
        Step(t0 + k1 * (peak ? Min(L1, 180) : L1) / Sqrt(k) + tk);

    [Formula("hull/13.2.2:t0", "t0", Unit.Mm, "base thickness of bottom structure")]
    public static Term BottomBase(BottomMember member) => Step(member switch
    {
        BottomMember.Keel or BottomMember.InnerBottomBareUnderHatch => 7.0,
        BottomMember.InnerBottomBare or BottomMember.CentreGirder or BottomMember.FloorOrSideGirder => 6.0,
        _ => 5.0,
    }).For(member);

    [Formula("hull/13.2.2:k1", "k1", Unit.None, "length factor of bottom structure")]
    public static Term BottomFactor(BottomMember member, [M] Term z) => Step(member switch
    {
        BottomMember.Keel => 0.05,
        BottomMember.BottomOrBilge => 0.04,
        BottomMember.CentreGirder => z > 2.0 ? 0.02 : 0.04,
        BottomMember.FloorOrSideGirder or BottomMember.Stiffener => 0.02,
        _ => 0.03,
    }).For(member).For(member == BottomMember.CentreGirder ? [z] : []);

    [Formula("hull/13.2.3.1:k1", "k1", Unit.None, "length factor of side plating")]
    public static Term SideFactor([M] Term z, [M] Term T, bool sternframe) =>
        Step(
            sternframe ? 0.06 : z <= T.Value + 4.6 ? 0.04 : Max(0.04 - 0.01 * Floor((z - (T + 4.6)) / 2.3), 0.01))
            .For(z, T);

    [Formula("hull/13.2.3.2:k1", "k1", Unit.None, "length factor of frames and beams")]
    public static Term FrameFactor(FramingSpace space) => Step(space == FramingSpace.PeakTank ? 0.02 : 0.01).For(space);

    [Formula("hull/13.2.3.3:k1", "k1", Unit.None, "length factor of girders")]
    public static Term GirderFactor(FramingSpace space) =>
        Step(space switch { FramingSpace.PeakTank => 0.03, FramingSpace.BallastOrCargoTank => 0.02, _ => 0.01 }).For(space);

    [Formula("hull/13.2.4.1:t0", "t0", Unit.Mm, "base thickness of deck plating")]
    public static Term DeckBase(DeckCover deck) => Step(deck == DeckCover.BareWeatherOrCargo ? 5.5 : 5.0).For(deck);

    [Formula("hull/13.2.4.1:k1", "k1", Unit.None, "length factor of the strength deck")]
    public static Term StrengthDeckFactor(Term n, bool weather, [M] Term x, [M] Term L0) =>
        Step(n < 2 ? 0.02 : n < 3 || (weather && x >= 0.3 * L0.Value) ? 0.01 : 0).For(n, x, L0);

    [Formula("hull/13.2.4.2:k1", "k1", Unit.None, "length factor of other decks")]
    public static Term OtherDeckFactor(OtherDeck deck) => Step(deck == OtherDeck.Other ? 0 : 0.01).For(deck);

    [Formula("hull/13.2.5.1:t0", "t0", Unit.Mm, "base thickness of bulkhead plating")]
    public static Term BulkheadBase(BulkheadSpace space) => Step(space == BulkheadSpace.PeakTank ? 7.0 : 5.0).For(space);

    [Formula("hull/13.2.5.1:k1", "k1", Unit.None, "length factor of bulkheads")]
    public static Term BulkheadFactor(BulkheadSpace space) => Step(space == BulkheadSpace.Other ? 0.01 : 0.02).For(space);
}
