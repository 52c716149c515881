using Burta.Hull.Materials;

namespace Burta.Hull.Details;

internal enum CorrugationShape
{
    Trapezoidal,
    Wave,
}

/// <summary>Effective flanges, corrugations, openings and the proportions of girders (chapter 3).</summary>
internal static class DetailFormulas
{
    [Formula("hull/3.2.2.4-1", "Ae", Unit.Mm2, "effective area of a curved flange")]
    public static Term CurvedArea(Term c, [Mm] Term bm, [Mm] Term tm) => Step(Min(c, 1) * bm * tm);

    [Formula("hull/3.2.2.4-2", "c", Unit.None, "efficiency of a curved flange")]
    public static Term CurvedEfficiency(Term c1, [Mm] Term r, [Mm] Term tm, [Mm] Term b) => Step(Min(c1 * Sqrt(r * tm) / b, 1));

    [Formula("hull/3.2.2.4:b", "b", Unit.Mm, "outstand of a flange")]
    public static Term Outstand([Mm] Term bm, [Mm] Term ts, bool symmetric) => Step(symmetric ? 0.5 * (bm - ts) : bm);

    [Formula("hull/3.2.2.4-3", "beta", Unit.None, "slenderness of a curved flange")]
    public static Term CurvedSlenderness([Mm] Term b, [Mm] Term r, [Mm] Term tm) => Step(1.29 * b / Sqrt(r * tm));

    [Formula("hull/table-3.2.2.4", "c1", Unit.None, "coefficient of a curved flange",
        Doubt = "Table 3.2.2.4 has lost its column β = 0.35; the values are realigned to the shell theory that gives them.")]
    public static Term CurvedCoefficient(Term beta) => Step(Interpolate(
        beta,
        (0.2, 3.21), (0.25, 2.57), (0.3, 2.14), (0.35, 1.84), (0.4, 1.61), (0.45, 1.43), (0.5, 1.29), (0.6, 1.08),
        (0.7, 0.94), (0.8, 0.83), (0.9, 0.76), (1.0, 0.70), (1.2, 0.63), (1.4, 0.60), (1.6, 0.59))).For(beta);

    [Formula("hull/3.2.2.5", "Ae", Unit.Mm2, "effective area of a curved flange on brackets")]
    public static Term SupportedArea([Mm] Term r, [Mm] Term tm, Term c, [Mm] Term s, [Mm] Term bm) =>
        Step((3 * r * tm + c * Square(s)) / (3 * r * tm + Square(s)) * tm * bm);

    [Formula("hull/3.2.2.6:be", "be", Unit.M, "attached plating of a girder across corrugations")]
    public static Term AcrossCorrugations(CorrugationShape shape, [Mm] Term t, [M] Term b) =>
        Step(Min((shape == CorrugationShape.Wave ? 20 : 15) * t / 1000, 0.1 * b)).For(shape);

    [Formula("hull/3.2.2.7:be", "be", Unit.M, "attached plating of a hatch coaming")]
    public static Term OfCoaming([M] Term l, [M] Term d) => Step(Min(l / 12, d / 2));

    [Formula("hull/3.2.4-1", "W", Unit.Cm3, "section modulus of half a pitch of corrugation",
        Doubt = "Formula 3.2.4-1 is labelled m³; its units give cm³.")]
    public static Term TrapezoidModulus([Mm] Term h, [Mm] Term t, [M] Term s2, [M] Term s3) => Step(h * t / 2 * (s2 + s3 / 3));

    [Formula("hull/3.2.4-2:W", "W", Unit.Cm3, "section modulus of one wave of corrugation")]
    public static Term WaveModulus(Term c, [Cm] Term t, [Cm] Term r) => Step(c * t * Square(r));

    [Formula("hull/3.2.4-2:c", "c", Unit.None, "shape factor of a wave")]
    public static Term WaveFactor([Rad] Term beta) =>
        Step(2 * (beta + 2 * beta * Square(Cos(beta)) - 1.5 * Sin(2 * beta)) / (1 - Cos(beta)));

    [Formula("hull/3.2.4-2:s", "s", Unit.Cm, "length of one wave")]
    public static Term WaveLength([Cm] Term r, [Rad] Term beta) => Step(4 * r * Sin(beta));

    [Formula("hull/3.3.1:d", "d", Unit.Mm, "least distance of a seam from a bulkhead, deck or girder")]
    public static Term SeamDistance([Mm] Term t, bool erection) => Step(Max(5 * t, erection ? 200 : 100));

    [Formula("hull/3.4.2.2:l", "l", Unit.Mm, "greatest length of bare plating beyond a stiffener")]
    public static Term BarePlating([Mm] Term t) => Step(Min(4 * t, 60));

    [Formula("hull/3.5.1.4:h", "h", Unit.Mm, "greatest height of a drain or air hole")]
    public static Term DrainHeight([Mm] Term hs) => Step(Min(0.25 * hs, 75));

    [Formula("hull/3.5.2.2", "A0", Unit.Cm2, "area that reinforces an opening's edge")]
    public static Term Reinforcement([M] Term d, [Mm] Term t) => Step(2.5 * d * t);

    [Formula("hull/3.5.2.4", "R", Unit.M, "corner radius of a rectangular opening")]
    public static Term CornerRadius([M] Term b) => Step(0.2 * Max(b, 0.4));

    [Formula("hull/3.6.2.1", "b", Unit.Mm, "greatest outstand of a girder's flange")]
    public static Term GreatestOutstand([Mm] Term tm, [MPa] Term Re, Metal material) => Step(200 * tm / Sqrt(Re) * Of(material));

    [Formula("hull/3.6.3.1:ratio", "ratio", Unit.None, "greatest slenderness of an unstiffened web")]
    public static Term WebSlenderness([MPa] Term Re, Metal material) => Step(890 * Of(material) / Sqrt(Re));

    [Formula("hull/3.6.4.2:s", "s", Unit.M, "greatest spacing of tripping brackets")]
    public static Term TrippingSpacing([Mm] Term bm) => Step(Min(15 * bm / 1000, 3));

    [Formula("hull/3.6.4.6", "fk", Unit.Cm2, "flange on a tripping bracket's free edge")]
    public static Term TrippingEdge([Mm] Term lk, [Mm] Term twp, Metal material) =>
        Step(lk > 60 * Of(material) * twp.Value ? 0.01 * lk : 0).For(lk, twp);

    private static double Of(Metal material) => material == Metal.Aluminium ? 0.58 : 1;
}
