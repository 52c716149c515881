using Burta.Findings;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

/// <summary>What was not checked, and why.</summary>
internal static class AccountHtml
{
    /// <summary>The verdict, with <paramref name="headline"/> in its box; the failures; and the count of clauses.</summary>
    public static Markup Summary(Tally result, FindingsHtml findings, Markup headline)
    {
        Markup Count(ClauseStatus status, string label) => Of($"<li><b>{result.Count(status)}</b> {label}");
        return Of($"""
            <div class="verdict {result.Verdict.Word()}"><p><strong>{result.Verdict.Word()}</strong>: {Phrases.Explain(result)}</p>
            {headline}</div>{findings.Failures(result.Members)}
            <h3>Clauses</h3><ul class="counts">{Count(ClauseStatus.Checked, "checked")}{Count(ClauseStatus.NeedsData, "need data")}
            {Count(ClauseStatus.Review, "for review")}{Count(ClauseStatus.NotImplemented, "not implemented")}
            {Count(ClauseStatus.NotApplicable, "not applicable")}</ul>
            """);
    }

    /// <summary>The chapters that end every report. Call it after all else that cites a note.</summary>
    public static Chapter[] Closing(Tally result, FindingsHtml findings)
    {
        MemberFindings[] members = [.. result.Ledger.Members.Where(member => !member.IsEmpty)];
        var working = new WorkingHtml(findings, members);
        return
        [
            new("Working", Of($"""
                <p>Open a member to follow each of its checks from the inputs to the verdict.
                A linked value is worked out where the link leads.</p>{working.Common}{Each(members, working.OfMember)}
                """)),
            new("Notes", Of($"<p>Doubtful readings, generic data, defaults, and values given in place of derived ones.</p>{findings.Notes()}")),
            new("Missing data", MissingData(result.MissingData)),
            new(
                "For review",
                Of($"<p>A person must judge these clauses. They do not change the verdict.</p>{Review(result.Clauses)}")),
            new("All other clauses", Others(result.Clauses)),
        ];
    }

    private static Markup MissingData(IReadOnlyList<(string Key, IReadOnlyList<string> Clauses)> missing) => missing.Count == 0
        ? Of($"<p>The file gives all that the implemented checks need.</p>")
        : Of($"""
            <table><thead><tr><th>Give this<th>To settle these clauses</thead>
            {Each(missing, row => Of($"<tr><td><code>{row.Key}</code><td>{string.Join(", ", row.Clauses.Select(Register.Cite))}\n"))}</table>
            """);

    /// <summary>The clauses for review, chapter by chapter; those that a check referred come first, with its reason.</summary>
    private static Markup Review(IEnumerable<ClauseAccount> clauses)
    {
        ClauseAccount[] review = [.. clauses.Where(clause => clause is { Status: ClauseStatus.Review, SignOff: null })];
        ClauseAccount[] signed = [.. clauses.Where(clause => clause is { Status: ClauseStatus.Review, SignOff: not null })];
        Markup rows = Each(
            signed, one => Of($"<tr><td class=\"clause\">{Register.Cite(one.Clause)}<td>{one.Entry.Topic}<td>{one.SignOff}\n"));
        ILookup<bool, ClauseAccount> referred = review.ToLookup(clause => clause.Entry.Kind != ClauseKind.Review);
        return Of($"""
            {(signed.Length > 0 ? Of($"<details open><summary>Signed off <small>{signed.Length}</small></summary><table>{rows}</table></details>") : default)}
            {(referred[true].Any() ? Group("Raised by the checks", referred[true], isOpen: true) : default)}
            {Each(referred[false].GroupBy(clause => clause.Entry.Part).Reverse(), part => Group(PartName(part.Key), part, part.Key is "cwm" or "fender", withReasons: false))}
            """);
    }

    private static Markup Others(IEnumerable<ClauseAccount> clauses)
    {
        ILookup<ClauseStatus, ClauseAccount> by = clauses.ToLookup(clause => clause.Status);
        Markup reasons = Each(by[ClauseStatus.NotApplicable].GroupBy(clause => clause.Reason), alike =>
            Of($"<tr><td>{alike.Key}<td>{string.Join(", ", alike.Select(clause => Register.Cite(clause.Clause)))}\n"));
        return Of($"""
            {Group("Not implemented", by[ClauseStatus.NotImplemented], isOpen: false)}
            {Group("Need data", by[ClauseStatus.NeedsData], isOpen: false)}
            {Group("Checked", by[ClauseStatus.Checked], isOpen: false, withReasons: false)}
            <details><summary>Not applicable <small>{by[ClauseStatus.NotApplicable].Count()}</small></summary><table class="reasons">{reasons}</table></details>
            """);
    }

    private static string PartName(string part) => part switch
    {
        "cwm" => "Publication 20/P",
        "fender" => "Fender design",
        _ => $"Hull Rules, chapter {part["hull/".Length..]}",
    };

    private static Markup Group(string title, IEnumerable<ClauseAccount> clauses, bool isOpen, bool withReasons = true)
    {
        Markup Row(ClauseAccount clause) =>
            Of($"<tr><td class=\"clause\">{Register.Cite(clause.Clause)}<td>{clause.Entry.Topic}{(withReasons ? Of($"<td>{clause.Reason}") : default)}\n");
        return Of($"<details{(isOpen ? " open" : "")}><summary>{title} <small>{clauses.Count()}</small></summary><table>{Each(clauses, Row)}</table></details>\n");
    }
}
