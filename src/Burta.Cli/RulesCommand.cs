using System.CommandLine;
using System.Text.Json.Nodes;
using Burta.Documents;
using Burta.Documents.Writing;
using Burta.Documents.Writing.Text;
using Burta.Findings;

namespace Burta.Cli;

/// <summary><c>burta rules</c>.</summary>
internal static class RulesCommand
{
    public const string Examples = """
        burta rules
        burta rules cwm
        burta rules 22.3
        burta rules sheer strake
        """;

    public static Command Create(Terminal terminal)
    {
        var text = new Argument<string[]>("TEXT")
        {
            Description = "A clause number, or words of a topic. With none, the state of each chapter.",
        };
        var format = new Option<string>("--format") { Description = "Default: text.", HelpName = "text|json" };
        format.AcceptOnlyFromAmong("text", "json");
        var command = new Command("rules", "Finds clauses and formulas, with their state of implementation.")
        {
            text,
            format,
        };
        command.SetAction(parsed =>
        {
            string[] given = parsed.GetValue(text) ?? [];
            Commands.RefuseOptionsAmong(given, command);
            string[] words = [.. given.SelectMany(part => part.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
            terminal.Output.Write(
                parsed.GetValue(format) == "json" ? AsJson(RuleSearch.Find(words))
                : words.Length == 0 ? Chapters(terminal.HasColour)
                : AsText(RuleSearch.Find(words), terminal.HasColour));
        });
        return command;
    }



    private static string AsText((RegisterEntry Clause, Formula[] Formulas)[] found, bool colour)
    {
        var page = new Page(colour);
        foreach (var (clause, formulas) in found)
        {
            string rest = Register.Implemented.GetValueOrDefault(clause.Id)?.Except is { } except
                ? $" ({Tr($"not checked for {Tr(except)}")})"
                : "";
            page.Wrap($"{clause.Id,-16} {Named(clause.State, clause.State),-16} {Topic(clause)}{rest}", hanging: 34);
            Array.ForEach(formulas, formula =>
                page.Wrap(
                    $"calc {formula.About.Id,-26} {formula.About.Symbol}: {Tr(formula.About.Meaning)}", 2, 32, style: "2"));
        }

        page.Wrap(found.Length == 0 ? Tr("No clause or formula matches. Try fewer words, or a number such as 13.4.") : "");
        return page.ToString();
    }

    private static string AsJson((RegisterEntry Clause, Formula[] Formulas)[] found) =>
        Json.Text(Json.Array(found, one => new JsonObject
        {
            ["clause"] = one.Clause.Id,
            ["kind"] = one.Clause.Kind.Word(),
            ["topic"] = one.Clause.Topic,
            ["state"] = one.Clause.State,
            ["formulas"] = Json.Array(one.Formulas, formula => formula.About.Id),
        }));

    private static string Chapters(bool colour)
    {
        string[] states = ["implemented", "in-part", "not-implemented", "review", "no-requirement"];
        var page = new Page(colour);
        page.Row(page.Styled($"{Tr("Clauses"),-12}{string.Concat(states.Select(state => $"{Named(state, state),17}"))}", "1"));
        foreach (
            var part in Register.All.GroupBy(clause =>
                clause.Part.StartsWith("hull/S", StringComparison.Ordinal) ? "hull/S" : clause.Part))
        {
            page.Row(
                $"{part.Key,-12}{string.Concat(states.Select(state => $"{part.Count(clause => clause.State == state),17}"))}");
        }

        page.Blank();
        page.Wrap(
            Tr("hull is Part II of the PRS Rules, by chapter, and S its supplement; cwm is Publication 20/P; "
                + "fender is fender design. 'burta rules TEXT' lists clauses and formulas."),
            hanging: 0);
        return page.ToString();
    }
}
