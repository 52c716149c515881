namespace Burta.Hull.Pillars;

internal enum PillarUse
{
    WeatherDeckForward,
    CrossTieOrPantingBeam,
    WeatherDeckSeaLoad,
    Other,
}

/// <summary>Pillars, cross ties and other members that are pressed along their length (13.7, 8.7).</summary>
internal static class PillarFormulas
{
    [Formula("hull/13.7.3.1-1", "sigma", Unit.MPa, "least critical stress of a pillar")]
    public static Term Stress([KN] Term P, [Cm2] Term A, Term k1) => Step(10 * P / (A * k1));

    [Formula("hull/13.7.3.1-2", "k1", Unit.None, "usage factor of a pillar",
        Doubt = "Formula 13.7.3.1-2 is printed in July as k2/(1 + i); January's k2/(1 + l/i) is used.")]
    public static Term Usage(Term k2, [M] Term l, [Cm] Term i) => Step(Max(k2 / (1 + l / i), 0.3));

    [Formula("hull/13.7.3.1:k2", "k2", Unit.None, "basic usage factor")]
    public static Term BasicUsage(PillarUse member) =>
        Step(member switch { PillarUse.Other => 0.7, PillarUse.WeatherDeckSeaLoad => 0.6, _ => 0.5 }).For(member);

    [Formula("hull/13.7.3.1:i", "i", Unit.Cm, "radius of gyration")]
    public static Term Gyration([Cm4] Term Ialpha, [Cm2] Term A) => Step(Sqrt(Ialpha / A));

    [Formula("hull/13.7.4", "P", Unit.KN, "force in a cross tie or panting beam")]
    public static Term TieForce([M] Term l, [M] Term b, [KPa] Term p) => Step(l * b * p);

    [Formula("hull/8.7.1.2", "t", Unit.Mm, "doubling plate under a pillar")]
    public static Term Doubler([KN] Term P) => Step(P / 245 + 10);

    [Formula("hull/8.7.2.2", "t", Unit.Mm, "wall of a tubular pillar")]
    public static Term TubeWall([Mm] Term dz) => Step(Max(dz / 50 + 3.5, 6));

    [Formula("hull/8.7.2.3", "t", Unit.Mm, "web of a pillar")]
    public static Term PillarWeb([Mm] Term hs) => Step(Max(hs / 50, 6));

    [Formula("hull/8.7.3.1", "Ap", Unit.Cm2, "area of a pillar in tension")]
    public static Term TensionArea([M2] Term Fp, [KPa] Term pp) => Step(0.07 * Fp * pp);
}
