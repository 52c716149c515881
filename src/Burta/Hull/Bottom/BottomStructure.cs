using Burta.Findings;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bottom;

/// <summary>What single and double bottoms share.</summary>
internal static class BottomStructure
{
    public const string FlangeThickness = "flange thickness";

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

    /// <summary>The least thickness of a flange in the bottom, by its width and by 13.2; it follows the web's as well.</summary>
    public static Term LeastFlange(SectionMembers section, Flange flange, Material material, BottomMember member, Term web)
    {
        Term width = section.Section.Trace.Given(flange.Width, "b", Unit.Mm, "width of the flange");
        return Governing(
            BottomFormulas.FlangeThickness(width, !flange.IsBent, web),
            MinimumThickness.Bottom(section.Ship, member, material, CorrosionOf(section, horizontal: true))
                .Citing("hull/13.2.2.4"));
    }

    public static BottomMember KindOf(Plate girder) =>
        girder.Panel.IsCentral ? BottomMember.CentreGirder : BottomMember.FloorOrSideGirder;

    public static Term CorrosionOf(SectionMembers section, bool horizontal) => section.Layout.Bottom.Inside
        .Select(inside => Corrosion.OfMember(section.Ship.Trace, inside, inside.Heights.From, horizontal))
        .DefaultIfEmpty(Term.Missing(section.Layout.Section.Key("spaces")))
        .Aggregate(Governing);

    public static void Check(SectionMembers section)
    {
        if (!section.Layout.WithRole(PanelRole.Bottom).Any())
        {
            return;
        }

        BottomPlates.Check(section);
        Section file = section.Layout.Section;
        if (file.Floors.OrNeed(FloorsOf(section), file.Key("floors"), "hull/13.2.2.4") is { } floors)
        {
            LeastFloors(section, floors);
            InPeak(section, floors);
        }

        if (section.Layout.HasDoubleBottom)
        {
            new DoubleBottom(section).Check();
        }
        else
        {
            new SingleBottom(section).Check();
        }
    }

    /// <summary>The unstiffened width of a floor: between its stiffeners, or else between the girders.</summary>
    public static Term FloorField(SectionMembers section, Floors floors)
    {
        BottomLayout bottom = section.Layout.Bottom;
        double edge = bottom.HalfBreadth(bottom.Keel + bottom.Depth ?? 0) ?? section.Ship.B.Value / 2;
        return floors.Stiffeners.Value?.Spacing ?? (floors.Stiffeners.IsStated
            ? section.Ship.Trace.Derived(
                bottom.WidestGap(panel => panel.Role == PanelRole.BottomGirder, edge), "s", Unit.M, "widest gap between girders")
            : Term.Missing(section.Layout.Section.Key("floors.stiffeners")));
    }

    /// <summary>The depth of a floor less its holes, in mm.</summary>
    public static Term NetDepth(SectionMembers section, Floors floors)
    {
        Section file = section.Layout.Section;
        Term depth = section.Ship.Trace.Given(
            1000 * section.Layout.Bottom.Depth, "h", Unit.Mm, "depth of the floors", file.Key("floors.depth"));
        return floors.Holes.Value is { } holes
            ? Max(depth - holes.Height, 0).Named("hs", Unit.Mm, "net depth of the floors")
            : depth.Lacking(floors.Holes.IsStated ? null : Gap.Key(file.Key("floors.holes")));
    }

    [Clause("hull/6.6.1", "no section through a peak has a bottom")]
    private static void InPeak(SectionMembers section, Floors floors)
    {
        const string Id = "hull/6.6.1";
        var (bottom, findings) = (section.Layout.Bottom, FloorsOf(section));
        if (!bottom.IsInPeak)
        {
            return;
        }

        findings.Require(Id, "spacing", PlateFields.FloorSpacing(section.Section, floors).AtMost(1.8, Unit.M));
        Term breadth = SingleBottom.Breadth(section);
        if (findings.Knows(breadth, Id))
        {
            double gap = bottom.WidestGap(
                panel => panel.Role is PanelRole.BottomGirder or PanelRole.LongitudinalBulkhead, breadth.Value / 2);
            findings.Require(Id, "span in a peak", section.Ship.Trace
                .Derived(gap, "a", Unit.M, "widest gap between girders and sides")
                .AtMost(BottomFormulas.PeakSupports(section.Ship.B), Unit.M).Mended("add a girder"));
        }
    }

    private static void LeastFloors(SectionMembers section, Floors floors)
    {
        ShipTerms ship = section.Ship;
        Term least = MinimumThickness.Bottom(
            ship, BottomMember.FloorOrSideGirder, ship.MaterialOf(floors.Steel), CorrosionOf(section, horizontal: false));
        FloorsOf(section).Require("hull/13.2.2.4", Quantity.Thickness, ship.Thickness(floors.Thickness).AsThickAs(least));
    }
}
