using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Girders;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bottom;

/// <summary>The floors and girders of a single bottom (6.4, 6.5).</summary>
internal sealed class SingleBottom(SectionMembers section)
{
    private const string None = "no section has a single bottom";
    private const string Id = "hull/6.5.3.4";

    private readonly MemberFindings findings = BottomStructure.FloorsOf(section);
    private readonly BottomLayout bottom = section.Layout.Bottom;

    private ShipTerms Ship => section.Ship;

    private Section Drawn => section.Layout.Section;

    /// <summary>B1 of 6.5.1.1, taken from shell to shell.</summary>
    public static Term Breadth(SectionMembers section)
    {
        BottomLayout bottom = section.Layout.Bottom;
        return bottom.Depth is { } depth
            ? section.Ship.Trace.Derived(
                2 * bottom.HalfBreadth(bottom.Keel + depth) ?? section.Ship.B.Value,
                "B1",
                Unit.M,
                "breadth at the top of the floors")
            : Term.Missing(section.Layout.Section.Key("floors.depth"));
    }

    public void Check()
    {
        string[] clauses = [Id, "hull/6.5.1.2", "hull/6.5.4.1", "hull/6.5.4.2"];
        Floors? floors = Drawn.Floors.OrNeed(findings, Drawn.Key("floors"), clauses);
        if (floors is { Depth: { } depth, Flange: { } flange })
        {
            Depth(floors, Ship.Trace.Given(depth, "h", Unit.M, "depth of the floors"));
            Strength(floors, depth, flange);
        }
        else if (floors is not null)
        {
            findings.Need(Drawn.Key(floors.Depth is null ? "floors.depth" : "floors.flange"), clauses);
        }
        else if (Drawn.Floors.IsStated)
        {
            findings.Require(Id, "floors are fitted", false, "a single bottom needs floors");
        }

        Spacing(floors);
        Girders();
    }

    [Clause("hull/6.4.3.2", None)]
    [Clause("hull/6.4.4.1", "no engine room has a single bottom")]
    [Clause("hull/6.4.4.2", "no single bottom is framed transversely")]
    private void Spacing(Floors? floors)
    {
        Term spacing = floors is null ? Term.Missing(Drawn.Key("floors")) : PlateFields.FloorSpacing(section.Section, floors);
        Comparison everyFrame = spacing.AtMost(section.Section.FrameSpacing, Unit.M).Mended("fit a floor at every frame");
        if (bottom.IsInEngineRoom)
        {
            findings.Require("hull/6.4.4.1", "spacing", everyFrame);
        }

        if (!bottom.IsLongitudinallyFramed)
        {
            findings.Require("hull/6.4.4.2", "spacing", everyFrame);
        }

        Term breadth = Breadth(section);
        if (findings.Knows(breadth, "hull/6.4.3.2") && bottom.Girders.Any())
        {
            double gap = bottom.WidestGap(
                panel => panel.Role is PanelRole.BottomGirder or PanelRole.LongitudinalBulkhead, breadth.Value / 2);
            findings.Require(
                "hull/6.4.3.2",
                "spacing of the girders",
                Ship.Trace.Derived(gap, "a", Unit.M, "widest gap between girders and sides")
                .AtMost(2.5, Unit.M).Mended("add a side girder"));
        }
    }

    [Clause("hull/6.5.1.2", None)]
    private void Depth(Floors floors, Term depth)
    {
        Term breadth = Breadth(section);
        Term rule = BottomFormulas.Depth(breadth);
        double level = bottom.Keel + depth.Value - (bottom.ShellHeight(0.375 * breadth.Value) ?? bottom.Keel);
        Term outboard = Ship.Trace.Overridable(floors.OutboardDepth, level, "h", Unit.M, "depth at 3/8 of the breadth");
        findings.Require("hull/6.5.1.2", "depth", depth.AtLeast(0.9 * rule, Unit.M, "less 10 %, as the modulus is checked"));
        findings.Require("hull/6.5.1.2", "depth outboard", outboard.AtLeast(0.5 * rule, Unit.M, "half that on the centre plane"));
    }

