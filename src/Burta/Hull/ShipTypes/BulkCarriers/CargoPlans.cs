using Burta.Ships.Conditions;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>What one hold carries in one condition.</summary>
internal sealed record HoldCargo(Hold Hold, double Mass, BulkCargo Cargo)
{
    /// <summary>More than the hold takes at the stated density must be denser.</summary>
    public double Density => Math.Max(Cargo.Density, Mass / Math.Max(Hold.Volume.Value, Hold.Capacity));

    public double Level => Hold.LevelOf(Mass / Density);
}

/// <summary>A seagoing condition with cargo. It lists the holds that are not empty.</summary>
internal sealed record CargoPlan(string Name, IReadOnlyList<HoldCargo> Loads, bool IsMultiport, double? Deadweight)
{
    public HoldCargo? In(Hold hold) => Loads.FirstOrDefault(load => load.Hold == hold);

    public double MassIn(Hold hold) => In(hold)?.Mass ?? 0;

    /// <summary>The fillings of these holds, corrected to one density, lie within 20 % of each other (20.7.1.1).</summary>
    public bool IsHomogeneous(IEnumerable<Hold> holds)
    {
        double[] fillings = [.. holds.Select(hold => MassIn(hold) / hold.Volume.Value)];
        return fillings.Max() <= 1.2 * fillings.Min() + 1e-9;
    }
}

/// <summary>The cargo of each seagoing condition, from the loading conditions and what the bulk carrier's keys add.</summary>
internal sealed class CargoPlans
{
    private readonly BulkShip bulk;

    public CargoPlans(BulkShip bulk)
    {
        this.bulk = bulk;
        IReadOnlyList<FloatedCondition> all = bulk.Ship.Layout.Conditions;
        foreach (FloatedCondition one in all.Where(one => one.Variant is null && IsFlooded(one) && !IsBallast(one)))
        {
            Add(Entry(one.Condition.Name), one);
        }

        foreach (BulkCondition entry in bulk.Given.Conditions.Where(entry =>
            entry is { Masses: not null, Ballast: null } && all.All(one => one.Condition.Name != entry.Name)))
        {
            Add(entry, null);
        }

        if (All.Count + Gaps.Count == 0)
        {
            Gaps.Add(Gap.Key(BulkCarrier.Key("conditions")));
        }
    }

    public List<CargoPlan> All { get; } = [];

    /// <summary>Why there may be a worse condition than these.</summary>
    public List<Gap> Gaps { get; } = [];

    /// <summary>Harbour conditions and the stages of a ballast exchange are not (20.6.1).</summary>
    public static bool IsFlooded(FloatedCondition condition) =>
        condition.IsAtSea && condition.Condition.Kind != Voyage.BallastExchange;

    public bool IsBallast(FloatedCondition condition) =>
        condition.Condition.Kind is Voyage.BallastDeparture or Voyage.BallastArrival
        || Entry(condition.Condition.Name).Ballast is not null;

    public Term Lacking(Term term) => Gaps.Aggregate(term, (sum, gap) => sum.Lacking(gap));

    private BulkCondition Entry(string name) => bulk.Given.Conditions.FirstOrDefault(one => one.Name == name) ?? new(name);

    private void Add(BulkCondition entry, FloatedCondition? floated)
    {
        string Key(string key) => BulkCarrier.Key($"conditions.{entry.Name}.{key}");
        if (entry.Masses is null && floated?.Afloat is null)
        {
            Gaps.Add(Gap.Key(Key("masses")));
            return;
        }

        foreach (Load load in (floated?.Condition.Loads ?? [])
            .Where(load => bulk.Ship.Ship.Spaces.All(space => space.Name != load.Name)
            && bulk.Holds.Any(hold => load.Extent?.Overlaps(hold.Extent) == true)))
        {
            Gaps.Add(Gap.Review($"'{load.Name}' lies over the holds, but is not counted as cargo in any"));
        }

        List<HoldCargo> loads = [];
        foreach (Hold hold in bulk.Holds)
        {
            double mass = entry.Masses?.FirstOrDefault(one => one.Hold == hold.Name).Mass ?? floated!.MassIn(hold.Space);
            string? name = entry.CargoIn.FirstOrDefault(one => one.Hold == hold.Name).Cargo ?? entry.Cargo;
            BulkCargo? cargo = bulk.Given.Cargoes is [var only]
                ? only
                : bulk.Given.Cargoes.FirstOrDefault(one => one.Name == name);
            if (mass > 0 && cargo is null)
            {
                Gaps.Add(Gap.Key(bulk.Given.Cargoes.Count == 0 ? BulkCarrier.Key("cargoes") : Key("cargo")));
                return;
            }

            loads.AddRange(mass > 0 ? [new(hold, mass, cargo!)] : []);
        }

        double? deadweight = floated?.Afloat?.Displacement - bulk.Ship.Ship.Loading?.Lightship.Sum(load => load.Mass);
        All.AddRange(loads.Count > 0 ? [new(entry.Name, loads, entry.IsMultiport, deadweight ?? entry.Deadweight)] : []);
    }
}
