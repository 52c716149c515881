using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Bottom;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.Strengthening;

/// <summary>The bottom of a ship that lies aground while it is loaded or discharged (26.3).</summary>
[Clause(Double, "no section has a double bottom")]
[Clause(Single, "no section has a single bottom")]
internal static class LyingAground
{
    private const string Double = "hull/26.3.1";
    private const string Single = "hull/26.3.2";

    public static void Check(SectionMembers section)
    {
        SectionLayout layout = section.Layout;
        if (!layout.WithRole(PanelRole.Bottom).Any())
        {
            return;
        }

        string clause = layout.HasDoubleBottom ? Double : Single;
        MemberFindings findings = BottomStructure.FloorsOf(section);
        if (layout.Section.Floors.OrNeed(findings, layout.Section.Key("floors"), clause) is { } floors)
        {
            findings.Require(
                clause, "spacing", PlateFields.FloorSpacing(section.Section, floors).AtMost(FloorSpacing(section), Unit.M));
        }
        else if (layout.Section.Floors.IsStated)
        {
            findings.Require(clause, "floors are fitted", false, "fit a floor at every frame");
        }

        Girders(section, findings, clause);
        if (!layout.HasDoubleBottom)
        {
            foreach (MemberFindings web in section.Plates
                .Where(plate => plate is { Role: PanelRole.BottomGirder, Panel.IsCentral: false })
                .Select(plate => plate.Findings).Concat(layout.Section.Floors.Value is null ? [] : [findings]))
            {
                web.Raise(Single, Quantity.Thickness, StrengtheningFormulas.Aground);
            }
        }
    }

    private static Term FloorSpacing(SectionMembers section)
    {
        var (bottom, trace) = (section.Layout.Bottom, section.Ship.Trace);
        if (!bottom.IsLongitudinallyFramed)
        {
            return section.Section.FrameSpacing;
        }

        bool underTank = section.Layout.HasDoubleBottom ? bottom.IsUnderTank : bottom.Inside.Any(room => room.IsTank);
        Term basic = trace.Derived(underTank ? 2.5 : 3.6, "a", Unit.M, "greatest spacing of plate floors").Citing("hull/6.2.6.2");
        if (bottom.IsInEngineRoom)
        {
            Term depth = trace.Given(
                bottom.Depth, "h", Unit.M, "depth of the floors", section.Layout.Section.Key("floors.depth"));
            basic = Maths.Min(basic, depth.Citing("hull/6.2.6.4"));
        }

        return (basic / 2).Named("limit", Unit.M, "half the spacing that 6.2.6 allows");
    }

    private static void Girders(SectionMembers section, MemberFindings findings, string clause)
    {
        BottomLayout bottom = section.Layout.Bottom;
        Term breadth = section.Layout.HasDoubleBottom
            ? 2 * bottom.InnerBottom.Max(panel => panel.Line.Reach)
            : SingleBottom.Breadth(section);
        if (!findings.Knows(breadth, clause))
        {
            return;
        }

        // A wall that comes down to the shell does a girder's work.
        double gap = bottom.WidestGap(
            panel => panel.Role == PanelRole.BottomGirder
                || (panel.Panel.IsBulkhead && panel.Line.Points.MinBy(point => point.Z) is var foot
                    && foot.Z < bottom.Keel + bottom.Depth - PlanarMap.Tolerance && bottom.MeetsShell(foot)),
            breadth.Value / 2);
        Term apart = section.Ship.Trace.Derived(gap, "a", Unit.M, "widest gap between girders and sides").Noting(
            bottom.IsLongitudinallyFramed
                ? "Hull 26.3.1 puts side girders in place of bottom longitudinals and gives no spacing; its 2 m is used."
                : null);
        findings.Require(clause, "spacing of the girders", apart.AtMost(2, Unit.M).Mended("add a side girder"));
    }
}
