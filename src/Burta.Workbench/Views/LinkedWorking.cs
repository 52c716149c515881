using Burta.Documents.Editing;
using Burta.Documents.Writing;
using Burta.Documents.Writing.Html;
using Burta.Findings;
using Burta.Workbench.Forms;

namespace Burta.Workbench.Views;

/// <summary>Working from the result back to the inputs, in which each symbol leads to where it comes from.</summary>
internal sealed class LinkedWorking(Draft? draft)
{
    private readonly Anchors<string> rows = new("w");
    private readonly HashSet<string> written = [];

    public Markup Of(Finding? finding, IReadOnlyList<Term> figures)
    {
        Markup check = finding is null ? default : Markup.Of($"""
            <h3 data-id="working" tabindex="-1">{Cite(finding.Clause)}: {Tr(finding.Quantity)}</h3>
            <p class="outcome">{WorkingHtml.Outcome(finding)}</p>
            {Of(finding.Working, finding.Notes)}
            """);
        var results = new Working([.. figures]);
        return figures.Count == 0 ? check : Markup.Of($"{check}<h3>Results</h3>{Of(results, results.Remarks)}");
    }

    public Markup Of(Working working, IEnumerable<string> notes)
    {
        Markup Row(Term term, Markup cells) =>
            !written.Add(Key(term)) ? default : Markup.Of($"<tr id=\"{Id(term)}\" tabindex=\"-1\">{cells}");
        Markup steps = Each(Enumerable.Reverse(working.Steps), step => Row(step, WorkingHtml.Cells(step, Link)));
        Markup inputs = Each(working.Inputs, input => Row(input, Source(input)));
        return Markup.Of(
            $"{Each(notes, note => Markup.Of($"<p class=\"small\">{Tr(note)}</p>"))}<table "
            + $"class=\"working\">{steps}{inputs}</table>");
    }

    private static string Key(Term term) => $"{Expressions.NameOf(term)} {Phrases.Meaning(term)} {term.Value:R}";

    private string Id(Term term) => rows.Id(Key(term));

    private Markup Link(Term term, Markup symbol) => Markup.Of(
        $"<mrow data-to=\"{Id(term)}\" tabindex=\"0\" role=\"link\" aria-label=\"{Phrases.Meaning(term)}\">{symbol}</mrow>");

    // The ship's particulars go by their keys in words, which leads on to their fields.
    private Markup Source(Term term)
    {
        var input = (Input)term.Node!;
        string[] path = ["ship", input.Meaning.Replace(' ', '-')];
        Markup meaning = Markup.Of($"{Tr(input.Meaning)}");
        return Markup.Of(
            $"<td>{(draft?.Root.At(path) is null ? meaning : Controls.Open(path,
                meaning))}<cite>{Phrases.Word(input.Origin)}</cite><td>{WorkingHtml.Value(term)}");
    }
}
