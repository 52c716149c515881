using static Burta.Documents.Writing.Expressions;

namespace Burta.Documents.Writing.Text;

/// <summary>An expression as one would type it into a calculator.</summary>
internal static class PlainExpression
{
    public static string Of(Term term, bool numbers)
    {
        if (Working.Bare(term).Node is not Operation operation)
        {
            return numbers || NameOf(term) is not { } name ? Number(term) : name.Symbol;
        }

        string Part(Term part, int least) => Binding(part, numbers) < least ? $"({Of(part, numbers)})" : Of(part, numbers);
        var (a, b) = (operation.Left, operation.Right);
        return operation.Operator switch
        {
            Operator.Add => $"{Of(a, numbers)} + {Part(b, b.Value < 0 ? Product : Sum)}",
            Operator.Subtract => $"{Of(a, numbers)} - {Part(b, Product)}",
            Operator.Multiply => $"{Part(a, Product)} * {Part(b, Product)}",
            Operator.Divide => $"{Part(a, Product)} / {Part(b, Power)}",
            Operator.Power => $"{Part(a, Atom)}^{Part(b, Atom)}",
            Operator.Negate => $"-{Part(a, Atom)}",
            Operator.Min or Operator.Max => $"{operation.Operator.Word()}({Of(a, numbers)}{ListSeparator} {Of(b, numbers)})",
            Operator.Degrees => $"radians({Of(a, numbers)})",
            Operator.InDegrees => $"degrees({Of(a, numbers)})",
            _ => $"{operation.Operator.Word()}({Of(a, numbers)})",
        };
    }
}
