using Burta.Findings;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The corrugated bulkheads of a new ship, with each hold flooded in turn (20.7).</summary>
[Clause("hull/20.7.2.1", None)]
[Clause("hull/20.7.2.2", None)]
[Clause("hull/20.7.2.3", "no bulk cargo governs a flooded bulkhead")]
[Clause("hull/20.7.2.4.1", None)]
[Clause("hull/20.7.2.4.2", "water alone governs no flooded bulkhead")]
[Clause("hull/20.7.2.5.1", "no homogeneous condition governs a flooded bulkhead")]
[Clause("hull/20.7.2.5.2", "only homogeneous conditions govern the flooded bulkheads")]
[Clause("hull/20.7.3.1", None)]
[Clause("hull/20.7.3.2", None)]
[Clause("hull/20.7.4.1", None)]
[Clause("hull/20.7.4.2", None)]
[Clause("hull/20.7.4.3", None)]
[Clause("hull/20.7.4.4", None)]
[Clause("hull/20.7.4.5", None)]
[Clause("hull/20.7.4.6.1", None)]
[Clause("hull/20.7.4.6.2", None)]
[Clause("hull/20.7.4.7", None)]
[Clause("hull/20.7.6", None)]
internal static class FloodedBulkheads
{
    public const double Heavy = 1.78;

    private const string None = "no hold that may flood has a bulkhead with upright corrugations";

    public static void Check(BulkShip bulk)
    {
        foreach (string key in bulk.Holds.SelectMany(hold => Undescribed.MissingBulkheads(bulk.Ship.Layout, hold.Space)))
        {
            bulk.Findings.Need(key, BulkScope.Under("hull/20.7"));
        }

        if (bulk.Given is { Kind: BulkCarrierKind.SelfUnloading, IsUnloaderWatertight: not true })
        {
            bulk.Findings.Leave("hull/20.7.2.1", bulk.Given.IsUnloaderWatertight is null
                ? Gap.Key(BulkCarrier.Key("watertight-unloader"))
                : Gap.NotImplemented("flooding that spreads through the unloading gear"));
        }

        foreach (CorrugatedWall wall in CorrugatedWall.All(bulk))
        {
            WallLoads loads = LoadsOn(bulk, wall);
            var checks = new CorrugationChecks(bulk, wall, CorrugationBook.NewShips, loads);
            Corrugation asBuilt = checks.AsBuilt();
            wall.Members.Part("corrugations").Require(
                "hull/20.7.4.1", "angle of the corrugations", wall.Angle.AtLeast(55, Unit.Deg).Mended("deepen the corrugations"));
            new Stools(bulk, wall, loads).Check(checks.NetRequired(asBuilt, wall.Strakes[^1], GaugedPart.Flange));
            if (bulk.Ship.Ship.InService is not null)
            {
                checks.AsGauged();
            }
        }
    }

    private static WallLoads LoadsOn(BulkShip bulk, CorrugatedWall wall)
    {
        CargoPlan[] plans = [.. bulk.Plans.All.Where(plan => !plan.IsMultiport)];
        BulkCargo[] uneven =
        [
            .. plans.Where(plan => !plan.IsHomogeneous(bulk.Holds)).SelectMany(plan => plan.Loads).Select(load => load.Cargo)
                .Where(cargo => cargo.IsLoose),
        ];

        // A ship with no such conditions has the lower level only if it carries no heavy cargo at all.
        bool isLight = uneven.Length > 0 ? uneven.All(cargo => cargo.Density < Heavy) : !BulkScope.Carries(bulk.Ship.Ship, Heavy);
        bool isForemost = wall.Holds.Any(hold => hold.IsForemost)
            || CorrugatedWall.All(bulk).All(other => other.Bulkhead.X <= wall.Bulkhead.X);
        var loads = new WallLoads(bulk, wall, CorrugationBook.NewShips, bulk.Level(
            (deadweight, typeB) => FloodFormulas.Level(bulk.Depth, isForemost, deadweight, typeB, isLight)));
        loads.Add(flooded: null, dry: null);
        foreach (Hold hold in wall.Holds)
        {
            Hold? other = wall.Holds.FirstOrDefault(one => one != hold);
            foreach (CargoPlan plan in plans.Where(plan => plan.In(hold) is { Cargo.IsLoose: true }))
            {
                loads.Add(
                    HeapIn(bulk, plan, hold),
                    other is not null && plan.IsHomogeneous(bulk.Holds) ? HeapIn(bulk, plan, other) : null);
            }

            if (uneven.Length == 0 || uneven.Any(cargo => cargo.Density < Heavy))
            {
                loads.Add(ToTheDeck(bulk, hold), dry: null);
            }
        }

        return loads;
    }

    private static Heap? HeapIn(BulkShip bulk, CargoPlan plan, Hold hold) => plan.In(hold) is { Cargo.IsLoose: true } load
        ? new(
            bulk.Trace.Derived(load.Level, "d1", Unit.M, $"level of the cargo in {hold.Name}, in {plan.Name}"),
            bulk.Trace.Derived(load.Density, "rhoc", Unit.TonnesPerM3, $"density of {load.Cargo.Name}"),
            bulk.Permeability(load.Cargo),
            bulk.Repose(load.Cargo))
        : null;

    // The greatest mass, spread up to the deck. It has the worst angle and permeability of the cargoes.
    private static Heap ToTheDeck(BulkShip bulk, Hold hold)
    {
        BulkCargo[] loose = [.. bulk.Given.Cargoes.Where(cargo => cargo.IsLoose)];
        Term volume = bulk.Trace.Derived(hold.VolumeUnder(hold.Deck), "V", Unit.M3, "volume of the hold up to that height");
        return new(
            bulk.Trace.Derived(hold.Deck, "d1", Unit.M, $"level of the greatest mass in {hold.Name}, spread up to the deck"),
            (hold.GreatestMass / volume).Named("rhoc", Unit.TonnesPerM3, "density that fills the hold"),
            bulk.Permeability(loose.MaxBy(cargo => cargo.Permeability ?? 0.3)),
            bulk.Repose(loose.MinBy(cargo => cargo.Repose ?? 20)));
    }
}
