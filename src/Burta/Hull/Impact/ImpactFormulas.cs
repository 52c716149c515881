namespace Burta.Hull.Impact;

/// <summary>Slamming of the bottom forward (6.7), and the impact of waves on the bow (7.4).</summary>
internal static class ImpactFormulas
{
    [Formula("hull/6.7.2.1:ku", "ku", Unit.None, "aspect factor under impact")]
    public static Term AspectFactor([M] Term s, [M] Term l) => Step(Clamp(Square(1.1 - 0.25 * s / l), 0.72, 1));

    [Formula("hull/6.7.2.1:kr", "kr", Unit.None, "curvature factor under impact")]
    public static Term CurvatureFactor([M] Term s, [M] Term r) => Step(1 - 0.5 * s / r);

    [Formula("hull/6.7.2.1-1", "t", Unit.Mm, "plating under impact")]
    public static Term Plating(Term ku, Term kr, [M] Term s, [KPa] Term pu, Term k, [Mm] Term tk) =>
        Step(0.9 * ku * kr * s * Sqrt(pu / k) + tk);

    [Formula("hull/6.7.2.1-2", "t", Unit.Mm, "bottom of a ship under 100 m under slamming")]
    public static Term ShortShipPlating([M] Term s, [KPa] Term pu, [Mm] Term tk) => Step(0.9 * s * Sqrt(pu) + tk);

    [Formula("hull/6.7.3.1", "W", Unit.Cm3, "net section modulus of a stiffener under impact")]
    public static Term Modulus([M] Term l, [M] Term s, [KPa] Term pu, Term k) => Step(0.2 * Square(l) * s * pu / k);

    [Formula("hull/6.7.3.2", "As", Unit.Cm2, "web area of a stiffener under impact")]
    public static Term WebArea(Term k, [M] Term l, [M] Term s, [KPa] Term pu, [M] Term h, [Mm] Term tk) =>
        Step(0.03 / k * (l - s) * s * pu + 10 * h * tk);

    [Formula("hull/6.7.4.1", "ok", Unit.Flag, "the stiffener's connection is large enough")]
    public static Term Connection([Cm2] Term As, [Cm2] Term Apm, [Cm2] Term Aps) =>
        Step(2 * As <= 1.7 * Apm + Aps ? 1 : 0).For(As, Apm, Aps);

    [Formula("hull/6.7.4.2", "su", Unit.M, "greatest spacing of stiffeners on a web at the bottom")]
    public static Term BottomWebSpacing([Mm] Term t) => Step(0.09 * t);

    [Formula("hull/6.7.4.3-1", "sumAi", Unit.Cm2, "shear area at the ends of the bottom's girders")]
    public static Term EndAreas(Term c3, Term k, [M] Term lw, [M] Term bw, [KPa] Term pu) => Step(c3 / k * lw * bw * pu);

    [Formula("hull/6.7.4.3-2", "c3", Unit.None, "factor of the loaded area")]
    public static Term AreaFactor([M] Term lw, [M] Term bw, [M] Term L0, [M] Term B) =>
        Step(Max(0.05 * (1 - 10 * lw * bw / (L0 * B)), 0.025));

    [Formula("hull/6.7.5-1", "pu", Unit.KPa, "slamming pressure on a ship under 100 m")]
    public static Term ShortShipPressure([M] Term L0, [M] Term Tbd) => Step(Max(300 * Sqrt(L0) * (1 - 20 * Tbd / L0), 0));

    [Formula("hull/6.7.5:pux", "pux", Unit.KPa, "slamming pressure at this place along the ship")]
    public static Term AlongShip([KPa] Term pu, [M] Term x, [M] Term L0) =>
        Step(pu * Interpolate(x / L0, (0.1, 0), (0.3, 1))).For(x, L0);

    [Formula("hull/6.7.5-2", "pu", Unit.KPa, "slamming pressure",
        Doubt = "Figure 6.7.5 is lost; the pressure follows formula 6.7.5-2 alone, and is nil where a factor is negative.")]
    public static Term Pressure(Term C1, Term C2, [M] Term Tbd, [M] Term Bbd, [M] Term L0, [M] Term u, [M] Term u1) =>
        Step(C1 * Max(C2, 0) / Tbd * Min(Bbd, Min(1.35 * Tbd, 0.55 * Sqrt(L0))) * Max(0.56 - L0 / 1250 - Max(u, u1) / L0, 0));

    [Formula("hull/6.7.5:C1", "C1", Unit.None, "length factor of slamming")]
    public static Term LengthFactor([M] Term L0) => Step(Pow(L0 < 150 ? L0 : Max(225 - 0.5 * L0, 0), 1.0 / 3));

    [Formula("hull/6.7.5-5", "C2", Unit.None, "draught factor of slamming")]
    public static Term DraughtFactor([M] Term Tbd, [M] Term L0) => Step(1675 * (1 - 20 * Tbd / L0));

    [Formula("hull/6.7.5-6", "u1", Unit.M, "distance from the forward perpendicular of the greatest slamming")]
    public static Term PeakDistance(Term delta, [M] Term L0) => Step((1.2 - Pow(delta, 1.0 / 3) - L0 / 2500) * L0);

    [Formula("hull/6.7.5:pured", "pured", Unit.KPa, "slamming pressure under a full ballast tank")]
    public static Term UnderBallast([KPa] Term pu, [M] Term h) => Step(Max(pu - 14 * h, 0));

    [Formula("hull/7.4.4.1", "t", Unit.Mm, "webs, decks and bulkheads behind the bow's shell")]
    public static Term BowWeb([KPa] Term pu, Term k, [Mm] Term tk) => Step((6.5 + 0.15 * Sqrt(pu)) / Sqrt(k) + tk);

    [Formula("hull/7.4.4.2", "sn", Unit.M, "greatest spacing of stiffeners on a web or deck at the bow's shell")]
    public static Term BowWebSpacing([Mm] Term t) => Step(0.09 * t);

    [Formula("hull/7.4.4.3", "W", Unit.Cm3, "net section modulus of a girder under bow impact")]
    public static Term GirderModulus([M] Term l, [M] Term b, [KPa] Term pu, Term k) => Step(0.15 * Square(l) * b * pu / k);

    [Formula("hull/7.4.4.4", "As", Unit.Cm2, "web area of a girder under bow impact")]
    public static Term GirderArea([M] Term l, [M] Term b, [KPa] Term pu, Term k, [M] Term hw, [Mm] Term tk) =>
        Step(0.02 * l * b * pu / k + 10 * hw * tk);

    [Formula("hull/7.4.5-1", "pu", Unit.KPa, "impact pressure on the bow")]
    public static Term BowPressure(Term c, [Deg] Term alpha, [Knots] Term v, [Deg] Term beta, [M] Term L0) =>
        Step(c * (2.2 + 1.5 * Tan(Degrees(alpha))) * Square(0.4 * v * Sin(Degrees(beta)) + 0.6 * Sqrt(Min(L0, 250))));

    [Formula("hull/7.4.5-2", "c", Unit.None, "height factor of bow impact")]
    public static Term HeightFactor(Term Cw, [M] Term h0) => Step(Clamp(0.18 * (Cw - 0.5 * h0), 0, 1));

    [Formula("hull/7.4.5-3", "tanalpha", Unit.None, "tangent of the flare angle")]
    public static Term Flare([M] Term a1, [M] Term a2, [M] Term zw) => Step((a1 + a2) / zw);
}
