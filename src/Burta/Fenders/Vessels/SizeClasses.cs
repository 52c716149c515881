using Burta.Fenders.Contact;
using Burta.Fenders.Energy;

namespace Burta.Fenders.Vessels;

/// <summary>The trade's classes of size. A ship between two classes takes the one that asks more of the fender.</summary>
internal static class SizeClasses
{
    private static readonly (string Name, double Length, double Breadth, double Draught)[] Waterways =
    [
        ("Seawaymax", 225.6, 23.8, 7.92),
        ("Panamax", 294.13, 32.31, 12.04),
        ("Q-max", 345, 53.8, 12),
        ("New Panamax", 366, 49, 15.2),
        ("Suezmax", double.PositiveInfinity, 50, 20.1),
        ("Chinamax", 360, 65, 24),
    ];

    /// <summary>Suezmax, Capesize and Post-Panamax ships count as the largest.</summary>
    public static SizeClass ForSafety(DesignShip ship) => ship.Type switch
    {
        VesselType.Tanker or VesselType.BulkCarrier when ship.Deadweight <= 55_000 => SizeClass.Smallest,
        VesselType.Tanker when ship.Deadweight >= 125_000 => SizeClass.Largest,
        VesselType.BulkCarrier when ship.Deadweight >= 90_000 => SizeClass.Largest,
        VesselType.Container when ship.B <= 32.31 => SizeClass.Smallest,
        VesselType.Container when ship.B >= 39.8 => SizeClass.Largest,
        _ => SizeClass.Between,
    };

    public static Term AllowablePressure(DesignShip ship)
    {
        Term size = ship.Deadweight;
        return ship.Type switch
        {
            VesselType.Tanker => PressureFormulas.Limit(
                size <= 30_000 ? PressureClass.TankerHandysize
                : size < 60_000 ? PressureClass.TankerHandymax
                : size <= 170_000 ? PressureClass.TankerPanamaxOrLarger
                : PressureClass.TankerVlcc).For(size),
            VesselType.BulkCarrier => PressureFormulas.Limit(PressureClass.BulkCarrier),
            VesselType.GasCarrier => PressureFormulas.Limit(PressureClass.GasCarrier),
            VesselType.Container => PressureFormulas.Limit(
                ship.B <= 30 ? PressureClass.ContainerFeeder
                : ship.B <= 32.31 ? PressureClass.ContainerPanamax
                : ship.B <= 45.6 ? PressureClass.ContainerPostPanamax
                : PressureClass.ContainerUlcs).For(ship.B),
            VesselType.GeneralCargo =>
                PressureFormulas.Limit(size <= 20_000 ? PressureClass.GeneralCargoSmall : PressureClass.GeneralCargoLarge),
            _ => Term.Missing($"{ship.Vessel.Key("allowable-pressure")}, or its belting or its file"),
        };
    }

    /// <summary>
    /// The canals and ports whose length, breadth and draught it keeps within; null without its length overall.
    /// </summary>
    public static IEnumerable<string>? Passes(DesignShip ship) => !ship.Loa.IsKnown ? null :
        from limit in Waterways
        where ship.Loa <= limit.Length && ship.B <= limit.Breadth && ship.Loadings.All(one => one.Draught <= limit.Draught)
        select limit.Name;
}
