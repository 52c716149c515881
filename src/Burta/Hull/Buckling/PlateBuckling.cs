using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.HullGirder;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;
using static Burta.Hull.Buckling.BucklingFormulas;

namespace Burta.Hull.Buckling;

/// <summary>Plate fields under the compression and the shear of the hull girder (13.3, 13.4.3).</summary>
[Clause(Id, NotMidships)]
[Clause("hull/13.3.2.2", NotMidships)]
[Clause("hull/13.3.2.4")]
[Clause("hull/13.3.2.7", NotMidships)]
[Clause("hull/13.4.3.2", NotMidships)]
[Clause("hull/13.4.3.4")]
[Clause("hull/13.4.3.5")]
internal static class PlateBuckling
{
    public const string Id = "hull/13.3.2.1";
    public const string NotMidships = "container ships from 90 m follow Publication 114/P";

    /// <summary>The panels of 13.3.1.2, which share in the hull girder's bending.</summary>
    public static bool IsPressed(Surroundings section, PanelLayout panel) =>
        GirderStrength.Covers(section.Ship) && Math.Abs(section.Station) <= 0.2 && section.Layout.Effectiveness(panel) > 0
        && (panel.Role is not (PanelRole.Deck or PanelRole.Stringer) || section.Layout.IsSuperstructure(panel));

    public static void Check(Plate plate)
    {
        // The formulas are those of a flat plate; a curved bilge has its own in 6.3.2.5.
        if (IsPressed(plate.Section, plate.Panel)
            && !(plate.Role == PanelRole.Bilge && plate.Panel.Panel.Radii.Any(radius => radius > 0)))
        {
            foreach (PlateField field in plate.Fields)
            {
                Compressed(plate, field);
            }
        }
    }

    /// <summary>The thickness less the standard deduction for what wets it.</summary>
    public static Term Net(Term thickness, double slope, Compartment one, Compartment other)
    {
        static int Wet(Compartment side) => side.Space?.Kind is SpaceKind.Ballast or SpaceKind.CargoOil ? 1 : 0;
        var trace = Trace.As(thickness);
        Term net = NetThickness(
            thickness,
            trace.Derived(Wet(one) + Wet(other), "n", Unit.None, "faces in ballast or liquid cargo"),
            trace.Derived(slope, "alpha", Unit.Deg, "slope from the horizontal"),
            one.Space?.Kind == SpaceKind.BulkCargo || other.Space?.Kind == SpaceKind.BulkCargo);
        return net.Lacking(one.Gap).Lacking(other.Gap);
    }

    public static Term Net(Piece piece) => Net(piece.Thickness, piece.Slope, piece.Sides[0], piece.Sides[1]);

    public static Term Net(Plate plate, PlateField field) => Net(plate.Thickness, field.Slope, field.Stretch.Left, field.Stretch.Right);

    /// <summary>The elastic buckling stress of a field under the hull girder's compression.</summary>
    public static Term ElasticOf(Plate plate, PlateField field, Term k2)
    {
        Term m = field.Framing == Framing.Longitudinal
            ? AlongStiffeners(k2)
            : AcrossStiffeners(SupportOf(plate.Panel.Panel.Frames.Value?.Profile), field.Spacing, field.Length, k2);
        return Elastic(m, plate.Material.E, Net(plate, field), field.Spacing);
    }

    public static Term InShear(Piece piece, Term s, Term l) => ElasticShear(ShearFactor(s, l), piece.Material.E, Net(piece), s);

    public static EdgeSupport SupportOf(Profile? stiffener) => stiffener?.Kind switch
    {
        null => EdgeSupport.FloorOrDeepGirder,
        ProfileKind.Angle or ProfileKind.Tee or ProfileKind.BuiltAngle => EdgeSupport.AngleOrTee,
        ProfileKind.BulbFlat => EdgeSupport.BulbFlat,
        _ => EdgeSupport.FlatBar,
    };

    private static void Compressed(Plate plate, PlateField field)
    {
        Surroundings section = plate.Section;
        ReadOnlySpan<(double, double)> edges = [(field.Heights.To, field.Heights.From), (field.Heights.From, field.Heights.To)];
        foreach (var (edge, other) in edges)
        {
            double ratio = (other - section.NeutralAxis) / (edge - section.NeutralAxis);
            Term stress = section.Compression(edge, plate.Material.K);

            // At its floor the stress is the same all over.
            Term k2 = section.Trace.Derived(
                Math.Abs(ratio) < 1 && stress > 30 * plate.Material.K.Value ? Math.Max(ratio, 0) : 1,
                "k2",
                Unit.None,
                "least over greatest compression");
            if (!(ratio > 1))
            {
                Term critical = Critical(ElasticOf(plate, field, k2), plate.Material.Re).Citing("hull/13.4.3.2");
                plate.Findings.Require(
                    Id,
                    "buckling stress",
                    critical.AtLeast(Criterion(Buckled.PlateOrWeb, stress), Unit.MPa)
                        .Mended("use a thicker plate, or closer stiffeners"));
                section.Withstands(edge, critical);
            }
        }
    }
}
