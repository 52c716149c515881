using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bottom;

/// <summary>The floors of a section, and the girders of a single bottom.</summary>
internal static class BottomStructure
{
    public const string FlangeThickness = "flange thickness";

    private const string NoSingleBottom = "no section has a single bottom";

    public static MemberFindings FloorsOf(SectionMembers section) =>
        section.Part(
            "floors",
            section.Layout.Section.Floors.Value is { } floors
                ? SectionMembers.PlateSize(floors.Thickness, section.Ship.MaterialOf(floors.Steel))
                : "");

    public static MemberFindings FlangeOf(SectionMembers section, Plate girder) =>
        section.Ledger.For(
            $"{girder.Panel.Id}/flange",
            girder.Panel.Panel.Flange is { } flange
                ? $"{Words.Figure(flange.Width)}x{Words.Figure(flange.Thickness)}"
                : "");

    /// <summary>What stands on the bottom shell, and so holds the floors.</summary>
    public static IEnumerable<Compartment> InBottom(SectionLayout section) => section.Panels
        .Where(panel => panel.Role is PanelRole.Bottom or PanelRole.Bilge)
        .SelectMany(panel => panel.Stretches.SelectMany(stretch => stretch.Sides))
        .Where(side => !side.IsOutside)
        .Distinct();

    public static void Check(SectionMembers section)
    {
        if (!section.Layout.WithRole(PanelRole.Bottom).Any())
        {
            return;
        }

        Section file = section.Layout.Section;
        if (file.Floors.Value is { } floors)
        {
            LeastFloors(section, floors);
        }
        else if (!file.Floors.IsStated)
        {
            FloorsOf(section)
                .Need(
                    file.Key("floors"),
                    section.Layout.HasDoubleBottom ? ["hull/13.2.2.4"] : ["hull/13.2.2.4", "hull/6.5.3.4", "hull/6.5.4.1"]);
        }

        if (!section.Layout.HasDoubleBottom)
        {
            SingleBottomFloors(section, file.Floors.Value);
            SingleBottomGirders(section);
        }
    }

    /// <summary>The least thickness of a flange in the bottom, by its width and by 13.2; it follows the web's as well.</summary>
    public static Term LeastFlange(SectionMembers section, Flange flange, Material material, BottomMember member, Term web)
    {
        Term width = section.Section.Trace.Given(flange.Width, "b", Unit.Mm, "width of the flange");
        return Governing(
            BottomFormulas.FlangeThickness(width, symmetric: true, web),
            MinimumThickness.Bottom(section.Ship, member, material, CorrosionOf(section, horizontal: true))
                .Citing("hull/13.2.2.4"));
    }

    public static BottomMember KindOf(Plate girder) =>
        girder.Panel.IsCentral ? BottomMember.CentreGirder : BottomMember.FloorOrSideGirder;

    private static Term CorrosionOf(SectionMembers section, bool horizontal) => InBottom(section.Layout)
        .Select(inside => Corrosion.OfMember(inside, inside.Heights.From, horizontal))
        .DefaultIfEmpty(Term.Missing(section.Layout.Section.Key("spaces")))
        .Aggregate(Governing);

    private static void LeastFloors(SectionMembers section, Floors floors)
    {
        ShipTerms ship = section.Ship;
        Term least = MinimumThickness.Bottom(
            ship, BottomMember.FloorOrSideGirder, ship.MaterialOf(floors.Steel), CorrosionOf(section, horizontal: false));
        FloorsOf(section).Require("hull/13.2.2.4", Quantity.Thickness, ship.Thickness(floors.Thickness).AsThickAs(least));
    }

