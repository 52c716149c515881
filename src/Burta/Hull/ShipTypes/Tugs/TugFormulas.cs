namespace Burta.Hull.ShipTypes.Tugs;

/// <summary>The draught, the fore peak, the casings and the deck of a tug (23.2).</summary>
internal static class TugFormulas
{
    [Formula("hull/23.2.1.1:T", "T", Unit.M, "draught for a tug's scantlings",
        Doubt = "Hull 23.2.1.1 does not define its H0; it is read as the depth H.")]
    public static Term Draught([M] Term T, [M] Term H) => Step(Max(T, 0.9 * H));

    [Formula("hull/23.2.2.2:hs", "hs", Unit.Mm, "web depth of a stringer in a tug's fore peak")]
    public static Term StringerDepth([M] Term L0) => Step(250 + 5 * L0);

    [Formula("hull/23.2.2.2:ts", "ts", Unit.Mm, "web thickness of a stringer in a tug's fore peak")]
    public static Term StringerWeb([M] Term L0) => Step(6.5 + 0.02 * L0);

    [Formula("hull/23.2.2.3", "Ap", Unit.Cm2, "area of a tug's panting beam")]
    public static Term BeamArea([M] Term B, bool supported) => Step(supported ? 5 + 2 * B : 1.5 * (5 + 2 * B));

    [Formula("hull/23.2.4.1:t", "t", Unit.Mm, "plating of a tug's exposed casing")]
    public static Term Casing([Mm] Term tbasic) => Step(1.2 * tbasic);

    [Formula("hull/23.2.4.1:W", "W", Unit.Cm3, "stiffeners of a tug's exposed casing",
        Doubt = "Hull 23.2.4.1 adds 20 % to the sizes of stiffeners; it is read as their section modulus.")]
    public static Term CasingStiffener([Cm3] Term Wbasic) => Step(1.2 * Wbasic);

    [Formula("hull/23.2.5:t", "t", Unit.Mm, "plating under towing gear")]
    public static Term UnderTowingGear([Mm] Term tbasic) => Step(1.6 * tbasic);
}
