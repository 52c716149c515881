using System.Text.Json;
using System.Text.Json.Nodes;
using Burta.Documents.Writing.Text;
using Burta.Findings;

namespace Burta.Documents.Writing;

/// <summary>The JSON that every kind of result shares. Numbers are not rounded, and every field here is a promise.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.Create(System.Text.Unicode.UnicodeRanges.All),
    };

    public static string Text(JsonNode node) => node.ToJsonString(Options) + "\n";

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);

    /// <summary>Adds the checks and the clauses; given some members, their checks alone, with the working of each.</summary>
    public static JsonObject With(this JsonObject result, Tally tally, IReadOnlyList<MemberFindings>? members)
    {
        result["checks"] = Array(
            members?.SelectMany(member => member.Findings) ?? tally.Checks,
            finding => Check(finding, withWorking: members is not null));
        result["figures"] = Array(
            from member in members ?? tally.Ledger.Members from figure in member.Figures select (member.Id, Term: figure),
            figure => Figure(figure.Id, figure.Term, withWorking: members is not null));
        result["missingData"] = Array(tally.MissingData, missing => new JsonObject
        {
            ["key"] = missing.Key,
            ["clauses"] = Array(missing.Clauses, clause => clause),
        });
        result["clauses"] = Array(tally.Clauses, clause => new JsonObject
        {
            ["clause"] = clause.Clause,
            ["status"] = clause.Status.Word(),
            ["reason"] = clause.Reason,
            ["signedOff"] = clause.SignOff,
        });
        return result;
    }

    public static JsonArray Steps(Working working) => Array(working.Steps, term =>
    {
        var step = (StepNode)term.Node!;
        return new JsonObject
        {
            ["symbol"] = step.Name.Symbol,
            ["meaning"] = step.Name.Meaning,
            ["source"] = step.Name.Source,
            ["formula"] = PlainExpression.Of(step.Body, numbers: false),
            ["numbers"] = PlainExpression.Of(step.Body, numbers: true),
            ["value"] = Number(term.Value),
            ["unit"] = step.Name.Unit.Text(),
        };
    });

    public static double? Number(double value) => double.IsFinite(value) ? value : null;

    public static JsonObject Check(Finding finding, bool withWorking)
    {
        var check = new JsonObject
        {
            ["member"] = finding.Member,
            ["clause"] = finding.Clause,
            ["quantity"] = finding.Quantity,
            ["unit"] = finding.Unit,
            ["sense"] = finding.Comparison.Sense.Word(),
            ["required"] = finding.Required,
            ["actual"] = finding.Actual,
            ["utilisation"] = finding.Utilisation,
            ["verdict"] = finding.Verdict.Word(),
            ["mend"] = finding.Mend,
            ["basis"] = Array(finding.Basis, clause => clause),
            ["notes"] = Array(finding.Notes, note => note),
        };
        if (withWorking)
        {
            check["working"] = Steps(finding.Working);
        }

        return check;
    }

    private static JsonObject Figure(string member, Term figure, bool withWorking)
    {
        var working = new Working(figure);
        var node = new JsonObject
        {
            ["member"] = member,
            ["quantity"] = Phrases.Meaning(figure),
            ["unit"] = Phrases.UnitOf(figure).Text(),
            ["value"] = figure.Value,
            ["notes"] = Array(working.Remarks, note => note),
        };
        if (withWorking)
        {
            node["working"] = Steps(working);
        }

        return node;
    }
}
