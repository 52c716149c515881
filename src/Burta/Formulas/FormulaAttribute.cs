namespace Burta.Formulas;

/// <summary>Enters a static method in the <see cref="Catalogue"/>. Its class must be named as its file is.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class FormulaAttribute(string id, string symbol, Unit unit, string meaning) : Attribute
{
    public string Id { get; } = id;

    public string Symbol { get; } = symbol;

    public Unit Unit { get; } = unit;

    public string Meaning { get; } = meaning;

    /// <summary>How the formula departs from the print. Every result that uses it carries this note.</summary>
    public string? Doubt { get; init; }

    /// <summary>For a table whose answer is a word: the words, parted by spaces. The value is the place of one, from 0.</summary>
    public string? Answers { get; init; }
}
