using Burta.Findings;
using static Burta.Documents.Writing.Expressions;

namespace Burta.Documents.Writing.Text;

/// <summary>
/// Prints working: each step in symbols, then in numbers, then as its value. A step is printed in full only once.
/// </summary>
internal sealed class WorkingText(Page page)
{
    private readonly HashSet<string> printed = [];

    public void Write(Finding finding)
    {
        page.Blank();
        page.Wrap(
            $"{Phrases.Word(finding.Verdict).ToUpperInvariant()}: "
                + $"{(finding.Quantity == Quantity.Thickness ? Tr("thickness ") : "")}{Phrases.Outcome(finding)}",
            style: Page.Style(finding.Verdict));
        Write(finding.Working, finding.Notes);
        if (Working.Bare(finding.Comparison.Required).Node is Operation)
        {
            Term limit = finding.Comparison.Required;
            page.Wrap(
                $"{Tr("limit")} = {PlainExpression.Of(limit, numbers: false)} = {PlainExpression.Of(limit, numbers: true)} = "
                    + $"{Number(limit)}",
                4);
        }
    }

    public void Write(IReadOnlyList<Term> figures)
    {
        if (figures.Count == 0)
        {
            return;
        }

        page.Heading(Tr("Results"));
        foreach (Term figure in figures)
        {
            page.Wrap($"{Phrases.Meaning(figure)}: {Num(figure.Value, Phrases.UnitOf(figure))}", 2);
        }

        page.Blank();
        var working = new Working([.. figures]);
        Write(working, working.Remarks);
    }

    public void Write(Working working, IEnumerable<string> notes)
    {
        foreach (string line in working.Inputs.Select(InputLine).Distinct())
        {
            page.Wrap(line, 4);
        }

        foreach (
            var (heading, lines, result) in working
                .Steps.Select(StepLines)
                .DistinctBy(step => string.Join('\n', step.Lines.Prepend(step.Heading))))
        {
            if (printed.Add(string.Join('\n', lines.Prepend(heading))) || lines.Length == 1)
            {
                page.Wrap(heading, 2, style: "2");
                Array.ForEach(lines, line =>
                    page.Wrap(line.TrimStart(), 4 + line.Length - line.TrimStart().Length, hanging: 4));
            }
            else
            {
                page.Wrap(Tr($"{result}, as above"), 4);
            }
        }

        foreach (string note in notes)
        {
            page.Wrap(Tr($"Note: {Tr(note)}"), 2);
        }
    }

    private static string Value(Term term) =>
        NameOf(term) is var (symbol, unit) ? $"{symbol} = {Num(term.Value, unit, Digits)}" : "";

    private static string InputLine(Term term)
    {
        var input = (Input)term.Node!;
        return $"{Value(term),-24} {Tr(input.Meaning)}{(input.Origin is Origin.Assumed or Origin.Overridden
            ? $" ({Phrases.Word(input.Origin)})" : "")}".TrimEnd();
    }

    private static (string Heading, string[] Lines, string Result) StepLines(Term term)
    {
        var step = (StepNode)term.Node!;
        string[] conditions = Conditions(step);
        string heading = Tr(step.Name.Meaning)
            + (conditions.Length > 0 ? Tr($", for {string.Join(ListSeparator + " ", conditions)}") : "")
            + (step.Name.Source is { } source ? $" ({Cite(source)})" : "");
        string value = Num(term.Value, step.Name.Unit, Digits);
        string[] sides = !HasSymbols(step) ? [value]
            : Working.Bare(step.Body).Node is Operation
                ? [PlainExpression.Of(step.Body, numbers: false), PlainExpression.Of(step.Body, numbers: true), value]
            : [PlainExpression.Of(step.Body, numbers: false), value];
        string oneLine = $"{step.Name.Symbol} = {string.Join(" = ", sides)}";
        string[] lines =
            oneLine.Length <= Page.Width - 4
                ? [oneLine]
                :
                [
                    .. sides.Select(
                        (side, i) => $"{(i == 0 ? step.Name.Symbol : new string(' ', step.Name.Symbol.Length))} = {side}"),
                ];
        return (heading, lines, Value(term));
    }

    /// <summary>The table row and the values that picked a step's branch.</summary>
    public static string[] Conditions(StepNode step) =>
        [.. step.Choices.Select(Choice), .. Expressions.Conditions(step).Select(Value)];
}
