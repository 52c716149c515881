namespace Burta.Hull;

/// <summary>The definitions of the main dimensions (1.2).</summary>
internal static class DimensionFormulas
{
    [Formula("hull/1.2.2:L0", "L0", Unit.M, "rule length")]
    public static Term RuleLength([M] Term Lr, [M] Term Lwl) => Step(Clamp(Lr, 0.96 * Lwl, 0.97 * Lwl));

    [Formula("hull/1.2.2:L", "L", Unit.M, "length of the ship")]
    public static Term Length([M] Term Lr, [M] Term Lwl) => Step(Max(Lr, 0.96 * Lwl));

    [Formula("hull/1.2.2:delta", "delta", Unit.None, "block coefficient")]
    public static Term BlockCoefficient([M3] Term Vs, [M] Term L0, [M] Term Bs, [M] Term Ts) => Step(Vs / (L0 * Bs * Ts));

    [Formula("hull/1.2.4:l", "l", Unit.M, "least length of a bridge whose deck is the strength deck")]
    public static Term LongBridge([M] Term B, [M] Term h) => Step(3 * (0.5 * B + h));
}
