using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The forecastle that every bulk carrier must have (20.10).</summary>
[Clause(Fitted)]
[Clause(Id, "the ship has no forecastle")]
internal static class Forecastle
{
    private const string Fitted = "hull/20.10.1";
    private const string Id = "hull/20.10.2";

    public static void Check(BulkShip bulk)
    {
        var (ship, trace) = (bulk.Ship, bulk.Trace);
        if (!ship.Ship.Superstructures.IsStated)
        {
            bulk.Findings.Need("superstructures", Fitted, Id);
            return;
        }

        double bow = ship.Particulars.LoadLinePerpendicular ?? ship.Particulars.LengthBp ?? ship.L0.Value;
        Superstructure? forecastle =
            ship.Ship.Superstructures.Value?.Where(one => one.Tier == 1 && one.Extent.To >= bow - 0.02 * ship.L0.Value)
            .MinBy(one => one.Extent.From);
        bulk.Findings.Require(
            Fitted, "a forecastle is fitted", forecastle is not null, "fit an enclosed one on the freeboard deck");
        if (forecastle is null)
        {
            return;
        }

        MemberFindings findings = bulk.Hull.Ledger.For(forecastle.Name);
        Hold? first = bulk.Holds.FirstOrDefault(hold => hold.IsForemost);
        Term length = BulkScope.LoadLineLength(ship);
        if (first is null)
        {
            bulk.Unshown.ToList().ForEach(key => findings.Need(key, Id));
        }
        else if (forecastle.Extent.From > first.Extent.To + 0.05)
        {
            findings.Refer(Id, "the forecastle may stop short of the first hold only where it would hinder the hatch covers");
            findings.Require(
                Id, "length", trace.Derived(bow - forecastle.Extent.From, "l", Unit.M, "length aft of the perpendicular")
                .AtLeast(0.07 * length, Unit.M, "0.07 of the load line length"));
        }

        Hatch? hatch = first?.Hatches.MaxBy(one => one.Extent.To);
        Term coaming = hatch is null ? Term.Missing("hatches")
            : hatch.Coaming.IsStated ? trace.Take(hatch.Coaming.Value?.Height ?? 0)
            : Term.Missing(hatch.Key("coaming"));
        Term height = trace.Given(forecastle.Height, "HF", Unit.M, "height of the forecastle");
        findings.Require(
            Id, "height", height.AtLeast(BulkFormulas.ForecastleHeight(BulkFormulas.StandardHeight(length), coaming), Unit.M));
        if (hatch is not null)
        {
            findings.OrRefer(
                Id,
                "distance to the first hatch",
                trace.Derived(Math.Max(forecastle.Extent.From - hatch.Extent.To, 0), "lF", Unit.M, "distance to the first hatch")
                    .AtMost(BulkFormulas.Shelter(height, coaming), Unit.M),
                "the first hatch lies too far from the forecastle for the reduced loads of Part III");
        }

        if (bulk.Given.Breakwater.OrNeed(findings, BulkCarrier.Key("breakwater"), Id) is { } breakwater)
        {
            findings.Require(
                Id,
                "distance of the breakwater",
                breakwater.Distance.AtLeast(BulkFormulas.BreakwaterDistance(breakwater.Height), Unit.M));
        }
    }
}
