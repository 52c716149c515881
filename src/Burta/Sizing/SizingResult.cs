using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Sizing;

/// <summary>What some members come to: their mass in t, their fillet welds in m, and the cost of both.</summary>
internal readonly record struct Total(double Mass, double Weld, double Cost)
{
    public static Total Of(IEnumerable<Slot> slots, Prices prices) => slots.Aggregate(
        default(Total), (sum, slot) => new(sum.Mass + slot.Mass, sum.Weld + slot.Weld, sum.Cost + slot.Cost(prices)));
}

/// <summary>Why a member still fails.</summary>
internal enum Obstacle
{
    Locked,

    /// <summary>More steel would help, but nothing on offer is enough.</summary>
    NoSize,

    /// <summary>It is a matter of arrangement or of a detail.</summary>
    NotScantlings,

    /// <summary>It is of a part that stays as drawn.</summary>
    NotSized,
}

/// <summary>A member that the search has changed.</summary>
/// <param name="Before">Null if it is new, or had no size.</param>
/// <param name="After">One for each group that it has become; none if it is gone.</param>
/// <param name="Governing">What the next size down breaks; null if there is none.</param>
internal sealed record Resizing(Slot? Before, Slot[] After, Demand? Governing)
{
    public Slot Any => After.FirstOrDefault() ?? Before!;
}

/// <summary>The structure that the search has chosen.</summary>
internal sealed class SizingResult
{
    private readonly Design design;
    private readonly Limits limits;

    public SizingResult(Design design, Limits limits, Design[] others)
    {
        (this.design, this.limits, Slots) = (design, limits, Sizing.Slots.Of(design.Layout));
        Others = [.. others.Select(other => Total.Of(other.Slots, Brief.Plan.Prices)).Distinct()
            .Where(total => Math.Abs(total.Cost - After.Cost) > 1e-6)];
        var chosen = Slots.ToLookup(slot => Brief.Key(slot.Entry));
        Resizing[] changes =
        [
            .. Brief.Given.Concat(Slots).DistinctBy(slot => Brief.Key(slot.Entry))
                .OrderBy(slot => Slots.FindIndex(other => other.Panel.SequenceEqual(slot.Panel)))
                .Select(slot => new Resizing(
                    Brief.At(slot.Path).IsBlank ? null : Brief.AsGiven(slot), [.. chosen[Brief.Key(slot.Entry)]], null))
                .Where(one => one is not { Before: { } before, After: [var after] } || !AreAlike(before, after)),
        ];
        Variable? VariableOf(Resizing change) => change.After.Length == 0 ? null
            : design.Variables.First(variable => variable.Slots.Any(slot => slot.Entry.SequenceEqual(change.Any.Entry)));
        Variable[] changed = [.. changes.Select(VariableOf).OfType<Variable>().Distinct()];
        var governing = changed.Zip(Brief.Map(changed, Governing)).ToDictionary();
        Changes =
            [.. changes.Select(
                change => change with { Governing = VariableOf(change) is { } variable ? governing[variable] : null })];
    }

    public Brief Brief => design.Brief;

    public ShipLayout Layout => design.Layout;

    public List<Slot> Slots { get; }

    public IReadOnlyList<Resizing> Changes { get; }

    /// <summary>Null if the file leaves sizes out.</summary>
    public Total? Before => Brief.HasBlanks ? null : Total.Of(Brief.Given, Brief.Plan.Prices);

    public Total After => Total.Of(Slots, Brief.Plan.Prices);

    /// <summary>The other arrangements that were sized in the search for the cheapest, and do as well in the checks.</summary>
    public IReadOnlyList<Total> Others { get; }

    /// <summary>The keys whose values came from an analysis of sizes that have now changed.</summary>
    public IEnumerable<string> Outdated
    {
        get
        {
            foreach (Section section in Layout.Ship.Sections.Where(
                section => Changes.Any(change => change.Any.Section == section.Name)))
            {
                (bool Given, string Key)[] values =
                [
                    (section.BucklingUtilisation is not null, "buckling-utilisation"),
                    (section.ShearCorrections is not null, "shear-corrections"),
                    (section.Floors.Value?.Stresses is not null, "floors.stresses"),
                    .. section.Panels.Select(
                        panel => (panel.BucklingUtilisation is not null, $"panels.{panel.Name}.buckling-utilisation")),
                ];
                foreach (var (_, key) in values.Where(value => value.Given))
                {
                    yield return section.Key(key);
                }
            }

            if (Layout.Ship.Analysis.Value is not null && Changes.Count > 0)
            {
                yield return "analysis";
            }

            foreach (VehicleDeck deck in Changes.Count > 0 ? Layout.Ship.VehicleDecks ?? [] : [])
            {
                if (deck.Grillage.Value is not null)
                {
                    yield return deck.Key("grillage");
                }
            }
        }
    }

    public Obstacle ObstacleTo(Finding failure) =>
        (limits.IsStrength(new(failure.Member, failure.Clause, failure.Quantity)) || IsSize(failure),
            Slots.Find(slot => slot.Member == failure.Member)) switch
        {
            (true, { } slot) => Brief.IsLocked(slot) ? Obstacle.Locked : Obstacle.NoSize,
            (_, null) when IsSize(failure) => Obstacle.NotSized,
            (true, null) => Obstacle.NoSize,
            _ => Obstacle.NotScantlings,
        };

    private static bool AreAlike(Slot a, Slot b) =>
        (a.Size, a.Steel, a.Spacing, a.Run?.First, a.Run?.Count) == (b.Size, b.Steel, b.Spacing, b.Run?.First, b.Run?.Count);

    // A locked member has one size, from which nothing can be learnt about what more steel does.
    private static bool IsSize(Finding failure) => failure.Quantity is Quantity.Thickness or Quantity.Modulus or "web thickness";

    private Demand? Governing(Variable variable)
    {
        Size size = design.SizeOf(variable);
        int[] lighter = [.. Enumerable.Range(0, design[variable]).Reverse()];
        int[] within = Array.FindAll(lighter, rung => variable.Ladder[rung].FitsWithin(size));
        foreach (int rung in within.Concat(lighter).Take(3))
        {
            if (limits.Broken(design.With(new Move(variable, rung)), variable.Sections, out _) is { Count: > 0 } broken)
            {
                return broken.MaxBy(one => (limits.IsStrength(one.Demand), one.Over)).Demand;
            }
        }

        return null;
    }
}
