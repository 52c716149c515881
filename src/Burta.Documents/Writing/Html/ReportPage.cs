using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

internal sealed record Chapter(string Title, Markup Body);

/// <summary>The frame of a report: one file, with no script and nothing to fetch.</summary>
internal static class ReportPage
{
    /// <summary>Chapters with nothing in them are left out.</summary>
    public static string Frame(string title, string subject, string notice, List<Chapter> chapters) =>
        Page(title, subject, notice, chapters.FindAll(chapter => chapter.Body.ToString().Length > 0));

    private static string Page(string title, string subject, string notice, IReadOnlyList<Chapter> chapters) => Of($"""
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{title}</title><style>
        {Resource("report.css")}</style></head><body>
        <header><h1>{title}</h1><p>{subject}</p><p class="small">Burta {Phrases.Version}. {notice}</p></header>
        <nav><ol>{Each(chapters.Index(), c => Of($"<li><a href=\"#c{c.Index + 1}\">{c.Item.Title}</a>"))}</ol></nav>
        {Each(chapters.Index(), c => Of($"<section id=\"c{c.Index + 1}\"><h2>{c.Index + 1}&ensp;{c.Item.Title}</h2>\n{c.Item.Body}</section>\n"))}
        </body></html>

        """).ToString();

    /// <summary>Names with their values, side by side; those without a value are left out.</summary>
    public static Markup Facts(params (string Name, string? Value)[] facts) =>
        Of($"<dl>{Each(facts.Where(fact => fact.Value is not null), fact => Of($"<div><dt>{fact.Name}<dd>{fact.Value}</div>\n"))}</dl>");

    /// <summary>A table of text. Columns whose heading has a unit in brackets hold numbers, and are set to the right.</summary>
    public static Markup Table(string[] headings, IEnumerable<string[]> rows)
    {
        Markup Cell(string tag, int column, string text) =>
            Of($"<{tag}{(headings[column].EndsWith(']') ? Of($" class=\"n\"") : default)}>{text}");
        Markup Row(string tag, string[] cells) => Of($"<tr>{Each(cells.Index(), cell => Cell(tag, cell.Index, cell.Item))}\n");
        return Of($"<table><thead>{Row("th", headings)}</thead>{Each(rows, row => Row("td", row))}</table>\n");
    }

    public static string? Figure(double? value, Unit unit, int digits = 4) =>
        value is { } known ? $"{Words.Figure(known, digits)} {MathMl.Typeset(unit)}".TrimEnd() : null;
}
