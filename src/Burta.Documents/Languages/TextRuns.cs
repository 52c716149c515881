using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Burta.Documents.Languages;

/// <summary>The runs of words between the tags of some markup, whose holes are numbered.</summary>
internal static partial class TextRuns
{
    private static readonly ConcurrentDictionary<string, string> Polish = [];

    /// <summary>Each run as the phrasebook has it, with the holes numbered afresh and what their numbers were.</summary>
    public static IEnumerable<(Group Run, string Key, int[] Holes)> In(string template) =>
        from match in Run().Matches(template)
        let run = match.Groups[1]
        where run.Success && Word().IsMatch(run.Value) && !run.Value.Contains("=\"", StringComparison.Ordinal)
        let holes = Pattern.Marked().Matches(run.Value).Select(Number).ToArray()
        select (run, Pattern.Marked()
            .Replace(Space().Replace(run.Value, " "), hole => $"{{{Array.IndexOf(holes, Number(hole))}}}"), holes);

    public static string Translate(string template, IReadOnlyList<string?> holes) =>
        Pattern.Marked().Replace(Polish.GetOrAdd(template, Translated), hole => holes[Number(hole)] ?? "");

    private static string Translated(string template) => In(template).Reverse().Aggregate(template, (text, one) =>
        Phrasebook.Polish.Find(one.Key) is { } phrase
            ? text[..one.Run.Index] + phrase.Fill((i, _) => $"{{{one.Holes[i]}}}") + text[(one.Run.Index + one.Run.Length)..]
            : text);

    private static int Number(Match hole) => int.Parse(hole.Groups[1].ValueSpan, provider: null);

    [GeneratedRegex(@"<[^>]*>|([^<\s](?:[^<]*[^<\s])?)")]
    private static partial Regex Run();

    [GeneratedRegex(@"(?<![&\w])[A-Za-z]{2}")]
    private static partial Regex Word();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();
}
