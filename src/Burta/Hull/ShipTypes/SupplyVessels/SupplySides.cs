using Burta.Findings;
using Burta.Hull.Decks;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.SupplyVessels;

/// <summary>The side and the stern of a supply vessel (23.3.1).</summary>
[Clause("hull/23.1.3", "only the plating of a supply vessel takes the standard spacing")]
[Clause(Plating)]
[Clause(Framing, "no side has transverse frames")]
[Clause(Stern, "the ship handles no anchors or drilling gear")]
internal static class SupplySides
{
    private const string Plating = "hull/23.3.1.2";
    private const string Framing = "hull/23.3.1.3";
    private const string Stern = "hull/23.3.1.5";

    public static void Check(SectionMembers section)
    {
        var (ship, layout) = (section.Ship, section.Layout);
        ExposedRegion[] regions =
            [.. (SupplyRules.Of(ship).ExposedRegions.Value ?? []).Where(one => one.Extent.Contains(layout.X))];
        bool isBare = regions.Any(region => !region.HasFenders);
        Extent[] belts =
        [
            .. layout.Decks.Where(z => z >= ship.H.Value - DeckSpot.Reach).Append(layout.DeckHeight)
                .Select(z => new Extent(z - 0.01 * ship.L0.Value, z)),
        ];
        Term standard = StandardSpacing(ship, layout.X);
        foreach (Plate plate in section.Plates.Where(plate => plate.Role is PanelRole.Side or PanelRole.Bilge))
        {
            SupplyRules.ReferAlloy(plate.Findings, Plating, plate.Material);
            foreach (PlateField field in plate.Fields)
            {
                plate.Require(
                    Plating,
                    isBare && plate.Role == PanelRole.Side && belts.Any(field.Heights.Overlaps)
                        ? SupplyFormulas.UnfenderedSide(ship.L0, field.Spacing, standard)
                        : SupplyFormulas.Side(ship.L0, field.Spacing, standard));
            }
        }

        foreach (PanelStiffener frame in section.Frames.Where(frame => frame.Panel.Role == PanelRole.Side))
        {
            Joints(frame);
            if (regions.Length > 0)
            {
                // Formula -2 is kept without fenders too, so that a bare frame never needs less than a protected one.
                var (l, s) = (frame.Member.Span, frame.Member.Spacing);
                frame.Findings.Raise(Framing, Quantity.Modulus, SupplyFormulas.RaisedFrame);
                frame.Findings.Require(Framing, Quantity.Modulus, frame.Beam.Has(
                    isBare ? SupplyFormulas.UnfenderedFrame(ship.L0, l, s) : SupplyFormulas.FenderedFrame(ship.L0, l, s)));
            }
        }

        foreach (PanelLayout side in layout.Sides.Where(side => regions.Length > 0 && side.Panel.Frames.Value is null))
        {
            if (side.Panel.Frames.IsStated || side.Longitudinals.Length > 0)
            {
                section.Ledger.Ship.Refer(
                    Framing, $"it sizes transverse frames alone, so PRS considers the framing of '{side.Id}'");
            }
            else
            {
                section.Ledger.Ship.Need(side.Key("frames"), Framing);
            }
        }
    }

    public static void Check(HullCheck hull)
    {
        var (ship, all) = (hull.Ship, hull.Ledger.Ship);
        SupplyVessel vessel = SupplyRules.Of(ship);
        foreach (ExposedRegion region in vessel.ExposedRegions.Each(all, SupplyVessel.Key("exposed-regions"), Plating, Framing)
            .Where(region => !hull.Sections.Exists(one => region.Extent.Contains(one.Layout.X) && one.Layout.Sides.Any())))
        {
            all.Need(Undescribed.SectionWithin(region.Extent), Plating, Framing);
        }

        foreach (SternPlate plate in vessel.AnchorHandling.Each(all, SupplyVessel.Key("anchor-handling"), Stern))
        {
            hull.Ledger.For($"anchor-handling/{plate.Name}", plate.Thickness.Size()).Require(
                Stern,
                Quantity.Thickness,
                plate.Thickness.AsThickAs(SupplyFormulas.Stern(ship.L0, plate.Spacing, StandardSpacing(ship, plate.X))));
        }
    }

    // Where the file shows no peak at that end, the last tenth of the length is taken for one, which asks more.
    private static Term StandardSpacing(ShipTerms ship, double x)
    {
        double station = ship.Particulars.Station(x);
        Space[] peaks = [.. ship.Ship.Spaces.Where(space => space.IsPeak)];
        double? end = station > 0
            ? ship.Ship.CollisionX ?? peaks.Where(peak => peak.From > ship.Particulars.Amidships).Min(peak => peak.From)
            : peaks.Where(peak => peak.To < ship.Particulars.Amidships).Max(peak => peak.To);
        return SupplyFormulas.StandardSpacing(
            ship.L0, end is { } bulkhead ? Math.Sign(station) * (x - bulkhead) >= 0 : Math.Abs(station) >= 0.4);
    }

    private static void Joints(PanelStiffener frame)
    {
        var (findings, ends, ship) = (frame.Findings, frame.Member.Ends, frame.Member.Ship);
        if (ends is { AreFixed: true } && ends.Any(EndKind.Continuous))
        {
            findings.Refer(Framing, $"'{findings.Id}' run on through a support, and must be bracketed where they end");
        }
        else
        {
            findings.Require(
                Framing, "both ends are bracketed", ends?.AreFixed, "fit brackets there", $"{frame.Member.Key}.ends");
        }

        findings.Require(
            Framing,
            "the welds to the shell have no scallops",
            !SupplyRules.Of(ship).HasScallopedFrames
                ?? (ship.Ship.Details?.Scallops is { IsStated: true, Value: null } ? true : null),
            "weld them without scallops",
            SupplyVessel.Key("scalloped-frames"));
    }
}
