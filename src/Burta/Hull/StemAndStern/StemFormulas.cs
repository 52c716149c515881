namespace Burta.Hull.StemAndStern;

/// <summary>The stem and the bulb (11.2).</summary>
internal static class StemFormulas
{
    [Formula("hull/11.2.2.1:l", "l", Unit.Mm, "length of a bar stem's section")]
    public static Term BarLength([M] Term L0) => Step(L0 < 120 ? 1.2 * L0 + 95 : 0.75 * L0 + 150);

    [Formula("hull/11.2.2.1-3", "b", Unit.Mm, "width of a bar stem's section")]
    public static Term BarWidth([M] Term L0) => Step(Min(0.4 * L0 + 15, 100));

    [Formula("hull/11.2.2.2", "t", Unit.Mm, "plating of a welded stem")]
    public static Term Plating([M] Term L0, [M] Term T) => Step(Max(0.105 * L0 + 4, 7) * Max(0.35 + 10 * T / L0, 1));

    [Formula("hull/11.2.3.3", "t", Unit.Mm, "plating of a bulb")]
    public static Term Bulb([M] Term L0) => Step(Min(0.08 * L0 + 6, 25));
}
