using System.Text;
using Burta.Findings;

namespace Burta.Documents.Writing.Text;

/// <summary>Text for a terminal: wrapped to its width, and coloured only on request.</summary>
internal sealed class Page(bool colour)
{
    public const int Width = 100;

    private readonly StringBuilder text = new();

    /// <summary>The longest verdict that ends a row.</summary>
    public static int BadgeWidth => Enum.GetValues<Verdict>().Max(verdict => Phrases.Word(verdict, ofMember: true).Length);

    public void Blank() => text.Append('\n');

    /// <summary>A line that is known to fit.</summary>
    public void Row(string line) => text.Append(line.TrimEnd()).Append('\n');

    public void Heading(string heading)
    {
        Blank();
        Wrap(heading, style: "1");
    }

    /// <summary>Breaks at spaces, and within a word only where that is wider than the page.</summary>
    public void Wrap(string words, int indent = 0, int hanging = 2, string? style = null)
    {
        for (int margin = indent; words.Length > 0; margin = indent + hanging)
        {
            int room = Width - margin;
            int end = words.Length <= room ? words.Length : words.LastIndexOf(' ', room) is > 0 and var space ? space : room;
            Row(new string(' ', margin) + Styled(words[..end], style));
            words = words[end..].TrimStart();
        }
    }

    /// <summary>Columns as wide as their cells. A first cell that leaves the rest no room takes a line of its own.</summary>
    /// <param name="headings">The first row.</param>
    /// <param name="rows">The others.</param>
    /// <param name="left">How many columns are set to the left.</param>
    /// <param name="badge">The verdict to end a row, by its index.</param>
    /// <param name="remark">A line under a row, by its index.</param>
    public void Table(
        string[] headings,
        IEnumerable<string[]> rows,
        int left,
        Func<int, string>? badge = null,
        Func<int, string?>? remark = null)
    {
        string[][] all = [Array.ConvertAll(headings, Tr), .. rows];
        int[] widths =
            [.. headings.Select((_, column) => Math.Min(all.Max(row => row[column].Length), column == 0 ? Width : 32))];
        widths[0] =
            Math.Clamp(Width - widths[1..].Sum(width => width + 1) - (badge is null ? 0 : BadgeWidth + 1), 0, widths[0] + 1);
        Blank();
        foreach (var (index, row) in all.Index())
        {
            // Whatever is too long for its column goes above the row.
            int[] above = [.. Enumerable.Range(0, left).Where(column => row[column].Length > widths[column])];
            Wrap(string.Join(": ", row.Take(above.Length == 0 ? 0 : above[^1] + 1)));
            string line = string.Join(' ', row.Select((cell, column) =>
                column >= left
                    ? cell.PadLeft(widths[column])
                    : (above.Any(last => last >= column) ? "" : cell).PadRight(widths[column])));
            Row(index == 0 ? Styled(line, "1") : $"{line} {badge?.Invoke(index - 1)}");
            Wrap(index == 0 ? "" : remark?.Invoke(index - 1) ?? "", 4, style: "2");
        }
    }

    public static string Style(Verdict verdict) =>
        verdict switch
        {
            Verdict.Fail => "1;31",
            Verdict.Pass => "32",
            _ => "33",
        };

    /// <summary>The text between the ANSI codes for a style.</summary>
    public string Styled(string words, string? style) => colour && style is not null ? $"\e[{style}m{words}\e[0m" : words;

    public override string ToString() => text.ToString();
}
