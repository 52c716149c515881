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
            <div class="verdict {result.Verdict.Word()}">
            <p><strong>{Phrases.Word(result.Verdict)}</strong>: {Phrases.Explain(result)}</p>
            {headline}</div>{findings.Failures(result.Members)}
            <h3>Clauses</h3><ul class="counts">{Count(ClauseStatus.Checked, Tr("checked"))}{Count(ClauseStatus.NeedsData,
                Tr("need data"))}
            {Count(ClauseStatus.Review, Tr("for review"))}{Count(ClauseStatus.NotImplemented, Tr("not implemented"))}
            {Count(ClauseStatus.NotApplicable, Tr("not applicable"))}</ul>
            """);
    }

    /// <summary>The chapters that end every report. Call it after all else that cites a note.</summary>
    public static Chapter[] Closing(Tally result, FindingsHtml findings, bool allWorking)
    {
        MemberFindings[] members = [.. result.Ledger.Members.Where(member => !member.IsEmpty)];
        var working = new WorkingHtml(findings, members, allWorking);
        string scope = allWorking ? Tr("Every check of each member.")
            : Tr("Each member's governing checks, and those that fail; '--working all' gives the rest.");
        return
        [
            new(Tr("Working"), Of($"""
                <p>{scope}</p><p class="screen">Open a member to follow it from the inputs to the verdict.
                A linked value is worked out where the link leads.</p>{working.Common}{Each(members, working.OfMember)}
                """)),
            new(Tr("Notes"),
                Of($"<p>Doubtful readings, generic data, defaults, and values given in place of derived "
                + $"ones.</p>{findings.Notes()}")),
            new(Tr("Missing data"), MissingData(result.MissingData)),
            new(
                Tr("For review"),
                Of($"<p>A person must judge these clauses. They do not change the verdict.</p>{Review(result.Clauses)}")),
            new(Tr("All other clauses"), Others(result.Clauses)),
        ];
    }

    private static Markup MissingData(IReadOnlyList<(string Key, IReadOnlyList<string> Clauses)> missing) => missing.Count == 0
        ? Of($"<p>The file gives all that the implemented checks need.</p>")
        : Of($"""
            <table><thead><tr><th>Give this<th>To settle these clauses</thead>
            {Each(missing, row => Of($"<tr><td><code>{Lack(row.Key)}</code><td>{string.Join(", ", row.Clauses.Select(Cite))}\n"))}
            </table>
            """);

    /// <summary>The clauses for review, chapter by chapter; those that a check referred come first, with its reason.</summary>
    private static Markup Review(IEnumerable<ClauseAccount> clauses)
    {
        ClauseAccount[] review = [.. clauses.Where(clause => clause is { Status: ClauseStatus.Review, SignOff: null })];
        ClauseAccount[] signed = [.. clauses.Where(clause => clause is { Status: ClauseStatus.Review, SignOff: not null })];
        Markup rows = Each(
            signed, one => Of($"<tr><td class=\"clause\">{Cite(one.Clause)}<td>{Topic(one.Entry)}<td>{one.SignOff}\n"));
        ILookup<bool, ClauseAccount> referred = review.ToLookup(clause => clause.Entry.Kind != ClauseKind.Review);
        return Of($"""
            {(signed.Length > 0 ? Of($"<details open><summary>Signed off <small>{signed.Length}</small></summary><table>{rows}</table></details>") : default)}
            {(referred[true].Any() ? Group(Tr("Raised by the checks"), referred[true], isOpen: true) : default)}
            {Each(referred[false].GroupBy(clause => clause.Entry.Part).Reverse(), part => Group(PartName(part.Key), part, part.Key is "cwm" or "fender", withReasons: false))}
            """);
    }

    private static Markup Others(IEnumerable<ClauseAccount> clauses)
    {
        ILookup<ClauseStatus, ClauseAccount> by = clauses.ToLookup(clause => clause.Status);
        Markup reasons = Each(by[ClauseStatus.NotApplicable].GroupBy(clause => clause.Reason), alike =>
            Of($"<tr><td>{Tr(alike.Key)}<td>{string.Join(", ", alike.Select(clause => Cite(clause.Clause)))}\n"));
        return Of($"""
            {Group(Tr("Not implemented"), by[ClauseStatus.NotImplemented], isOpen: false)}
            {Group(Tr("Need data"), by[ClauseStatus.NeedsData], isOpen: false)}
            {Group(Tr("Checked"), by[ClauseStatus.Checked], isOpen: false, withReasons: false)}
            <details><summary>Not applicable <small>{by[ClauseStatus.NotApplicable].Count()}</small></summary>
            <table class="reasons">{reasons}</table></details>
            """);
    }

    public static string PartName(string part) => part switch
    {
        "cwm" => Tr("Publication 20/P"),
        "fender" => Tr("Fender design"),
        _ => Tr($"Hull Rules, chapter {part["hull/".Length..]}"),
    };

    private static Markup Group(string title, IEnumerable<ClauseAccount> clauses, bool isOpen, bool withReasons = true)
    {
        Markup Row(ClauseAccount clause) =>
            Of($"<tr><td class=\"clause\">{Cite(clause.Clause)}<td>{Topic(clause.Entry)}{(withReasons
                ? Of($"<td>{Tr(clause.Reason)}") : default)}\n");
        return Of($"<details{(isOpen ? " open" : "")}><summary>{title} "
            + $"<small>{clauses.Count()}</small></summary><table>{Each(clauses, Row)}</table></details>\n");
    }
}
