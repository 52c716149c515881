using static Burta.Documents.Writing.Expressions;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

/// <summary>Expressions as a book would set them.</summary>
internal static class MathMl
{
    private static readonly (string Name, string Letter)[] Greek =
    [
        ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("theta", "θ"), ("mu", "μ"), ("rho", "ρ"),
        ("sigma", "σ"), ("tau", "τ"), ("phi", "φ"), ("psi", "ψ"), ("eta", "η"), ("lambda", "λ"),
    ];

    /// <summary>Symbols that are words. Any other is a letter with a subscript.</summary>
    private static readonly string[] WholeWords =
        ["sea", "met", "ratio", "angle", "width", "length", "limit", "pass", "size", "speed", "tide", "group", "grade", "gap",
            "nose"];

    public static Markup Symbol(string symbol)
    {
        static string Letter(string name) => Array.Find(Greek, greek => greek.Name == name).Letter ?? name;
        int head = WholeWords.Contains(symbol)
            ? symbol.Length
            : Array.Find(Greek, greek => symbol.StartsWith(greek.Name, StringComparison.Ordinal)).Name?.Length ?? 1;
        Markup letter = Of($"<mi>{Letter(symbol[..head])}</mi>");
        return head == symbol.Length ? letter : Of($"<msub>{letter}<mtext>{Letter(symbol[head..])}</mtext></msub>");
    }

    /// <summary>A value with its unit.</summary>
    public static Markup Quantity(double value, Unit unit) =>
        Of($"{Figure(Num(value, Digits))}{(unit == Unit.None ? default : Of($"<mtext>&nbsp;{Typeset(unit)}</mtext>"))}");

    /// <summary>A unit with raised powers.</summary>
    public static string Typeset(Unit unit) =>
        unit is Unit.None or Unit.Flag
            ? ""
            : UnitText(unit).Replace('2', '²').Replace('3', '³').Replace('4', '⁴').Replace('6', '⁶').Replace("deg", "°")
                .Replace("um", "µm");

    /// <summary>
    /// The term as one element, with numbers or with symbols; <paramref name="link"/> may wrap each named value.
    /// </summary>
    public static Markup Expression(Term term, bool numbers, Func<Term, Markup, Markup>? link = null)
    {
        if (Working.Bare(term).Node is not Operation operation)
        {
            Markup leaf = numbers || NameOf(term) is not { } name ? Figure(Number(term)) : Symbol(name.Symbol);
            return link is null || NameOf(term) is null ? leaf : link(Working.Bare(term), leaf);
        }

        Markup Whole(Term part) => Expression(part, numbers, link);
        Markup Part(Term part, int least) => Binding(part, numbers) < least ? Bracket("(", Whole(part), ")") : Whole(part);
        var (a, b) = (operation.Left, operation.Right);
        return operation.Operator switch
        {
            Operator.Add => Of($"<mrow>{Whole(a)}<mo>+</mo>{Part(b, b.Value < 0 ? Product : Sum)}</mrow>"),
            Operator.Subtract => Of($"<mrow>{Whole(a)}<mo>−</mo>{Part(b, Product)}</mrow>"),
            Operator.Multiply => Of($"<mrow>{Part(a, Product)}<mo>·</mo>{Part(b, Product)}</mrow>"),
            Operator.Divide => Of($"<mfrac>{Whole(a)}{Whole(b)}</mfrac>"),
            Operator.Power => Of($"<msup>{Part(a, Atom)}{Whole(b)}</msup>"),
            Operator.Negate => Of($"<mrow><mo>−</mo>{Part(a, Atom)}</mrow>"),
            Operator.Sqrt => Of($"<msqrt>{Whole(a)}</msqrt>"),
            Operator.Abs => Bracket("|", Whole(a), "|"),
            Operator.Floor => Bracket("⌊", Whole(a), "⌋"),
            Operator.Ceiling => Bracket("⌈", Whole(a), "⌉"),
            Operator.InDegrees => Whole(a),
            Operator.Degrees => Of($"<mrow>{Part(a, Atom)}<mtext>°</mtext></mrow>"),
            Operator.Min or Operator.Max =>
                Of($"<mrow><mi>{operation.Operator.Word()}</mi>{Bracket("(",
                    Of($"{Whole(a)}<mo rspace=\"0.3em\">{ListSeparator}</mo>{Whole(b)}"), ")")}</mrow>"),
            _ => Of($"<mrow><mi>{operation.Operator.Word()}</mi>{Bracket("(", Whole(a), ")")}</mrow>"),
        };
    }

    private static Markup Figure(string figure) => Of($"<mn>{figure.Replace('-', '−')}</mn>");

    // Browsers stretch and widen a bracket round anything; only a fraction needs it.
    private static Markup Bracket(string open, Markup inside, string close) =>
        inside.ToString().Contains("<mfrac>", StringComparison.Ordinal)
        ? Of($"<mrow><mo>{open}</mo>{inside}<mo>{close}</mo></mrow>")
        : Of($"<mrow><mtext>{open}</mtext><mrow>{inside}</mrow><mtext>{close}</mtext></mrow>");
}
