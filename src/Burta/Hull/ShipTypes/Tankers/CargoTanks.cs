using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.Tankers;

/// <summary>A tank as one section shows it.</summary>
internal sealed record TankShape(SectionLayout Section, Compartment Room, MemberFindings Findings)
{
    public Space Space => Room.Space!;

    /// <summary>It stands for one tank to port and one to starboard.</summary>
    public bool IsPair => Section.Section.IsSymmetric && Room.Breadths.From >= 0;
}

/// <summary>Finds a tanker's cargo tanks, and what the file lacks to show them.</summary>
internal static class CargoTanks
{
    public static IEnumerable<Space> Of(Ship ship) => ship.Spaces.Where(space => space.Kind == SpaceKind.CargoOil);

    public static bool IsCargo(Compartment room) => room.Space?.Kind == SpaceKind.CargoOil;

    public static IEnumerable<SectionLayout> Sections(ShipLayout ship) =>
        ship.Sections.Where(section => section.Compartments.Any(IsCargo));

    public static MemberFindings FindingsOf(HullCheck hull, Space space) => hull.Ledger.For($"spaces/{space.Name}");

    public static IEnumerable<TankShape> Shapes(HullCheck hull) =>
        from section in hull.Ship.Layout.Sections
        from room in section.Compartments.Where(IsCargo)
        select new TankShape(section, room, FindingsOf(hull, room.Space!));

    public static Term Length(Space tank, Trace trace) => trace.Given(
        tank.To - tank.From, "l", Unit.M, $"length of {tank.Name}", tank.Key(tank.From is null ? "from" : "to"));

    /// <summary>The clauses wait for a section through every cargo tank, with each of its spaces named.</summary>
    public static void NeedAll(HullCheck hull, params string[] clauses)
    {
        ShipLayout ship = hull.Ship.Layout;
        hull.Ledger.Ship.Need("spaces (the cargo tanks, of kind cargo-oil)", Of(ship.Ship).Any() ? [] : clauses);
        foreach (Space tank in Of(ship.Ship).Where(tank => !ship.Shapes(tank).Any()))
        {
            hull.Ledger.Ship.Need(Undescribed.SectionThrough(tank), clauses);
        }

        // A region with no name may hold oil.
        foreach (SectionLayout section in ship.Sections.Where(section => section.Compartments.Any(room => room.Gap is not null)
            && (section.Compartments.Any(IsCargo) || ship.CargoArea?.Contains(section.X) == true)))
        {
            hull.Ledger.Ship.Need(section.Section.Key("spaces"), clauses);
        }
    }
}
