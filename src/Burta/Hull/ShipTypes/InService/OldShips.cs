using Burta.Findings;
using Burta.Hull.ShipTypes.BulkCarriers;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.InService;

/// <summary>Which older bulk carriers the supplement covers, and the cargo that they may take (2.2, 2.5).</summary>
[Clause("hull/S2.2.1", Sides)]
[Clause("hull/S2.2.2.1", Sides)]
[Clause("hull/S2.2.2.2", Sides)]
[Clause("hull/S2.2.3", Sides)]
[Clause("hull/S2.2.3.1", Sides)]
[Clause("hull/S2.2.3.2", "no girder counts under a flooded hold")]
[Clause("hull/S2.2.4", Sides)]
internal static class OldShips
{
    public const string Sides = "the sides of the first hold, and the ship's dates, leave it out";

    private const string Empty = "hull/S2.5";

    private static readonly DateOnly Contracted = new(1998, 7, 1), Laid = new(1999, 7, 1);

    public static BottomBook Bottoms { get; } = new()
    {
        Section = "hull/S2.2",
        Limit = "hull/S2.2.1",
        Level = (D, _, deadweight, typeB) => OldBottomFormulas.HoldLevel(D, deadweight, typeB),
        Net = Net,
        Permissible = (re, _, _, _) => OldBottomFormulas.Permissible(re),
        FloorEnd = OldBottomFormulas.FloorEnd,
        FloorOpening = OldBottomFormulas.FloorOpening,
        GirderEnd = OldBottomFormulas.GirderEnd,
        GirderOpening = OldBottomFormulas.GirderOpening,
        AtOpenings = OldBottomFormulas.AtOpenings,
        AtEnds = OldBottomFormulas.AtEnds,
        AreaToOpenings = OldBottomFormulas.AreaToOpenings,
        AreaToEnds = OldBottomFormulas.AreaToEnds,
        Bearable = OldBottomFormulas.Bearable,
        FloodedDraught = OldBottomFormulas.FloodedDraught,
        CargoPressure = OldBottomFormulas.CargoPressure,
        CargoHeight = OldBottomFormulas.CargoHeight,
        Mass = OldBottomFormulas.Mass,
    };

    /// <param name="ship">Its dates.</param>
    /// <param name="unknown">The answer where it gives none.</param>
    public static bool MayBeOld(BulkCarrier ship, bool unknown) =>
        ship.Contract < Contracted || ship.Keel < Laid || (unknown && ship.Keel is null && !(ship.Contract >= Laid))
        || (unknown && ship.Contract is null && !(ship.Keel >= Laid.AddYears(5)));

    public static string? Excludes(Ship ship, string clause)
    {
        bool Is(params string[] headings) => Array.Exists(headings, heading => Clauses.IsUnder(clause, heading));
        return true switch
        {
            _ when Is("hull/S1.1") => null,
            _ when ship.Particulars.Type != ShipType.BulkCarrier => "applies only to bulk carriers in service",
            _ when Is("hull/S2.3", "hull/S2.6") => null,
            _ when ship.Particulars.RuleLength < BulkScope.Large => "the rule length is under 150 m",
            _ when !MayBeOld(ship.BulkCarrier, unknown: true) || (Is("hull/S2.4") && ship.BulkCarrier.Contract >= Contracted) =>
                "the ship is younger than those that it covers",
            _ when Is("hull/S2.4") => null,
            _ when !BulkScope.Carries(ship, FloodedBulkheads.Heavy) => "no bulk cargo has a density of 1.78 t/m3 or more",
            _ when ship.InService is { IsBuiltForFlooding: true } =>
                "the file says that the ship was approved to Hull 20.5 to 20.8",
            _ when !Is("hull/S1.3", Empty) && ship.InService is { IsExempt: true } =>
                "the file says that PRS has exempted the ship",
            _ => null,
        };
    }

    /// <summary>Where a date is left out, <see cref="Unsettled"/> asks for it.</summary>
    public static bool Floods(BulkShip bulk, string section) =>
        Excludes(bulk.Ship.Ship, section) is null && MayBeOld(bulk.Given, unknown: false)
        && bulk.Holds.FirstOrDefault(hold => hold.IsForemost)?.Section is { } first
        && (IsSingle(first) ? !(bulk.Given.Contract >= Contracted)
            : !(bulk.Given.Keel >= Laid)
                && Hold.InnerSides(first).Any(wall => DoubleSides.LeastWidth(first, wall) < 0.76 - 1e-9));

    public static void Unsettled(BulkShip bulk)
    {
        string[] clauses =
        [
            .. BulkScope.Under("hull/S2.1").Concat(BulkScope.Under("hull/S2.2")).Append(Empty)
                .Where(clause => Excludes(bulk.Ship.Ship, clause) is null),
        ];
        bulk.Findings.Need(BulkCarrier.Key("contract-date"), bulk.Given.Contract is null ? clauses : []);
        bulk.Findings.Need(BulkCarrier.Key("keel-date"), bulk.Given.Keel is null ? clauses : []);
        bulk.Unshown.ToList().ForEach(key => bulk.Findings.Need(key, clauses));
    }

    [Clause(Empty, "the ship has double sides, or its keel was laid from 1 July 1999")]
    public static void EmptyHolds(BulkShip bulk)
    {
        if (Excludes(bulk.Ship.Ship, Empty) is not null || bulk.Given.Keel >= Laid
            || !bulk.Holds.Any(hold => IsSingle(hold.Section!)))
        {
            return;
        }

        bulk.Plans.Gaps.ForEach(gap => bulk.Findings.Leave(Empty, gap));
        foreach (var (plan, hold) in bulk.Plans.All.SelectMany(plan => bulk.Holds.Select(hold => (plan, hold))))
        {
            Term mass = bulk.Trace.Derived(plan.MassIn(hold), "M", Unit.Tonnes, $"mass in {hold.Name}, in {plan.Name}");
            Term Least(Term load) => OldBottomFormulas.LeastCargo(hold.GreatestMass, load, bulk.Deadweight);
            Term load = bulk.Trace.Derived(
                plan.Deadweight ?? plan.Loads.Sum(one => one.Mass), "load", Unit.Tonnes, $"all that is on board in {plan.Name}");

            // Without its stores, the cargo alone may not show that the ship is fully laden.
            Comparison laden = plan.Deadweight is null && Least(load).Value == 0
                ? mass.AtLeast(Least(bulk.Deadweight), Unit.Tonnes)
                    .Else(Least(load), BulkCarrier.Key($"conditions.{plan.Name}.deadweight"))
                : mass.AtLeast(Least(load), Unit.Tonnes);
            DesignConditions.Of(bulk, hold)
                .Require(Empty, "cargo at full load", laden.Mended("load it, or keep under 90 % of the deadweight"));
        }
    }

    private static bool IsSingle(SectionLayout section) => Hold.HasSingleSide(section) || !Hold.InnerSides(section).Any();

    // A reading can only add to the wastage; less than 2 mm needs the word of PRS.
    private static Term Net(ShipTerms ship, Term t, Term? gauged)
    {
        Term wastage = ship.Trace.Given(ship.Ship.InService?.BottomWastage ?? 2, "tc", Unit.Mm, "wastage of floors and girders");
        return OldBottomFormulas.Net(t, gauged is { } found ? Max(wastage, t - found) : wastage);
    }
}
