using System.Runtime.CompilerServices;
using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The design density of a hold under the marks HC/ALT and HC/E (16.4.3.2).</summary>
internal static class HoldDensity
{
    private const string Id = "hull/16.4.3.2";

    // Every load point of a hold asks for it.
    private static readonly ConditionalWeakTable<ShipTerms, StrongBox<Term>> Standards = [];

    /// <summary>Null unless the ship has one of the marks, and the hold is given by its stowage alone.</summary>
    public static Term? Derived(ShipTerms ship, Space hold) =>
        IsMarked(ship) && hold is { Kind: SpaceKind.BulkCargo, Density: null, Stowage: { } stowage }
            ? Increased(
                CargoFormulas.HeavyDensity(ship.Trace.Take(stowage.Mass), ship.Trace.Take(stowage.Volume)),
                Standards.GetValue(ship, terms => new(Standard(new BulkShip(terms)))).Value)
            : (Term?)null;

    /// <summary>As it is derived, or else as the file states it.</summary>
    public static Term Of(ShipTerms ship, Space hold, string key = "density") => Derived(ship, hold)
        ?? ship.Trace.Given(hold.Density, "rho", Unit.TonnesPerM3, $"density of the cargo in {hold.Name}", hold.Key(key));

    /// <summary>The pressures of chapter 16 take a stated density as it is, so that must include the increase.</summary>
    [Clause(Id, "the ship has neither of the marks HC/ALT and HC/E")]
    public static void Check(BulkShip bulk)
    {
        if (!IsMarked(bulk.Ship))
        {
            return;
        }

        bulk.Unshown.ToList().ForEach(key => bulk.Findings.Need(key, Id));
        foreach (Hold hold in bulk.Unshown.Any() ? [] : bulk.Holds)
        {
            MemberFindings findings = DesignConditions.Of(bulk, hold);
            if (Derived(bulk.Ship, hold.Space) is { } derived)
            {
                findings.Show(derived);
                (derived.HasGaps ? Working.Gaps(derived) : []).ForEach(gap => findings.Leave(Id, gap));
                continue;
            }

            Term own = CargoFormulas.HeavyDensity(
                hold.Space.Stowage?.Mass ?? bulk.Trace.Derived(
                    bulk.Plans.All.Max(plan => (double?)plan.MassIn(hold)) ?? 0, "Mh", Unit.Tonnes,
                    "greatest mass of cargo in the hold"),
                hold.Volume);
            Term least = Increased(own, Standard(bulk, Carried(bulk)));
            findings.Require(Id, "design density", Of(bulk.Ship, hold.Space).AtLeast(least, Unit.TonnesPerM3));
        }
    }

    private static Term Increased(Term own, Term standard) => CargoFormulas.AlternateHoldDensity(
        own.Named("rhoh", Unit.TonnesPerM3, "the hold's own density"),
        standard.Named("rhos", Unit.TonnesPerM3, "the ship's standard density"));

    private static bool IsMarked(ShipTerms ship) => ship.Particulars.Has(Notation.HcAlt) || ship.Particulars.Has(Notation.HcE);

    // Where some holds stay empty, their greatest masses add up to more than the ship carries: a bound, for want of conditions.
    private static Term Standard(BulkShip bulk) => bulk.Unshown.Aggregate(
        Standard(
            bulk,
            bulk.Plans.Gaps.Count > 0 && Array.TrueForAll(bulk.Holds, hold => hold.Space.Stowage is not null)
                ? Cargo(bulk, bulk.Holds.Sum(hold => hold.Space.Stowage!.Mass.Value))
                : Carried(bulk)),
        (density, key) => density.Lacking(Gap.Key(key)));

    private static Term Standard(BulkShip bulk, Term cargo) => CargoFormulas.StandardDensity(
        cargo,
        bulk.Trace.Derived(Math.Max(bulk.Holds.Sum(one => one.Volume.Value), 1), "Vh", Unit.M3, "volume of all the holds"));

    private static Term Carried(BulkShip bulk) =>
        bulk.Plans.Lacking(Cargo(bulk, bulk.Plans.All.Max(plan => (double?)plan.Loads.Sum(load => load.Mass)) ?? 0));

    private static Term Cargo(BulkShip bulk, double mass) =>
        bulk.Trace.Derived(mass, "Mc", Unit.Tonnes, "cargo in all the holds");
}
