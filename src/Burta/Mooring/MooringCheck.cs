using Burta.Findings;
using Burta.Hull;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Mooring;

/// <summary>What Publication 20/P says of a ship.</summary>
/// <param name="SeaState">The one asked for.</param>
/// <param name="Zones">For that sea state.</param>
/// <param name="Verdict">Whether the ship earns the mark CWM (MS), the clauses for review apart.</param>
/// <param name="BySeaState">The verdict on the same structure at each sea state that the Publication knows.</param>
internal sealed record MooringResult(
    int SeaState, Zones Zones, Verdict Verdict, IReadOnlyList<(int SeaState, Verdict Verdict)> BySeaState)
{
    /// <summary>
    /// The highest sea state up to which nothing fails, and whether all was checked there; null if even the lowest fails.
    /// </summary>
    public (int SeaState, Verdict Verdict)? Highest =>
        BySeaState.TakeWhile(trial => trial.Verdict != Verdict.Fail).Cast<(int, Verdict)?>().LastOrDefault();

    /// <summary>False if no plate could be held against a pressure, so that the trials say nothing.</summary>
    public required bool WasLoaded { get; init; }
}

/// <summary>Publication 20/P. It runs last, as its 5.5 and 6.2 build on all that the Hull Rules require.</summary>
internal static class MooringCheck
{
    private static readonly int[] SeaStates = [4, 5, 6];

    public static MooringResult Run(HullCheck hull, MooringAtSea mooring)
    {
        Zones zones = Check(hull, mooring, hull.Ledger);
        Verdict verdict = VerdictOf(hull.Ledger);
        Verdict Trial(int seaState)
        {
            var ledger = new Ledger();
            Check(hull, mooring with { SeaState = seaState }, ledger);
            return VerdictOf(ledger);
        }

        return new MooringResult(
            mooring.SeaState,
            zones,
            verdict,
            [.. SeaStates.Where(_ => hull.Ship.Trace.IsOn)
                .Select(state => (state, state == mooring.SeaState ? verdict : Trial(state)))])
        {
            WasLoaded = hull.Ledger.Findings.Any(finding => finding.Clause == "cwm/6.1"),
        };
    }

    private static bool IsMooring(string clause) => clause.StartsWith("cwm/", StringComparison.Ordinal);

    private static Verdict VerdictOf(Ledger ledger) =>
        ledger.Findings.Any(finding => IsMooring(finding.Clause) && finding.Verdict == Verdict.Fail) ? Verdict.Fail
        : ledger.OpenPoints.Any(point => IsMooring(point.Clause) && point.Gap.Kind != GapKind.Review) ? Verdict.Incomplete
        : Verdict.Pass;

    private static Zones Check(HullCheck hull, MooringAtSea mooring, Ledger ledger)
    {
        var zones = new Zones(hull.Ship, mooring);
        foreach (SectionMembers section in hull.Sections)
        {
            var side = new MooredSide(section, zones, ledger);
            MooringPlating.Check(side, mooring);
            MooringFrames.Check(side);
            MooringFraming.Check(side);
            MooringFittings.Bulwark(side);
            MooringFittings.BilgeKeel(side);
        }

        MooringFittings.Bulkheads(hull.Ship, zones, ledger);
        MooringFittings.Superstructures(hull.Ship, zones, ledger);
        ledger.Ship.Need("ship.ballast-draught", zones.LacksBottom ? ["cwm/2.1"] : []);

        // A zone that no section passes through has not been checked.
        foreach (var alike in zones.All.Where(zone => zone.Heights.Length > 1e-6).GroupBy(zone => zone.Name))
        {
            if (
                !hull.Sections.Any(section =>
                    alike.Any(zone =>
                        zone.Length.Contains(section.Layout.X)
                        && section.Layout.Sides.Any(side => side.Heights.Overlaps(zone.Heights)))))
            {
                ledger.Ship.Need($"a section with a side in zone {alike.Key}", "cwm/4.1", "cwm/5.1", "cwm/6.1");
            }
        }

        return zones;
    }
}
