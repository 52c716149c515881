using Burta.Ships;

namespace Burta.Sizing;

/// <summary>
/// The choice of steels. The search compares strengths, each in its toughest grade so that no thickness is barred, and at
/// its end gives each member the cheapest grade that passes.
/// </summary>
internal static class Regrading
{
    /// <summary>The share of the depth, under the deck or over the keel, that is tried in a steel of its own.</summary>
    private const double Flange = 0.3;

    /// <summary>Each member in the toughest grade of its own strength, or of the nearest in stock.</summary>
    public static Design Toughened(Design design)
    {
        Steel Tough(Steel steel) => Strengths(design.Brief).MinBy(other => Math.Abs(other.YieldStress - steel.YieldStress))!;
        return design.Rearranged(Free(design).Select(slot => To(slot, Tough(slot.Steel))));
    }

    /// <summary>Every member in each strength.</summary>
    public static IEnumerable<Rearrangement[]> Throughout(Design design) =>
        Strengths(design.Brief).Select(steel => Free(design).Select(slot => To(slot, steel)).ToArray());

    /// <summary>
    /// Each strength at the deck, at the deck and the bottom, and throughout. The hull girder gains only from a whole zone.
    /// </summary>
    public static IEnumerable<Rearrangement[]> Zones(Design design)
    {
        double depth = design.Layout.Particulars.Depth;
        bool AtDeck(Slot slot) => slot.InGirder?.To > (1 - Flange) * depth;
        return
            from steel in Strengths(design.Brief)
            from zone in (Func<Slot, bool>[])[AtDeck, slot => AtDeck(slot) || slot.InGirder?.From < Flange * depth, _ => true]
            let changes = design.Variables.Where(variable => variable.Slots.Any(zone)).SelectMany(variable => variable.Slots)
                .Where(slot => IsFree(design.Brief, slot) && slot.Steel != steel).Select(slot => To(slot, steel)).ToArray()
            where changes.Length > 0
            select changes;
    }

    /// <summary>The same sizes, each in the cheapest steel in which they pass.</summary>
    public static Design Cheapened(Design design, Limits limits)
    {
        Brief brief = design.Brief;
        foreach (Steel steel in brief.Catalogue.Steels)
        {
            Slot[][] dearer =
            [
                .. design.Variables.Select(variable => Array.FindAll(variable.Slots, slot =>
                    IsFree(brief, slot) && brief.Plan.Prices.Of(slot.Steel) > brief.Plan.Prices.Of(steel)
                        && slot.Steel.YieldStress >= steel.YieldStress))
                    .Where(slots => slots.Length > 0),
            ];
            design = Take(design, dearer, steel, limits);
        }

        return design;
    }

    private static Design Take(Design design, Slot[][] sets, Steel steel, Limits limits)
    {
        if (sets.Length == 0)
        {
            return design;
        }

        Design all = design.Rearranged(sets.SelectMany(slots => slots).Select(slot => To(slot, steel)));
        HashSet<string> broken = [.. limits.Broken(all.Members).Select(one => one.Demand.Member)];
        Slot[][] blameless = Array.FindAll(sets, slots => !slots.Any(slot => broken.Contains(slot.Member)));
        return broken.Count == 0 ? all
            : blameless.Length < sets.Length ? Take(design, blameless, steel, limits)
            : sets.Length == 1 ? design
            : Take(Take(design, sets[..(sets.Length / 2)], steel, limits), sets[(sets.Length / 2)..], steel, limits);
    }

    private static IEnumerable<Steel> Strengths(Brief brief) =>
        brief.Catalogue.Steels.GroupBy(steel => steel.YieldStress).Select(alike => alike.MaxBy(steel => steel.Rank)!);

    private static bool IsFree(Brief brief, Slot slot) =>
        slot.WithSteel is not null && slot.Steel.Alloy is null && brief.IsFree(slot);

    private static IEnumerable<Slot> Free(Design design) => design.Slots.Where(slot => IsFree(design.Brief, slot));

    private static Rearrangement To(Slot slot, Steel steel) => new(slot.Panel, ship => slot.WithSteel!(ship, steel));
}
