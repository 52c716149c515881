using Burta.Fenders.Vessels;
using Burta.Hull.Loads;
using Burta.Ships;

namespace Burta.Fenders.Energy;

/// <summary>The ships of a berth, and every way in which they come to it.</summary>
internal sealed class Fleet
{
    public Fleet(Berth berth, List<Problem> problems)
    {
        Berth = berth;
        Term density = Trace.On.GivenOrAssumed(
            berth.WaterDensity ?? (berth.IsAtSea ? Constants.SeaWater : null),
            Constants.SeaWater,
            "rho",
            Unit.TonnesPerM3,
            "water density");
        Ships = [.. berth.Vessels.Select(vessel => DesignShip.Of(vessel, density, problems)).OfType<DesignShip>()];
    }

    public Berth Berth { get; }

    public IReadOnlyList<DesignShip> Ships { get; }

    /// <param name="stroke">The rated deflection of the fender, on which the softness depends.</param>
    /// <param name="problems">Takes what makes a case impossible.</param>
    public List<Berthing> Berthings(Term? stroke, List<Problem> problems) =>
    [
        .. from ship in Ships
           where !Berth.IsAtSea || ship.Vessel.Alongside is not null
           from afloat in ship.Loadings
           from other in Ships.Where(one => one.Name == ship.Vessel.Alongside).SelectMany(one => one.Loadings).DefaultIfEmpty()
           where other is not null || !Berth.IsAtSea
           from water in Berth.Levels
           select new BerthingEnergy(Berth, afloat, water, problems).Of(other, stroke),
    ];
}
