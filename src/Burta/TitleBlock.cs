namespace Burta;

/// <summary>What identifies a report: the user's own references, and the input that it came from.</summary>
internal sealed record TitleBlock
{
    public string? Project { get; init; }

    public string? Document { get; init; }

    public string? Revision { get; init; }

    public string? Date { get; init; }

    public string? PreparedBy { get; init; }

    public string? CheckedBy { get; init; }

    /// <summary>Of the file itself, which has no name here, and of each that it names.</summary>
    public IReadOnlyList<(string? Name, string Hash)> Hashes { get; init; } = [];
}
