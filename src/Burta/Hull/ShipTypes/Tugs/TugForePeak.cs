using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.Tugs;

/// <summary>The stringers and panting beams forward of a tug's collision bulkhead (23.2.2).</summary>
[Clause(Spacing)]
[Clause(Sizes, NoStringer)]
[Clause(Beams, NoStringer)]
[Clause(BeamWelds, NoStringer)]
[Clause(FrameWelds, "the fore peak has no stringer, or a panting beam at every frame")]
internal static class TugForePeak
{
    private const string Spacing = "hull/23.2.2.1";
    private const string Sizes = "hull/23.2.2.2";
    private const string Beams = "hull/23.2.2.3";
    private const string BeamWelds = "hull/23.2.2.4";
    private const string FrameWelds = "hull/23.2.2.5";
    private const string NoStringer = "the decks of the fore peak lie so close that it needs no stringer";

    /// <summary>Those under the upper deck; none for a section aft of the fore peak.</summary>
    public static IEnumerable<PanelLayout> Sides(SectionMembers section) =>
        section.Layout.X > section.Ship.Ship.CollisionX
        || (section.Section.Station > 0 && section.Layout.Compartments.Any(room => room.Space is { IsPeak: true }))
            ? section.Layout.Sides.Where(side => !section.Layout.IsSuperstructure(side))
            : [];

    public static void Check(SectionMembers section)
    {
        foreach (PanelLayout side in Sides(section))
        {
            MemberFindings findings = section.Ledger.For($"{side.Id}/stringers");
            Apart(section, side, findings);
            List<double> heights = [];
            if (side.Panel.Stringers.Value is { Kind: StringerKind.Supporting, Profile: var profile } stringers)
            {
                double flange = profile.IsBuilt
                    ? profile.FlangeWidth * profile.FlangeThickness
                    : profile.Moments.Area - profile.Web * (profile.Height - profile.FlangeThickness);
                Stringer(section, findings, profile.WebHeight, profile.Web, flange);
                Bracketed(section, findings, stringers.Ends?.Lower.Kind == EndKind.Bracketed ? true : null);
                heights.AddRange(stringers.Heights);
            }

            // A stringer that is drawn as a panel, unless it is a platform across the peak.
            foreach (PanelLayout panel in section.Layout.WithRole(PanelRole.Stringer).Where(panel =>
                panel.Line.LeastY * panel.Line.GreatestY > 0
                && new[] { panel.Line.Start, panel.Line.End }.Any(end => side.Line.Passes(end, PlanarMap.Tolerance))))
            {
                Plate web = section.Plates.Where(plate => plate.Panel == panel).MinBy(plate => plate.Thickness.Value)!;
                double flange = panel.Panel.Flange?.Width * panel.Panel.Flange?.Thickness ?? 0;
                Stringer(section, web.Findings, 1000 * panel.Line.Length, web.Thickness.Value, flange);
                Bracketed(section, web.Findings, null);
                heights.Add(panel.Line.Bottom);
            }

            if (heights.Count > 0)
            {
                PantingBeams(section, side, heights);
            }
        }
    }

    // Along the shell, as 23.1.3 measures spacings, from the top of the floors up.
    private static void Apart(SectionMembers section, PanelLayout side, MemberFindings findings)
    {
        SectionLayout layout = section.Layout;
        (Point A, Point B)[] shell =
        [
            .. ShellDistances.Shell(layout, PanelRole.Bottom, PanelRole.Bilge, PanelRole.Side)
                .Where(plate => (plate.A.Y + plate.B.Y) * (side.Line.Start.Y + side.Line.End.Y) > 0 && plate.A.Z != plate.B.Z),
        ];
        double foot = layout.Bottom.Keel + (layout.Bottom.Depth ?? 0);
        double[] levels = [.. layout.Levels.Append(layout.DeckHeight).Where(z => z > foot).Append(foot).Order()];
        foreach (Extent gap in levels.Zip(levels.Skip(1), (from, to) => new Extent(from, to)).Where(side.Heights.Overlaps))
        {
            double girth = shell.Sum(plate => plate.A.DistanceTo(plate.B) / Math.Abs(plate.B.Z - plate.A.Z)
                * Math.Max(new Extent(Math.Min(plate.A.Z, plate.B.Z), Math.Max(plate.A.Z, plate.B.Z)).Within(gap).Length, 0));
            Comparison apart = section.Ship.Trace.Derived(girth, "a", Unit.M, "along the shell between stringers and decks")
                .AtMost(2, Unit.M).Mended("fit supporting stringers at most 2 m apart");
            string? key = !side.Panel.Stringers.IsStated ? side.Key("stringers")
                : gap.From == foot && layout.Bottom.Depth is null ? layout.Section.Key("floors.depth")
                : null;
            findings.Require(
                Spacing,
                "spacing in the fore peak",
                apart.IsMet || key is null ? apart : apart with { Actual = Term.Missing(key) });
            findings.Need(
                side.Key("stringers"), apart.IsMet || side.Panel.Stringers.IsStated ? [] : [Sizes, Beams, BeamWelds, FrameWelds]);
        }
    }

