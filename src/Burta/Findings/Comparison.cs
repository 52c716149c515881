using System.Runtime.CompilerServices;

namespace Burta.Findings;

internal enum Sense
{
    AtLeast,
    AtMost,

    /// <summary>A matter of yes or no: 1 is required, and the design has 1 or 0.</summary>
    Holds,
}

/// <summary>A shortfall that the Hull Rules accept when a size is rounded to a standard one (3.1.1).</summary>
internal enum Allowance
{
    None,
    Plate,
    RolledSection,
}

/// <summary>Finds a design that meets a requirement.</summary>
internal interface IRemedy
{
    string? For(double required);
}

/// <summary>A design value set against a limit.</summary>
internal readonly record struct Comparison(Term Actual, Sense Sense, Term Required, Unit Unit)
{
    public Allowance Allowance { get; init; }

    public IRemedy? Remedy { get; init; }

    /// <summary>What would mend a failure, where no size says it.</summary>
    public string? Advice { get; init; }

    /// <summary>The clause is not one of the Hull Rules: a shortfall within the allowance fails, with a note.</summary>
    public bool WithholdsAllowance { get; init; }

    public double Utilisation
    {
        get
        {
            var (demand, capacity) = Sense == Sense.AtMost ? (Actual.Value, Required.Value) : (Required.Value, Actual.Value);
            return Sense != Sense.Holds && capacity > 0 ? Math.Clamp(demand / capacity, 0, Finding.OffScale) : IsMet ? 0
                : Finding.OffScale;
        }
    }

    public bool IsMet => Shortfall <= Rounding || (!WithholdsAllowance && IsWithinAllowance);

    public bool IsWithinAllowance => Shortfall > Rounding && Shortfall <= AllowedOn(Required.Value) + Rounding;

    /// <summary>What is required unless some missing data relaxes it.</summary>
    public double? Strict { get; init; }

    /// <summary>
    /// How far it is from being met whatever the missing data, as a share of its values: over 0 if it is not met.
    /// </summary>
    public double Excess
    {
        get
        {
            double required = Strict ?? Required.Value;
            double allowed = WithholdsAllowance ? 0 : AllowedOn(required);
            return (ShortOf(required) - RoundingOf(required) - allowed) / Math.Max(Math.Abs(required), 1e-9);
        }
    }

    private double Shortfall => ShortOf(Required.Value);

    private double Rounding => RoundingOf(Required.Value);

    /// <summary>A requirement that is met or not; <paramref name="evidence"/> is the working that shows which.</summary>
    public static Comparison That(bool holds, string advice, Term evidence = default)
    {
        Term actual = holds ? 1 : 0;
        return new(
            evidence.Node is null ? actual : actual.Named("met", Unit.None, "1 if so, 0 if not").For(evidence),
            Sense.Holds,
            1,
            Unit.None)
        {
            Advice = advice,
        };
    }

    // Three frame spaces of 0.6 m must count as 1.8 m.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RoundingOf(double required) => double.IsFinite(required) ? 1e-9 * Math.Max(1, Math.Abs(required)) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AllowedOn(double required) =>
        Allowance == Allowance.Plate ? 0.25 : Allowance == Allowance.RolledSection ? 0.03 * required : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ShortOf(double required) => Sense == Sense.AtMost ? Actual.Value - required : required - Actual.Value;
}

internal static class Comparisons
{
    public static Comparison AtLeast(this Term actual, Term required, Unit unit) =>
        new(actual, Sense.AtLeast, required, unit);

    public static Comparison AtMost(this Term actual, Term limit, Unit unit) => new(actual, Sense.AtMost, limit, unit);

    /// <summary>Against a limit that has no formula in the catalogue; the working then shows it under this name.</summary>
    public static Comparison AtLeast(this Term actual, Term required, Unit unit, string meaning) =>
        actual.AtLeast(required.Named("limit", unit, meaning), unit);

    public static Comparison AtMost(this Term actual, Term limit, Unit unit, string meaning) =>
        actual.AtMost(limit.Named("limit", unit, meaning), unit);

    public static Comparison AsThickAs(this Term actual, Term required, string meaning) =>
        actual.AsThickAs(required.Named("t", Unit.Mm, meaning));

    public static Comparison Mended(this Comparison comparison, string advice) => comparison with { Advice = advice };

    public static Comparison AsThickAs(this Term actual, Term required) =>
        new(actual, Sense.AtLeast, required, Unit.Mm) { Allowance = Allowance.Plate };

    /// <summary>
    /// For data that is left out, but can only relax a requirement. A design that meets the strict case passes whatever
    /// the data; any other is held to the lenient one, which it can fail but not pass.
    /// </summary>
    public static Comparison Else(this Comparison strict, Term lenient, string key) =>
        strict.IsMet ? strict : strict with { Required = lenient.Lacking(Gap.Key(key)), Strict = strict.Required.Value };

    public static Comparison WithoutAllowance(this Comparison comparison) => comparison with { WithholdsAllowance = true };
}
