using Burta.Findings;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

/// <summary>Tables of findings, and the numbered notes that they refer to.</summary>
/// <param name="anchorOf">Where a member's link leads, if not to its working on the same page.</param>
internal sealed class FindingsHtml(Func<string, string>? anchorOf = null)
{
    private readonly Anchors<string> notes = new("n");

    private readonly Anchors<string> members = new("m");

    public string AnchorOf(string member) => anchorOf?.Invoke(member) ?? members.Id(member);

    public static Markup Badge(Verdict verdict) =>
        Of($"<span class=\"badge {verdict.Word()}\">{Phrases.Word(verdict, ofMember: true)}</span>");

    public Markup Link(string member, string? text = null) => Of($"<a href=\"#{AnchorOf(member)}\">{text ?? member}</a>");

    public Markup NoteLinks(IEnumerable<string> texts) =>
        Each(
            texts.OrderBy(notes.Number),
            note => Of($" <a class=\"note\" href=\"#{notes.Id(note)}\" title=\"{Tr(note)}\">[{notes.Number(note)}]</a>"));

    public Markup Failures(IEnumerable<MemberFindings> members)
    {
        Finding[] failures = [.. members.SelectMany(Phrases.Failures)];
        return failures.Length == 0
            ? default
            : Of($"<h3>Failures</h3><ul class=\"failures\">{Each(failures, f =>
                Of($"<li>{Link(f.Member)}: {Phrases.Outcome(f)}\n"))}</ul>");
    }

    /// <summary>Every check of some members; the governing one of each is set in bold.</summary>
    /// <param name="members">The members.</param>
    /// <param name="prefix">The start of their ids that the table's heading already gives.</param>
    public Markup Table(IEnumerable<MemberFindings> members, string prefix = "") => Of($"""
        <table class="checks"><thead><tr><th>Member<th>Clause<th>Quantity<th class="n">Required<th class="n">Actual<th>Unit
        <th class="n">Used<th>Verdict</thead>
        {Each(members, member => Rows(member, prefix))}</table>

        """);

    /// <summary>Call it last: it lists the notes that the tables and the working have cited.</summary>
    public Markup Notes() =>
        Of($"<ol class=\"notes\">{Each(notes.Items, note => Of($"<li id=\"{notes.Id(note)}\">{Tr(note)}\n"))}</ol>");

    private Markup Rows(MemberFindings member, string prefix)
    {
        Finding? governing = Finding.Governing(member.Findings);
        string name = member.Id.StartsWith(prefix, StringComparison.Ordinal) ? member.Id[prefix.Length..] : member.Id;
        Markup open = member.Verdict == Verdict.Incomplete ? Of($" {Badge(member.Verdict)}") : default;
        Markup head = Of(
            $"<th rowspan=\"{member.Findings.Count}\">{Link(member.Id, name)}<small>{Tr(member.Scantling)}{open}</small>");
        Markup Row(Finding finding)
        {
            var (required, actual) = Phrases.Values(finding);
            string sense = finding.Comparison.Sense == Sense.AtMost ? "≤ " : "";
            return Of($"""
                <tr{(finding == governing ? Of($" class=\"governs\"") : default)}>{(finding == member.Findings[0] ? head : default)}
                <td class="{(finding.Clause.StartsWith("fender/", StringComparison.Ordinal) ? "" : "clause")}">{Cite(finding.Clause)}
                <td>{Tr(finding.Quantity)}{NoteLinks(finding.Notes)}
                <td class="n">{sense}{required}<td class="n">{actual}
                <td>{MathMl.Typeset(finding.Comparison.Unit)}<td class="n">{Phrases.Utilisation(finding)}<td>{Badge(finding.Verdict)}

                """);
        }

        return Of($"<tbody>{Each(member.Findings, Row)}</tbody>");
    }
}
