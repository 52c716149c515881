namespace Burta.Hull.Bulwarks;

internal enum Tier
{
    Lowest,
    Upper,
}

/// <summary>Bulwarks (10.5), and the walls whose thickness a high one approaches (10.3, 10.4).</summary>
internal static class BulwarkFormulas
{
    [Formula("hull/10.3.1.1", "t", Unit.Mm, "plating of an exposed wall")]
    public static Term WallThickness(Term ka, [M] Term s, [KPa] Term p, [MPa] Term sigma) =>
        Step(18 * ka * s * Sqrt(p / sigma));

    [Formula("hull/10.3.1.2:t", "t", Unit.Mm, "least thickness of a wall")]
    public static Term LeastWall([M] Term L0, Tier tier, bool front, Edition edition) => Step(
        edition == Edition.July2024 && L0 < 65 ? (tier == Tier.Lowest && front ? 5 : 4)
        : tier == Tier.Lowest ? Min(5 + 0.01 * L0, 8)
        : Clamp(4 + 0.01 * L0, 5, 7)).For(L0).For(tier);

    [Formula("hull/10.4.2-2", "p", Unit.KPa, "least pressure on side walls, aft walls and upper fronts")]
    public static Term LeastWallPressure([M] Term L0) => Step(6.25 + 0.025 * Min(L0, 250));

    [Formula("hull/10.5.2.1:t", "t", Unit.Mm, "bulwark of rule height")]
    public static Term Thickness([M] Term L0, [Mm] Term ts) =>
        Step(Max(Min(Min(L0 <= 60 ? 0.065 * L0 + 1.75 : 0.025 * L0 + 4, 8), ts), 3));

    [Formula("hull/10.5.2.2:t", "t", Unit.Mm, "bulwark above the rule height")]
    public static Term HighThickness([M] Term h, [M] Term hr, [Mm] Term t1, [Mm] Term ts) =>
        Step(h >= 1.8 ? Max(ts, t1) : h <= hr ? t1 : Line(h, hr, t1, 1.8, Max(ts, t1))).For(h, hr);
}
