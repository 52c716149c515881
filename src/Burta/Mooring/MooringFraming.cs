using Burta.Findings;
using Burta.Geometry;
using Burta.Hull;
using Burta.Hull.Girders;
using Burta.Hull.Members;
using Burta.Hull.Sides;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Mooring;

/// <summary>
/// The framing system of the zones, with its longitudinals, stringers and web frames (20/P 4.1, 4.6, 5.3, 5.4).
/// </summary>
internal static class MooringFraming
{
    public static void Check(MooredSide side)
    {
        foreach (PanelLayout panel in side.Members.Layout.Sides.Where(panel => side.Heights.Overlaps(panel.Heights)))
        {
            FramingSystem(side, panel);
            side.Of($"{panel.Id}/web-frames")
                .Need(panel.Key("web-frames"), panel.Panel.WebFrames.IsStated ? [] : ["cwm/5.4"]);
            side.Of($"{panel.Id}/stringers")
                .Need(
                    panel.Key("stringers"),
                    panel.Panel is { Stringers.IsStated: false, Frames.Value: not null } ? ["cwm/4.6"] : []);
        }

        IEnumerable<PanelStiffener> InZones(List<PanelStiffener> members) =>
            members.Where(member => member.Panel.Role == PanelRole.Side && side.Pressure(member.Heights) is not null);
        foreach (PanelStiffener longitudinal in InZones(side.Members.Longitudinals))
        {
            Longitudinal(side, longitudinal);
        }

        foreach (PanelStiffener stringer in InZones(side.Members.Stringers))
        {
            Stringer(side, stringer);
        }

        foreach (PanelStiffener webFrame in InZones(side.Members.WebFrames))
        {
            WebFrame(side, webFrame);
        }
    }

    [Clause("cwm/4.1")]
    private static void FramingSystem(MooredSide side, PanelLayout layout)
    {
        const string Id = "cwm/4.1";
        var (panel, section) = (layout.Panel, side.Members.Layout);
        if (panel.Frames.Value is { } frames)
        {
            bool inBelt = side.Zones.Any(zone =>
                zone.Name is ZoneName.A1 or ZoneName.E1 && zone.Heights.Overlaps(layout.Heights));
            Comparison framed = Comparison.That(true, "");
            side.Of($"{layout.Id}/frames")
                .Require(
                    Id,
                    "the side is framed transversely",
                    framed with
                    {
                        Actual = framed.Actual.Noting(
                            inBelt && frames.Intermediate is null
                                ? "20/P 4.1 recommends intermediate frames in zones A1 and E1."
                                : null),
                    });
            return;
        }

        MemberFindings findings = side.Of($"{layout.Id}/{(panel.Longitudinals.Value is null ? "frames" : "longitudinals")}");
        if (panel is { Frames.IsStated: false, Longitudinals.Value: null })
        {
            findings.Need(layout.Key("frames"), Id, "cwm/5.1", "cwm/5.5");
            return;
        }

        // The upper tween deck starts at the highest deck under the upper deck.
        double floor = section
            .Decks.Where(z => z < section.DeckHeight - PlanarMap.Tolerance)
            .DefaultIfEmpty(double.MaxValue)
            .Max();
        bool allowed =
            panel.Longitudinals.Value is not null
            && layout.Heights.Within(side.Heights).From >= floor - PlanarMap.Tolerance;
        findings.Require(
            Id,
            "longitudinal framing keeps to the upper tween deck",
            Comparison.That(allowed, "frame this panel transversely"));
        foreach (Longitudinals group in allowed ? panel.Longitudinals.Value! : [])
        {
            Term spacing = side.Trace.Given(
                panel.WebFrames.Value?.Spacing ?? group.Span,
                "b",
                Unit.M,
                "spacing of the web frames",
                layout.Key("web-frames.spacing"));
            findings.Require(
                Id,
                "spacing of the web frames",
                spacing.AtMost(MooringFormulas.WebFrameSpacing(side.Members.Section.FrameSpacing), Unit.M));
        }
    }

    [Clause("cwm/5.3", "no side longitudinal lies in a zone")]
    private static void Longitudinal(MooredSide side, PanelStiffener longitudinal)
    {
        Stiffener member = longitudinal.Member;
        Term required = MooringFormulas.LongitudinalModulus(
            side.Pressure(longitudinal.Heights)!.Value, member.Spacing, member.Span, member.Beam.Material.Re);
        side.Of(member.Findings).Require("cwm/5.3", Quantity.Modulus, member.Beam.Has(required).WithoutAllowance());
        MooringFrames.AsHullRules(side, longitudinal);
    }

    [Clause("cwm/4.6", "no side stringer lies in a zone")]
    private static void Stringer(MooredSide side, PanelStiffener stringer) =>
        side.Of(stringer.Findings).Repeat(stringer.Findings, "cwm/4.6", clause => Clauses.IsUnder(clause, "hull/13"));

    [Clause("cwm/5.4", "no web frame lies in a zone")]
    private static void WebFrame(MooredSide side, PanelStiffener webFrame)
    {
        MemberFindings findings = side.Of(webFrame.Findings);
        findings.Repeat(webFrame.Findings, "cwm/5.4", clause => clause == SimpleGirders.ModulusId);
        SideGirders.Proportions(webFrame.Member, findings, "cwm/5.4", asInEngineRoom: true);
    }
}
