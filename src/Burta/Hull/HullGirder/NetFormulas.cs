using Burta.Hull.Plating;

namespace Burta.Hull.HullGirder;

internal enum FaceKind { BallastOrBilge, ExposedToSeaOrAir, FuelLubeOilOrFreshWater, VoidOrDrySpace, HoldTransverseBulkhead, HoldOther, Accommodation, Other }

internal enum Variant { One, Two }

/// <summary>The net thicknesses and stresses for buckling to the Common Structural Rules (15.14).</summary>
internal static class NetFormulas
{
    [Formula("hull/table-15.4.2.2", "tc1", Unit.Mm, "corrosion addition of one face, for buckling")]
    public static Term OfFace(FaceKind space) => Step(space switch
    {
        FaceKind.BallastOrBilge or FaceKind.ExposedToSeaOrAir or FaceKind.HoldOther => 1,
        FaceKind.Accommodation => 0,
        _ => 0.5,
    }).For(space);

    [Formula("hull/15.14.2.2:tc", "tc", Unit.Mm, "corrosion addition for buckling",
        Doubt = "Hull 15.14.2.2 points to the Common Structural Rules for tc; their rounding and their least 2 mm are recalled.")]
    public static Term Addition([Mm] Term tc1, [Mm] Term tc2) => Step(Max(Ceiling(2 * (tc1 + tc2)) / 2 + 0.5, 2));

    [Formula("hull/15.14.4.1:sigmahg", "sigmahg", Unit.MPa, "hull girder compression on the net section")]
    public static Term Compression([KNm] Term Ms, [KNm] Term Mw, [Cm4] Term In, [M] Term z, Term k) =>
        Step(Max(Abs(Ms + Mw) / In * z * 100_000, 30 * k));

    [Formula("hull/15.14.4.2-2", "tauhg", Unit.MPa, "hull girder shear stress on the net section")]
    public static Term Shear([KN] Term Q, [PerMm] Term qi, [Mm] Term tin50) => Step(Abs(Q * qi / tin50) * 1000);

    [Formula("hull/15.14.5.1:sigmax", "sigmax", Unit.MPa, "stress along a field's longer side")]
    public static Term Along(Framing framing, Variant variant, [MPa] Term sigmahg) =>
        Step(framing == Framing.Longitudinal ? Share(variant == Variant.One, sigmahg) : 0).For(framing).For(variant);

    [Formula("hull/15.14.5.1:sigmay", "sigmay", Unit.MPa, "stress along a field's shorter side")]
    public static Term Across(Framing framing, Variant variant, [MPa] Term sigmahg) =>
        Step(framing == Framing.Transverse ? Share(variant == Variant.One, sigmahg) : 0).For(framing).For(variant);

    [Formula("hull/15.14.5.1:tau", "tau", Unit.MPa, "shear stress of a combination")]
    public static Term InShear(Variant variant, [MPa] Term tauhg) => Step(Share(variant == Variant.Two, tauhg)).For(variant);

    private static Term Share(bool leads, Term stress) => leads ? stress : 0.7 * stress;
}