    private static void Bracketed(SectionMembers section, MemberFindings findings, bool? byEnds) => findings.Require(
        Spacing,
        "bracketed to the collision bulkhead",
        section.Ship.Ship.Tug?.HasStringerBrackets ?? byEnds,
        "fit brackets there",
        "tug.stringer-brackets");

    private static void Stringer(SectionMembers section, MemberFindings findings, double depth, double web, double flange)
    {
        ShipTerms ship = section.Ship;
        findings.Require(
            Sizes,
            "web depth",
            ship.Trace.Given(depth, "h", Unit.Mm, "depth of the web").AtLeast(TugFormulas.StringerDepth(ship.L0), Unit.Mm));
        findings.Require(
            Sizes, "web thickness", ship.Thickness(web, "thickness of the web").AsThickAs(TugFormulas.StringerWeb(ship.L0)));
        findings.Require(
            Sizes, "flange area", ship.Trace.Derived(flange / 100, "Am", Unit.Cm2, "area of the flange").AtLeast(5, Unit.Cm2));
    }

    private static void PantingBeams(SectionMembers section, PanelLayout side, List<double> heights)
    {
        var (ship, panel) = (section.Ship, side.Panel);
        MemberFindings findings = section.Ledger.For($"{side.Id}/panting-beams", panel.PantingBeams.Value?.Profile.Name ?? "");
        if (panel.PantingBeams.OrNeed(findings, side.Key("panting-beams"), Beams, BeamWelds, FrameWelds) is not { } beams)
        {
            if (panel.PantingBeams.IsStated)
            {
                findings.Require(Beams, "panting beams are fitted", false, "support the stringers at every second frame");
            }

            return;
        }

        Term frame =
            panel.Frames.Value is { } own ? PlateFields.FrameSpacing(section.Section, own) : section.Section.FrameSpacing;
        Term spacing = ship.Trace.Given(
            beams.Spacing, "b", Unit.M, "spacing of the panting beams", side.Key("panting-beams.spacing"));
        bool supported = heights.TrueForAll(z =>
            section.Layout.WithRole(PanelRole.LongitudinalBulkhead).Any(wall => wall.IsCentral && wall.Heights.Contains(z)));
        Term area = Area(ship, beams.Profile);
        findings.Require(Beams, "spacing", spacing.AtMost(2 * frame, Unit.M, "two frame spaces"));
        findings.Require(Beams, "sectional area", area.AtLeast(TugFormulas.BeamArea(ship.B, supported), Unit.Cm2) with
        {
            Allowance = Allowance.None,
            Advice = supported ? null : "enlarge them, or support them by a bulkhead on the centre plane",
        });
        Welded(findings, BeamWelds, ship.Ship.Tug?.BeamWeld ?? Term.Missing("tug.panting-beam-weld"), area);

        // The frames that meet no beam.
        foreach (PanelStiffener one in section.IntermediateFrames.Concat(spacing <= 1.01 * frame.Value ? [] : section.Frames)
            .Where(one => one.Panel == side))
        {
            Term weld = (ship.Ship.Tug?.FrameWeld ?? Term.Missing("tug.frame-weld")).Noting(
                "Hull 23.2.2.5 is applied to every frame that meets no panting beam.");
            Welded(one.Findings, FrameWelds, weld, Area(ship, one.Beam.Profile));
        }
    }

    private static Term Area(ShipTerms ship, Profile profile) =>
        ship.Trace.Derived(profile.Moments.Area / 100, "A", Unit.Cm2, $"sectional area of {profile.Name}");

    private static void Welded(MemberFindings findings, string clause, Term weld, Term area) =>
        findings.Require(clause, "weld area at the stringers", weld.AtLeast(0.4 * area, Unit.Cm2, "0.4 of the member's area"));
}
