using System.Text.Json.Nodes;
using Burta.Documents.Writing.Html;
using Burta.Documents.Writing.Text;
using Burta.Findings;
using Burta.Ships.Layout;

namespace Burta.Documents.Writing;

/// <summary>A result of any kind, with its writers.</summary>
/// <param name="Verdict">A pass, for a result that judges nothing.</param>
/// <param name="Outcome">One line on it.</param>
/// <param name="Summary">For the terminal, in colour or not.</param>
/// <param name="Json">The whole; or some members, with their working.</param>
/// <param name="Html">The page.</param>
internal sealed record Reports(
    Verdict Verdict,
    string Outcome,
    Func<bool, string> Summary,
    Func<IReadOnlyList<MemberFindings>?,
    JsonObject> Json,
    Func<string> Html)
{
    /// <summary>The members whose working can be asked for.</summary>
    public IEnumerable<MemberFindings> Members { get; init; } = [];

    public static Reports Of(CheckResult ship) => Of(
        ship.Tally,
        colour => ShipText.Summary(ship, colour),
        members => ShipJson.Node(ship, members),
        () => new ShipPage(ship).ToString());

    public static Reports Of(BerthResult berth) => Of(
        berth.Tally,
        colour => BerthText.Summary(berth, colour),
        members => BerthJson.Node(berth, members),
        () => BerthPage.Of(berth));

    public static Reports OfSections(ShipLayout ship)
    {
        var report = new SectionReport(ship.Particulars.Name ?? "Unnamed ship", SectionResult.Of(ship));
        return new(
            Verdict.Pass,
            Phrases.Count(ship.Sections.Count, "section", "sections"),
            report.Text,
            _ => report.Node(),
            report.Html);
    }

    public static Reports OfLoading(CheckResult ship)
    {
        var report = new LoadingReport(ship);
        return new(
            report.Verdict, $"{report.Verdict.Word()}: {report.Explanation}", report.Text, _ => report.Node(), report.Html);
    }

    private static Reports Of(
        Tally tally, Func<bool, string> summary, Func<IReadOnlyList<MemberFindings>?, JsonObject> json, Func<string> html) =>
        new(
            tally.Verdict,
            $"{tally.Verdict.Word()}: {Phrases.Explain(tally)}",
            summary,
            json,
            html)
        { Members = tally.Ledger.Members };
}
