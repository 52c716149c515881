using System.Collections.Concurrent;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Sizing;

/// <summary>What the file has at some keys.</summary>
/// <param name="Identity">The same for two entries that the file writes once and shares.</param>
/// <param name="IsBlank">It gives no size, and the ship has a stand-in.</param>
/// <param name="HasFamily">It gives a profile, or at least its family.</param>
internal readonly record struct Written(string Identity, bool IsBlank = false, bool HasFamily = true);

/// <summary>All that stays the same throughout one search.</summary>
internal sealed class Brief
{
    private readonly Func<string[], Written> file;
    private readonly ConcurrentDictionary<string, Written> known = [];
    private readonly Dictionary<string, Slot> given;

    public Brief(ShipLayout layout, SizingPlan plan, Func<string[], Written> file, CancellationToken stop)
    {
        (Layout, Plan, this.file, Stop, Catalogue) = (layout, plan, file, stop, new(plan));
        Given = Slots.Of(layout);
        given = Given.ToDictionary(slot => Key(slot.Entry));
        HasBlanks = Given.Any(slot => At(slot.Path).IsBlank);
        Held = Unproven.Of(layout, Given.Where(slot => !At(slot.Path).IsBlank && !plan.Locks(slot.Member)));
    }

    public ShipLayout Layout { get; }

    public SizingPlan Plan { get; }

    public Catalogue Catalogue { get; }

    public CancellationToken Stop { get; }

    /// <summary>As the file has them.</summary>
    public IReadOnlyList<Slot> Given { get; }

    public bool HasBlanks { get; }

    /// <summary>The members that may grow but not shrink, each with the data that its strength waits for.</summary>
    public IReadOnlyDictionary<string, Gap> Held { get; }

    public static string Key(string[] keys) => string.Join('/', keys);

    public Brief WithFamiliesKept() => new(Layout, Plan with { Free = [] }, file, Stop);

    public Written At(string[] keys) => known.GetOrAdd(Key(keys), _ => file(keys));

    /// <summary>Null for a member that the file does not have.</summary>
    public Slot? AsGiven(Slot slot) => given.GetValueOrDefault(Key(slot.Entry));

    /// <summary>A lock does not keep a member without a size from getting one.</summary>
    public bool IsLocked(Slot slot) => Plan.Locks(slot.Member) && !At(slot.Path).IsBlank;

    /// <summary>Its size may go down as well as up, and its steel and spacing may change.</summary>
    public bool IsFree(Slot slot) => !Plan.Locks(slot.Member) && !Held.ContainsKey(slot.Member);

    /// <summary>
    /// Of a tonne. While the steel is free its toughness is not yet chosen, so each strength goes by its cheapest grade.
    /// </summary>
    public double PriceOf(Slot slot) => Plan.Prices.Of(
        Plan.Free.Contains(Freedom.Steel)
            ? Catalogue.Steels.FirstOrDefault(steel => steel.YieldStress == slot.Steel.YieldStress, slot.Steel) : slot.Steel);

    /// <summary>Does some work on all cores. The results are in order, so they do not depend on which ends first.</summary>
    public TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { CancellationToken = Stop },
                i => results[i] = work(items[i]));
        }
        catch (AggregateException) when (Stop.IsCancellationRequested)
        {
            Stop.ThrowIfCancellationRequested();
        }

        return results;
    }
}
