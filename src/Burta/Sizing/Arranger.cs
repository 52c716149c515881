using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Sizing;

/// <summary>
/// Searches among spacings, steels and intermediate frames, sizing the ship anew for each arrangement that promises.
/// </summary>
internal sealed class Arranger(Limits wanted)
{
    /// <summary>How often a set of changes that gains nothing is halved, to find those that do.</summary>
    private const int Halvings = 2;

    /// <summary>Every design that was sized in full, in order.</summary>
    public List<Solution> Tried { get; } = [];

    /// <summary>The best of some whole arrangements.</summary>
    public Solution Among(Solution now, IEnumerable<Rearrangement[]> options)
    {
        Solution[] found = now.Design.Brief.Map([.. options], changes => Solution.From(now.Design.Rearranged(changes), wanted));
        Tried.AddRange(found);
        return found.Aggregate(now, (best, other) => other.Beats(best) ? other : best);
    }

    /// <summary>Each panel takes the option under which it is worth least, while the hull girder is held as it is.</summary>
    public Solution ByPanel(Solution now, IEnumerable<Rearrangement[]> options)
    {
        Brief brief = now.Design.Brief;
        Rearrangement[][] all = [[], .. options];
        ShipLayout held = now.Design.Layout.Resized(now.Design.Layout.Ship, holdsGirder: true);
        var fits = brief.Map(all, changes => Bills(Climb.Fit(
            Design.Of(brief, held.Resized(changes.Aggregate(held.Ship, (ship, change) => change.Apply(ship)))), wanted,
                freeRounds: 1)));
        var present = Bills(now.Design);

        Rearrangement[][] Choose(double weldShare)
        {
            double Worth(string panel, Bill bill)
            {
                // A panel that has more steel than it needs itself has it for the hull girder, and must keep it.
                double least = present[panel].InGirder > 1.02 * fits[0][panel].InGirder ? present[panel].InGirder : 0;
                double mass = bill.Mass + Math.Max(least - bill.InGirder, 0);
                return mass * (weldShare == 0 ? 1 : bill.Price) + weldShare * bill.Weld * brief.Plan.Prices.OfWeld;
            }

            return
            [
                .. from panel in present.Keys
                   let best = Enumerable.Range(0, all.Length)
                       .Where(i => i == 0 || all[i].Any(change => Identity(brief, change.Panel) == panel))
                       .MinBy(i => (fits[i][panel].Shortfall,
                           Math.Round(Worth(panel, fits[i][panel]) / fits[0][panel].Mass * (i == 0 ? 0.998 : 1), 6)))
                   where best > 0
                   select Array.FindAll(all[best], change => Identity(brief, change.Panel) == panel),
            ];
        }

        if (brief.Plan.Objective == Objective.Mass)
        {
            return Take(now, Choose(0), Halvings);
        }

        // The lighter and the less welded arrangements show what the cheapest one trades.
        Solution other = Among(now, ((double[])[0, 0.4, 3])
            .Select(share => Choose(share).SelectMany(changes => changes).ToArray()).Where(changes => changes.Length > 0));
        Solution cheapest = Take(now, Choose(1), Halvings);
        return other.Beats(cheapest) ? other : cheapest;
    }

    // Panels that the file writes once are arranged alike.
    private static string Identity(Brief brief, string[] panel) => brief.At(panel).Identity;

    private Solution Take(Solution now, Rearrangement[][] panels, int halvings)
    {
        Solution all = panels.Length == 0 ? now : Among(now, [[.. panels.SelectMany(changes => changes)]]);
        return all != now || halvings == 0 || panels.Length < 2 ? all
            : Take(Take(now, panels[..(panels.Length / 2)], halvings - 1), panels[(panels.Length / 2)..], halvings - 1);
    }

    private Dictionary<string, Bill> Bills(Design design) =>
        design.Slots.GroupBy(slot => Identity(design.Brief, slot.Panel)).ToDictionary(
        panel => panel.Key,
        panel => new Bill(
            wanted.Shortfall(panel.Select(slot => slot.Member).Distinct().Select(design.Ledger.Find).OfType<MemberFindings>()),
            panel.Sum(slot => slot.Mass),
            panel.Where(slot => slot.InGirder is not null).Sum(slot => slot.Mass),
            panel.Sum(slot => slot.Weld),
            panel.Sum(slot => slot.Mass * design.Brief.PriceOf(slot)) / panel.Sum(slot => slot.Mass)));

    /// <summary>What a panel comes to: its masses in t, its welds in m, and the mean price of its steel.</summary>
    private sealed record Bill(double Shortfall, double Mass, double InGirder, double Weld, double Price);
}
