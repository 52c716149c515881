using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Burta.Documents.Reading.Shapes;
using Burta.Documents.Reading.Yaml;
using Microsoft.VisualBasic.FileIO;

namespace Burta.Documents.Reading;

/// <summary>
/// A table as a spreadsheet saves it. Each row is read as a mapping under the headings, so it has the checks and the
/// messages of a YAML file; an error's column is that of the table.
/// </summary>
internal static partial class CsvTable
{
    /// <summary>Columns for the user's own use. Any other unknown heading may be a misspelt one, and is refused.</summary>
    private static readonly string[] Remarks = ["remarks", "remark", "notes", "note", "comment", "comments", "time"];

    /// <summary>The rows, each with its place. The headings are the first line that names <paramref name="landmark"/>.</summary>
    /// <exception cref="InputException">The table has errors.</exception>
    public static List<(T Row, Place Place)> Read<T>(string text, ReadState state, string landmark, Func<Keys, T> row)
    {
        var lines = Lines(text);
        int first = Array.FindIndex(lines, line => Headings(line.Text).Any(heading => heading.Key == landmark));
        if (first < 0 || first == lines.Length - 1)
        {
            state.Refuse(new Place(1, 1), $"the table needs a row of headings, with '{landmark}' among them, and rows under it");
            throw state.Exception();
        }

        char separator = Separator(lines[first].Text);
        var headings = Headings(lines[first].Text);
        Examine([.. headings.Select(heading => heading.Key)], lines[first].Number, Keys.Describe(row), state);
        List<(T, Place)> rows = [];
        foreach (var (number, line) in lines.Skip(first + 1))
        {
            var place = new Place(number, 1);
            if (Row(line, separator, number, column => headings.ElementAtOrDefault(column).Key is not (null or ""), state) is not { } cells)
            {
                continue;
            }

            YamlEntry[] entries =
            [
                .. from cell in cells.Index()
                   where cell.Item.Length > 0 && !Remarks.Contains(headings[cell.Index].Key)
                   let heading = headings[cell.Index]
                   select new YamlEntry(
                       new YamlScalar(new Place(number, cell.Index + 1), heading.Key, true),
                       new YamlScalar(new Place(number, cell.Index + 1), Value(cell.Item, heading, separator), false)),
            ];
            rows.Add((state.Under("row", () => Keys.Read(new YamlMap(place, entries), state, row)), place));
        }

        return state.HasErrors ? throw state.Exception() : rows;
    }

    public static bool HasHeading(string text, string key) =>
        Lines(text).Any(line => Headings(line.Text).Any(heading => heading.Key == key));

    /// <summary>
    /// A table with numbers for headings. Its corner starts with one of <paramref name="corners"/>, which names the first
    /// column, and may give a unit for all its cells.
    /// </summary>
    public static (string Corner, List<YamlScalar[]> Rows) Grid(string text, ReadState state, string[] corners)
    {
        static string Word(string line) => Headings(line) is [var (key, _), _, ..] ? key.Split('\\', '/', '-')[0] : "";
        var lines = Lines(text).SkipWhile(line => !corners.Contains(Word(line.Text))).ToList();
        if (lines.Count < 3)
        {
            state.Refuse(new Place(1, 1), "give columns x, y and z; or a grid of half-breadths whose corner cell is x\\z (a station a row) or z\\x (a waterline a row)");
            throw state.Exception();
        }

        char separator = Separator(lines[0].Text);
        var (
            unit,
            width) = (Headings(lines[0].Text)[0].Unit,
            Array.FindLastIndex(Headings(lines[0].Text), heading => heading.Key.Length > 0) + 1);
        List<YamlScalar[]> rows = [];
        foreach (var (number, line) in lines)
        {
            if (Row(line, separator, number, column => column < width, state) is { } cells)
            {
                rows.Add([.. cells.Take(width).Select((cell, column) => new YamlScalar(new Place(number, column + 1), Value(cell, ("", unit), separator), false))]);
            }
        }

        return state.HasErrors ? throw state.Exception() : (Word(lines[0].Text), rows);
    }

