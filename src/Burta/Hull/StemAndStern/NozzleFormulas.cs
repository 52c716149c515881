using Burta.Hull.Loads;

namespace Burta.Hull.StemAndStern;

internal enum NozzleIce { None, L3, L2, L1, L1a }

/// <summary>Fixed propeller nozzles (11.5).</summary>
internal static class NozzleFormulas
{
    [Formula("hull/11.5.2.1-1", "t", Unit.Mm, "propeller zone of corrosion-resistant steel")]
    public static Term Stainless(Term n, [M] Term s, [KPa] Term p) => Step(Max(3.5 + Bent(n, s, p), 10));

    [Formula("hull/11.5.2.1-2", "t", Unit.Mm, "propeller zone of a nozzle")]
    public static Term PropellerZone(Term n, [M] Term s, [KPa] Term p) => Step(Max(7 + Bent(n, s, p), 10));

    [Formula("hull/11.5.2.1-3", "n", Unit.None, "curvature factor of a nozzle")]
    public static Term Curvature([M] Term s, [M] Term l, [M] Term d) => Step(1 - 0.14 * Max(s, 0.35) / l * Sqrt(d));

    [Formula("hull/11.5.2.1-4", "p", Unit.KPa, "pressure on a nozzle")]
    public static Term Pressure([KW] Term N, [M2] Term A) => N / A >= 1000
        ? Term.Unknown(Gap.Review("formula 11.5.2.1-4 gives no pressure from 1000 kW/m2 of disc"))
        : Step(0.25 * N / A * (1 - 0.001 * N / A))
            .Noting(N / A > 500 ? "Above 500 kW/m2 of disc, formula 11.5.2.1-4 falls with power; confirm it with PRS." : null);

    [Formula("hull/11.5.2.1-5", "A", Unit.M2, "area of the propeller's disc")]
    public static Term Disc([M] Term d) => Step(Math.PI * Square(d) / 4);

    [Formula("hull/11.5.2.3:t", "t", Unit.Mm, "zones I and II of a nozzle")]
    public static Term NearZones(Term n, [M] Term s, [KPa] Term p) => Step(Max(7 + Bent(n, s, 0.5 * p), 8));

    [Formula("hull/11.5.2.4:t", "t", Unit.Mm, "zone III of a nozzle")]
    public static Term FarZone(Term n, [M] Term s, [KPa] Term p) => Step(Max(7 + Bent(n, s, 0.35 * p), 8));

    [Formula("hull/11.5.2.6:tw", "tw", Unit.Mm, "webs of a nozzle")]
    public static Term Webs([Mm] Term t) => Step(Max(0.6 * t, 8));

    [Formula("hull/11.5.3:v", "v", Unit.Knots, "design speed of a nozzle")]
    public static Term Speed([Knots] Term v, NozzleIce ice) => Step(ice == NozzleIce.None ? v : Max(v, 13 + (int)ice)).For(ice);

    [Formula("hull/11.5.3-1", "W", Unit.Cm3, "section modulus of the ring, for speed")]
    public static Term ForSpeed([M] Term b, [M] Term D, [Knots] Term v) => Step(0.7 * b * Square(D) * Square(v));

    [Formula("hull/11.5.3-2", "W", Unit.Cm3, "section modulus of the ring, for pitching")]
    public static Term ForPitch([M] Term D, [KN] Term P) => Step(6 * D * P);

    [Formula("hull/11.5.3-3", "P", Unit.KN, "vertical force on a nozzle")]
    public static Term Vertical([M] Term D, [Seconds] Term T, [M] Term b, [M] Term L0, [Rad] Term thetaA) =>
        Step(20 * Square(D) / Square(T) * b * L0 * thetaA);

    [Formula("hull/11.5.3:T", "T", Unit.Seconds, "period of pitch")]
    public static Term Period([M] Term L0) => Step(1.8 * Sqrt(L0 / Constants.G));

    [Formula("hull/11.5.5.2", "P", Unit.KN, "horizontal force on a nozzle",
        Doubt = "Formula 11.5.5.2 prints v; a force of flow goes with v², which is used.")]
    public static Term Horizontal([M] Term b, [M] Term D, [Knots] Term v) => Step(0.2 * b * D * Square(v));

    private static Term Bent(Term n, Term s, Term p) => 2.5 * n * Max(s, 0.35) * Sqrt(p);
}
