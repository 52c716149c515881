using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;

namespace Burta.Hull.Bottom;

/// <summary>The bar keel, and the wells, sea chests, steps and manholes of the bottom.</summary>
internal static class BottomFittings
{
    private const string NoWell = "the double bottom has no such well";

    [Clause("hull/6.5.5", "the ship has no bar keel")]
    [Clause("hull/6.2.8.3", "the engine room's inner bottom has no manholes to fuel tanks")]
    [Clause("hull/6.2.10.3", "the inner bottom has no step")]
    public static void Check(HullCheck hull)
    {
        var (ship, all) = (hull.Ship, hull.Ledger.Ship);
        BottomParts parts = ship.Ship.Bottom ?? new();
        bool hasFlatKeel = hull.Sections.Exists(
            section => section.Plates.Exists(plate => plate.Strake.Strake.Role == StrakeRole.Keel));
        if (parts.BarKeel.OrNeed(all, "bottom.bar-keel", hasFlatKeel ? [] : ["hull/6.5.5"]) is { } bar)
        {
            MemberFindings findings = hull.Ledger.For(
                "bottom/bar-keel", $"{Words.Figure(bar.Depth.Value)}x{Words.Figure(bar.Thickness.Value)}");
            findings.Require("hull/6.5.5", "depth", bar.Depth.AtLeast(BottomFormulas.BarKeelDepth(ship.L0), Unit.Mm));
            findings.Require("hull/6.5.5", Quantity.Thickness, bar.Thickness.AsThickAs(BottomFormulas.BarKeelThickness(ship.L0)));
        }

        foreach (SeaChest chest in parts.SeaChests.Each(all, "bottom.sea-chests", "hull/6.3.2.11"))
        {
            Chest(hull, chest);
        }

        // What belongs to a double bottom is asked for only where a section shows one.
        MemberFindings asked = hull.Sections.Exists(section => section.Layout.HasDoubleBottom) ? all : new("", "");
        foreach (Well well in parts.Wells.Each(asked, "bottom.wells", "hull/6.2.11.1", "hull/6.2.11.3", "hull/6.3.2.10"))
        {
            Sump(hull, well);
        }

        foreach (BottomStep step in parts.Steps.Each(asked, "bottom.steps", "hull/6.2.10.3"))
        {
            hull.Ledger.For($"bottom/steps/{step.Name}")
                .Require(
                    "hull/6.2.10.3",
                    "extension",
                    step.Extension.AtLeast(DoubleBottomFormulas.StepExtension(ship.L0, step.Height), Unit.M));
        }

        if (parts.FuelManholes.OrNeed(asked, "bottom.fuel-manholes", "hull/6.2.8.3") is { } manholes)
        {
            hull.Ledger.For("bottom/fuel-manholes")
                .Require("hull/6.2.8.3", "height of the coamings", manholes.Coaming.AtLeast(100, Unit.Mm));
        }
    }

    [Clause("hull/6.2.11.1", NoWell)]
    [Clause("hull/6.2.11.3", NoWell)]
    [Clause("hull/6.3.2.10", NoWell)]
    private static void Sump(HullCheck hull, Well well)
    {
        MemberFindings findings = hull.Ledger.For($"bottom/wells/{well.Name}", well.Thickness.Size());
        Term least = DoubleBottomFormulas.WellHeight(DoubleBottomFormulas.Protection(hull.Ship.B));
        findings.Require(
            well.Kind == WellKind.Bilge ? "hull/6.2.11.1" : "hull/6.2.11.3",
            "height above the keel line",
            well.Bottom.AtLeast(least, Unit.M).Mended("raise it, or show that the ship survives the damage of 6.1.2.7"));

        // The tight floors are the bulkheads within the double bottom, and no thinner than the other floors.
        SectionMembers? section = hull.Nearest(
            well.X, one => one.Layout is { HasDoubleBottom: true, Section.Floors.Value: not null });
        Term floors = section is null
            ? Term.Missing("a section with a double bottom and its floors")
            : hull.Ship.Thickness(
                hull.Bulkheads.Where(
                    one => one.Bulkhead.Heights.To <= section.Layout.Bottom.Keel + section.Layout.Bottom.Depth + 0.05)
                    .OrderBy(one => Math.Abs(one.Bulkhead.X - well.X)).Take(1).SelectMany(one => one.Plates)
                    .Select(plate => plate.Thickness.Value)
                    .Append(section.Layout.Section.Floors.Value!.Thickness).Max(),
                "thickness of the nearest tight floor");
        findings.Require("hull/6.3.2.10", Quantity.Thickness, well.Thickness.AsThickAs(floors + 2, "walls and bottom of a well"));
    }

    [Clause("hull/6.3.2.11", "the ship has no sea chest")]
    private static void Chest(HullCheck hull, SeaChest chest)
    {
        const string Id = "hull/6.3.2.11";
        MemberFindings findings = hull.Ledger.For($"bottom/sea-chests/{chest.Name}", chest.Thickness.Size());
        if (hull.Nearest(chest.X, one => one.Layout.WithRole(PanelRole.Bottom).Any()) is not { } section)
        {
            findings.Need("a section with a bottom", Id);
            return;
        }

        Plate[] around =
            [.. section.Plates.Where(plate => plate.Panel.Panel.IsBottom && plate.Strake.Strake.Role != StrakeRole.Keel)];
        Term corrosion = BottomStructure.CorrosionOf(section, horizontal: false);
        Material material = hull.Ship.MaterialOf(null);
        Site site = hull.Motions.At(
            chest.X,
            new Point(section.Layout.Bottom.HalfBreadth(section.Layout.Bottom.Keel + 1) ?? 0, section.Layout.Bottom.Keel));

        // As strong as the shell: a long field, at the stress of longitudinally framed bottom plating.
        Term pressed = PlatingFormulas.Thickness(
            0.88, chest.Spacing, SeaLoads.OnShell(site, section.Layout.ShellTop), 120 * material.K, corrosion);
        Term least = around.Select(plate => plate.Minimum)
            .Append(MinimumThickness.Bottom(hull.Ship, BottomMember.BottomOrBilge, material, corrosion)).Append(pressed)
            .Aggregate(Governing);
        findings.Require(Id, Quantity.Thickness, chest.Thickness.AsThickAs(least + 2, "walls of a sea chest"));
    }
}
