using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bulkheads;

/// <summary>Spaces that may not lie side by side, and the cofferdams that part them (9.2.4.1).</summary>
[Clause(Id, "no two spaces that need a cofferdam lie near each other")]
internal static class Cofferdams
{
    private const string Id = "hull/9.2.4.1";

    public static void Check(HullCheck hull)
    {
        ShipLayout ship = hull.Ship.Layout;
        ILookup<Space, Space> beside = Neighbours(ship).SelectMany(pair => new[] { pair, (pair.Other, pair.One) })
            .Distinct().ToLookup(pair => pair.Item1, pair => pair.Item2);
        foreach (IGrouping<Space, Space> near in beside)
        {
            Space space = near.Key;
            MemberFindings Findings() => hull.Ledger.For($"spaces/{space.Name}");
            foreach (Space other in near.Where(other => Shuns(space, other) != false))
            {
                Findings().Require(
                    Id, $"a cofferdam parts it from {other.Name}", !Shuns(space, other), "fit one", space.Key("low-flash-point"));
            }

            if (space.Kind == SpaceKind.Void && near.Any(one => near.Any(other => Shuns(one, other) != false)))
            {
                Size(ship, space, Findings());
            }
        }
    }

    // Null where it hangs on a flash point that the file does not give.
    private static bool? Shuns(Space tank, Space other)
    {
        bool isLivedIn = other.Kind == SpaceKind.Accommodation || (!other.IsTank && other.Temperature < 5);
        return tank.Kind switch
        {
            SpaceKind.Fuel => other.Kind is SpaceKind.FreshWater or SpaceKind.LubricatingOil or SpaceKind.VegetableOil
                || (isLivedIn && tank.HasLowFlashPoint == true),
            SpaceKind.LubricatingOil => isLivedIn || other.Kind is SpaceKind.FreshWater or SpaceKind.VegetableOil,
            SpaceKind.VegetableOil => other.Kind == SpaceKind.FreshWater,
            SpaceKind.CargoOil when other.Kind is SpaceKind.Accommodation or SpaceKind.Machinery or SpaceKind.DryCargo =>
                tank.HasLowFlashPoint,
            _ => false,
        };
    }

    private static IEnumerable<(Space One, Space Other)> Neighbours(ShipLayout ship) => (
        from section in ship.Sections
        from panel in section.Panels
        from stretch in panel.Stretches
        where stretch.Left.Space is not null && stretch.Right.Space is not null
        select (stretch.Left.Space!, stretch.Right.Space!)).Concat(
        from aft in ship.Ship.Spaces
        from forward in ship.Ship.Spaces
        where Math.Abs(aft.To - forward.From ?? 1) < 0.05
        where ship.Shapes(aft).Any(
            a => ship.Shapes(forward).Any(b => a.Heights.Overlaps(b.Heights.Widened(-0.05)) && a.Breadths.Overlaps(b.Breadths)))
        select (aft, forward));

    private static void Size(ShipLayout ship, Space dam, MemberFindings findings)
    {
        Term length = Trace.On.Given(
            dam.To - dam.From, "l", Unit.M, "length of the cofferdam", dam.Key(dam.From is null ? "from" : "to"));
        foreach (Compartment shape in ship.Shapes(dam))
        {
            findings.Require(
                Id,
                "width",
                Min(length, Trace.On.Derived(shape.Breadths.Length, "b", Unit.M, "its breadth")).AtLeast(0.6, Unit.M));
            findings.Require(
                Id,
                "height",
                Trace.On.Derived(shape.Heights.Length, "h", Unit.M, "height of the cofferdam").AtLeast(0.7, Unit.M));
        }
    }
}
