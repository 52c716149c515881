
namespace Burta.Hull.Bottom;

internal enum FloorRegion { DeepTank, Elsewhere }

/// <summary>The heights, spacings and strakes of a double bottom (6.1 to 6.3).</summary>
internal static class DoubleBottomFormulas
{
    [Formula("hull/6.1.2.2", "h", Unit.M, "least height of the inner bottom")]
    public static Term Protection([M] Term B) => Step(Clamp(B / 20, 0.76, 2));

    [Formula("hull/6.1.2.7:length", "length", Unit.M, "length of the assumed bottom damage",
        Doubt = "Hull 6.1.2.7 prints 1/3 L2/3; it is read as a third of L to the power 2/3.")]
    public static Term DamageLength([M] Term L) => Step(Min(Pow(L, 2.0 / 3) / 3, 14.5));

    [Formula("hull/6.1.2.7:breadth", "breadth", Unit.M, "breadth of the assumed bottom damage")]
    public static Term DamageBreadth([M] Term B, bool forward) => Step(Min(B / 6, forward ? 10 : 5));

    [Formula("hull/6.2.4.2", "b", Unit.M, "greatest width of a duct keel")]
    public static Term DuctKeel([M] Term L0) => Step(Min(0.004 * L0 + 1, 1.9));

    [Formula("hull/table-6.2.6.4", "n", Unit.None, "frame spaces between plate floors")]
    public static Term FloorFrames([M] Term T, FloorRegion region)
    {
        var (underTank, elsewhere) = T.Value switch { <= 2 => (4, 6), <= 5.4 => (3, 5), <= 8.1 => (3, 4), _ => (2, 3) };
        return Step(region == FloorRegion.DeepTank ? underTank : elsewhere).For(region).For(T);
    }

    [Formula("hull/6.2.10.3:l", "l", Unit.M, "extension of the lower inner bottom at a step")]
    public static Term StepExtension([M] Term L0, [M] Term h) => Step(L0 >= 90 ? h : 2 * h / 3).For(L0);

    [Formula("hull/6.2.11.1:z", "z", Unit.M, "least height of a well's bottom")]
    public static Term WellHeight([M] Term h) => Step(Max(h / 2, 0.5));

    [Formula("hull/6.3.1.1", "hd", Unit.Mm, "depth of the centre girder and floors")]
    public static Term Depth([M] Term B, [M] Term T) => Step(Max(250 + 20 * B + 50 * T, 650));

    [Formula("hull/6.3.1.3:h", "h", Unit.Mm, "height of the double bottom under the main engine")]
    public static Term UnderEngine([Mm] Term hd, bool sump) => Step((sump ? 1.45 : 1.3) * hd);

    [Formula("hull/6.3.2.4", "b", Unit.Mm, "width of the keel plate")]
    public static Term KeelWidth([M] Term L0) => Step(Min(800 + 5 * L0, 1800));

    [Formula("hull/6.3.2.5-1", "t", Unit.Mm, "unstiffened bilge plating")]
    public static Term Bilge([M] Term R0, [M] Term l, [KPa] Term p, [Mm] Term tk) =>
        Step(1.11 * Pow(Square(R0) * l * p, 1.0 / 3) + tk);

    [Formula("hull/6.3.2.5-2", "R", Unit.M, "effective radius of the bilge",
        Doubt = "Figure 6.3.2.5 is lost; s3 and s4 are taken from the ends of the arc to the nearest longitudinals.")]
    public static Term BilgeRadius([M] Term R0, [M] Term s3, [M] Term s4) => Step(R0 + 0.5 * (s3 + s4));

    [Formula("hull/6.3.2.7", "b", Unit.M, "width of the margin plate")]
    public static Term MarginWidth([M] Term L0) => Step(0.0035 * L0 + 0.4);

    [Formula("hull/6.3.4.1", "t", Unit.Mm, "floors and girders in the fore peak")]
    public static Term InForePeak([M] Term s, [Mm] Term tk) => Step(12 * s + tk);

    [Formula("hull/6.3.6.4:b", "b", Unit.Mm, "flange of a bracket in the double bottom")]
    public static Term BracketFlange([Mm] Term t) => Step(Min(10 * t, 90));
}
