using System.Text.RegularExpressions;

namespace Burta.Documents.Languages;

/// <summary>An English phrase with numbered holes, and its translation.</summary>
internal sealed partial class Pattern(string english, string translation)
{
    private readonly string[] parts = Hole().Split(english);

    /// <summary>How much of the English is fixed. Of two patterns that fit a text, the longer is meant.</summary>
    public int Length => parts.Sum(part => part.Length);

    public bool HasHoles => parts.Length > 1;

    /// <summary>What fills the holes in a text, or null if the text is not this phrase.</summary>
    public string[]? Match(string text)
    {
        if (text.Length < Length || !text.StartsWith(parts[0], StringComparison.Ordinal)
            || !text.EndsWith(parts[^1], StringComparison.Ordinal))
        {
            return null;
        }

        string[] holes = new string[parts.Length - 1];
        var (from, end) = (parts[0].Length, text.Length - parts[^1].Length);
        for (int i = 1; i < holes.Length; i++)
        {
            // A hole straight after another holds an afterthought, or nothing. A symbol follows the last comma.
            int at = parts[i] == ", " && parts[i + 1] == " = " ? text.LastIndexOf(", ", StringComparison.Ordinal)
                : parts[i].Length > 0 ? text.IndexOf(parts[i], from, end - from, StringComparison.Ordinal)
                : Afterthought().Match(text, from, end - from).Index;
            if (at < from || at > end - parts[i].Length)
            {
                return null;
            }

            (holes[i - 1], from) = (text[from..at], at + parts[i].Length);
        }

        holes[^1] = text[from..end];
        return holes;
    }

    /// <param name="fill">Gives a hole's text from its number and its mark: <c>n</c> for a number, <c>t</c> for a phrase, or
    /// none.</param>
    public string Fill(Func<int, string, string> fill) =>
        Marked().Replace(translation, hole => fill(int.Parse(hole.Groups[1].ValueSpan, provider: null), hole.Groups[2].Value));

    [GeneratedRegex("[,;] [^,;]*$|; .*$|$")]
    private static partial Regex Afterthought();

    [GeneratedRegex(@"\{\d+\}")]
    private static partial Regex Hole();

    [GeneratedRegex(@"\{(\d+)(?::([nt]))?\}")]
    public static partial Regex Marked();

    /// <summary>A short pattern such as "{0} to {1}" fits many a sentence, and would leave most of it as it is.</summary>
    public bool Swallows(string[] holes) => Length < 12
        && holes.Index().Any(hole => hole.Item.Count(c => c == ' ') > 2
            && !translation.Contains($"{{{hole.Index}:t}}", StringComparison.Ordinal));

    /// <summary>Whether the fixed part of the English holds this text.</summary>
    public bool Spans(string text) => english.Contains(text, StringComparison.Ordinal);
}
