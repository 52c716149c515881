namespace Burta.Ships;

internal enum BulkheadRole
{
    Watertight,
    Collision,

    /// <summary>Not part of the watertight subdivision; it bears only the loads of the spaces beside it.</summary>
    Partition,

    /// <summary>It stands inside a tank, and only damps the liquid.</summary>
    Wash,
}

/// <summary>
/// A transverse bulkhead between two decks. Its strakes run from the bottom up.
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

    public bool IsHorizontal { get; init; }

    public Corrugations? Corrugations { get; init; }

    public Stringers? Stringers { get; init; }

    public GirderSet? Webs { get; init; }

    public Fitted<CarriedDeck> CarriedDeck { get; init; }

    public bool IsWatertight => Role is BulkheadRole.Watertight or BulkheadRole.Collision;

    public string Key(string key) => $"bulkheads.{Name}.{key}";
}

internal sealed record Corrugations(Term Flange, Term Web, Term Depth, double? Span, bool AreEndsFixed, Term SideStrip);

internal sealed record CarriedDeck(Term Length);

/// <summary>A watertight tunnel or trunk.</summary>
internal sealed record Tunnel
{
    public required string Name { get; init; }

    public bool IsShaftTunnel { get; init; }

    public required Extent Extent { get; init; }

    public required Extent Heights { get; init; }

    public required Term Thickness { get; init; }

    public required Term Top { get; init; }

    public Steel? Steel { get; init; }

    public bool IsTopCurved { get; init; }

    public bool IsSheathed { get; init; }

    public required StiffenerSet Stiffeners { get; init; }
}
