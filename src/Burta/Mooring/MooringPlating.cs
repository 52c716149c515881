using Burta.Findings;
using Burta.Geometry;
using Burta.Hull;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Mooring;

/// <summary>Side plating (20/P section 6).</summary>
internal static class MooringPlating
{
    public static void Check(MooredSide side, MooringAtSea mooring)
    {
        foreach (Plate plate in side.Members.Plates.Where(plate => plate.Role == PanelRole.Side))
        {
            InZones(side, plate, mooring.TrawlingSide);
            OverHullRules(side, plate);
        }

        foreach (
            Plate bilge in side.Members.Plates.Where(plate =>
                plate.Role == PanelRole.Bilge && side.Heights.Overlaps(plate.Strake.Heights)))
        {
            side.Of(bilge.Findings)
                .Refer(
                    "cwm/2.1",
                    $"the belt reaches down into '{bilge.Findings.Id}', which is checked as a bilge and not as a side");
        }
    }

    [Clause("cwm/6.1")]
    private static void InZones(MooredSide side, Plate plate, bool? trawlingSide)
    {
        foreach (PlateField field in plate.Fields)
        {
            if (side.Pressure(field.Heights) is { } pressure)
            {
                Term Required(bool trawling) =>
                    MooringFormulas.PlatingThickness(
                        field.Spacing,
                        pressure,
                        plate.Material.Re,
                        side.Trace.Of(
                            trawling ? 3 : 2,
                            "C",
                            Unit.Mm,
                            trawling
                                ? "wear addition of a side used for trawling"
                                : "wear addition of a side not used for trawling",
                            trawlingSide is null ? Origin.Assumed : Origin.Derived));
                Comparison strict = plate.Thickness.AsThickAs(Required(trawlingSide ?? true)).WithoutAllowance();
                side.Of(plate.Findings)
                    .Require(
                        "cwm/6.1",
                        Quantity.Thickness,
                        trawlingSide is null ? strict.Else(Required(false), "mooring-at-sea.trawling-side") : strict);
            }
        }
    }

    [Clause("cwm/6.2", "the rule length is 80 m or more")]
    private static void OverHullRules(MooredSide side, Plate plate)
    {
        bool isHullSide =
            plate.Strake.Line.Bottom < side.Members.Layout.DeckHeight - PlanarMap.Tolerance
            || side.Heights.Overlaps(plate.Strake.Heights);
        if (plate.Ship.L0 < 80 && isHullSide)
        {
            Term required = MooringFormulas.OverHullRules(plate.Findings.Greatest(Quantity.Thickness, Clauses.IsHull));
            side.Of(plate.Findings)
                .Require("cwm/6.2", Quantity.Thickness, plate.Thickness.AsThickAs(required).WithoutAllowance());
        }
    }
}
