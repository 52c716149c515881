using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Burta.Documents.Languages;

/// <summary>
/// Turns English phrases into Polish. The engine speaks English alone, so a phrase that it has filled in is matched against the
/// patterns that it could have come from. Only holes marked as phrases are translated in turn, which leaves users' names alone.
/// </summary>
internal sealed partial class Phrasebook
{
    private const int GreatestDepth = 8;
    private const int GreatestCache = 50_000;
    private static readonly string[] Separators = ["; ", ". ", ": ", ", "];

    private readonly Dictionary<string, Pattern> entries = [];
    private readonly Pattern[] patterns;
    private readonly ConcurrentDictionary<string, string> known = [];

    private Phrasebook(string folder)
    {
        foreach (var (english, translation) in Rows(folder))
        {
            entries[english] = new(english, translation);
        }

        // What follows "give" is a key, which a longer pattern would take together with that word.
        patterns = [.. entries.Values.Where(entry => entry.HasHoles)
            .OrderByDescending(entry => entry == Find("give {0}")).ThenByDescending(entry => entry.Length)];
    }

    public static Phrasebook Polish => field ??= new("pl/");

    public static IEnumerable<(string English, string Translation)> Rows(string folder) =>
        from name in typeof(Phrasebook).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal)
        where name.StartsWith(folder, StringComparison.Ordinal)
        from line in Resources.Text(typeof(Phrasebook), name).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        let cells = line.Split('\t')
        select (cells[0], cells[^1]);

    /// <summary>Gives the numbers in a text decimal commas.</summary>
    public static string Figures(string text) => DecimalPoint().Replace(text, ",");

    public Pattern? Find(string english) => entries.GetValueOrDefault(english);

    /// <summary>The text as it stands, where it is no known phrase.</summary>
    public string Translate(string text)
    {
        if (known.Count > GreatestCache)
        {
            known.Clear();
        }

        return known.GetOrAdd(text, whole => Translate(whole, 0).Text);
    }

    private (string Text, bool IsWhole) Translate(string padded, int depth)
    {
        string text = padded.Trim();
        if (text.Length != padded.Length && text.Length > 0)
        {
            var (inner, isWhole) = Translate(text, depth);
            return (padded.Replace(text, inner, StringComparison.Ordinal), isWhole);
        }

        if (Find(text) is { HasHoles: false } entry)
        {
            return (entry.Fill((_, _) => ""), true);
        }

        if (depth > GreatestDepth || !Word().IsMatch(text) || !text.Contains(' '))
        {
            return (Measure().Replace(padded, figure => Figures(figure.Value)), !Word().IsMatch(text) || !text.Contains(' '));
        }

        string? partial = null;
        foreach (var (candidate, isWhole) in Candidates(text, depth + 1))
        {
            partial ??= candidate;
            if (isWhole)
            {
                return (candidate, true);
            }
        }

        return (partial ?? text, false);
    }

    private IEnumerable<(string, bool)> Candidates(string text, int depth)
    {
        // A list of phrases comes first, or a pattern with a last hole would swallow the rest of it.
        if (text.Split("; ") is { Length: > 1 } items && items.Select(item => Translate(item, depth)).ToList() is var each
            && each.TrueForAll(item => item.IsWhole))
        {
            yield return (string.Join("; ", each.Select(item => item.Text)),
                !Array.Exists(patterns, pattern => pattern.Spans("; ") && pattern.Match(text) is not null));
        }

        foreach (Pattern pattern in patterns)
        {
            if (pattern.Match(text) is { } holes && !pattern.Swallows(holes))
            {
                bool isWhole = true;
                string Phrase(string hole)
                {
                    var (translated, isKnown) = Translate(hole, depth);
                    isWhole &= isKnown;
                    return translated;
                }

                string filled =
                    pattern.Fill((i, mark) => mark switch { "n" => Figures(holes[i]), "t" => Phrase(holes[i]), _ => holes[i] });
                yield return (filled, isWhole);
            }
        }

        // A fault in a value follows its key and its text, which are the file's own.
        if (Faulty().Match(text) is { Success: true } start && Translate(text[start.Length..], depth) is (var fault, true))
        {
            yield return (start.Value + fault, true);
        }

        // Messages quote the sentence that explains a key as a clause of their own.
        if (char.IsLower(text[0]) && depth > 1 && Translate($"{Speech.Capital(text)}.", depth + 1) is (var sentence, true))
        {
            yield return (char.ToLowerInvariant(sentence[0]) + sentence[1..].TrimEnd('.'), true);
        }

        foreach (string separator in Separators.Where(separator => text.Contains(separator, StringComparison.Ordinal)))
        {
            // A sentence keeps its full stop.
            string joint = separator == ". " ? " " : separator;
            int at = text.IndexOf(separator, StringComparison.Ordinal) + separator.Length;
            var (head, tail) = (Translate(text[..(at - joint.Length)], depth), Translate(text[at..], depth - 1));
            yield return (head.Text + joint + tail.Text, head.IsWhole && tail.IsWhole);
        }
    }

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"^(\S+: )?'.*?' ")]
    private static partial Regex Faulty();

    [GeneratedRegex("[a-z]{3}")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<![\w.])\d+\.\d+(?= [a-zA-Z×])")]
    private static partial Regex Measure();
}
