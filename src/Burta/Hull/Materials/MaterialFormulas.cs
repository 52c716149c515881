namespace Burta.Hull.Materials;

internal enum Metal
{
    Steel,
    Aluminium,
}

internal enum Medium
{
    WaterBallast,
    Oil,
    DryCargo,
    SeaOrAir,
}

/// <summary>Region A is the top 1.5 m of a tank or hold under a weather deck; B is the rest.</summary>
internal enum CorrosionRegion
{
    A,
    B,
}

/// <summary>Steels (2.2.1) and corrosion additions (2.5).</summary>
internal static class MaterialFormulas
{
    [Formula("hull/table-2.2.1.2", "k", Unit.None, "material factor")]
    public static Term MaterialFactor([MPa] Term Re, bool fatigue) => Step(Re.Value switch
    {
        235 => 1.0,
        315 => 1.28,
        355 => 1.39,
        390 => fatigue ? 1.52 : 1.47,
        460 => Term.Missing("another steel in place of EH47, which is only for ships that carry containers"),
        _ => Term.Unknown(Gap.Review("the table has steels of 235, 315, 355 and 390 MPa only")),
    }).For(Re);

    [Formula("hull/2.3.1.3", "k", Unit.None, "material factor of an aluminium alloy")]
    public static Term AlloyFactor([MPa] Term Re, [MPa] Term Rm) => Step(Min(Re, 0.7 * Rm) / 235);

    [Formula("hull/2.5.6:tw", "tw", Unit.Mm, "corrosion addition of one face")]
    public static Term OneFace(Medium medium, CorrosionRegion region) =>
        Step(Addition(medium, region)).For(medium).For(region);

    [Formula("hull/2.5.6:tz", "tz", Unit.Mm, "corrosion addition of the other face")]
    public static Term OtherFace(Medium medium, CorrosionRegion region) =>
        Step(Addition(medium, region)).For(medium).For(region);

    [Formula("hull/2.5.2", "tk", Unit.Mm, "corrosion addition of plating")]
    public static Term OfPlating([Mm] Term tw, [Mm] Term tz) => Step(tw + tz);

    [Formula("hull/2.5.3-1", "tk", Unit.Mm, "corrosion addition of a web or flange")]
    public static Term InsideTank([Mm] Term tw, bool horizontal) => Step(BothFaces(tw, horizontal));

    [Formula("hull/2.5.3-2", "tk", Unit.Mm, "corrosion addition of a web or flange outside a tank")]
    public static Term OutsideTank([Mm] Term tz, bool horizontal) => Step(BothFaces(tz, horizontal));

    private static double Addition(Medium medium, CorrosionRegion region)
    {
        double inRegionA = medium switch { Medium.WaterBallast => 1.5, Medium.Oil => 1.0, Medium.DryCargo => 0.5, _ => 0 };
        return region == CorrosionRegion.A ? inRegionA : inRegionA / 2;
    }

    private static Term BothFaces(Term face, bool horizontal) =>
        horizontal && face > 0 ? (2 * face + 0.5).Citing("hull/2.5.4") : 2 * face;
}
