using System.Runtime.CompilerServices;
using Burta.Hull.HullGirder;
using Burta.Ships.Conditions;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The greatest value of one sense at an x, and the case that gives it.</summary>
internal readonly record struct FloodedPeak(double Value, string Condition, string Hold);

/// <summary>Magnitudes of the still-water loads at an x; a shear force has the correction of 15.12.1.</summary>
internal sealed record FloodedStation(
    double X, FloodedPeak Hogging, FloodedPeak Sagging, FloodedPeak Upward, FloodedPeak Downward);

/// <summary>Each seagoing condition floated again with each hold in turn open to the sea (20.6.1, 20.6.2).</summary>
internal sealed class FloodedConditions
{
    private const double EmptySpace = 0.95;

    // Sizing checks one loading many thousand times, and scantlings do not change it.
    private static readonly ConditionalWeakTable<IReadOnlyList<FloatedCondition>, FloodedConditions> Known = [];

    private FloodedConditions(BulkShip bulk)
    {
        List<(FloatedCondition Flooded, string Hold)> cases = [];
        foreach (FloatedCondition intact in bulk.Ship.Layout.Conditions.Where(CargoPlans.IsFlooded))
        {
            CargoPlan? plan = bulk.Plans.All.Find(one => one.Name == intact.Condition.Name);
            bool isKnown = plan is not null || bulk.Plans.IsBallast(intact)
                || bulk.Holds.All(hold => intact.MassIn(hold.Space) == 0);
            IsPartial |= intact.Afloat is null;
            foreach (Hold hold in intact.Afloat is not null && isKnown ? bulk.Holds : [])
            {
                Flotation afloat = Flood(bulk.Ship, intact, hold, plan?.In(hold));
                if (afloat.IsBalanced)
                {
                    cases.Add((new(intact.Condition, intact.Variant, afloat, afloat.Curves()), hold.Name));
                }
                else
                {
                    Sunk ??= (intact.Name, hold.Name);
                }
            }
        }

        var loads = new ConditionLoads(new ShipTerms(bulk.Ship.Layout, Trace.Off));
        FloodedStation At(double x)
        {
            var values = cases.ConvertAll(one => (
                Moment: one.Flooded.At(x, station => station.Moment),
                Shear: one.Flooded.At(x, station => station.Shear) + loads.Correction(one.Flooded, x).Value,
                one.Flooded.Name,
                one.Hold));
            FloodedPeak Peak(bool moment, int sign) => values
                .Select(one => new FloodedPeak(sign * (moment ? one.Moment : one.Shear), one.Name, one.Hold))
                    .MaxBy(peak => peak.Value);
            return new(x, Peak(true, 1), Peak(true, -1), Peak(false, 1), Peak(false, -1));
        }

        Stations = cases.Count == 0 ? [] : [.. Places(bulk).Select(At)];
        IsPartial |= cases.Count == 0;
    }

    public IReadOnlyList<FloodedStation> Stations { get; }

    /// <summary>Some conditions are given as curves, and cannot be flooded; or none is given.</summary>
    public bool IsPartial { get; }

    /// <summary>The first case that no waterline carries.</summary>
    public (string Condition, string Hold)? Sunk { get; }

    public static FloodedConditions Of(BulkShip bulk) => bulk.Ship.Layout.Conditions is { Count: > 0 } conditions
        ? Known.GetValue(conditions, _ => new(bulk))
        : new(bulk);

    /// <summary>The sections, and enough of each hold to find its greatest loads.</summary>
    public static IEnumerable<double> Places(BulkShip bulk) => bulk.Holds
        .SelectMany(hold => Enumerable.Range(0, 13).Select(i => hold.Extent.From + hold.Extent.Length * i / 12))
        .Concat(bulk.Ship.Layout.Sections.Select(section => section.X)).DistinctBy(x => Math.Round(x, 6)).Order();

    /// <summary>The water in a hold at a draught, in m³.</summary>
    public static double WaterIn(Hold hold, HoldCargo? load, double draught)
    {
        double wet = hold.VolumeUnder(draught), cargo = Math.Min(load is null ? 0 : load.Mass / load.Density, wet);
        double pores = load is { Cargo.IsLoose: true } ? load.Cargo.Permeability ?? 0.3 : 0;
        return EmptySpace * (wet - cargo) + pores * cargo;
    }

    // The flood water is an added mass, found by the secant method. Ballast in the hold mixes with it.
    private static Flotation Flood(ShipTerms ship, FloatedCondition intact, Hold hold, HoldCargo? load)
    {
        SpreadMass[] masses = [.. intact.Afloat!.Masses.Where(mass => load is not null || mass.Name != hold.Name)];
        double density = intact.Condition.WaterDensity, length = ship.Particulars.LengthBp ?? ship.Particulars.RuleLength;
        double Entering(Flotation afloat) => density * WaterIn(hold, load, afloat.Draught(hold.Extent.Middle));

        Flotation afloat = intact.Afloat;
        double before = load is null ? intact.MassIn(hold.Space) : 0, lacked = Entering(afloat) - before, water = before + lacked;
        for (int step = 0; step < 30; step++)
        {
            afloat = new(
                ship.Ship.Offsets!, [.. masses, new(hold.Name, water, hold.Extent, hold.Extent.Middle)], density, length);
            double lacks = Entering(afloat) - water;
            if (!afloat.IsBalanced || Math.Abs(lacks) < 1e-5 * afloat.Displacement)
            {
                break;
            }

            double next = water + lacks * (water - before) / (lacked - lacks);
            (before, lacked, water) = (water, lacks, next > 0 ? Math.Min(next, density * hold.Capacity) : water + lacks);
        }

        return afloat;
    }
}
