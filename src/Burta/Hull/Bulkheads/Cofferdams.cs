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
        foreach (var (space, near) in Neighbours(ship))
        {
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

    private static Neighbourhood[] Neighbours(ShipLayout ship)
    {
        OrderedDictionary<string, Neighbourhood> all = [];
        void Add(Space one, Space other)
        {
            Neighbourhood? known = all.GetValueOrDefault(one.Name);
            List<Space> near = (known ?? (all[one.Name] = new(one, []))).Near;
            if (!near.Exists(space => space.Name == other.Name))
            {
                near.Add(other);
            }
        }

        foreach (Stretch stretch in ship.Sections.SelectMany(section => section.Panels).SelectMany(panel => panel.Stretches))
        {
            if (stretch is { Left.Space: { } left, Right.Space: { } right })
            {
                Add(left, right);
                Add(right, left);
            }
        }

        foreach (Space aft in ship.Ship.Spaces)
        {
            foreach (Space forward in ship.Ship.Spaces.Where(forward => Math.Abs(aft.To - forward.From ?? 1) < 0.05))
            {
                if (ship.Shapes(aft).Any(a =>
                    ship.Shapes(forward)
                        .Any(b => a.Heights.Overlaps(b.Heights.Widened(-0.05)) && a.Breadths.Overlaps(b.Breadths))))
                {
                    Add(aft, forward);
                    Add(forward, aft);
                }
            }
        }

        return [.. all.Values];
    }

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

    private sealed record Neighbourhood(Space Space, List<Space> Near);
}
