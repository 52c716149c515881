using System.Text;
using Burta.Findings;

namespace Burta.Documents.Writing.Text;

/// <summary>Text for a terminal: wrapped to its width, and coloured only on request.</summary>
internal sealed class Page(bool colour)
{
    public const int Width = 100;

    private readonly StringBuilder text = new();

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
