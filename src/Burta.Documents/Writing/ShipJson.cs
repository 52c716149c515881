using System.Text.Json;
using System.Text.Json.Nodes;
using Burta.Documents.Writing.Text;
using Burta.Findings;
using Burta.Mooring;

namespace Burta.Documents.Writing;

/// <summary>A ship's check for programs. Numbers are not rounded, and every field here is a promise.</summary>
internal static class ShipJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.Create(System.Text.Unicode.UnicodeRanges.All),
    };

    public static string Of(CheckResult result) => Text(Node(result));

    public static string Text(JsonNode node) => node.ToJsonString(Options) + "\n";

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);

    /// <summary>The whole result; or, given some members, their checks alone with the working of each.</summary>
    public static JsonObject Node(CheckResult result, IReadOnlyList<MemberFindings>? members = null) =>
        new()
        {
            ["verdict"] = result.Verdict.Word(),
            ["ship"] = result.Layout.Particulars.Name,
            ["rules"] = "prs-2024-07",
            ["program"] = $"Burta {Phrases.Version}",
            ["notice"] = Phrases.Disclaimer,
            ["mooring"] = result.Mooring is { } mooring ? Mooring(mooring) : null,
            ["sections"] = new JsonObject(
                result.Sections.Select(section =>
                    KeyValuePair.Create(
                        section.Layout.Name,
                        (JsonNode?)
                            new JsonObject
                            {
                                ["x"] = section.Layout.X,
                                ["area"] = section.Properties.Area,
                                ["neutralAxis"] = Number(section.NeutralAxis),
                                ["inertia"] = Number(section.Properties.Inertia),
                            }))),
            ["checks"] = Array(members?.SelectMany(member => member.Findings) ?? result.Checks, finding =>
                Check(finding, withWorking: members is not null)),
            ["missingData"] = Array(result.MissingData, missing => new JsonObject
            {
                ["key"] = missing.Key,
                ["clauses"] = Array(missing.Clauses, clause => clause),
            }),
            ["clauses"] = Array(result.Clauses, clause => new JsonObject
            {
                ["clause"] = clause.Clause,
                ["status"] = clause.Status.Word(),
                ["reason"] = clause.Reason,
            }),
        };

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

    private static double? Number(double value) => double.IsFinite(value) ? value : null;

    private static JsonObject Check(Finding finding, bool withWorking)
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

    private static JsonObject Mooring(MooringResult mooring) =>
        new()
        {
            ["seaState"] = mooring.SeaState,
            ["verdict"] = mooring.Verdict.Word(),
            ["highestSeaState"] = mooring.WasLoaded ? mooring.Highest?.SeaState : null,
            ["seaStates"] = Array(mooring.BySeaState, trial => new JsonObject
            {
                ["seaState"] = trial.SeaState,
                ["verdict"] = trial.Verdict.Word(),
            }),
            ["zones"] = Array(mooring.Zones.All.Where(zone => zone.Heights.Length > 0), zone => new JsonObject
            {
                ["zone"] = zone.Name.ToString(),
                ["from"] = zone.Length.From,
                ["to"] = zone.Length.To,
                ["bottom"] = zone.Heights.From,
                ["top"] = zone.Heights.To,
                ["pressure"] = Number(zone.Pressure.Value),
            }),
        };
}
