using Burta.Hull.ShipTypes.BulkCarriers;
using Burta.Hull.ShipTypes.Catamarans;
using Burta.Hull.ShipTypes.Containers;
using Burta.Hull.ShipTypes.Dredgers;
using Burta.Hull.ShipTypes.Environment;
using Burta.Hull.ShipTypes.Fishing;
using Burta.Hull.ShipTypes.InService;
using Burta.Hull.ShipTypes.OccasionalBulk;
using Burta.Hull.ShipTypes.RoRo;
using Burta.Hull.ShipTypes.Strengthening;
using Burta.Hull.ShipTypes.SupplyVessels;
using Burta.Hull.ShipTypes.Tankers;
using Burta.Hull.ShipTypes.Tugs;

namespace Burta.Hull.ShipTypes;

/// <summary>Every addendum, in the order in which they run.</summary>
internal static class Addenda
{
    public static IReadOnlyList<Addendum> All { get; } =
    [
        new CatamaranRules(),
        new ContainerRules(),
        new RoRoRules(),
        new BulkCarrierRules(),
        new TankerRules(),
        new FishingRules(),
        new TugRules(),
        new SupplyRules(),
        new DredgerRules(),
        new StrengtheningRules(),
        new OccasionalBulkRules(),
        new EfficiencyRules(),
        new RecoveryRules(),
        new InServiceRules(),
    ];

    /// <summary>Null for a clause of the basic requirements.</summary>
    public static Addendum? Holding(string clause) =>
        Clauses.IsBasic(clause) ? null : All.FirstOrDefault(one => one.Headings.Any(heading => Clauses.IsUnder(clause, heading)));
}