    [Clause("hull/6.5.3.4", NoSingleBottom)]
    private static void SingleBottomFloors(SectionMembers section, Floors? floors)
    {
        const string Id = "hull/6.5.3.4";
        var (ship, trace, file, findings) = (section.Ship, section.Section.Trace, section.Layout.Section, FloorsOf(section));
        if (floors is not { Depth: { } depth, Flange: { } flange })
        {
            if (floors is not null)
            {
                findings.Need(file.Key(floors.Depth is null ? "floors.depth" : "floors.flange"), Id, "hull/6.5.4.1");
            }
            else if (file.Floors.IsStated)
            {
                findings.Require(Id, "floors are fitted", Comparison.That(false, "a single bottom needs floors"));
            }

            return;
        }

        Plate[] shell = [.. section.Plates.Where(plate => plate.Role == PanelRole.Bottom)];
        Term web = ship.Thickness(floors.Thickness);
        Term fitted = trace.Given(shell.Max(plate => plate.Thickness.Value), "tb", Unit.Mm, "thickest bottom plating");
        findings.Require(
            Id,
            Quantity.Thickness,
            web.AsThickAs(BottomFormulas.FloorWeb(trace.Given(1000 * depth, "h", Unit.Mm, "depth of the floors"), fitted)));

        double top = shell.Min(plate => plate.Strake.Line.Bottom) + depth;
        double half = section
            .Layout.Panels.Where(panel => panel.Panel.IsShell)
            .Max(panel => panel.Line.GirthAtHeight(top) is { } girth ? Math.Abs(panel.Line.At(girth).Y) : (double?)null)
            ?? ship.B.Value / 2;
        Term b1 = trace.Derived(2 * half, "B1", Unit.M, "breadth at the top of the floors");
        Term spacing = PlateFields.FloorSpacing(section.Section, floors);
        Plate thinnest = shell.MinBy(plate => plate.Thickness.Value)!;
        var beam = new Beam
        {
            Ship = ship,
            Profile = Profile.Built(
                ProfileKind.Tee, Math.Round(1000 * depth, 1), floors.Thickness, flange.Width, flange.Thickness),
            Material = ship.MaterialOf(floors.Steel),
            Breadth = Girders.SimpleGirders.AttachedBreadth(null, b1, spacing, spacing, spacing, 0),
            Plating = thinnest.Thickness,
            PlatingMaterial = thinnest.Material,
            PlatingCorrosion = 0,
            WebCorrosion = 0,
            FlangeCorrosion = 0,
        };
        findings.Require(
            Id,
            Quantity.Modulus,
            beam.Has(
                BottomFormulas.FloorModulus(
                    BottomFormulas.FloorFactor(b1), spacing, BottomFormulas.FloorDraught(ship.T, ship.H), b1)));
        CheckFlange(
            section,
            findings,
            flange,
            LeastFlange(section, flange, beam.Material, BottomMember.FloorOrSideGirder, web),
            file.Key("floors.flange"));
    }

    [Clause("hull/6.5.3.5", NoSingleBottom)]
    [Clause("hull/6.5.3.6", "no single bottom has side girders")]
    private static void SingleBottomGirders(SectionMembers section)
    {
        bool atEnd = Math.Abs(section.Section.Station) >= 0.4;
        Plate[] girders = [.. section.Plates.Where(plate => plate.Role == PanelRole.BottomGirder)];
        if (!girders.Any(girder => girder.Panel.IsCentral))
        {
            section.Part("centre-girder").Need(section.Layout.Section.Key("panels") + " (a centre girder)", "hull/6.5.3.5");
        }

        foreach (Plate girder in girders)
        {
            Term least = girder.Panel.IsCentral
                ? BottomFormulas.CentreGirder(section.Ship.L0, atEnd)
                : BottomFormulas.SideGirder(section.Ship.L0, atEnd);
            girder.Require(girder.Panel.IsCentral ? "hull/6.5.3.5" : "hull/6.5.3.6", least);
            if (girder.Panel.Panel.Flange is { } flange)
            {
                CheckFlange(
                    section,
                    FlangeOf(section, girder),
                    flange,
                    LeastFlange(section, flange, girder.Material, KindOf(girder), girder.Thickness),
                    girder.Panel.Key("flange"));
            }
            else
            {
                FlangeOf(section, girder).Need(girder.Panel.Key("flange"), "hull/6.5.4.1");
            }
        }
    }

    [Clause("hull/6.5.4.1", NoSingleBottom)]
    private static void CheckFlange(SectionMembers section, MemberFindings findings, Flange flange, Term least, string key)
    {
        Trace trace = section.Section.Trace;
        Term brackets = trace.Given(
            flange.TrippingBrackets, "l", Unit.M, "distance between tripping brackets", $"{key}.tripping-brackets");
        findings.Require(
            "hull/6.5.4.1",
            "flange width",
            trace.Given(flange.Width, "b", Unit.Mm, "width as built")
                .AtLeast(BottomFormulas.FlangeWidth(brackets), Unit.Mm));
        findings.Require("hull/6.5.4.1", FlangeThickness, section.Ship.Thickness(flange.Thickness).AsThickAs(least));
    }
}
