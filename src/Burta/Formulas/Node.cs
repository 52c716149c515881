using System.Runtime.CompilerServices;

namespace Burta.Formulas;

/// <summary>How a <see cref="Term"/> came about. A plain constant has no node.</summary>
internal abstract class Node(bool hasGaps)
{
    /// <summary>Marks a value whose working is not wanted. Whatever is computed from it has none either.</summary>
    public static readonly Node Untraced = new UntracedNode();

    public bool HasGaps { get; } = hasGaps;

    private sealed class UntracedNode() : Node(false);
}

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Negate,
    Sqrt,
    Abs,
    Floor,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Ceiling,
    Log,

    /// <summary>Radians to degrees.</summary>
    InDegrees,

    /// <summary>Degrees to radians.</summary>
    Degrees,
}

/// <summary>An operator with its operands; one that takes a single operand ignores <see cref="Right"/>.</summary>
internal sealed class Operation(Operator op, Term left, Term right) : Node(left.HasGaps || right.HasGaps)
{
    public Operator Operator { get; } = op;

    public Term Left { get; } = left;

    public Term Right { get; } = right;
}

internal enum Origin
{
    /// <summary>Written in the file.</summary>
    Given,

    /// <summary>Measured on the geometry, or a constant of the rules.</summary>
    Derived,

    /// <summary>A default, used because the file is silent.</summary>
    Assumed,

    /// <summary>Written in the file in place of a value that Burta would derive.</summary>
    Overridden,
}

internal sealed class Input(string symbol, Unit unit, string meaning, Origin origin) : Node(false)
{
    public string Symbol { get; } = symbol;

    public Unit Unit { get; } = unit;

    public string Meaning { get; } = meaning;

    public Origin Origin { get; } = origin;
}

/// <summary>A named result: one line of the working.</summary>
internal sealed class StepNode(Term body, StepName name, Term[] keys, Enum[] choices)
    : Node(body.HasGaps || Array.Exists(keys, key => key.HasGaps))
{
    public Term Body { get; } = body;

    public StepName Name { get; } = name;

    /// <summary>The values that picked this branch or table row.</summary>
    public Term[] Keys { get; } = keys;

    public Enum[] Choices { get; } = choices;

    // These stand apart from their callers, which are inlined into every formula.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static StepNode Plain(Term body, string symbol, Unit unit, string meaning, string? clause) =>
        new(body, new PlainName(symbol, unit, meaning, clause), [], []);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static StepNode OfFormula(Term body, string file, string method) => new(body, new FormulaName(file, method), [], []);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public StepNode Choosing(Enum choice) => new(Body, Name, Keys, [.. Choices, choice]);
}

/// <summary>Something said about a value. It prints as the value itself.</summary>
internal sealed class Remark(Term body, string? note = null, string? clause = null, Gap? gap = null)
    : Node(gap is not null || body.HasGaps)
{
    public Term Body { get; } = body;

    public string? Note { get; } = note;

    public string? Clause { get; } = clause;

    public Gap? Gap { get; } = gap;
}
