namespace Burta.Hull.Girders;

internal enum LoadShape
{
    Uniform,

    /// <summary>It peaks at the second end.</summary>
    Triangular,
}

internal enum BeamEnds
{
    FixedFixed,
    PinnedFixed,
    PinnedPinned,
}

/// <summary>A beam of one span (5.2.3).</summary>
internal static class BeamFormulas
{
    private static readonly double[][] Moments = [[12, 8, 8], [10, 7.5, 7.8]];
    private static readonly double[][] Shears = [[0.5, 0.63, 0.5], [0.7, 0.8, 0.67]];

    [Formula("hull/5.2.3.3", "W", Unit.Cm3, "section modulus of a beam")]
    public static Term Modulus([KNPerM] Term q, [M] Term l, Term m, [MPa] Term sigma) => Step(1000 * q * Square(l) / (m * sigma));

    [Formula("hull/table-5.2.3.3:m", "m", Unit.None, "bending moment factor")]
    public static Term MomentFactor(LoadShape load, BeamEnds ends) => Step(Moments[(int)load][(int)ends]).For(load).For(ends);

    [Formula("hull/table-5.2.3.3:kt", "kt", Unit.None, "shear force factor")]
    public static Term ShearFactor(LoadShape load, BeamEnds ends) => Step(Shears[(int)load][(int)ends]).For(load).For(ends);

    [Formula("hull/5.2.3.4", "A", Unit.Cm2, "shear area of a beam")]
    public static Term ShearArea(Term kt, [KN] Term P, [MPa] Term tau) => Step(10 * kt * P / tau);
}
