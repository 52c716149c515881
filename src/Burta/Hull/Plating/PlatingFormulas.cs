namespace Burta.Hull.Plating;

internal enum Framing
{
    Longitudinal,
    Transverse,
}

internal enum BottomPlating
{
    Bottom,
    InnerBottom,
}

internal enum UprightPlating
{
    Side,
    LongitudinalBulkhead,
}

internal enum PlatingCase
{
    Intact,
    FloodedTransverseBulkhead,
}

/// <summary>Plating under lateral pressure (13.4.2).</summary>
internal static class PlatingFormulas
{
    [Formula("hull/13.4.2.1-1", "t", Unit.Mm, "plating under lateral pressure")]
    public static Term Thickness(Term ka, [M] Term s, [KPa] Term p, [MPa] Term sigma, [Mm] Term tk) =>
        Step(18 * ka * s * Sqrt(p / sigma) + tk);

    [Formula("hull/13.4.2.1-2", "ka", Unit.None, "aspect factor of a plate field")]
    public static Term AspectFactor([M] Term s, [M] Term l) => Step(Min(Square(1 - 0.27 * (s > l ? l / s : s / l)), 0.88));

    [Formula("hull/table-13.4.2.2:bottom", "sigma", Unit.MPa, "permissible stress of bottom plating amidships")]
    public static Term BottomStress(BottomPlating plating, Framing framing, Term k, Term f) => Step((plating, framing) switch
    {
        (BottomPlating.Bottom, Framing.Longitudinal) => 120 * k,
        (BottomPlating.Bottom, _) => Min(175 * k - 120 * f, 160 * k),
        (_, Framing.Longitudinal) => 140 * k,
        _ => Min(200 * k - 110 * f, 140 * k),
    }).For(plating).For(framing);

    [Formula("hull/table-13.4.2.2:deck", "sigma", Unit.MPa, "permissible stress of strength deck plating amidships")]
    public static Term DeckStress(Framing framing, Term k, Term f) =>
        Step(framing == Framing.Longitudinal ? 120 * k : Min(175 * k - 120 * f, 120 * k)).For(framing);

    [Formula("hull/table-13.4.2.2:side", "sigma", Unit.MPa, "permissible stress of side or bulkhead plating amidships")]
    public static Term UprightStress(
        UprightPlating plating, Framing framing, bool above, Term k, Term f, [M] Term zalpha, [M] Term zn)
    {
        Term atAxis = AxisStress(plating, framing, k);
        return Step(Min(Line(zalpha, 0, EdgeStress(above, framing, k, f), zn, atAxis), atAxis)).For(plating).For(framing);
    }

    public static Term AxisStress(UprightPlating plating, Framing framing, Term k) => (plating, framing) switch
    {
        (UprightPlating.Side, Framing.Transverse) => 120,
        (UprightPlating.LongitudinalBulkhead, Framing.Longitudinal) => 160,
        _ => 140,
    } * k;

    public static Term EdgeStress(bool above, Framing framing, Term k, Term f) =>
        (above ? DeckStress(framing, k, f) : BottomStress(BottomPlating.Bottom, framing, k, f)).Named(
            "sigmaedge",
            Unit.MPa,
            above ? "that stress, as the value at the deck" : "that stress, as the value at the keel");

    [Formula("hull/13.4.2.2:sigma", "sigma", Unit.MPa, "permissible stress at this place along the ship")]
    public static Term AlongShip([MPa] Term sigmamid, Term k, [M] Term x, [M] Term L0, bool flooded) =>
        Step(Interpolate(Abs(x) / L0, (0.2, sigmamid), (0.4, (flooded ? 220 : 160) * k))).For(x, L0);

    [Formula("hull/13.4.2.3:sigma", "sigma", Unit.MPa, "permissible stress of plating outside the hull girder")]
    public static Term OtherStress(PlatingCase @case, Term k) =>
        Step((@case == PlatingCase.Intact ? 160 : 220) * k).For(@case);

    [Formula(
        "hull/13.4.2.3:sigmaflooded",
        "sigma",
        Unit.MPa,
        "permissible stress of a flooded longitudinal bulkhead amidships"
    )]
    public static Term FloodedStress(Term k, [MPa] Term sigmaedge, [MPa] Term sigmaaxis, [M] Term zalpha, [M] Term zn) =>
        Step(220 * k * Line(zalpha, 0, Min(sigmaedge / sigmaaxis, 1), zn, 1));
}