    [Clause(Id, None)]
    [Clause("hull/6.5.4.2", None)]
    [Clause("hull/6.5.4.3", "no floor has a folded flange")]
    private void Strength(Floors floors, double depth, Flange flange)
    {
        Plate[] shell = [.. section.Plates.Where(plate => plate.Role == PanelRole.Bottom)];
        Term web = Ship.Thickness(floors.Thickness);
        Term fitted = Ship.Trace.Given(shell.Max(plate => plate.Thickness.Value), "tb", Unit.Mm, "thickest bottom plating");
        findings.Require(
            Id,
            Quantity.Thickness,
            web.AsThickAs(BottomFormulas.FloorWeb(Ship.Trace.Given(1000 * depth, "h", Unit.Mm, "depth of the floors"), fitted)));

        var (b1, spacing) = (Breadth(section), PlateFields.FloorSpacing(section.Section, floors));
        Beam beam = Beam.On(
            shell.MinBy(plate => plate.Thickness.Value)!,
            Profile.Built(ProfileKind.Tee, Math.Round(1000 * depth, 1), floors.Thickness, flange.Width, flange.Thickness),
            Ship.MaterialOf(floors.Steel),
            SimpleGirders.AttachedBreadth(null, b1, spacing, spacing, spacing, 0),
            0);
        Term modulus = BottomFormulas.FloorModulus(
            BottomFormulas.FloorFactor(b1), spacing, BottomFormulas.FloorDraught(Ship.T, Ship.H), b1);
        findings.Require(Id, Quantity.Modulus, beam.Has(modulus));
        if (flange.IsBent)
        {
            double station = section.Section.Station;
            bool barred = bottom.IsInEngineRoom || (bottom.IsInPeak && station < 0) || (Ship.L0 > 30 && station >= 0.25);
            findings.Require(
                "hull/6.5.4.3", Quantity.Modulus, beam.Has((1.05 * modulus).Named("W", Unit.Cm3, "floor with a folded flange")));
            findings.Require("hull/6.5.4.3", "a folded flange may stand here", !barred, "weld on a face plate");
        }

        // The clause gives the area for floors of the least depth, and nothing for deeper ones.
        Term least = bottom.IsInEngineRoom ? BottomFormulas.EngineRoomFlange(Ship.T) : BottomFormulas.FlangeArea(Ship.T);
        Comparison area = Ship.Trace.Derived(flange.Width * flange.Thickness / 100, "A", Unit.Cm2, "area of the flange")
            .AtLeast(least, Unit.Cm2);
        if (area.Actual.Value * depth > least.Value * BottomFormulas.Depth(b1).Value && depth > BottomFormulas.Depth(b1).Value)
        {
            findings.OrRefer("hull/6.5.4.2", "flange area", area, $"'{findings.Id}' makes up for a small flange by its depth");
        }
        else
        {
            findings.Require("hull/6.5.4.2", "flange area", area);
        }

        Flange(
            findings,
            flange,
            BottomStructure.LeastFlange(section, flange, beam.Material, BottomMember.FloorOrSideGirder, web),
            Drawn.Key("floors.flange"));
    }

    [Clause("hull/6.5.1.1", None)]
    [Clause("hull/6.5.3.5", None)]
    [Clause("hull/6.5.3.6", "no single bottom has side girders")]
    private void Girders()
    {
        bool atEnd = Math.Abs(section.Section.Station) >= 0.4;
        Plate[] girders = [.. section.Plates.Where(plate => plate.Role == PanelRole.BottomGirder)];
        if (!girders.Any(girder => girder.Panel.IsCentral))
        {
            section.Part("centre-girder").Need(
                Drawn.Key("panels") + " (a centre girder)", "hull/6.4.3.2", "hull/6.5.1.1", "hull/6.5.3.5");
        }

        foreach (Plate girder in girders)
        {
            if (girder.Panel.IsCentral)
            {
                Term depth = Ship.Trace.Derived(girder.Panel.Heights.Length, "h", Unit.M, "depth of the girder");
                girder.Findings.Require("hull/6.5.1.1", "depth", depth.AtLeast(BottomFormulas.Depth(Breadth(section)), Unit.M));
                girder.Require("hull/6.5.3.5", BottomFormulas.CentreGirder(Ship.L0, atEnd));
            }
            else
            {
                girder.Require("hull/6.5.3.6", BottomFormulas.SideGirder(Ship.L0, atEnd));
            }

            MemberFindings part = BottomStructure.FlangeOf(section, girder);
            if (girder.Panel.Panel.Flange is { } flange)
            {
                Term least = BottomStructure.LeastFlange(
                    section, flange, girder.Material, BottomStructure.KindOf(girder), girder.Thickness);
                Flange(part, flange, least, girder.Panel.Key("flange"));
            }
            else
            {
                part.Need(girder.Panel.Key("flange"), "hull/6.5.4.1");
            }
        }
    }

    [Clause("hull/6.5.4.1", None)]
    private void Flange(MemberFindings part, Flange flange, Term least, string key)
    {
        Term brackets = Ship.Trace.Given(
            flange.TrippingBrackets, "l", Unit.M, "distance between tripping brackets", $"{key}.tripping-brackets");
        Term width = Ship.Trace.Given(flange.Width, "b", Unit.Mm, "width as built");
        part.Require("hull/6.5.4.1", "flange width", width.AtLeast(BottomFormulas.FlangeWidth(brackets), Unit.Mm));
        part.Require("hull/6.5.4.1", BottomStructure.FlangeThickness, Ship.Thickness(flange.Thickness).AsThickAs(least));
    }
}
