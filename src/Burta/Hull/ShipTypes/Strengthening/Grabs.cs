using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Bulkheads;
using Burta.Hull.Decks;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.Strengthening;

/// <summary>Holds and coamings that grabs work in (26.2).</summary>
[Clause(Plating, "no hold has an inner bottom or a bulkhead")]
[Clause(Coamings, "no hatch in the upper deck has a coaming")]
internal static class Grabs
{
    private const string Plating = "hull/26.2.1";
    private const string Coamings = "hull/26.2.2";
    private const double Reach = 1.5;
    private const double LeastCoaming = 15;

    public static void Check(SectionMembers section)
    {
        foreach (Plate plate in section.Plates)
        {
            if (plate.Role == PanelRole.Coaming && plate.Panel.Line.Top > section.Layout.DeckHeight)
            {
                plate.Require(Coamings, LeastCoaming);
            }

            foreach (PlateField field in plate.Role == PanelRole.InnerBottom || plate.Panel.Panel.IsBulkhead ? plate.Fields : [])
            {
                // Cargo rests on the inner bottom and on slopes; an upright wall is struck near its foot alone.
                if (plate.Panel.Above(field.Girths.Middle)?.Space is { IsHold: true }
                    || field.Stretch.Sides.Any(side => IsLow(section.Ship, side, field.Heights)))
                {
                    plate.Require(Plating, Thickness(field.Spacing, plate.Material, field.Corrosion));
                }
                else if (field.Stretch.Sides.Select(side => side.Gap).OfType<Gap>().FirstOrDefault() is { } gap)
                {
                    plate.Findings.Leave(Plating, gap);
                }
            }
        }
    }

    public static void Check(HullCheck hull)
    {
        var (ship, all) = (hull.Ship, hull.Ledger.Ship);
        Space[] holds = [.. ship.Ship.Spaces.Where(space => space.IsHold)];
        all.Need("spaces (the holds)", holds.Length == 0 ? [Plating] : []);
        foreach (Space hold in holds)
        {
            all.Need(Undescribed.SectionThrough(hold), ship.Layout.Shapes(hold).Any() ? [] : [Plating]);
            foreach (string key in Undescribed.MissingBulkheads(ship.Layout, hold))
            {
                all.Need(key, Plating);
            }

            if (ship.Layout.Sections.Any(section =>
                section.Compartments.Any(room => room.Space == hold && !section.Bottom.Above.Contains(room))))
            {
                all.Refer(Plating, $"'{hold.Name}' has no inner bottom, so PRS considers what protects its floor from grabs");
            }
        }

        foreach (BulkheadMembers bulkhead in hull.Bulkheads)
        {
            foreach (BulkheadPlate plate in bulkhead.Plates.Where(plate =>
                plate.Sides.Any(side => IsLow(ship, side, plate.Heights))))
            {
                plate.Require(Plating, Thickness(Spacing(bulkhead), plate.Material, plate.Corrosion));
            }
        }

        foreach (Hatch hatch in ship.Ship.Hatches.Each(all, "hatches", Coamings)
            .Where(hatch => hatch.Z >= ship.H.Value - DeckSpot.Reach))
        {
            if (hatch.Coaming.OrNeed(all, hatch.Key("coaming"), Coamings) is { } coaming)
            {
                hull.Ledger.For($"hatches/{hatch.Name}/coaming", coaming.Thickness.Size())
                    .Require(Coamings, Quantity.Thickness, coaming.Thickness.AsThickAs(LeastCoaming));
            }
        }
    }

    private static Term Thickness(Term spacing, Material material, Term corrosion) =>
        StrengtheningFormulas.UnderGrabs(spacing, material.K, corrosion);

    // A tween deck has no inner bottom to measure from.
    private static bool IsLow(ShipTerms ship, Compartment side, Extent heights) =>
        side.Space is { IsHold: true } hold
        && heights.Overlaps(new(side.Heights.From + PlanarMap.Tolerance, side.Heights.From + Reach))
        && !ship.Layout.Sections.SelectMany(section => section.Panels).Any(panel => panel.Panel.IsDeck
            && panel.Line.Bottom <= side.Heights.From + DeckSpot.Reach
            && panel.Stretches.Any(stretch => panel.Above(stretch.Girths.Middle) == side));

    private static Term Spacing(BulkheadMembers members)
    {
        Bulkhead bulkhead = members.Bulkhead;
        return bulkhead.Corrugations is { } waves
            ? Max(waves.Flange, waves.Web).Named("s", Unit.M, "width of the plate field")
            : members.Ship.Trace.Given(
                bulkhead.Stiffeners?.Spacing, "s", Unit.M, "spacing of the stiffeners", bulkhead.Key("stiffeners.spacing"));
    }
}
