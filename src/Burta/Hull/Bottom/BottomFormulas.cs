
namespace Burta.Hull.Bottom;

/// <summary>Floors and girders of a single bottom (6.5).</summary>
internal static class BottomFormulas
{
    [Formula("hull/6.5.3.4:K", "K", Unit.None, "factor of a single bottom's floors")]
    public static Term FloorFactor([M] Term B1) =>
        Step(B1 >= 39 ? Term.Unknown(Gap.Review("the formula gives nothing for a compartment 39 m wide")) : 7.8 - 0.2 * B1);

    [Formula("hull/6.5.3.4:T1", "T1", Unit.M, "draught for a single bottom's floors")]
    public static Term FloorDraught([M] Term T, [M] Term H) => Step(Max(T, 0.65 * H));

    [Formula("hull/6.5.3.4", "W", Unit.Cm3, "section modulus of a single bottom's floors")]
    public static Term FloorModulus(Term K, [M] Term a, [M] Term T1, [M] Term B1) => Step(K * a * T1 * Square(B1));

    [Formula("hull/6.5.3.4:t", "t", Unit.Mm, "web of a single bottom's floors")]
    public static Term FloorWeb([Mm] Term h, [Mm] Term tb) => Step(Min(0.01 * h + 3.5, tb));

    [Formula("hull/6.5.3.5", "t", Unit.Mm, "centre girder of a single bottom")]
    public static Term CentreGirder([M] Term L0, bool end) => Step(end ? 0.06 * L0 + 6 - 1 : 0.06 * L0 + 6);

    [Formula("hull/6.5.3.6", "t", Unit.Mm, "side girder of a single bottom")]
    public static Term SideGirder([M] Term L0, bool end) => Step(end ? Max(0.06 * L0 + 5 - 1, 5) : 0.06 * L0 + 5);

    [Formula("hull/6.5.4.1:b", "b", Unit.Mm, "flange width in a single bottom")]
    public static Term FlangeWidth([M] Term l) => Step(Greatest(1000 * l / 20, 75));

    [Formula("hull/6.5.4.1:t", "t", Unit.Mm, "flange thickness in a single bottom")]
    public static Term FlangeThickness([Mm] Term b, bool symmetric, [Mm] Term tw) =>
        Step(Max(b / (symmetric ? 30 : 15), tw));

    [Formula("hull/6.5.1.1", "h", Unit.M, "depth of a single bottom's centre girder and floors")]
    public static Term Depth([M] Term B1) => Step(0.055 * B1);

    [Formula("hull/6.5.4.2-1", "A", Unit.Cm2, "flange area of floors in the engine room")]
    public static Term EngineRoomFlange([M] Term T) => Step(5 * T);

    [Formula("hull/6.5.4.2-2", "A", Unit.Cm2, "flange area of floors")]
    public static Term FlangeArea([M] Term T) => Step(3.5 * T);

    [Formula("hull/6.5.5-1", "h", Unit.Mm, "depth of a bar keel")]
    public static Term BarKeelDepth([M] Term L0) => Step(100 + 5 * L0);

    [Formula("hull/6.5.5-2", "t", Unit.Mm, "thickness of a bar keel")]
    public static Term BarKeelThickness([M] Term L0) => Step(10 + 0.6 * L0);

    [Formula("hull/6.6.1:s", "s", Unit.M, "greatest spacing of what carries the floors in a peak")]
    public static Term PeakSupports([M] Term B) => Step(Min(0.125 * B, 5));
}
