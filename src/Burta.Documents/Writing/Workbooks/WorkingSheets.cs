using Burta.Documents.Writing.Html;
using Burta.Documents.Writing.Text;
using ClosedXML.Excel;

namespace Burta.Documents.Writing.Workbooks;

/// <summary>The working as cells: a sheet of inputs, and one of steps whose formulas come from the terms themselves.</summary>
internal sealed class WorkingSheets(XLWorkbook book)
{
    private readonly Sheet inputs = new(book, Said("sheet: Inputs"), ("Member", 38), ("Quantity", 58), ("Symbol", 10),
        ("Value", 14), ("Unit", 8), ("Origin", 14));
    private readonly Sheet steps = new(book, Said("sheet: Working"), ("Member", 38), ("Quantity", 58), ("Symbol", 10),
        ("Value", 14), ("Unit", 8), ("Clause", 18), ("Formula", 60), ("Holds for", 40));
    private readonly Dictionary<Node, string> cells = [];
    private readonly Dictionary<(string Member, string Name, string Content), string> alike = [];

    /// <summary>
    /// The formula of a term, with cells for all that it uses. A value stands under the first member that needs it.
    /// </summary>
    public string Formula(Term term, string member) => CellFormula.Of(term, named => Cell(named, member));

    private string Cell(Term term, string member)
    {
        if (cells.TryGetValue(term.Node!, out string? known))
        {
            return known;
        }

        if (term.Node is Input input)
        {
            return cells[input] = Once((member, input.Symbol + input.Meaning, Num(term.Value, 12)), () =>
            {
                int row = inputs.Add(member, Tr(input.Meaning), input.Symbol, term.Value, MathMl.Typeset(input.Unit),
                    Phrases.Word(input.Origin));
                inputs.Cells.Cell(row, 4).Style.Font.SetFontColor(XLColor.Blue).Fill.SetBackgroundColor(
                    XLColor.FromHtml("#FFF9E0"));
                return $"{inputs.Cells.Name}!$D${row}";
            });
        }

        var step = (StepNode)term.Node!;
        string formula = Formula(step.Body, member);
        string conditions = string.Join("; ", WorkingText.Conditions(step));
        return cells[step] = Once((member, step.Name.Meaning + conditions, formula), () =>
        {
            string? symbols = Expressions.HasSymbols(step) ? PlainExpression.Of(step.Body, numbers: false) : null;
            int row = steps.Add(member, Tr(step.Name.Meaning), step.Name.Symbol, null, MathMl.Typeset(step.Name.Unit),
                step.Name.Source is { } id ? Cite(id) : null, symbols, conditions);
            steps.Cells.Cell(row, 4).FormulaA1 = formula.Replace($"{steps.Cells.Name}!", "", StringComparison.Ordinal);
            return $"{steps.Cells.Name}!$D${row}";
        });
    }

    private string Once((string, string, string) key, Func<string> add) => alike.GetValueOrDefault(key) ?? (alike[key] = add());
}
