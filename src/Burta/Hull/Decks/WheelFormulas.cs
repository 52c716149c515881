
namespace Burta.Hull.Decks;

internal enum Prints { One, Several }

/// <summary>Plating under wheels (19.4.2, 19.6.2).</summary>
internal static class WheelFormulas
{
    [Formula("hull/19.4.2", "t", Unit.Mm, "plating under wheels",
        Doubt = "Formula 19.4.2 prints Q with a subscript s; it is read as Q times s.")]
    public static Term Plating(
        Term K1, Term K2, [KNPerM] Term Q, [M] Term s, Term m, [MPa] Term Re, [Mm] Term tk, bool estimated)
    {
        Term t = 58 * K1 * Sqrt(K2 * Q * s / (m * Re)) + tk;
        return Step(estimated ? 1.15 * t : t);
    }

    [Formula("hull/19.4.2:K2", "K2", Unit.None, "aspect factor under wheels")]
    public static Term AspectFactor([M] Term s, [M] Term l) => Step(Min(1.25 - 0.5 * s / l, 1));

    [Formula("hull/19.4.2:m", "m", Unit.None, "moment factor of plating under wheels")]
    public static Term MomentFactor(Prints prints, [M] Term b, [M] Term s, Term K3, [M] Term es) =>
        Step(prints == Prints.Several ? OfSeveral(1 - 0.57 * b / s - K3 * es / s) : OfOne(b, s)).For(prints).For(b, s);

    [Formula("hull/19.6.2", "Q", Unit.KNPerM, "wheel load on plating")]
    public static Term Load([KPa] Term p, Term C, [M] Term s1) => Step(p * C * s1);

    [Formula("hull/19.6.2:C", "C", Unit.None, "length factor of a wheel's print")]
    public static Term PrintFactor(Term C1) => Step(Min(1.35 * C1 - 0.6 * Square(C1) + 0.09 * Pow(C1, 3), 1));

    /// <summary>The moment factor of one print, on a plate or a stiffener alike.</summary>
    public static Term OfOne(Term print, Term span) =>
        print < span ? 5.85 / (1 - 0.57 * print / span)
        : print / span <= 3.35 ? 29.47 - print / span * (23.65 - 8.75 * print / span + 0.97 * Square(print / span))
        : 12;

    public static Term OfSeveral(Term denominator) => denominator <= 1e-9
        ? Term.Unknown(Gap.Review("so many prints do not fit on the span; take one fewer"))
        : 5.85 / denominator;
}
