using Burta.Hull.Plating;

namespace Burta.Hull.Decks;

/// <summary>Deck strakes, cantilevers, hatch corners and coamings (8.3 to 8.6).</summary>
internal static class DeckFormulas
{
    [Formula("hull/8.3.1.3", "b", Unit.Mm, "width of a deck strake of grade B, D or E")]
    public static Term StrakeWidth([M] Term L0) => Step(Min(800 + 5 * L0, 1800));

    [Formula("hull/8.3.5.2:Q", "Q", Unit.KN, "load spread along a cantilever")]
    public static Term SpreadLoad([KPa] Term p, [M] Term l, [M] Term b0, Framing framing) =>
        Step(framing == Framing.Longitudinal ? p * l * b0 : 0).For(framing);

    [Formula("hull/8.3.5.3", "W", Unit.Cm3, "section modulus of a cantilever and its web frame")]
    public static Term CantileverModulus(Term k, [M] Term l, [KN] Term P, [KN] Term Q) => Step(6 / k * l * (P + 0.5 * Q));

    [Formula("hull/8.3.5.4:be", "be", Unit.Cm, "effective width of the flange at a cantilever's corner")]
    public static Term CornerFlange([Cm] Term b, bool rounded, Term K) => Step(rounded ? 2 * K * b : 2 * b);

    [Formula("hull/8.3.5.4-3", "K", Unit.None, "efficiency of the curved flange")]
    public static Term CornerEfficiency(Term k1, Term c) => Step(1 - k1 * (1 - 2 / (c + 2)));

    [Formula("hull/8.3.5.4-4", "c", Unit.None, "slenderness of the curved flange")]
    public static Term CornerSlenderness([Cm] Term b, [Cm] Term R, [Cm] Term tm) => Step(Square(b) / (R * tm));

    [Formula("hull/table-8.3.5.4", "k1", Unit.None, "factor of the stiffeners along the curved flange")]
    public static Term CornerStiffening([Cm] Term s, [Cm] Term b) =>
        Step(Interpolate(s / b, (0, 0), (2, 0.2), (4, 0.8), (8, 1))).For(s, b);

    [Formula("hull/8.3.5.5:be", "be", Unit.M, "attached plating of a cantilever")]
    public static Term CantileverPlating([M] Term l, [M] Term b0, [M] Term e) => Step(Min(0.4 * l, Min(b0, e)));

    [Formula("hull/8.3.5.6", "As", Unit.Cm2, "net web area of a cantilever")]
    public static Term CantileverArea(Term k, [KN] Term P, [KN] Term Q, [M] Term u, [M] Term l) =>
        Step(0.12 / k * (P + Q * u / l));

    [Formula("hull/8.3.5.7", "t", Unit.Mm, "corner plate of a cantilever")]
    public static Term CornerPlate(Term k, [KN] Term P, [KN] Term Q, [M] Term l, [M] Term a, [M] Term e) =>
        Step(0.012 / k * (P + 0.5 * Q) * l / (a * e));

    [Formula("hull/8.4.1:sigma", "sigma", Unit.MPa, "permissible compression of the deck between hatches")]
    public static Term CrossDeckStress(Term k, [MPa] Term sigmac) => Step(Min(120 * k, 0.8 * sigmac));

    [Formula("hull/8.5.2.1-1", "R", Unit.M, "radius of a hatch corner amidships")]
    public static Term HatchRadius([M] Term a, [M] Term b, [M] Term B1) =>
        Step(0.03 * (1.5 + Min(a / b, 1)) * Clamp(B1 - b, 7.5, 15));

    [Formula("hull/8.5.2.1-2", "dy", Unit.M, "breadth of an elliptic hatch corner")]
    public static Term HatchEllipse([M] Term a, [M] Term b, [M] Term B1) => Step(0.025 * (1.5 + a / B1) * Max(B1 - b, 7.5));

    [Formula("hull/8.5.2.2:R", "R", Unit.M, "radius of a hatch corner away from amidships")]
    public static Term LesserRadius([M] Term R1) => Step(Max(0.5 * R1, 0.2));

    [Formula("hull/8.6.4.1", "t", Unit.Mm, "coaming of a ventilator",
        Doubt = "Formula 8.6.4.1 is printed with a stray t after the 5; it is left out.")]
    public static Term Ventilator([Mm] Term d, bool reduced) =>
        Step(reduced ? 0.9 * Clamp(0.01 * d + 5, 7, 10) : Clamp(0.01 * d + 5, 7, 10));
}
