namespace Burta.Fenders.Parts;

/// <summary>Where a hull bears on a panel.</summary>
internal enum Bearing
{
    BeltingMiddle,
    BeltingLow,
    FlatHull,
}

/// <summary>The frontal panel and its chains.</summary>
internal static class PanelFormulas
{
    /// <summary>
    /// Two units, each of reaction RF, stand b apart and a from the ends; under a middle belting, a is half the span.
    /// </summary>
    [Formula("fender/panel-bending-moment", "M", Unit.KNm, "bending moment in the panel")]
    public static Term Moment(Bearing contact, [KN] Term RF, [M] Term a, [M] Term b) => Step(contact == Bearing.FlatHull
        ? LineLoad(RF, a, b) * Max(Square(a) / 2, Abs(Square(a) / 2 - Square(b) / 8))
        : RF * a).For(contact);

    [Formula("fender/panel-bending-shear", "V", Unit.KN, "shear force in the panel")]
    public static Term Shear(Bearing contact, [KN] Term RF, [M] Term a, [M] Term b) =>
        Step(contact == Bearing.FlatHull ? LineLoad(RF, a, b) * Max(a, b / 2) : RF).For(contact);

    [Formula("fender/panel-thickness", "t", Unit.Mm, "least thickness of the panel's steel")]
    public static Term Thickness(Exposure exposure) =>
        Step(exposure switch { Exposure.BothFaces => 12, Exposure.OneFace => 9, _ => 8 }).For(exposure);

    [Formula("fender/panel-steel", "Re", Unit.MPa, "yield stress")]
    public static Term Yield(StructuralSteel steel) => Step(steel switch
    {
        StructuralSteel.S235 => 235,
        StructuralSteel.S275 => 275,
        StructuralSteel.S355 => 355,
        StructuralSteel.A36 => 250,
        StructuralSteel.A572Grade42 => 290,
        _ => 345,
    }).For(steel);

    /// <summary>The top of each range; that for extreme duty has none, and gives its foot.</summary>
    [Formula("fender/panel-weight", "m", Unit.Tonnes, "estimated mass of the panel")]
    public static Term Mass(Duty duty, [M] Term W, [M] Term H) => Step((duty == Duty.Standard ? 0.3 : 0.4) * W * H).For(duty);

    [Formula("fender/friction", "mu", Unit.None, "design coefficient of friction")]
    public static Term Friction(Facing facing) =>
        Step(facing switch { Facing.UhmwPe => 0.2, Facing.HdPe => 0.3, Facing.Rubber => 0.8, _ => 0.6 }).For(facing);

    [Formula("fender/chain-angle", "alpha1", Unit.Deg, "angle of the chain to the berth's face")]
    public static Term ChainAngle([M] Term L, [Deg] Term alpha0, [M] Term delta) =>
        Step(Asin((L * Sin(Degrees(alpha0)) - delta) / L));

    [Formula("fender/chain-travel", "x", Unit.M, "movement of the panel along the chain's arc")]
    public static Term ChainTravel([M] Term L, [Deg] Term alpha0, [Deg] Term alpha1) =>
        Step(L * (Cos(Degrees(alpha1)) - Cos(Degrees(alpha0))));

    [Formula("fender/chain-load", "T", Unit.KN, "working load of one chain")]
    public static Term ChainLoad([KN] Term G, Term mu, [KN] Term RF, Term n, [Deg] Term alpha1) =>
        Step((G + mu * RF) / (n * Cos(Degrees(alpha1))));

    [Formula("fender/chain-sag", "h", Unit.Mm, "sag of a slack chain",
        Doubt = "The manual gives the sag by two examples; a parabola is used, which meets the first and corrects the second.")]
    public static Term ChainSag([Mm] Term S, [Mm] Term a) => Step(Sqrt(3 * S * (S - a) / 8));

    private static Term LineLoad(Term RF, Term a, Term b) =>
        (2 * RF / (2 * a + b)).Named("q", Unit.KNPerM, "load of the hull along the panel");
}
