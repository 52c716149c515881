using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bulkheads;

/// <summary>The number and the places of the watertight bulkheads (9.2.1.2, 9.2.2), and wash bulkheads in the peaks.</summary>
internal static class Subdivision
{
    private const string Id = "hull/9.2.1.2";

    public static void Check(HullCheck hull)
    {
        MemberFindings findings = hull.Ledger.For("bulkheads");
        Number(hull.Ship.Layout, findings, Length(hull.Ship));
        Collision(hull.Ship, findings);
        Peaks(hull);
    }

    /// <summary>A part of the collision bulkhead against its forward limit.</summary>
    public static Comparison FarEnough(ShipTerms ship, Bulkhead part) =>
        Distance(ship, part).AtLeast(Corrected(ship, BulkheadFormulas.Nearest), Unit.M, "less the bulb's correction");

    // Only a file whose spaces fill the ship, each with its bulkheads, shows that one is lacking.
    private static bool ShowsAll(ShipLayout ship)
    {
        double length = ship.Particulars.LengthBp ?? ship.Particulars.RuleLength;
        double reached = ship.Ship.Spaces.OrderBy(space => space.From)
            .Aggregate(0.02 * length, (x, space) => space.From <= x + 0.05 && space.To > x ? space.To.Value : x);
        return reached >= 0.98 * length && !ship.Ship.Spaces.Any(space =>
            (space.IsTank || space.IsHold || space.Kind == SpaceKind.Machinery)
                && (!ship.Shapes(space).Any() || Undescribed.MissingBulkheads(ship, space).Any()));
    }

    [Clause(Id)]
    private static void Number(ShipLayout ship, MemberFindings findings, Term length)
    {
        // Within the double bottom, or in a tween deck alone, a bulkhead does not subdivide the ship.
        double draught = ship.Particulars.Draught;
        double[] places = [
            .. ship.Ship.Bulkheads.Where(one => one.IsWatertight && one.Heights.To >= draught && one.Heights.From < draught)
                .Select(one => Math.Round(one.X, 1)).Distinct().Order(),
        ];
        bool IsClosed(double x) => places.Any(place => Math.Abs(place - x) <= 0.1);
        bool showsAll = ShowsAll(ship);
        void Require(string quantity, Comparison comparison)
        {
            if (comparison.IsMet || showsAll || !comparison.Required.IsKnown)
            {
                findings.Require(Id, quantity, comparison);
            }
            else
            {
                findings.Need("bulkheads (every watertight one, and the spaces between them)", Id);
            }
        }

        // Steering gear and thrusters have rooms of their own; the engine room is the longest.
        Space? engine = ship.Ship.Spaces.Where(space => space.Kind == SpaceKind.Machinery).MaxBy(space => space.To - space.From);
        Require(
            "a collision bulkhead is fitted",
            Comparison.That(ship.Ship.Bulkheads.Any(one => one.Role == BulkheadRole.Collision), "give one role: collision"));
        Require(
            "an aft peak bulkhead is fitted", Comparison.That(places.Any(x => ship.Particulars.Station(x) < -0.3), "fit one"));
        if (engine is not { From: { } aft, To: { } forward })
        {
            findings.Need("spaces (one of kind machinery, with from and to)", Id);
            return;
        }

        Require(
            "the engine room is closed",
            Comparison.That(places.Any(x => x <= aft + 0.1) && IsClosed(forward), "fit a watertight bulkhead at each end"));
        if (!ship.Sections.Any(section => section.WithRole(PanelRole.LongitudinalBulkhead).Any(panel => panel.Panel.IsTight)))
        {
            bool isAft = places.Length > 0 && Math.Abs(places[0] - aft) <= 0.1;
            Require("number", Trace.On.Derived(places.Length, "n", Unit.None, "watertight bulkheads")
                .AtLeast(BulkheadFormulas.Number(length, isAft ? MachineryPlace.Aft : MachineryPlace.Elsewhere), Unit.None)
                .Mended("add one, unless PRS agrees to fewer"));
        }

        if (showsAll && places.Length > 1)
        {
            Term widest = Trace.On.Derived(
                places.Zip(places.Skip(1), (a, b) => b - a).Max(), "a", Unit.M, "greatest distance between two");
            findings.OrRefer(
                Id, "spacing", widest.AtMost(30, Unit.M), "two watertight bulkheads stand over 30 m apart, which PRS considers");
        }
    }

    [Clause("hull/9.2.2.2")]
    [Clause("hull/9.2.2.3", "the collision bulkhead has no step")]
    private static void Collision(ShipTerms ship, MemberFindings findings)
    {
        Bulkhead[] parts =
            [.. ship.Ship.Bulkheads.Where(one => one.Role == BulkheadRole.Collision).OrderBy(one => one.Heights.From)];
        findings.Need("bulkheads (one with role: collision)", parts.Length == 0 ? ["hull/9.2.2.2"] : []);
        foreach (Bulkhead part in parts)
        {
            string clause = Math.Abs(part.X - parts[0].X) < 0.05 ? "hull/9.2.2.2" : "hull/9.2.2.3";
            findings.Require(clause, "least distance of the collision bulkhead", FarEnough(ship, part));
            findings.Require(
                clause,
                "greatest distance of the collision bulkhead",
                Distance(ship, part).AtMost(Corrected(ship, BulkheadFormulas.Farthest), Unit.M, "less the bulb's correction"));
        }
    }

    private static Term Length(ShipTerms ship) =>
        ship.Trace.Given(ship.Particulars.LoadLineLength, "LF", Unit.M, "load line length", "ship.load-line-length");

    private static Term Corrected(ShipTerms ship, Func<Term, Term> limit)
    {
        Term length = Length(ship);
        Term bulb = ship.Ship.Stem?.Bulb is { IsStated: true } stated ? stated.Value?.Length ?? 0 : Term.Missing("stem.bulb");
        return limit(length) - BulkheadFormulas.BulbCorrection(bulb, length);
    }

    private static Term Distance(ShipTerms ship, Bulkhead part)
    {
        Term perpendicular = ship.Trace.GivenOrAssumed(
            ship.Particulars.LoadLinePerpendicular,
            ship.Particulars.LengthBp ?? ship.L0.Value,
            "xF",
            Unit.M,
            "forward perpendicular of the load line length");
        return (perpendicular - ship.Trace.Given(part.X, "xc", Unit.M, $"position of {part.Name}"))
            .Named("lc", Unit.M, "distance from the perpendicular");
    }

    [Clause("hull/9.3.1.1", "no section shows a peak tank")]
    private static void Peaks(HullCheck hull)
    {
        foreach (var (section, tank) in hull.Sections
            .SelectMany(section => section.Layout.Compartments.Where(one => one.IsPeakTank).Select(tank => (section, tank))))
        {
            bool isParted = section.Layout.WithRole(PanelRole.LongitudinalBulkhead)
                .Any(panel => panel.IsCentral && panel.Heights.Overlaps(tank.Heights));
            Term free = hull.Ship.Trace.Derived(
                isParted ? tank.Breadths.To : tank.Breadths.Length, "b", Unit.M, $"free breadth of {tank.Space!.Name}");
            section.Part("peak-tank").Require(
                "hull/9.3.1.1", "free breadth", free.AtMost(2 * hull.Ship.B / 3, Unit.M, "two thirds of the ship")
                .Mended("fit a wash bulkhead on the centre plane"));
        }
    }
}
