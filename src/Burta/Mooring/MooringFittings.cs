using Burta.Findings;
using Burta.Geometry;
using Burta.Hull;
using Burta.Hull.Bulwarks;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Mooring;

/// <summary>
/// What stands behind and beside the strengthened side: bulkheads, superstructures, bulwarks and bilge keels (20/P 7 to 9).
/// </summary>
internal static class MooringFittings
{
    private const string Walls = "cwm/8.1";

    [Clause("cwm/7", "no bulkhead meets the side in a zone")]
    public static void Bulkheads(ShipTerms ship, Zones zones, Ledger ledger)
    {
        const string Id = "cwm/7";
        bool InZones(double x, Extent heights) =>
            zones.At(x, Math.Max(ship.H.Value, heights.To)).Any(zone => zone.Heights.Overlaps(heights));
        foreach (Bulkhead bulkhead in ship.Ship.Bulkheads.Where(bulkhead => InZones(bulkhead.X, bulkhead.Heights)))
        {
            MemberFindings findings = ledger.For(
                $"{bulkhead.Name}/side-stiffeners", bulkhead.SideStiffeners.Value?.Profile.Name ?? "");
            if (bulkhead.SideStiffeners.Value is { } fitted)
            {
                Term vertical = ship.Trace.Given(
                    bulkhead.Stiffeners?.Profile.Height,
                    "hv",
                    Unit.Mm,
                    "depth of the vertical stiffeners",
                    bulkhead.Key("stiffeners"));
                Term depth = ship.Trace.Given(fitted.Profile.Height, "h", Unit.Mm, "depth as built");
                Term spacing = ship.Trace.Given(
                    1000 * fitted.Spacing, "s", Unit.Mm, "spacing as built", bulkhead.Key("side-stiffeners.spacing"));
                findings.Require(Id, "depth", depth.AtLeast(MooringFormulas.BulkheadStiffenerDepth(vertical), Unit.Mm));
                findings.Require(Id, "spacing", spacing.AtMost(MooringFormulas.BulkheadStiffenerSpacing(ship.L0), Unit.Mm));
            }
            else if (bulkhead.SideStiffeners.IsStated)
            {
                findings.Require(
                    Id,
                    "they are fitted",
                    Comparison.That(false, "fit horizontal stiffeners from the side to the nearest vertical one"));
            }
            else
            {
                findings.Need(bulkhead.Key("side-stiffeners"), Id);
            }
        }

        ledger.Ship.Need("bulkheads", ship.Ship.Bulkheads.Count == 0 ? [Id] : []);
        foreach (Space space in ship.Ship.Bulkheads.Count == 0 ? [] : ship.Ship.Spaces)
        {
            if (
                ship.Layout.Shapes(space)
                    .Any(shape => !shape.IsDoubleBottom && zones.All.Any(zone => zone.Heights.Overlaps(shape.Heights))))
            {
                Ends(ship.Layout, space, zones.Length, ledger.Ship);
            }
        }
    }

    // A superstructure's end wall is no entry among the bulkheads, and the file cannot give its side stiffeners.
    private static void Ends(ShipLayout ship, Space space, Extent length, MemberFindings findings)
    {
        List<string> keys = [.. Undescribed.MissingBulkheads(ship, space, length)];
        bool isAboveDeck = space is { From: not null, To: not null }
            && ship.Shapes(space).All(shape => shape.Heights.From >= ship.Particulars.Depth - PlanarMap.Tolerance);
        foreach (Superstructure house in isAboveDeck ? ship.Ship.Superstructures.Value ?? [] : [])
        {
            foreach (double x in new[] { house.Extent.From, house.Extent.To })
            {
                if (keys.RemoveAll(Undescribed.MissingBulkheads(ship, space, new Extent(x, x).Widened(0.05)).Contains) > 0)
                {
                    findings.Refer("cwm/7", $"the end wall of '{house.Name}' needs horizontal stiffeners at the side");
                }
            }
        }

        keys.ForEach(key => findings.Need(key, "cwm/7"));
    }

