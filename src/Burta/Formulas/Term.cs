using System.Runtime.CompilerServices;

namespace Burta.Formulas;

/// <summary>
/// A number that can show its working. An unknown value is NaN with a <see cref="Gap"/> that says why, so that a check
/// is written once for complete data and still reports what it lacks.
/// </summary>
internal readonly struct Term(double value, Node? node)
{
    public double Value { get; } = value;

    public Node? Node { get; } = node;

    public bool IsKnown => !double.IsNaN(Value);

    public bool HasGaps => Node is { HasGaps: true };

    public bool IsUntraced => ReferenceEquals(Node, Node.Untraced);

    public static implicit operator Term(double value) => new(value, null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator +(Term a, Term b) => Of(a.Value + b.Value, Operator.Add, a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator -(Term a, Term b) => Of(a.Value - b.Value, Operator.Subtract, a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator *(Term a, Term b) => Of(a.Value * b.Value, Operator.Multiply, a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator /(Term a, Term b) => Of(a.Value / b.Value, Operator.Divide, a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator -(Term a) => Of(-a.Value, Operator.Negate, a, default);

    public static bool operator <(Term a, Term b) => a.Value < b.Value;

    public static bool operator >(Term a, Term b) => a.Value > b.Value;

    public static bool operator <=(Term a, Term b) => a.Value <= b.Value;

    public static bool operator >=(Term a, Term b) => a.Value >= b.Value;

    public static Term Unknown(Gap gap) => new(double.NaN, new Remark(double.NaN, gap: gap));

    /// <summary>A value that the file leaves out; <paramref name="key"/> is the path that would supply it.</summary>
    public static Term Missing(string key) => Unknown(Gap.Key(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Of(double value, Operator op, Term left, Term right)
    {
        if (left.IsUntraced || right.IsUntraced)
        {
            return new(value, Node.Untraced);
        }

        return left.Node is null && right.Node is null ? new(value, null) : Traced(value, op, left, right);
    }

    // Apart, so that each operator inlines as two comparisons.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Term Traced(double value, Operator op, Term left, Term right) => new(value, new Operation(op, left, right));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Term Remarked(Term body, string? note, string? clause, Gap? gap) =>
        new(body.Value, new Remark(body, note, clause, gap));

    /// <summary>Makes this a line of the working, for a result that has no formula in the catalogue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Named(string symbol, Unit unit, [InterpolatedStringHandlerArgument("")] Meaning meaning, string? clause = null) =>
        IsUntraced ? this : new(Value, StepNode.Plain(this, symbol, unit, meaning.Text, clause));

    /// <summary>Records the values that picked this step's branch. If one is unknown, so is the step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term For(Term key) => IsUntraced ? new(key.IsKnown ? Value : double.NaN, Node) : For([key]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term For(Term key, Term other) =>
        IsUntraced ? new(key.IsKnown && other.IsKnown ? Value : double.NaN, Node) : For([key, other]);

    public Term For(params ReadOnlySpan<Term> keys)
    {
        double result = Value;
        bool traced = true;
        foreach (Term key in keys)
        {
            result = key.IsKnown ? result : double.NaN;
            traced &= !key.IsUntraced;
        }

        return traced && Node is StepNode step
            ? new(result, new StepNode(step.Body, step.Name, [.. step.Keys, .. keys], step.Choices))
            : new(result, traced ? Node : Node.Untraced);
    }

    /// <summary>Records the table row that this step took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term For<T>(T choice)
        where T : struct, Enum => Node is StepNode step ? new(Value, step.Choosing(choice)) : this;

    /// <summary>Adds a note to every finding that uses this value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Noting(string? note) => IsUntraced || note is null ? this : Remarked(this, note, null, null);

    /// <summary>Adds a clause to the basis of every finding that uses this value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Citing(string clause) => IsUntraced ? this : Remarked(this, null, clause, null);

    /// <summary>Marks this as the most favourable value that the missing data could give: it can fail, but not pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Lacking(Gap? gap) => IsUntraced || gap is null ? this : Remarked(this, null, null, gap);

    /// <summary>Takes over the gaps of a value that is not used, but might have governed.</summary>
    public Term LackingAs(Term other)
    {
        Term result = this;
        if (other.HasGaps)
        {
            foreach (Gap gap in Working.Gaps(other))
            {
                result = result.Lacking(gap);
            }
        }

        return result;
    }
}
