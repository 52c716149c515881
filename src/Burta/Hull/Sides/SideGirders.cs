using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Pillars;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Sides;

/// <summary>What chapter 7 adds for web frames and stringers in the engine room and the peaks.</summary>
internal static class SideGirders
{
    public static void Check(SectionMembers section)
    {
        foreach (
            PanelStiffener girder in section
                .WebFrames.Concat(section.Stringers)
                .Where(girder => girder.Panel.Role == PanelRole.Side))
        {
            if (girder.Member.Inside.Space is { Kind: SpaceKind.Machinery } or { IsPeak: true } && !IsIntercostal(girder))
            {
                Proportions(
                    girder.Member,
                    girder.Findings,
                    "hull/7.3.5.4",
                    asInEngineRoom: girder.Member.Inside.Space.Kind == SpaceKind.Machinery);
            }
        }

        foreach (PanelLayout side in section.Layout.Sides)
        {
            Undescribed(section, side);
            ForePeak(section, side);
            WebSpacing(section, side);
        }
    }

    [Clause("hull/7.3.5.4", "no web frame is described in an engine room or a peak")]
    public static void Proportions(Stiffener girder, MemberFindings findings, string clause, bool asInEngineRoom)
    {
        var (profile, trace) = (girder.Beam.Profile, girder.Ship.Trace);
        if (girder.Run == Run.Vertical)
        {
            Term depth = trace.Given(profile.WebHeight, "h", Unit.Mm, "depth of the web");
            findings.Require(
                clause, "web depth", depth.AtLeast(SideFormulas.WebFrameDepth(girder.Ship.L0, girder.Span), Unit.Mm));
        }

        Term width = trace.Given(profile.FlangeWidth, "bm", Unit.Mm, "width of the flange");
        if (asInEngineRoom)
        {
            findings.Require(clause, "flange width", width.AtLeast(SideFormulas.GirderFlangeWidth(girder.Span), Unit.Mm));
        }

        if (profile.FlangeThickness > 0)
        {
            Term least = (width / (profile.Kind == ProfileKind.Tee ? 30 : 15)).Named(
                "t", Unit.Mm, "flange thickness for its width", "hull/7.3.5.4");
            findings.Require(
                clause,
                "flange thickness",
                girder.Ship.Thickness(profile.FlangeThickness, "thickness of the flange").AsThickAs(least));
        }
    }

    private static bool IsIntercostal(PanelStiffener girder) =>
        girder.Bay is null && girder.Panel.Panel.Stringers.Value?.Kind != StringerKind.Supporting;

    private static void Undescribed(SectionMembers section, PanelLayout side)
    {
        if (!side.Panel.WebFrames.IsStated)
        {
            MemberFindings webs = section.Ledger.For($"{side.Id}/web-frames");
            webs.Need(side.Key("web-frames"), "hull/13.6.2.1", "hull/13.6.3.1", "hull/13.6.3.2");
            if (
                side.Stretches.SelectMany(stretch => stretch.Sides)
                    .Any(inside => inside.Space is { Kind: SpaceKind.Machinery } or { IsPeak: true }))
            {
                webs.Need(side.Key("web-frames"), "hull/7.3.5.4");
            }
        }

        if (side.Panel is { Stringers.IsStated: false, Frames.Value: not null })
        {
            section.Ledger.For($"{side.Id}/stringers")
                .Need(side.Key("stringers"), "hull/13.6.2.1", "hull/13.6.3.1", "hull/13.6.3.2");
        }
    }

    [Clause("hull/7.2.2.1", "no section shows the side of an engine room or of the aft peak")]
    private static void WebSpacing(SectionMembers section, PanelLayout side)
    {
        const string Id = "hull/7.2.2.1";
        if (!side.Stretches.SelectMany(stretch => stretch.Sides)
            .Any(
                inside => inside.Space?.Kind == SpaceKind.Machinery
                    || (inside.Space is { IsPeak: true } && section.Section.Station < 0)))
        {
            return;
        }

        MemberFindings findings = section.Ledger.For($"{side.Id}/web-frames");
        if (side.Panel.WebFrames.Value is { } webs)
        {
            Term spacing =
                section.Ship.Trace.Given(webs.Spacing, "b", Unit.M, "spacing of the web frames", side.Key("web-frames.spacing"));
            findings.Require(Id, "spacing", spacing.AtMost(5 * section.Section.FrameSpacing, Unit.M, "five frame spaces"));
        }
        else
        {
            findings.Require(
                Id,
                "web frames are fitted",
                side.Panel.WebFrames.IsStated ? false : null,
                "fit one at every fifth frame",
                side.Key("web-frames"));
        }
    }

