using Burta.Hull.HullGirder;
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
using Burta.Ships;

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
        new BallastExchangeRules(),
        new InServiceRules(),
    ];

    /// <summary>Why another document takes a ship's hull girder; null for most ships.</summary>
    public static string? GirderHandover(Ship ship) => All.Where(one => one is IAmendsGirder && one.AppliesTo(ship))
        .Select(one => ((IAmendsGirder)one).HandsOverGirder(ship)).FirstOrDefault(why => why is not null);

    /// <summary>Why a basic clause gives way on this ship; null if it does not.</summary>
    public static string? Replacing(Ship ship, string clause)
    {
        foreach (Addendum addendum in All)
        {
            if (addendum.Replaces(ship, clause) is { } why && addendum.AppliesTo(ship))
            {
                return why;
            }
        }

        return null;
    }

    /// <summary>Null for a clause of the basic requirements.</summary>
    public static Addendum? Holding(string clause) =>
        Clauses.IsBasic(clause) ? null : All.FirstOrDefault(one => one.Headings.Any(heading => Clauses.IsUnder(clause, heading)));
}
