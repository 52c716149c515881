namespace Burta.Hull;

/// <summary>Sorts clause ids, for the clauses that build on what others require.</summary>
internal static class Clauses
{
    private const int LastBasicChapter = 17;

    public static bool IsHull(string clause) => clause.StartsWith("hull/", StringComparison.Ordinal);

    /// <summary>In the chapters that apply to every ship.</summary>
    public static bool IsBasic(string clause)
    {
        ReadOnlySpan<char> number = IsHull(clause) ? clause.AsSpan("hull/".Length) : "";
        return int.TryParse(number.IndexOf('.') is >= 0 and var dot ? number[..dot] : number, out int chapter)
            && chapter <= LastBasicChapter;
    }

    public static bool IsUnder(string clause, string heading) =>
        clause.StartsWith(heading, StringComparison.Ordinal) && (clause.Length == heading.Length || clause[heading.Length] == '.');
}
