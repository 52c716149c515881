using System.Runtime.CompilerServices;

namespace Burta.Formulas;

/// <summary>Turns the numbers of a design into terms, with or without working.</summary>
internal readonly record struct Trace(bool IsOn)
{
    public static Trace On => new(true);

    public static Trace Off => new(false);

    /// <summary>With working if the term has it.</summary>
    public static Trace As(Term term) => new(!term.IsUntraced);

    /// <summary>A term that was made elsewhere, less its working if none is wanted.</summary>
    public Term Take(Term term) => IsOn ? term : new(term.Value, Node.Untraced);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Given(double value, string symbol, Unit unit, [InterpolatedStringHandlerArgument("")] Meaning meaning) =>
        Of(value, symbol, unit, meaning, Origin.Given);

    /// <summary>A value that the file may leave out; <paramref name="key"/> is the path that would supply it.</summary>
    public Term Given(
        double? value, string symbol, Unit unit, [InterpolatedStringHandlerArgument("")] Meaning meaning, string key) =>
        value is { } known ? Given(known, symbol, unit, meaning) : Term.Missing(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Derived(double value, string symbol, Unit unit, [InterpolatedStringHandlerArgument("")] Meaning meaning) =>
        Of(value, symbol, unit, meaning, Origin.Derived);

    public Term GivenOrAssumed(
        double? value, double fallback, string symbol, Unit unit, [InterpolatedStringHandlerArgument("")] Meaning meaning) =>
        Of(value ?? fallback, symbol, unit, meaning, value is null ? Origin.Assumed : Origin.Given);

    /// <summary>A value measured on the geometry, unless the file gives another.</summary>
    public Term Overridable(
        double? value, double derived, string symbol, Unit unit, [InterpolatedStringHandlerArgument("")] Meaning meaning)
    {
        bool same = value is null || Math.Abs(value.Value - derived) < 1e-6;
        return Of(value ?? derived, symbol, unit, meaning, same ? Origin.Derived : Origin.Overridden);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Of(
        double value, string symbol, Unit unit, [InterpolatedStringHandlerArgument("")] Meaning meaning, Origin origin) =>
        new(value, IsOn ? InputOf(symbol, unit, meaning.Text, origin) : Node.Untraced);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Input InputOf(string symbol, Unit unit, string meaning, Origin origin) => new(symbol, unit, meaning, origin);
}
