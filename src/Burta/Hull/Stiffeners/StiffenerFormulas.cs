namespace Burta.Hull.Stiffeners;

internal enum BottomLongitudinal
{
    DoubleBottomShell,
    SingleBottom,
    InnerBottom,
    TightGirder,
}

internal enum SideLongitudinal
{
    Side,
    SideSingleDeckShip,
    LongitudinalBulkhead,
    LowerDeck,
}

internal enum HoldAbove
{
    DryCargo,
    LiquidOrBallast,
    BulkCarrier,
    BulkCarrierHcEOrBcA,
}

internal enum StiffenerCase
{
    Transverse,
    CollisionBulkhead,
    FloodedBulkhead,
    Sniped,
}

internal enum Fixity
{
    ContinuousLongitudinal,
    InterruptedLongitudinalOrTransverse,
    VerticalPinned,
    VerticalFixed,
    FloodedFixed,
    FloodedLowerEndFixed,
    FloodedPinned,
    Sniped,
}

/// <summary>Stiffeners under lateral pressure (13.5.2), and their attached plating (3.2).</summary>
internal static class StiffenerFormulas
{
    [Formula("hull/3.2.2.1", "Ap", Unit.Cm2, "area of attached plating")]
    public static Term AttachedArea([M] Term be, [Mm] Term t) => Step(10 * be * t);

    [Formula("hull/3.2.2.2:be", "be", Unit.M, "breadth of a stiffener's attached plating")]
    public static Term AttachedBreadth([M] Term l, [M] Term s1, [M] Term s2) => Step(Min(l / 6, 0.5 * (s1 + s2)));

    [Formula("hull/3.2.4:W", "W", Unit.Cm3, "section modulus with a leaning web")]
    public static Term Leaning([Cm3] Term W0, [Deg] Term alpha) =>
        Step(Abs(alpha) > 15 ? W0 * Cos(Degrees(alpha)) : W0).For(alpha);

    [Formula("hull/13.5.2.1", "W", Unit.Cm3, "net section modulus of a stiffener")]
    public static Term Modulus([M] Term l, [M] Term s, [KPa] Term p, Term m, [MPa] Term sigma) =>
        Step(Max(1000 * Square(l) * s * p / (m * sigma), 15));

    [Formula("hull/table-13.5.2.1:bottom", "sigma", Unit.MPa, "permissible stress of bottom longitudinals amidships")]
    public static Term BottomStress(BottomLongitudinal member, Term k, Term f, [MPa] Term sigmadp) => Step(Min(
        member switch
        {
            BottomLongitudinal.DoubleBottomShell => 225 * k - 130 * f - sigmadp,
            BottomLongitudinal.SingleBottom => 225 * k - 130 * f,
            BottomLongitudinal.InnerBottom => 225 * k - 100 * f - sigmadp,
            _ => 225 * k - 110 * f,
        },
        160 * k)).For(member);

    [Formula(
        "hull/table-13.5.2.1:side",
        "sigma",
        Unit.MPa,
        "permissible stress of side, bulkhead and lower deck longitudinals amidships"
    )]
    public static Term SideStress(SideLongitudinal member, Term k, Term f, [M] Term zalpha, [M] Term zn) =>
        Step(Min(225 * k - 130 * f * (zn - zalpha) / zn, (member == SideLongitudinal.SideSingleDeckShip ? 130 : 160) * k))
            .For(member)
            .Noting(
                k > 1
                    ? "Table 13.5.2.1 prints 225 without k in this row; it is read as 225k, like its other rows. "
                        + "That is less severe than the print: confirm it with PRS."
                    : null);

    [Formula("hull/table-13.5.2.1:deck", "sigma", Unit.MPa, "permissible stress of strength deck longitudinals amidships")]
    public static Term DeckStress(Term k, Term f) => Step(Min(225 * k - 130 * f, 160 * k));

    [Formula("hull/13.5.2.1:sigmadp", "sigmadp", Unit.MPa, "stress from the bending of the double bottom")]
    public static Term DoubleBottomStress(HoldAbove hold, Term k, [MPa] Term computed) => Step(Greatest(
        hold switch { HoldAbove.DryCargo => 15, HoldAbove.LiquidOrBallast => 35, HoldAbove.BulkCarrier => 50, _ => 60 } * k,
        computed)).For(hold);

    [Formula("hull/13.5.2.1:sigma", "sigma", Unit.MPa, "permissible stress of a stiffener outside the hull girder")]
    public static Term OtherStress(StiffenerCase stiffener, Term k) =>
        Step(
            stiffener switch
            {
                StiffenerCase.FloodedBulkhead => 220,
                StiffenerCase.Sniped => 145,
                _ => 160,
            } * k)
            .For(stiffener);

    [Formula("hull/13.5.2.2:m", "m", Unit.None, "bending moment factor")]
    public static Term MomentFactor(Fixity stiffener) => Step(stiffener switch
    {
        Fixity.FloodedFixed => 16,
        Fixity.ContinuousLongitudinal or Fixity.FloodedLowerEndFixed => 12,
        Fixity.InterruptedLongitudinalOrTransverse or Fixity.VerticalFixed => 10,
        Fixity.FloodedPinned or Fixity.Sniped => 8,
        _ => 7.5,
    }).For(stiffener);

    [Formula("hull/13.5.2.4", "t", Unit.Mm, "plating that carries sniped stiffeners")]
    public static Term SnipedPlating([M] Term l, [M] Term s, [KPa] Term p, Term k, [Mm] Term tk) =>
        Step(1.25 * Sqrt(Max(l - 0.5 * s, 0) * s * p / k) + tk);

    [Formula("hull/13.5.2.5-1", "wk", Unit.None, "corrosion factor of a rolled angle")]
    public static Term AngleCorrosion([Mm] Term tk) => Step(1 + 0.1 * tk);

    [Formula("hull/13.5.2.5-2", "wk", Unit.None, "corrosion factor of other rolled sections")]
    public static Term RolledCorrosion([Mm] Term tk) => Step(1 + 0.06 * tk);
}