    [Clause("hull/7.2.2.3", "no side in the fore peak lies below the first deck above the waterline")]
    [Clause("hull/7.3.5.5", "no side in the fore peak lies below the first deck above the waterline")]
    private static void ForePeak(SectionMembers section, PanelLayout side)
    {
        const string Id = "hull/7.3.5.5";
        var (ship, trace, panel) = (section.Ship, section.Section.Trace, side.Panel);
        double deck = section.Layout.Decks.Where(z => z > ship.T.Value).DefaultIfEmpty(section.Layout.DeckHeight).Min();
        foreach (Bay bay in side.Bays.Where(bay => section.Section.Station > 0
            && side.Inside(bay.Girths.Middle).Space is { IsPeak: true } && bay.Reach.Bottom < deck - PlanarMap.Tolerance))
        {
            Term height = trace.Derived(
                bay.Reach.Top - bay.Reach.Bottom, "a", Unit.M, "height between stringers, platforms and decks");
            MemberFindings stringers = section.Ledger.For($"{side.Id}/stringers");
            Comparison apart = height.AtMost(2, Unit.M).Mended("fit supporting stringers at most 2 m apart");
            apart = apart.IsMet || panel.Stringers.IsStated ? apart : apart with { Actual = Term.Missing(side.Key("stringers")) };
            stringers.Require("hull/7.2.2.3", "spacing in the fore peak", apart);
            if (panel.Frames.Value is not null)
            {
                stringers.Require(Id, "spacing in the fore peak", apart);
            }

            if (panel is { Frames.Value: { } frames, PantingBeams.Value: { } beams })
            {
                PantingBeams(section, side, bay, beams, height, PlateFields.FrameSpacing(section.Section, frames));
            }
            else if (panel.WebFrames.Value is { } webs)
            {
                Term spacing = trace.Given(
                    webs.Spacing, "b", Unit.M, "spacing of the web frames", side.Key("web-frames.spacing"));
                section.Ledger.For($"{side.Id}/web-frames")
                    .Require(
                        Id, "spacing in the fore peak", spacing.AtMost(panel.Frames.Value is null ? 2.4 : 3, Unit.M));
            }
            else if (panel.WebFrames.IsStated && (panel.PantingBeams.IsStated || panel.Frames.Value is null))
            {
                stringers.Require(Id, "held by panting beams or web frames", Comparison.That(false, "fit one or the other"));
            }
            else
            {
                stringers.Need(side.Key(panel.WebFrames.IsStated ? "panting-beams" : "web-frames"), Id);
            }
        }
    }

    private static void PantingBeams(
        SectionMembers section, PanelLayout side, Bay bay, StiffenerSet beams, Term height, Term frameSpacing)
    {
        Trace trace = section.Section.Trace;
        MemberFindings findings = section.Ledger.For($"{side.Id}/panting-beams", beams.Profile.Name);
        Term spacing = trace.Given(
            beams.Spacing, "b", Unit.M, "spacing of the panting beams", side.Key("panting-beams.spacing"));
        Term span = trace.Overridable(beams.Span, 2 * side.Line.Points.Max(point => Math.Abs(point.Y)), "l", Unit.M, "span");
        Term required = SideFormulas.PantingInertia(SideFormulas.PantingFactor(spacing * height), section.Ship.T, span);
        Term inertia = trace.Derived(
            beams.Profile.Moments.Inertia / 1e4, "I", Unit.Cm4, $"moment of inertia of {beams.Profile.Name}");
        findings.Require("hull/7.3.5.5", "spacing", spacing.AtMost(2 * frameSpacing, Unit.M));
        findings.Require("hull/7.3.5.5", "moment of inertia", inertia.AtLeast(required, Unit.Cm4));

        // The beam at the foot of the bay meets the highest pressure.
        Site foot = section.Section.At(bay.Reach.Points.MinBy(point => point.Z));
        Struts.Hold(
            findings,
            Strut.Of(beams.Profile),
            section.Ship.MaterialOf(side.Panel.Steel),
            Corrosion.OfMember(section.Ship.Trace, side.Inside(bay.Girths.Middle), bay.Reach.Top, horizontal: false),
            span,
            [PillarFormulas.TieForce(height, spacing, SeaLoads.OnShell(foot, section.Layout.ShellTop))]);
    }
}
