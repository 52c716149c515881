using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Ships.Types;
using static Burta.Hull.ShipTypes.RoRo.TyreFormulas;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>The prints of a road vehicle, and the pressure on them (19.6.1).</summary>
[Clause("hull/19.6.1.2", "no vehicle whose prints are given governs")]
[Clause("hull/19.6.1.3", None)]
[Clause("hull/19.6.1.4", "no vehicle whose prints are estimated governs")]
[Clause(Placing, None)]
internal sealed class Wheels
{
    public const string None = "no road vehicle is described";

    private const string Placing = "hull/19.6.1.5";

    private readonly Vehicle vehicle;
    private readonly Term load;
    private readonly Term pk;

    public Wheels(Vehicle vehicle, Trace trace)
    {
        this.vehicle = vehicle;
        load = AxleLoad(vehicle, trace);
        Term n0 = trace.Given(vehicle.Wheels, "n0", Unit.None, "wheels on the axle");
        Term n = trace.Given(vehicle.Group, "n", Unit.None, "wheels in a group");
        Term u, v;
        double[] inGroup = [];
        if (vehicle.Print is { } print)
        {
            u = trace.Given(print.Length, "u", Unit.M, "length of a tyre's print");
            Term v1 = trace.Given(print.Width, "v1", Unit.M, "width of a tyre's print");
            Term e = trace.Given(print.Gap ?? 0, "e", Unit.M, "gap between the prints of a group");
            v = Width(n, v1, e);
            inGroup = e > v1 ? [.. Enumerable.Repeat(v1.Value + e.Value, vehicle.Group - 1)] : [];
            pk = StaticPressure(inGroup.Length > 0 ? 1 : n, n0, load, Area(u, v));
        }
        else
        {
            pk = UsualPressure(vehicle.Kind, vehicle.Tyres, n);
            pk = pk.IsKnown
                ? pk.Noting("The prints are estimated by 19.6.1.4, which adds 15 %; give the real ones to save it.")
                : trace.Take(Term.Missing(vehicle.Key("print")));
            u = vehicle.Tyres == Tyre.Pneumatic ? PneumaticLength(load, n0) : SolidLength(load, n0);
            v = EstimatedWidth(EstimatedArea(n, n0, load, pk), u);
        }

        Bearings =
        [
            (Axles(vehicle, u.Named("a", Unit.M, "print along the stiffeners, as it rolls along them", Placing)),
                Abreast(v.Named("b", Unit.M, "print across the stiffeners", Placing), inGroup)),
            (Abreast(v.Named("a", Unit.M, "print along the stiffeners, as it rolls across them", Placing), inGroup),
                Axles(vehicle, u.Named("b", Unit.M, "print across the stiffeners", Placing))),
        ];
    }

    /// <summary>The prints along the stiffeners and across them, for both ways in which the vehicle may head.</summary>
    public (PrintRow Along, PrintRow Across)[] Bearings { get; }

    public bool AreEstimated => vehicle.Print is null;

    public Duty[] Duties => DutiesOf(vehicle);

    public static Duty[] DutiesOf(Vehicle vehicle) =>
        vehicle.IsHarbourOnly ? [Duty.Harbour] : [Duty.Harbour, Duty.Sea];

    public static Term AxleLoad(Vehicle vehicle, Trace trace) =>
        trace.Given(vehicle.AxleLoad, "Q0", Unit.KN, $"axle load of {vehicle.Name}");

    /// <summary>The prints of one axle after another. A fork-lift has all its load on one.</summary>
    public static PrintRow Axles(Vehicle vehicle, Term size) => vehicle switch
    {
        { Kind: VehicleKind.ForkLift } or { Axles: 1 } => new(size, [], 1),
        { AxleSpacing: { } pitch } => new(size, [pitch], vehicle.Axles),
        _ => new(size.Lacking(Gap.Key(vehicle.Key("axle-spacing"))), [], 1),
    };

    public Term PressureAt(Site site, Duty duty)
    {
        Handling handling = vehicle.Kind == VehicleKind.ForkLift ? Handling.ForkLift : Handling.Other;
        return Pressure(DynamicFactor(duty, handling, vehicle.Tyres, load, site.Acceleration), pk);
    }

    private PrintRow Abreast(Term size, double[] inGroup)
    {
        int groups = vehicle.Wheels / vehicle.Group;
        if (groups > 1 && vehicle.Track is null)
        {
            return new(size.Lacking(Gap.Key(vehicle.Key("track"))), inGroup, inGroup.Length + 1);
        }

        double toNextGroup = vehicle.Track - inGroup.Sum() ?? 0;
        double[] onAxle =
            [.. inGroup, .. Enumerable.Range(1, groups - 1).SelectMany(_ => inGroup.Prepend(toNextGroup))];
        return vehicle.SideGap is { } gap
            ? new(size, [.. onAxle, size.Value + gap], null)
            : new(
                size.Noting(vehicle.IsHarbourOnly ? null : $"Assumed: no other vehicle stands close beside {vehicle.Name}."),
                onAxle,
                onAxle.Length + 1);
    }
}
