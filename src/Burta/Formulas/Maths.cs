using System.Runtime.CompilerServices;

namespace Burta.Formulas;

/// <summary>The functions that formulas are written with.</summary>
internal static class Maths
{
    /// <summary>Makes the result a line of the working, named by the caller's <see cref="FormulaAttribute"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Step(Term result, [CallerFilePath] string file = "", [CallerMemberName] string method = "") =>
        result.IsUntraced ? result : new(result.Value, StepNode.OfFormula(result, file, method));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Sqrt(Term a) => Term.Of(Math.Sqrt(a.Value), Operator.Sqrt, a, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Square(Term a) => Term.Of(a.Value * a.Value, Operator.Power, a, 2);

    public static Term Pow(Term a, Term power) => Term.Of(Math.Pow(a.Value, power.Value), Operator.Power, a, power);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Abs(Term a) => Term.Of(Math.Abs(a.Value), Operator.Abs, a, default);

    public static Term Floor(Term a) => Term.Of(Math.Floor(a.Value + 1e-9), Operator.Floor, a, default);

    public static Term Sin(Term radians) => Term.Of(Math.Sin(radians.Value), Operator.Sin, radians, default);

    public static Term Cos(Term radians) => Term.Of(Math.Cos(radians.Value), Operator.Cos, radians, default);

    public static Term Tan(Term radians) => Term.Of(Math.Tan(radians.Value), Operator.Tan, radians, default);

    /// <summary>An angle in degrees, as the argument of a trigonometric function.</summary>
    public static Term Degrees(Term a) => Term.Of(double.DegreesToRadians(a.Value), Operator.Degrees, a, default);

    /// <summary>The angle, in degrees, that has this sine.</summary>
    public static Term Asin(Term a) => InDegrees(Term.Of(Math.Asin(a.Value), Operator.Asin, a, default));

    /// <summary>The angle, in degrees, that has this cosine.</summary>
    public static Term Acos(Term a) => InDegrees(Term.Of(Math.Acos(a.Value), Operator.Acos, a, default));

    public static Term Ceiling(Term a) => Term.Of(Math.Ceiling(a.Value - 1e-9), Operator.Ceiling, a, default);

    /// <summary>To base 10.</summary>
    public static Term Log(Term a) => Term.Of(Math.Log10(a.Value), Operator.Log, a, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Min(Term a, Term b) => Term.Of(Math.Min(a.Value, b.Value), Operator.Min, a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Max(Term a, Term b) => Term.Of(Math.Max(a.Value, b.Value), Operator.Max, a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Clamp(Term a, Term least, Term greatest) => Min(Max(a, least), greatest);

    /// <summary>Like <see cref="Max"/>, but where data is missing for one value, the other stands as a lower bound.</summary>
    public static Term Greatest(Term a, Term b) => IsMissing(a) || IsMissing(b) ? Governing(a, b) : Max(a, b);

    /// <summary>Like <see cref="Greatest"/>, but keeps the working of the greater value alone.</summary>
    public static Term Governing(Term a, Term b)
    {
        bool second = IsMissing(a) || (!IsMissing(b) && (b > a || !b.IsKnown));
        return second ? b.LackingAs(a) : a.LackingAs(b);
    }

    /// <summary>The straight line through two points.</summary>
    public static Term Line(Term x, Term x0, Term y0, Term x1, Term y1) =>
        Plus(y0, Minus(y1, y0) * Minus(x, x0) / Minus(x1, x0));

    /// <summary>Linear between the points, which ascend in x, and level beyond the first and the last.</summary>
    public static Term Interpolate(Term x, params ReadOnlySpan<(double X, Term Y)> points)
    {
        if (!x.IsKnown)
        {
            return x;
        }

        if (x <= points[0].X)
        {
            return points[0].Y;
        }

        for (int i = 1; i < points.Length; i++)
        {
            var ((x0, y0), (x1, y1)) = (points[i - 1], points[i]);
            if (x < x1)
            {
                return y0.Value == y1.Value ? y0 : Line(x, x0, y0, x1, y1);
            }
        }

        return points[^1].Y;
    }

    /// <summary>Linear between the rows of a table, which ascend in x. Beyond them there is no value.</summary>
    public static Term Tabulated(Term x, IReadOnlyList<double> xs, IReadOnlyList<double> ys, string table)
    {
        if (x < xs[0] - 1e-9 || x > xs[^1] + 1e-9)
        {
            string range = $"{Words.Figure(xs[0], 6)} to {Words.Figure(xs[^1], 6)}";
            return Term.Unknown(Gap.Review($"{Words.Figure(x.Value)} lies outside {table}, which runs from {range}"));
        }

        int row = xs.ToList().FindIndex(at => Math.Abs(at - x.Value) <= 1e-9);
        return row >= 0 ? ys[row] : Interpolate(x, [.. xs.Zip(ys, (at, y) => (at, (Term)y))]);
    }

    private static Term InDegrees(Term a) => Term.Of(double.RadiansToDegrees(a.Value), Operator.InDegrees, a, default);

    private static Term Plus(Term a, Term b) => a is { Node: null, Value: 0 } ? b : a + b;

    private static Term Minus(Term a, Term b) => b is { Node: null, Value: 0 } ? a : a - b;

    // A NaN that no gap explains is a fault, and must reach the finding.
    private static bool IsMissing(Term a) => !a.IsKnown && (a.HasGaps || a.IsUntraced);
}
