using Burta.Documents.Editing;
using Burta.Documents.Writing;
using Burta.Documents.Writing.Html;
using Burta.Findings;
using Burta.Workbench.Forms;

namespace Burta.Workbench.Views;

/// <summary>What stands between a result and a pass, each with the way to settle it.</summary>
internal sealed class ToDo(Tally result, Draft draft)
{
    public static Markup Link(Gap gap, Draft draft) =>
        gap.Kind == GapKind.NeedsData ? Controls.Open(MemberPaths.OfGap(gap.Text, draft.Root), Of($"{Lack(gap.Text)}"))
            : Of($"{Tr(gap.Text)}");

    public Markup Lists()
    {
        Markup Missing((string Key, IReadOnlyList<string> Clauses) gap) => Of($"""
            <tr><td>{Link(Gap.Key(gap.Key), draft)}<small>{Meaning(gap.Key)}</small>
            <td class="small">{string.Join(", ", gap.Clauses.Take(3).Select(Cite))}{(gap.Clauses.Count > 3
                ? $" +{gap.Clauses.Count - 3}" : "")}
            """);
        ClauseAccount[] review = [.. result.Clauses.Where(clause => clause.Status == ClauseStatus.Review)];
        Markup missing = result.MissingData.Count == 0
            ? Of($"<p>The file gives all that the implemented checks need.</p>")
            : Of($"<table class=\"to-do\">{Each(result.MissingData.OrderByDescending(gap => gap.Clauses.Count), Missing)}</table>");
        return Of($"""
            {new FindingsHtml(Screens.AnchorOf).Failures(result.Members)}
            <h3>Missing data <small>{result.MissingData.Count}</small></h3>{missing}
            <h3>For review <small>{review.Length}</small></h3>
            <p class="small">A person must judge these clauses. They do not change the verdict.</p>
            {Each(review.GroupBy(clause => clause.Entry.Kind == ClauseKind.Review ? clause.Entry.Part : "").OrderBy(part => part.Key is not ("" or "cwm")), Part)}
            """);
    }

    private string Meaning(string key) =>
        key.Contains(' ') ? "" : draft.Schema.At(draft.Root, MemberPaths.OfGap(key, draft.Root)).Description;

    private Markup Part(IGrouping<string, ClauseAccount> part)
    {
        Markup Sign(ClauseAccount clause) =>
            clause.SignOff is { } drawing ? Controls.Open(["reviewed"], Of($"✓ {drawing}"))
            : draft.Schema.Keys(draft.Root).Contains("reviewed") ? Of($"""
                <input data-id="sign:{clause.Clause}" data-edit="{Controls.Json(new Edit("sign",
                    [clause.Clause]))}" placeholder="{Tr("Drawing that shows it")}" aria-label="{Cite(clause.Clause)}">
                """)
            : default;
        Markup Row(ClauseAccount clause) =>
            Of($"<tr><td class=\"clause\">{Cite(clause.Clause)}<td>{Topic(clause.Entry)}<small>{(part.Key == ""
                ? Tr(clause.Reason) : "")}</small><td>{Sign(clause)}");
        return Of($"""
            <details data-id="review:{part.Key}"><summary>{(part.Key == ""
                ? Tr("Raised by the checks") : AccountHtml.PartName(part.Key))}
            <small>{part.Count(clause => clause.SignOff is not null)} / {part.Count()}</small></summary>
            <table class="to-do">{Each(part, Row)}</table></details>
            """);
    }
}
