using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Girders;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Sides;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Decks;

/// <summary>What chapter 8 adds for the deck's strakes and transverses in a section.</summary>
internal static class DeckPlates
{
    [Clause("hull/8.3.1.2", "no section has a strength deck")]
    [Clause("hull/8.3.1.3", "no deck stringer, or strake over a longitudinal bulkhead, needs more than grade A")]
    public static void Check(SectionMembers section)
    {
        foreach (Plate plate in section.Plates.Where(plate => plate.Role == PanelRole.StrengthDeck))
        {
            bool isStringer = section.Layout.IsDeckStringer(plate.Panel, plate.Strake);
            if (isStringer)
            {
                Stringer(plate, section);
            }

            if ((isStringer || SteelGrades.IsAtBulkhead(plate)) && plate.NeededGrade > 0)
            {
                plate.Findings.Require(
                    "hull/8.3.1.3", "width", plate.Width.AtLeast(DeckFormulas.StrakeWidth(plate.Ship.L0), Unit.Mm));
            }
        }

        InEngineRoom(section);
    }

    [Clause("hull/8.3.3.4", "no deck has girders")]
    public static void Flange(Stiffener girder)
    {
        const string Id = "hull/8.3.3.4";
        Profile profile = girder.Beam.Profile;
        Term width = girder.Ship.Trace.Given(profile.FlangeWidth, "bm", Unit.Mm, "width of the flange");
        Term t = girder.Ship.Trace.Given(profile.FlangeThickness, "tm", Unit.Mm, "thickness of the flange");
        Term web =
            GirderFormulas.WebArea(girder.Ship.Trace.Given(profile.WebHeight, "h", Unit.Mm, "depth of the web"), girder.Beam.Web);
        girder.Findings.Require(Id, "flange area", (width * t / 100).AtLeast(web / 7, Unit.Cm2, "a seventh of the web"));
        girder.Findings.Require(Id, "flange thickness", t.AsThickAs(width / 30, "a thirtieth of its width"));
    }

    private static void Stringer(Plate plate, SectionMembers section)
    {
        const string Id = "hull/8.3.1.2";
        foreach (Plate other in section.Beside(plate).Where(other => other.Role == PanelRole.StrengthDeck))
        {
            Term fitted = plate.Ship.Thickness(other.Thickness.Value, $"thickness of {other.Findings.Id}");
            plate.Findings.Require(Id, "thickness beside its neighbours", plate.Thickness.AtLeast(fitted, Unit.Mm));
        }

        if (SidePlating.SuperstructureEnds(plate.Ship.Ship)
            .Any(end => Math.Abs(end.Middle - section.Layout.X) <= Math.Max(3, end.Length / 2)))
        {
            plate.Require(Id, (1.2 * plate.Basic).Named("t", Unit.Mm, "deck stringer at the end of a superstructure"));
        }
    }

    [Clause("hull/8.3.3.5", "no web frame of the engine room meets a deck")]
    private static void InEngineRoom(SectionMembers section)
    {
        const string Id = "hull/8.3.3.5";
        PanelStiffener? web = section.WebFrames.Where(
            one => one.Panel.Role == PanelRole.Side && one.Member.Inside.Space?.Kind == SpaceKind.Machinery)
            .MinBy(one => one.Heights.From);
        Point? top = web?.Bay!.Reach.Points.MaxBy(point => point.Z);
        foreach (PanelLayout deck in section.Layout.Panels
            .Where(panel => panel.Panel.IsDeck && top is { } at && panel.Line.Nearest(at).Distance <= PlanarMap.Tolerance))
        {
            MemberFindings findings = section.Ledger.For($"{deck.Id}/web-frames");
            if (deck.Panel.WebFrames.OrNeed(findings, deck.Key("web-frames"), Id) is not { Profile: var own } transverses)
            {
                findings.Require(
                    Id,
                    "transverses are fitted",
                    deck.Panel.WebFrames.IsStated ? false : null,
                    "fit one at each web frame",
                    deck.Key("web-frames"));
                continue;
            }

            Profile frame = web!.Beam.Profile;
            void AtLeast(string quantity, double actual, double required) =>
                findings.Require(Id, quantity, section.Ship.Trace.Given(actual, "a", Unit.Mm, "as built")
                .AtLeast(section.Ship.Trace.Derived(required, "a", Unit.Mm, $"from the web frame, {frame.Name}"), Unit.Mm));
            AtLeast("depth of the web", own.WebHeight, frame.WebHeight / 2);
            AtLeast("thickness of the web", own.Web, frame.Web);
            AtLeast("width of the flange", own.FlangeWidth, frame.FlangeWidth);
            AtLeast("thickness of the flange", own.FlangeThickness, frame.FlangeThickness);
            findings.Require(
                Id,
                "spacing",
                section.Ship.Trace.Given(transverses.Spacing, "b", Unit.M, "spacing as built", deck.Key("web-frames.spacing"))
                    .AtMost(web.Member.Spacing, Unit.M));
        }
    }
}
