namespace Burta.Ships.Types;

/// <summary>What a tug has beside its spaces and sections.</summary>
internal sealed record Tug
{
    /// <summary>The stringers of the fore peak are bracketed to the collision bulkhead.</summary>
    public bool? HasStringerBrackets { get; init; }

    public required Term BeamWeld { get; init; }

    public required Term FrameWeld { get; init; }

    /// <summary>The names of the deckhouses that are machinery casings.</summary>
    public Fitted<IReadOnlyList<string>> ExposedCasings { get; init; }

    public IReadOnlyList<Skylight> Skylights { get; init; } = [];

    public IReadOnlyList<TowingGear>? TowingGear { get; init; }
}

/// <summary>The wall of a skylight's coaming, whose place and thickness are those of the coaming of its name.</summary>
internal sealed record Skylight(string Name, Term Height, Term Length, StiffenerSet? Stiffeners);

/// <summary>A hook, winch or bitt, with the thickness of any insert plate under it.</summary>
internal sealed record TowingGear(string Name, double X, double? Y, double Z, double? Insert);
