using System.Globalization;
using Burta.Findings;
using static Burta.Documents.Writing.Expressions;

namespace Burta.Documents.Writing.Workbooks;

/// <summary>An expression as a spreadsheet's formula.</summary>
internal static class CellFormula
{
    /// <param name="term">The expression.</param>
    /// <param name="cellOf">The cell of an input or a step.</param>
    public static string Of(Term term, Func<Term, string> cellOf)
    {
        if (Working.Bare(term).Node is not Operation operation)
        {
            return NameOf(term) is null ? term.Value.ToString("R", CultureInfo.InvariantCulture) : cellOf(Working.Bare(term));
        }

        string Whole(Term part) => Of(part, cellOf);
        string Part(Term part, int least) => Binding(part, numbers: false) < least ? $"({Whole(part)})" : Whole(part);
        var (a, b) = (operation.Left, operation.Right);
        return operation.Operator switch
        {
            Operator.Add => $"{Whole(a)}+{Part(b, Product)}",
            Operator.Subtract => $"{Whole(a)}-{Part(b, Product)}",
            Operator.Multiply => $"{Part(a, Product)}*{Part(b, Product)}",
            Operator.Divide => $"{Part(a, Product)}/{Part(b, Power)}",
            Operator.Power => $"{Part(a, Atom)}^{Part(b, Atom)}",

            // A spreadsheet negates before it raises, so a power under a minus keeps its brackets.
            Operator.Negate => $"-{Part(a, Atom)}",
            Operator.Min => $"MIN({Whole(a)},{Whole(b)})",
            Operator.Max => $"MAX({Whole(a)},{Whole(b)})",
            Operator.Floor => $"INT({Whole(a)}+1E-9)",
            Operator.Ceiling => $"(-INT(1E-9-({Whole(a)})))",
            Operator.Log => $"LOG10({Whole(a)})",
            Operator.Degrees => $"RADIANS({Whole(a)})",
            Operator.InDegrees => $"DEGREES({Whole(a)})",
            var function => $"{function.ToString().ToUpperInvariant()}({Whole(a)})",
        };
    }

    public static string Utilisation(Sense sense, string required, string actual) =>
        sense == Sense.AtMost ? $"IF({required}>0,{actual}/{required},\"\")" : $"IF({actual}>0,{required}/{actual},\"\")";

    /// <summary>As <see cref="Comparison.IsMet"/>.</summary>
    public static string Verdict(Comparison comparison, string required, string actual, string met, string unmet)
    {
        string shortfall = comparison.Sense == Sense.AtMost ? $"{actual}-{required}" : $"{required}-{actual}";
        string allowance = comparison switch
        {
            { WithholdsAllowance: false, Allowance: Allowance.Plate } => "0.25+",
            { WithholdsAllowance: false, Allowance: Allowance.RolledSection } => $"0.03*{required}+",
            _ => "",
        };
        return $"IF({shortfall}<={allowance}1E-9*MAX(1,ABS({required})),\"{met}\",\"{unmet}\")";
    }
}
