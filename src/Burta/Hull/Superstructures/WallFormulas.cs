namespace Burta.Hull.Superstructures;

internal enum Tier { Lowest, Upper }

/// <summary>The walls of superstructures, deckhouses and casings (10.2 to 10.4).</summary>
internal static class WallFormulas
{
    [Formula("hull/10.2.1.5", "R", Unit.M, "corner radius of a long deckhouse")]
    public static Term CornerRadius([M] Term lp) => Step(Min(0.02 * lp, 1.4));

    [Formula("hull/10.3.1.1", "t", Unit.Mm, "plating of an exposed wall")]
    public static Term Thickness(Term ka, [M] Term s, [KPa] Term p, [MPa] Term sigma) => Step(18 * ka * s * Sqrt(p / sigma));

    [Formula("hull/10.3.1.2:t", "t", Unit.Mm, "least thickness of a wall")]
    public static Term Least([M] Term L0, Tier tier, bool front, Edition edition) => Step(
        edition == Edition.July2024 && L0 < 65 ? (tier == Tier.Lowest && front ? 5 : 4)
        : tier == Tier.Lowest ? Min(5 + 0.01 * L0, 8)
        : Clamp(4 + 0.01 * L0, 5, 7)).For(L0).For(tier);

    [Formula("hull/10.3.2.1", "W", Unit.Cm3, "section modulus of a wall's stiffeners")]
    public static Term Modulus([M] Term l, [M] Term s, [KPa] Term p, [MPa] Term sigma) => Step(100 * Square(l) * s * p / sigma);

    [Formula("hull/10.3.2.3", "Ap", Unit.Cm2, "end connection of a front wall's stiffeners")]
    public static Term Connection([M] Term l, [M] Term s, [KPa] Term p, Term k) => Step(0.07 * l * s * p / k);

    [Formula("hull/10.3.3.1-1", "t", Unit.Mm, "casing in a hold")]
    public static Term CasingInHold([M] Term s) => Step(Max(8.5 * s, 6));

    [Formula("hull/10.3.3.1-2", "t", Unit.Mm, "casing in accommodation")]
    public static Term CasingInAccommodation([M] Term s) => Step(Max(6.5 * s, 5));

    [Formula("hull/10.3.3.2", "W", Unit.Cm3, "section modulus of a casing's stiffeners")]
    public static Term CasingModulus([M] Term l, [M] Term s) => Step(3 * Square(Max(l, 2.5)) * s);

    [Formula("hull/10.4.2-1", "p", Unit.KPa, "least pressure on the lowest front",
        Doubt = "Formula 10.4.2-1 is printed with a stray p at its end; it is left out.")]
    public static Term LeastOnFront([M] Term L0) => Step(12.5 + 0.05 * Min(L0, 250));

    [Formula("hull/10.4.2-2", "p", Unit.KPa, "least pressure on side walls, aft walls and upper fronts")]
    public static Term LeastPressure([M] Term L0) => Step(6.25 + 0.025 * Min(L0, 250));
}
