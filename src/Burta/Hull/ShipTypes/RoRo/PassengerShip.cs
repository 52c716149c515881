using Burta.Findings;
using Burta.Hull.Bulkheads;
using Burta.Hull.Decks;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>The end bulkheads of a passenger ship, and the landing area of a long ferry (19.1.5).</summary>
internal sealed class PassengerShip(HullCheck hull)
{
    private const string Peaks = "hull/19.1.5.4";
    private const string Extension = "hull/19.1.5.5";

    /// <summary>Two edges of a bulkhead meet if they agree this well, in m.</summary>
    private const double Near = 0.05;

    private readonly Ship ship = hull.Ship.Ship;
    private readonly Term deck = hull.Ship.Trace.GivenOrAssumed(
        hull.Ship.Particulars.BulkheadDeck, hull.Ship.H.Value, "z", Unit.M, "height of the bulkhead deck");

    private MemberFindings Findings => hull.Ledger.For("bulkheads");

    [Clause(Peaks)]
    public void Check(bool isRoRo)
    {
        Bulkhead[] collision =
            [.. ship.Bulkheads.Where(one => one.Role == BulkheadRole.Collision).OrderBy(one => one.Heights.From)];
        if (collision.Length == 0)
        {
            Findings.Need("bulkheads (one with role: collision)", Peaks, Extension);
        }
        else
        {
            Findings.Repeat(Findings, Peaks, clause => clause is "hull/9.2.2.2" or "hull/9.2.2.3");
            Findings.Require(Peaks, "top of the collision bulkhead", Top(collision).AtLeast(deck, Unit.M));
            Extend(collision);
        }

        AftPeak();
        if (isRoRo)
        {
            Helicopter();
        }
    }

    // The height to which some parts reach without a break.
    private Term Top(IEnumerable<Bulkhead> parts)
    {
        Extent[] heights = [.. parts.Select(part => part.Heights).OrderBy(one => one.From)];
        double top = heights.Aggregate(heights[0].To, (z, part) => part.From <= z + Near ? Math.Max(z, part.To) : z);
        return hull.Ship.Trace.Derived(top, "z", Unit.M, "top of the bulkhead");
    }

    private void AftPeak()
    {
        bool IsAft(double? x) => x is { } at && ship.Particulars.Station(at) < -0.3;
        double? end = ship.Spaces.Where(space => space.IsPeak && IsAft(space.To)).Max(space => space.To);
        Bulkhead[] aft = [.. ship.Bulkheads.Where(one => one.IsWatertight && IsAft(one.X))];
        Bulkhead[] parts = Array.FindAll(aft, one => Math.Abs(one.X - end ?? 1) < Near);
        if (parts.Length == 0)
        {
            Findings.Need(
                end is null ? "spaces (the aft peak, with peak: true and to)" : "bulkheads (that of the aft peak)", Peaks);
            return;
        }

        Term top = Top(parts);
        if (top < deck.Value - 1e-6 && aft.Any(one => Math.Abs(one.Heights.From - top.Value) <= Near && one.Heights.To >= deck))
        {
            Findings.Refer(Peaks, "the aft peak bulkhead seems to be stepped, which must not lessen the ship's safety");
        }
        else
        {
            Findings.Require(Peaks, "top of the aft peak bulkhead", top.AtLeast(deck, Unit.M));
        }
    }

    // The Rules do not say when a forecastle is long. One of a quarter of the ship surely is; of a shorter, PRS judges.
    private void Extend(Bulkhead[] collision)
    {
        foreach (Bulkhead part in collision.Where(part => part.Heights.To > deck.Value + Near))
        {
            Findings.Require("hull/19.1.5.6", "least distance of the extension", Subdivision.FarEnough(hull.Ship, part));
        }

        double x = collision[0].X;
        Superstructure? forecastle = (ship.Superstructures.Value ?? [])
            .FirstOrDefault(one => one.Tier == 1 && one.Extent.Widened(Near).Contains(x));
        bool hasDeckAbove = hull.Ship.H > deck.Value + DeckSpot.Reach;
        if (!hasDeckAbove && forecastle is null)
        {
            Findings.Need("superstructures", ship.Superstructures.IsStated ? [] : [Extension]);
            return;
        }

        // A part of a deck in the bow is no full deck, so the midship sections show which one is next.
        double next = !hasDeckAbove ? deck.Value + forecastle!.Height : hull.Sections
            .Where(section => Math.Abs(section.Section.Station) <= 0.2)
            .SelectMany(section => section.Layout.ContinuousDecks)
            .Where(z => z > deck.Value + DeckSpot.Reach).Append(hull.Ship.H.Value).Min();
        Comparison reach = Top(collision).AtLeast(hull.Ship.Trace.Derived(next, "z", Unit.M, "height of the next deck"), Unit.M);
        const string What = "top of the collision bulkhead's extension";
        if (hasDeckAbove || forecastle!.Extent.Length >= 0.25 * ship.Particulars.RuleLength)
        {
            Findings.Require(Extension, What, reach);
        }
        else
        {
            Findings.OrRefer(
                Extension, What, reach, "if the forecastle counts as long, the collision bulkhead must reach its deck");
        }
    }

    private void Helicopter()
    {
        const string Id = "hull/19.1.5.8";
        if (RoRoRules.NeedsHelideck(ship) is false)
        {
            return;
        }

        if (ship.Helideck.Value is null && RoRoRules.NeedsHelideck(ship) is null)
        {
            hull.Ledger.Ship.Need("ship.load-line-length", Id);
            return;
        }

        hull.Ledger.Ship.Require(
            Id,
            "a helicopter can land",
            ship.Helideck.IsStated ? ship.Helideck.Value is not null : null,
            "fit a landing area to 8.8",
            "helideck");
    }
}
