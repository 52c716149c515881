using Burta.Findings;
using Burta.Hull.Buckling;
using Burta.Hull.Bulkheads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The plating and the longitudinals that bound a bulk hold (20.1.6, 20.2, 20.4.2, 20.12.2.6).</summary>
[Clause("hull/20.1.6.1", "no inner bottom, hopper or stool bounds a hold")]
[Clause("hull/20.2.4", "no bottom that is framed transversely governs")]
internal static class HoldPlating
{
    private const string Side = "hull/20.4.2";

    public static void Check(BulkShip bulk, SectionMembers section, Hold hold)
    {
        InnerBottom(section, hold);
        CargoPressure(section);
        BetweenEndHolds(bulk, section, hold);
        if (bulk.Applies("hull/20.12.2.6"))
        {
            SingleFailure(section);
        }
    }

    public static Term Corrosion(ShipTerms ship, PanelLayout panel, Stretch stretch, double girth, Term basic)
    {
        if (panel.Role is not (PanelRole.InnerBottom or PanelRole.Hopper) || !Hold.Bounds(stretch)
            || !BulkScope.Applies(ship.Ship, "hull/20.1.6.1"))
        {
            return basic;
        }

        bool isLowest =
            panel.Strakes.Any(strake => strake.Girths.Contains(girth) && strake.Line.Bottom <= panel.Line.Bottom + 0.01);
        return Addition(
            ship,
            panel.Role == PanelRole.InnerBottom ? HoldPlate.InnerBottom
            : isLowest ? HoldPlate.LowestHopperOrStool
            : HoldPlate.OtherHopperOrStool,
            basic);
    }

    public static Term Addition(ShipTerms ship, HoldPlate part, Term basic) => ship.Ship.BulkCarrier.Corrosion is { } agreed
        ? Max(basic, part == HoldPlate.OtherHopperOrStool ? agreed.Other : agreed.Lowest).Citing("hull/20.1.6.1")
        : BulkFormulas.Corrosion(part, basic);

    /// <summary>A stool's side is described as a bulkhead, whose basic checks know only the additions of 2.5.</summary>
    public static void Stools(BulkShip bulk)
    {
        foreach (BulkheadPlate plate in CorrugatedWall.All(bulk).SelectMany(wall => wall.LowerStoolSides)
            .SelectMany(side => side.Plates))
        {
            Term larger = Addition(
                bulk.Ship, plate.IsLowest ? HoldPlate.LowestHopperOrStool : HoldPlate.OtherHopperOrStool, plate.Corrosion);
            plate.Require(
                "hull/20.1.6.1", (plate.Basic - plate.Corrosion + larger).Named("t", Unit.Mm, "with the larger addition"));
        }
    }

    [Clause("hull/20.2.2", "no hold has an inner bottom")]
    private static void InnerBottom(SectionMembers section, Hold hold)
    {
        Extent[] hatches =
        [
            .. hold.Hatches.Select(hatch => new Extent(-hatch.Breadth / 2, hatch.Breadth / 2)),
            .. section.Layout.Compartments.Where(room => room.Space == hold.Space).SelectMany(room => room.Hatches),
        ];
        foreach (Plate plate in section.Plates.Where(plate => plate.Role == PanelRole.InnerBottom))
        {
            foreach (PlateField field in plate.Fields)
            {
                var (a, b) = (plate.Panel.Line.At(field.Girths.From).Y, plate.Panel.Line.At(field.Girths.To).Y);
                Term Least(bool hatch) =>
                    BulkFormulas.InnerBottom(
                        hatch, MinimumFormulas.LengthTo250(plate.Ship.L0), plate.Material.K, field.Corrosion);
                bool isUnder = Array.Exists(hatches, hatch => hatch.Overlaps(new(Math.Min(a, b), Math.Max(a, b))));
                plate.Findings.Require("hull/20.2.2", Quantity.Thickness, hatches.Length == 0
                    ? plate.Thickness.AsThickAs(Least(hatch: true)).Else(Least(hatch: false), "hatches")
                    : plate.Thickness.AsThickAs(Least(isUnder)));
            }
        }
    }

    // The basic checks have taken these pressures already.
    [Clause("hull/20.2.3", "no hold has an inner bottom")]
    private static void CargoPressure(SectionMembers section)
    {
        foreach (Plate plate in section.Plates.Where(plate => plate.Role == PanelRole.InnerBottom))
        {
            plate.Findings.Repeat(plate.Findings, "hull/20.2.3", clause => clause == "hull/13.4.2.1");
        }
    }

    [Clause(Side, "no hold lies between the two end holds")]
    private static void BetweenEndHolds(BulkShip bulk, SectionMembers section, Hold hold)
    {
        var (ship, x) = (bulk.Ship, section.Layout.X);
        if (hold.Extent.Length > ship.B.Value)
        {
            bulk.Findings.Refer(Side, $"'{hold.Name}' is longer than the ship is broad, so PRS considers its side plating");
        }

        if ((hold.IsForemost && x > hold.Extent.From + 0.05) || (hold.IsAftmost && x < hold.Extent.To - 0.05))
        {
            return;
        }

        foreach (Plate plate in section.Plates.Where(
            plate => plate.Role == PanelRole.Side && !section.Layout.IsSuperstructure(plate.Panel)))
        {
            plate.Require(Side, BulkFormulas.SideBetweenEndHolds(
                plate.Material.K, MinimumFormulas.LengthTo250(ship.L0), BulkScope.LoadLineLength(ship), ship.B));
        }
    }

    [Clause("hull/20.12.2.6")]
    private static void SingleFailure(SectionMembers section)
    {
        const string Id = "hull/20.12.2.6";
        section.Ledger.Ship.Refer(
            Id, "frames, and the stiffeners of stools and bulkheads, need the stresses of a direct calculation");
        foreach (PanelStiffener one in section.Longitudinals.Where(one => section.Layout.Effectiveness(one.Panel) > 0
            && (one.Panel.Role == PanelRole.Coaming || (!one.Panel.Panel.IsDeck && Hold.Bounds(one.Panel.StretchAt(one.Girth))))))
        {
            var (critical, stress) = StiffenerBuckling.Flexure(one);
            one.Findings.Require(Id, "flexural buckling stress", critical.AtLeast(BulkFormulas.SingleFailure(stress), Unit.MPa)
                .Mended("use a stockier profile, or a shorter span"));
        }
    }
}
