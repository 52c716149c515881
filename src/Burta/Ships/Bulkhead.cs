namespace Burta.Ships;

internal enum BulkheadRole
{
    Watertight,
    Collision,

    /// <summary>Not part of the watertight subdivision; it bears only the loads of the spaces beside it.</summary>
    Partition,
}

/// <summary>
/// A plane transverse bulkhead between two decks, with vertical stiffeners. Its strakes run from the bottom up.
/// </summary>
internal sealed record Bulkhead
{
    public required string Name { get; init; }

    public required double X { get; init; }

    public BulkheadRole Role { get; init; }

    public required Extent Heights { get; init; }

    public required IReadOnlyList<Strake> Strakes { get; init; }

    public Steel? Steel { get; init; }

    public StiffenerSet? Stiffeners { get; init; }

    /// <summary>The horizontal stiffeners between the ship's side and the nearest vertical one.</summary>
    public Fitted<StiffenerSet> SideStiffeners { get; init; }

    public string Key(string key) => $"bulkheads.{Name}.{key}";
}
