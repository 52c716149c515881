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
        (int Number, string Text)[] lines =
        [
            .. text.ReplaceLineEndings("\n").Split('\n').Select((line, i) => (Number: i + 1, Text: line))
                .Where(line => !Skipped().IsMatch(line.Text)),
        ];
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
            string[]? cells = Cells(line, separator);
            var place = new Place(number, 1);
            if (cells is null
                || cells.Index().Any(cell => cell.Item.Length > 0 && headings.ElementAtOrDefault(cell.Index).Key is null or ""))
            {
                state.Refuse(place, cells is null
                    ? "a quotation mark is not closed"
                    : "this row has a cell under no heading; with decimal commas, save the table with semicolons "
                        + "between the cells");
                continue;
            }

            foreach (var (column, cell) in cells.Index().Where(cell => separator == ';' && Thousands().IsMatch(cell.Item)))
            {
                state.Refuse(
                    new Place(number, column + 1),
                    $"the point in '{cell}' may part thousands; write a decimal comma, or no point");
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
