using Burta.Hull.ShipTypes.BulkCarriers;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.InService;

/// <summary>The supplement: what ships in service must meet.</summary>
internal sealed class InServiceRules : Addendum
{
    public override string[] Headings => ["hull/S1", "hull/S2", "hull/SA1", "hull/SA2", "hull/SA3"];

    public override string Ships => "ships in service, which the file describes under 'in-service'";

    public override bool AppliesTo(Ship ship) =>
        ship.InService is not null || OldShips.MayBeOld(ship.BulkCarrier, unknown: false);

    public override string? Excludes(Ship ship, string clause) => OldShips.Excludes(ship, clause);

    public override void CheckSections(HullCheck hull)
    {
        var bulk = new BulkShip(hull);
        foreach (var (section, hold) in OldShips.Floods(bulk, "hull/S2.2")
            ? bulk.CheckedSections.Where(one => one.Hold.IsForemost)
            : [])
        {
            new FloodedBottom(bulk, section, hold, OldShips.Bottoms).Check();
        }
    }

    public override void CheckShip(HullCheck hull)
    {
        var bulk = new BulkShip(hull);
        OldShips.Unsettled(bulk);
        if (OldShips.Floods(bulk, "hull/S2.1"))
        {
            OldBulkhead.Check(bulk);
        }

        OldShips.EmptyHolds(bulk);
        Unjudged(hull);
    }

    // A reading that no clause has judged must not look like a sound one.
    private static void Unjudged(HullCheck hull)
    {
        GaugedMember[] judged = [.. hull.Exhibits.OfType<GaugedMember>()];
        foreach (var readings in (hull.Ship.Ship.InService?.Gaugings ?? [])
            .Where(one => !judged.Any(done => done.Member == one.Member && done.Part == one.Part
                && (one.Part is null || done.Corrugation == one.Corrugation)))
            .GroupBy(one => (one.Member, one.Part)))
        {
            var (member, part) = readings.Key;
            if (hull.Ledger.Find(member) is null && hull.Ship.Ship.Bulkheads.All(one => one.Name != member))
            {
                hull.Ledger.Ship.Need(hull.NoSuchMember("in-service.gaugings", member), "hull/S1.1.2");
                continue;
            }

            hull.Ledger.Ship.Refer("hull/S1.1.2", $"these Rules have no criterion for the readings of '{member}'");
            double asBuilt = hull.Pieces.FirstOrDefault(piece => piece.Id == member)?.Thickness.Value ?? double.NaN;
            hull.Exhibits.Add(new GaugedMember(
                part is null ? member : $"{member}/{part.Word()}", member, null, asBuilt, readings.Min(one => one.Thickness),
                GaugedOutcome.Open));
        }
    }
}