    private static (int Number, string Text)[] Lines(string text) =>
        [
            .. text.ReplaceLineEndings("\n").Split('\n').Select((line, i) => (Number: i + 1, Text: line))
            .Where(line => !Skipped().IsMatch(line.Text)),
        ];

    // The cells of a line, or null if they do not fit the headings.
    private static string[]? Row(string line, char separator, int number, Func<int, bool> hasHeading, ReadState state)
    {
        string[]? cells = Cells(line, separator);
        if (cells is null || cells.Index().Any(cell => cell.Item.Length > 0 && !hasHeading(cell.Index)))
        {
            state.Refuse(new Place(number, 1), cells is null
                ? "a quotation mark is not closed"
                : "this row has a cell under no heading; with decimal commas, save the table with semicolons between the cells");
            return null;
        }

        foreach (var (column, cell) in cells.Index().Where(cell => separator == ';' && Thousands().IsMatch(cell.Item)))
        {
            state.Refuse(
                new Place(number, column + 1), $"the point in '{cell}' may part thousands; write a decimal comma, or no point");
        }

        return cells;
    }

    // A wrong heading is one error, not one in every row.
    private static void Examine(string[] headings, int line, JsonObject schema, ReadState state)
    {
        string[] known = [.. schema["properties"]!.AsObject().Select(column => column.Key)];
        foreach (var (column, heading) in headings.Index().Where(one => one.Item.Length > 0 && !Remarks.Contains(one.Item)))
        {
            if (!known.Contains(heading) || headings.Take(column).Contains(heading))
            {
                state.Refuse(new Place(line, column + 1), known.Contains(heading)
                    ? $"the heading '{heading}' stands twice; remove one"
                    : $"'{heading}' is not a heading of this table; {Words.Suggest(heading, known)}");
            }
        }

        foreach (string absent in state.HasErrors ? [] : schema["required"]!.AsArray().GetValues<string>().Except(headings))
        {
            state.Refuse(new Place(line, 1), $"the table needs a column '{absent}'");
        }

        if (state.HasErrors)
        {
            throw state.Exception();
        }
    }

    private static char Separator(string headings) => headings.Contains('\t') ? '\t' : headings.Contains(';') ? ';' : ',';

    private static (string Key, string Unit)[] Headings(string line) =>
    [
        .. from cell in Cells(line, Separator(line)) ?? []
           let parts = Heading().Match(cell).Groups
           let key = Blanks().Replace(parts[1].Value.ToLowerInvariant(), "-")
           select (key == "force" ? "reaction" : key, parts[2].Value),
    ];

    // Only a table that is parted by semicolons can be trusted to mean a decimal comma.
    private static string Value(string cell, (string Key, string Unit) heading, char separator)
    {
        string bare = cell.TrimEnd('%').TrimEnd();
        return heading.Key is "name" or "curve" || !Number().IsMatch(bare)
            ? cell
            : $"{(separator == ';' ? bare.Replace(',', '.') : bare)} {(heading.Unit is "%" or "-" ? "" : heading.Unit)}".TrimEnd();
    }

    private static string[]? Cells(string line, char separator)
    {
        if (!line.Contains('"'))
        {
            return line.Split(separator, StringSplitOptions.TrimEntries);
        }

        using var parser = new TextFieldParser(new StringReader(line)) { Delimiters = [separator.ToString()] };
        try
        {
            return parser.ReadFields();
        }
        catch (MalformedLineException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^\s*(.*?)\s*(?:[\[(]\s*(.*?)\s*[\])])?\s*$")]
    private static partial Regex Heading();

    // A row that starts with #DIV/0! is no comment.
    [GeneratedRegex("""^[\s,;]*$|^\s*"?#(\s|$)""")]
    private static partial Regex Skipped();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"[\s_]+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"^[-+]?[0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?$")]
    private static partial Regex Number();
}
