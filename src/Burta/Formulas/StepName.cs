namespace Burta.Formulas;

/// <summary>What a step is called. <see cref="Source"/> is a formula id, a clause id, or null for plain geometry.</summary>
internal abstract class StepName
{
    public abstract string Symbol { get; }

    public abstract Unit Unit { get; }

    public abstract string Meaning { get; }

    public abstract string? Source { get; }

    public virtual string? Doubt => null;
}

internal sealed class PlainName(string symbol, Unit unit, string meaning, string? clause) : StepName
{
    public override string Symbol => symbol;

    public override Unit Unit => unit;

    public override string Meaning => meaning;

    public override string? Source => clause;
}

/// <summary>The name in a formula's attribute, looked up only when somebody reads it.</summary>
internal sealed class FormulaName(string file, string method) : StepName
{
    public override string Symbol => Formula.Symbol;

    public override Unit Unit => Formula.Unit;

    public override string Meaning => Formula.Meaning;

    public override string Source => Formula.Id;

    public override string? Doubt => Formula.Doubt;

    private FormulaAttribute Formula => field ??= Catalogue.DeclaredAt(file, method);
}
