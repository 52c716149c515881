using Burta.Findings;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

/// <summary>What was not checked, and why.</summary>
internal static class AccountHtml
{
    public static Markup MissingData(IReadOnlyList<(string Key, IReadOnlyList<string> Clauses)> missing) => missing.Count == 0
        ? Of($"<p>The file gives all that the implemented checks need.</p>")
        : Of($"""
            <table><thead><tr><th>Give this<th>To settle these clauses</thead>
            {Each(missing, row => Of($"<tr><td><code>{row.Key}</code><td>{string.Join(", ", row.Clauses.Select(Register.Cite))}\n"))}</table>
            """);

    /// <summary>The clauses for review, chapter by chapter; those that a check referred come first, with its reason.</summary>
    public static Markup Review(IEnumerable<ClauseAccount> clauses)
    {
        ClauseAccount[] review = [.. clauses.Where(clause => clause.Status == ClauseStatus.Review)];
        ILookup<bool, ClauseAccount> referred = review.ToLookup(clause => clause.Entry.Kind != ClauseKind.Review);
        return Of($"""
            {(referred[true].Any() ? Group("Raised by the checks", referred[true], isOpen: true) : default)}
            {Each(referred[false].GroupBy(clause => clause.Entry.Part).Reverse(), part => Group(PartName(part.Key), part, part.Key == "cwm", withReasons: false))}
            """);
    }

    public static Markup Others(IEnumerable<ClauseAccount> clauses)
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
        "fender" => "Fender manual",
        _ => $"Hull Rules, chapter {part["hull/".Length..]}",
    };

    private static Markup Group(string title, IEnumerable<ClauseAccount> clauses, bool isOpen, bool withReasons = true)
    {
        Markup Row(ClauseAccount clause) =>
            Of($"<tr><td class=\"clause\">{Register.Cite(clause.Clause)}<td>{clause.Entry.Topic}{(withReasons ? Of($"<td>{clause.Reason}") : default)}\n");
        return Of($"<details{(isOpen ? " open" : "")}><summary>{title} <small>{clauses.Count()}</small></summary><table>{Each(clauses, Row)}</table></details>\n");
    }
}
