namespace Burta.Documents.Writing.Drawings;

/// <summary>The layers of a section's drawing.</summary>
internal sealed record Look
{
    /// <summary>The most pixels that the section may take.</summary>
    public (double Width, double Height) Room { get; init; } = (620, 600);

    /// <summary>A member's colour, in place of that of its utilisation.</summary>
    public Func<string, string>? StyleOf { get; init; }

    /// <summary>What to add to a member's label.</summary>
    public Func<string, string?>? RemarkOf { get; init; }

    public string? Selected { get; init; }

    public bool HasSpaces { get; init; } = true;

    public bool HasZones { get; init; } = true;

    public SectionResult? Flow { get; init; }
}
