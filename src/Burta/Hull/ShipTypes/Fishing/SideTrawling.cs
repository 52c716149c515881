using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Bulwarks;
using Burta.Hull.Members;
using Burta.Hull.Sides;
using Burta.Hull.Stiffeners;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.Fishing;

/// <summary>The side of a ship that trawls from it (22.4).</summary>
[Clause(AtGallows, "the ship has no trawl gallows")]
[Clause(Between, "the ship has fewer than two trawl gallows")]
internal static class SideTrawling
{
    private const string AtGallows = "hull/22.4.1.1";
    private const string Between = "hull/22.4.2";

    public static void Check(HullCheck hull)
    {
        var (ship, findings) = (hull.Ship.Ship, hull.Ledger.Ship);
        if (!ship.Gallows.IsStated)
        {
            findings.Need("gallows", AtGallows, Between);
        }

        IReadOnlyList<Gallows> gallows = ship.Gallows.Value ?? [];
        if (gallows.Count > 0 && ship.Particulars.Frames is null)
        {
            findings.Need("ship.frame-spacing", AtGallows);
        }

        Extent[] regions =
        [
            .. gallows.Select(one => one.Extent.Widened(3 * ship.Particulars.Frames?.SpacingAt(one.Extent.Middle) ?? 0)),
        ];
        foreach (Extent region in regions.Where(region => !hull.Sections.Any(section => region.Contains(section.Layout.X))))
        {
            findings.Need(Undescribed.SectionWithin(region), AtGallows);
        }

        hull.Sections.FindAll(section => regions.Any(region => region.Contains(section.Layout.X))).ForEach(GallowsRegion);
        if (gallows.Count > 1)
        {
            var between = new Extent(gallows.Min(one => one.Extent.Middle), gallows.Max(one => one.Extent.Middle));
            Plate[] side = [.. hull.Sections.Where(section => between.Contains(section.Layout.X)).SelectMany(HullSide)];
            Array.ForEach(side, plate => plate.Require(Between, FishingFormulas.BetweenGallows(plate.Minimum)));
            findings.Need(Undescribed.SectionWithin(between), side.Length == 0 ? [Between] : []);
        }
    }

    private static IEnumerable<Plate> HullSide(SectionMembers section) =>
        section.Plates.Where(plate =>
            plate.Role == PanelRole.Side && plate.Strake.Line.Bottom < section.Layout.DeckHeight - PlanarMap.Tolerance);

    private static void GallowsRegion(SectionMembers section)
    {
        Section file = section.Layout.Section;
        foreach (Plate sheer in section.Plates.Where(plate => plate.IsSheer))
        {
            sheer.Require(AtGallows, FishingFormulas.AtGallows(sheer.Minimum, GallowsPlate.SheerStrake));
            if (SidePlating.Below(sheer, section) is { } below)
            {
                below.Require(AtGallows, FishingFormulas.AtGallows(sheer.Minimum, GallowsPlate.StrakeBelowSheerStrake));
            }
        }

        foreach (Plate stringer in section.Plates.Where(plate => section.Layout.IsDeckStringer(plate.Panel, plate.Strake)))
        {
            stringer.Require(AtGallows, FishingFormulas.AtGallows(stringer.Basic, GallowsPlate.DeckStringer));
        }

        MemberFindings whole = section.Ledger.For(section.Layout.Name);
        whole.Need(
            file.Key("panels") + " (a side and a strength deck)",
            section.Plates.Any(plate => plate.IsSheer) ? [] : [AtGallows]);
        if (file.HasChafingBars is { } bars)
        {
            whole.Require(
                AtGallows,
                "half-round chafing bars are fitted",
                Comparison.That(bars, "weld them aslant on the bulwark, and on the side above the ballast waterline"));
        }
        else
        {
            whole.Need(file.Key("chafing-bars"), AtGallows);
        }

        if (file.Bulwark.Value is { } bulwark)
        {
            MemberFindings findings = BulwarkStrength.Of(section);
            Term required = FishingFormulas.AtGallows(
                findings.Greatest(Quantity.Thickness, Clauses.IsBasic), GallowsPlate.Bulwark);
            findings.Require(AtGallows, Quantity.Thickness, section.Ship.Thickness(bulwark.Thickness).AsThickAs(required));
            findings.Require(
                AtGallows,
                "spacing of the stays",
                BulwarkStrength.StaySpacing(section, bulwark).AtMost(section.Section.FrameSpacing, Unit.M));
        }
        else if (!file.Bulwark.IsStated)
        {
            BulwarkStrength.Of(section).Need(file.Key("bulwark"), AtGallows);
        }

        IntermediateFrames(section);
    }

    // They run from 0.5 m under the ballast waterline to within 0.35 m of the upper deck.
    private static void IntermediateFrames(SectionMembers section)
    {
        Particulars ship = section.Ship.Particulars;
        var belt = new Extent((ship.BallastDraught ?? ship.Draught) - 0.5, section.Layout.DeckHeight - 0.35);
        foreach (var side in section.Layout.Sides.Where(side => side.Heights.Overlaps(belt)))
        {
            MemberFindings findings = section.Ledger.For($"{side.Id}/intermediate-frames");
            findings.Need("ship.ballast-draught", ship.BallastDraught is null ? [AtGallows] : []);
            if (side.Panel is { Frames.IsStated: false, Longitudinals.Value: null })
            {
                findings.Need(side.Key("frames"), AtGallows);
                continue;
            }

            Extent wanted = belt.Within(side.Heights);
            bool covers = side.Intermediates is { } run && side.HeightsOf(run).Covers(wanted);
            findings.Require(AtGallows, "they run over the whole belt", Comparison.That(
                covers, $"fit intermediate frames from z = {Words.Figure(wanted.From)} to {Words.Figure(wanted.To)}"));
        }

        foreach (
            PanelStiffener main in section.Frames.Where(frame =>
                frame.Panel.Role == PanelRole.Side && frame.Heights.Overlaps(belt)))
        {
            if (section.IntermediateBeside(main) is { } intermediate && main.Member.Loads.Length > 0)
            {
                Stiffener alone = main.Member with { Spacing = main.MainSpacing };
                StiffenerStrength.Require(alone, intermediate.Findings, AtGallows, intermediate.Beam, lenient =>
                    FishingFormulas.GallowsFrame(
                        alone.Loads.Select(load => StiffenerStrength.Required(alone, load, lenient)).Aggregate(Governing)));
            }
        }
    }
}