    [Clause(Walls, "no superstructure or bulwark stands along the zones")]
    public static void Superstructures(ShipTerms ship, Zones zones, Ledger ledger)
    {
        ledger.Ship.Need("superstructures", ship.Ship.Superstructures.IsStated ? [] : [Walls]);
        foreach (Superstructure superstructure in ship.Ship.Superstructures.Value ?? [])
        {
            Wall(
                ship.Trace,
                ledger.For(superstructure.Name, "superstructure"),
                superstructure.Clearance,
                superstructure.Height,
                $"superstructures.{superstructure.Name}", superstructure.Extent.Overlaps(zones.Length));
        }
    }

    public static void Bulwark(MooredSide side)
    {
        Section file = side.Members.Layout.Section;
        MemberFindings findings = side.Of(BulwarkStrength.Of(side.Members));
        if (file.Bulwark.Value is { } bulwark)
        {
            Wall(side.Trace, findings, bulwark.Clearance, bulwark.Height, file.Key("bulwark"), side.Zones.Count > 0);
        }
        else if (!file.Bulwark.IsStated && side.Zones.Count > 0)
        {
            findings.Need(file.Key("bulwark"), Walls);
        }
    }

    [Clause("cwm/9", "no section has a bilge keel")]
    public static void BilgeKeel(MooredSide side)
    {
        SectionLayout section = side.Members.Layout;
        MemberFindings findings = side.Of($"{section.Name}/bilge-keel");
        if (section.Section.BilgeKeel.Value is not { Tip: var tip })
        {
            findings.Need(
                section.Section.Key("bilge-keel"),
                section.Section.BilgeKeel.IsStated || side.Zones.Count == 0 ? [] : ["cwm/9"]);
            return;
        }

        // The tangent from the tip leans out as far as it must to clear all the shell above.
        double angle = section.Panels.Where(panel => panel.Panel.IsShell).SelectMany(panel => panel.Line.Points)
            .Where(point => point.Z > tip.Z && point.Z <= section.DeckHeight + PlanarMap.Tolerance && point.Y * tip.Y >= 0)
            .Select(point => double.RadiansToDegrees(Math.Atan2(Math.Abs(point.Y) - Math.Abs(tip.Y), point.Z - tip.Z)))
            .DefaultIfEmpty(-90)
            .Max();
        Term actual = side.Trace.Derived(
            angle, "angle", Unit.Deg, "of the tangent to the shell through the keel's edge, from the vertical");
        findings.Require(
            "cwm/9",
            "angle of the tangent",
            actual.AtLeast(MooringFormulas.BilgeKeelAngle(side.Members.Ship.L0), Unit.Deg) with
            {
                Advice = "move the tip inboard, unless PRS agrees that it cannot be done",
            });
    }

    private static void Wall(
        Trace trace, MemberFindings findings, Clearance clearance, double height, string key, bool isAlongZones)
    {
        Term Given(double? value, string symbol, string name) => trace.Given(value, symbol, Unit.M, name, $"{key}.{name}");
        Term actual = Greatest(Given(clearance.SetIn, "d1", "set-in"), Given(clearance.TumbleHome, "d2", "tumble-home"));
        Comparison clear = actual.AtLeast(
            MooringFormulas.WallClearance(trace.Given(height, "h", Unit.M, "height of the wall")), Unit.M);
        if (clear.IsMet)
        {
            // One of the two is enough, so the other need not be given.
            Term enough =
                clearance.SetIn >= actual.Value
                    ? Given(clearance.SetIn, "d1", "set-in")
                    : Given(clearance.TumbleHome, "d2", "tumble-home");
            findings.Require(Walls, "set-in or tumble-home", clear with { Actual = enough });
        }
        else if (isAlongZones)
        {
            findings.Require(
                Walls,
                "set-in or tumble-home",
                actual.HasGaps ? clear with { Actual = ((Term)double.NaN).LackingAs(actual) } : clear);
        }
        else
        {
            findings.Refer(
                Walls,
                $"'{findings.Id}' is not shown to be set in or to lean in; "
                    + "it stands outside the zones, but the clause names no zone");
        }
    }
}
