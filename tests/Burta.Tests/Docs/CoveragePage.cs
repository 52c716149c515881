using System.Text;
using Burta.Findings;
using Burta.Formulas;

namespace Burta.Tests.Docs;

/// <summary>The page that says which clauses are checked, and where a formula departs from the print.</summary>
internal static class CoveragePage
{
    private const string Introduction = """
        # Coverage

        This page is generated from the code; `burta rules` gives the same at the terminal. The list of clauses, their kinds and
        their topics are model-labelled. A clause that is `not-implemented` or `in-part` keeps the verdict of a ship that it
        applies to at *incomplete*.

        ## Departures from the print, and borrowed data

        Every result that rests on one of these carries the note. [Method](method.md) lists the readings where the text is silent.

        | Formula | Note |
        |---|---|

        """;

    public static string Text()
    {
        var page = new StringBuilder(Introduction);
        foreach (FormulaAttribute formula
            in Catalogue.All.Select(formula => formula.About).Where(about => about.Doubt is not null)
            .OrderBy(about => Register.Place(Register.ClauseOf(about.Id) ?? ""))
            .ThenBy(about => about.Id, StringComparer.Ordinal))
        {
            page.Append($"| `{formula.Id}` | {Cell(formula.Doubt!)} |\n");
        }

        page.Append("\n## Checks that no example reaches\n\n| Clause | Why, in every example |\n|---|---|\n");
        foreach (RegisterEntry clause in Unreached())
        {
            page.Append($"| {Register.Cite(clause.Id)} | {Cell(Register.Implemented[clause.Id].Otherwise ?? "")} |\n");
        }

        foreach (var part in Register.All
            .GroupBy(clause => clause.Part.StartsWith("hull/S", StringComparison.Ordinal) ? "hull/S" : clause.Part))
        {
            page.Append($"\n## {Title(part.Key)}\n");
            RegisterEntry[] built = [.. part.Where(clause => clause.State is "implemented" or "in-part")];
            page.Append(built.Length > 0 ? "\n| Clause | Topic | State |\n|---|---|---|\n" : "");
            foreach (RegisterEntry clause in built)
            {
                string rest = Register.Implemented[clause.Id].Except is { } except ? $": not for {except}" : "";
                page.Append($"| {Number(clause)} | {Cell(clause.Topic)} | {clause.State}{rest} |\n");
            }

            foreach (var (state, label) in new[] { ("not-implemented", "Not implemented"), ("review", "For a person to review") })
            {
                string[] numbers = [.. part.Where(clause => clause.State == state).Select(Number)];
                page.Append(numbers.Length > 0 ? $"\n{label}: {string.Join(", ", numbers)}.\n" : "");
            }
        }

        return page.ToString();
    }

    private static IEnumerable<RegisterEntry> Unreached()
    {
        HashSet<string> reached = [
            .. from file in Directory.GetFiles(Repository.PathOf("examples"), "*.yaml")
               let sample = Sample.Example(Path.GetFileNameWithoutExtension(file))
               where sample.Text.Contains("\nship:", StringComparison.Ordinal)
               from check in sample.Check().Checks
               where check.Verdict != Verdict.Incomplete
               from clause in check.Basis.Append(check.Clause)
               select clause,
        ];
        return Register.All.Where(
            clause =>
                clause is { Kind: ClauseKind.Numeric, State: "implemented", Part: not "fender" } && !reached.Contains(clause.Id));
    }

    private static string Title(string part) => part switch
    {
        "cwm" => "Publication 20/P",
        "fender" => "Fender design",
        "hull/S" => "Hull Rules, supplement",
        _ => $"Hull Rules, chapter {part.Split('/')[1]}",
    };

    private static string Number(RegisterEntry clause) => clause.Id.Split('/')[1];

    private static string Cell(string text) => text.Replace("|", "\\|", StringComparison.Ordinal);
}
