namespace Burta.Documents.Writing;

/// <summary>What the writers of working need to know of an expression.</summary>
internal static class Expressions
{
    /// <summary>Enough for a reader's calculator to reach the printed result.</summary>
    public const int Digits = 5;

    public const int Sum = 1;
    public const int Product = 2;
    public const int Power = 3;
    public const int Atom = 4;

    /// <summary>The symbol and unit of an input or a step; null for anything else.</summary>
    public static (string Symbol, Unit Unit)? NameOf(Term term) => Working.Bare(term).Node switch
    {
        Input input => (input.Symbol, input.Unit),
        StepNode step => (step.Name.Symbol, step.Name.Unit),
        _ => null,
    };

    /// <summary>How tightly a term holds together when it is printed, with numbers or with symbols.</summary>
    public static int Binding(Term term, bool numbers) => Working.Bare(term).Node switch
    {
        Operation { Operator: Operator.Add or Operator.Subtract or Operator.Negate } => Sum,
        Operation { Operator: Operator.Multiply or Operator.Divide } => Product,
        Operation { Operator: Operator.Power } => Power,
        Operation => Atom,
        _ => term.Value < 0 && (numbers || NameOf(term) is null) ? Sum : Atom,
    };

    /// <summary>True if the body is worth printing in symbols: it is more than a constant or its own name.</summary>
    public static bool HasSymbols(StepNode step) =>
        Working.Bare(step.Body).Node is Operation || (NameOf(step.Body) is { } name && name.Symbol != step.Name.Symbol);

    /// <summary>The values that picked a step's branch, less those that its body shows anyway.</summary>
    public static IEnumerable<Term> Conditions(StepNode step) =>
        step.Keys.Where(key => NameOf(key) is not null && !Shows(step.Body, Working.Bare(key).Node!))
            .DistinctBy(key => Working.Bare(key).Node);

    /// <summary>A table row as a reader would name it.</summary>
    public static string Choice(Enum choice) => choice switch
    {
        Hull.Materials.CorrosionRegion region => Tr($"region {region}"),
        Mooring.ZoneName zone => Tr($"zone {zone}"),
        _ => Tr(choice),
    };

    /// <summary>A constant of a formula keeps its digits; a computed value is rounded.</summary>
    public static string Number(Term term) => Num(term.Value, Working.Bare(term).Node is null ? 8 : Digits);

    private static bool Shows(Term body, Node node) => Working.Bare(body).Node switch
    {
        Operation operation => Shows(operation.Left, node) || Shows(operation.Right, node),
        var own => own == node,
    };
}
