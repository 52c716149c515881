
namespace Burta.Hull.Sides;

internal enum FrameLoad
{
    Sea,
    Internal,
}

internal enum FramePlace
{
    TweenDeck,
    Peak,
}

/// <summary>Side structure (7.3).</summary>
internal static class SideFormulas
{
    [Formula("hull/7.3.1.2", "t", Unit.Mm, "side plating in the waterline belt of a ship of 100 m or more")]
    public static Term BeltThickness([M] Term s, [Tonnes] Term D, Term k, [M] Term L0, [Mm] Term tk) =>
        Step(4 * s * Pow(D / (Square(k) * L0), 0.25) + tk);

    [Formula("hull/7.3.1.2:z", "z", Unit.M, "upper edge of the waterline belt")]
    public static Term BeltTop([M] Term T) => Step(T + Max(0.25 * T, 2.3));

    [Formula("hull/7.3.2.1", "b", Unit.Mm, "width of the sheer strake")]
    public static Term SheerWidth([M] Term L0) => Step(Min(800 + 5 * L0, 1800));

    [Formula("hull/7.3.2.2", "t", Unit.Mm, "sheer strake amidships")]
    public static Term SheerThickness([Mm] Term t1, [Mm] Term t2) => Step((t1 + Greatest(t2, t1)) / 2);

    [Formula("hull/7.3.2.3:t", "t", Unit.Mm, "sheer strake at this place along the ship")]
    public static Term SheerAlongShip([Mm] Term tm, [Mm] Term te, [M] Term x, [M] Term L0) =>
        Step(Interpolate(Abs(x) / L0, (0.25, tm), (0.4, te))).For(x, L0);

    [Formula("hull/7.3.3.2:sigma", "sigma", Unit.MPa, "permissible stress of a main frame with brackets at both ends")]
    public static Term MainFrameStress(FrameLoad load, Term k) => Step((load == FrameLoad.Sea ? 185 : 165) * k).For(load);

    [Formula("hull/7.3.3.7", "W", Unit.Cm3, "least section modulus of tween deck and peak frames")]
    public static Term LeastFrame(FramePlace location, [M] Term L0, Term k) =>
        Step((location == FramePlace.Peak ? 6.5 : 4.0) * Sqrt(L0 / k)).For(location);

    [Formula("hull/7.3.5.4", "h", Unit.Mm, "depth of web frames in the engine room and peaks")]
    public static Term WebFrameDepth([M] Term L0, [M] Term l) => Step(Min(2 * L0 * l, 200 * l));

    [Formula("hull/7.3.5.4:b", "b", Unit.Mm, "flange width of girders in the engine room",
        Doubt = "Hull 7.3.5.4 prints 35 mm in July; January's 35 l is used.")]
    public static Term GirderFlangeWidth([M] Term l) => Step(35 * l);

    [Formula("hull/7.3.5.5:k1", "k1", Unit.None, "area factor of a panting beam")]
    public static Term PantingFactor([M2] Term A) => Step(Max(A / 2.4, 1));

    [Formula("hull/7.3.5.5", "Ialpha", Unit.Cm4, "moment of inertia of a panting beam")]
    public static Term PantingInertia(Term k1, [M] Term T, [M] Term l) => Step(6 * k1 * T * Square(l));

    [Formula("hull/7.1.2", "l", Unit.M, "span of a main frame over a longitudinally framed single bottom")]
    public static Term SpanOverSingleBottom([M] Term l1, [M] Term r, [M] Term w, [M] Term h) =>
        Step(l1 - 0.3 * r - 1.5 * (w - h));
}
