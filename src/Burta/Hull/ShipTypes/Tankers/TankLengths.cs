using Burta.Findings;
using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.Tankers;

/// <summary>The greatest length of an oil tanker's cargo tanks (21.2.4.1).</summary>
[Clause(Id)]
internal static class TankLengths
{
    public const string Id = "hull/21.2.4.1";

    public static void Check(HullCheck hull)
    {
        CargoTanks.NeedAll(hull, Id);
        foreach (TankShape tank in CargoTanks.Shapes(hull))
        {
            tank.Findings.Require(
                Id, "length", CargoTanks.Length(tank.Space, hull.Ship.Trace).AtMost(Limit(hull.Ship, tank), Unit.M));
        }
    }

    private static Term Limit(ShipTerms ship, TankShape tank)
    {
        // The cargo tanks that lie abreast of it, over both sides. An inner side parts no cargo, and so does not count.
        var (section, own) = (tank.Section, tank.Room.Breadths);
        double level = tank.Room.Heights.Middle;
        Extent[] abreast =
        [
            .. section.Compartments
                .Where(room => room == tank.Room || (CargoTanks.IsCargo(room) && room.Heights.Contains(level)
                    && !room.Breadths.Contains(own.Middle)))
                .SelectMany(room => section.Section.IsSymmetric && room.Breadths.From >= 0
                    ? new[] { room.Breadths, new(-room.Breadths.To, -room.Breadths.From) }
                    : [room.Breadths]),
        ];
        bool centreline = Math.Min(Math.Abs(own.From), Math.Abs(own.To)) <= PlanarMap.Tolerance;
        bool isWing = !abreast.Any(other => other.Middle > own.Middle) || !abreast.Any(other => other.Middle < own.Middle);
        Term length = TankerScope.Length(ship);
        Term bi = ShellDistances.FromSide(section, tank.Room, ship.Particulars.Draught) is { } distance
            ? ship.Trace.Derived(distance, "bi", Unit.M, $"from the side at the load waterline, in {section.Name}")
            : Term.Missing(section.Section.Key("panels") + " (a side)");
        return abreast.Length switch
        {
            > 2 when isWing => TankerFormulas.WingTank(length),
            > 2 => TankerFormulas.CentreTank(bi, ship.B, length, centreline),
            2 when centreline => TankerFormulas.Halved(bi, ship.B, length),
            _ => TankerFormulas.Undivided(bi, ship.B, length),
        };
    }
}
