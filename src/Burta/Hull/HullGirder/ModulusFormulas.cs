using Burta.Ships;

namespace Burta.Hull.HullGirder;

/// <summary>What the hull girder must have (15.2, 15.3), and how its section is measured (15.7).</summary>
internal static class ModulusFormulas
{
    [Formula("hull/15.2.1", "W", Unit.Cm3, "hull section modulus for the design moments",
        Doubt = "Formula 15.2.1 is printed as the product Ms Mw; it is read as |Ms + Mw|, as its dimensions require.")]
    public static Term ForMoments([KNm] Term Ms, [KNm] Term Mw, [MPa] Term sigma) => Step(Abs(Ms + Mw) / sigma * 1000);

    [Formula("hull/15.2.1:sigma", "sigma", Unit.MPa, "permissible hull girder stress")]
    public static Term PermissibleStress([M] Term x, [M] Term L0, Term k) =>
        Step(Interpolate(Abs(x) / L0, (0.2, 175), (0.4, 105)) * k).For(x, L0);

    [Formula("hull/15.2.2", "Wo", Unit.Cm3, "least midship section modulus")]
    public static Term Least(Term Cwo, Term k, [M] Term L0, [M] Term B, Term delta) =>
        Step(Cwo / k * Square(L0) * B * (Max(delta, 0.6) + 0.7));

    [Formula("hull/15.2.2:Cwo", "Cwo", Unit.None, "wave coefficient for the least modulus")]
    public static Term LeastCoefficient([M] Term L0, Term Cw, ServiceArea area)
    {
        Term unrestricted = L0 >= 90 ? Cw : Max(5.7 + 0.022 * L0, 7.0);
        return Step(area switch
        {
            ServiceArea.Unrestricted => unrestricted,
            ServiceArea.AreaIi => 0.95 * unrestricted,
            ServiceArea.AreaIii => 0.85 * unrestricted,
            _ => Term.Unknown(Gap.Review("for Class C and Class D, 15.2.1 alone applies")),
        }).For(area);
    }

    [Formula("hull/15.2.4-1", "Woh", Unit.Cm3, "least section modulus about the vertical axis")]
    public static Term LeastHorizontal(Term k, [M] Term L0, [M] Term T, [M] Term B, Term delta) =>
        Step(5 / k * Pow(L0, 2.25) * (T + 0.3 * B) * delta);

    [Formula("hull/15.2.4-2", "sigmazr", Unit.MPa, "combined stress of vertical and horizontal bending")]
    public static Term CombinedStress([MPa] Term sigmas, [MPa] Term sigmaw, [MPa] Term sigmawh) =>
        Step(Abs(sigmas) + Sqrt(Square(sigmaw) + Square(sigmawh)));

    [Formula("hull/15.3", "In", Unit.Cm4, "least midship moment of inertia")]
    public static Term LeastInertia(Term Cw, [M] Term L0, [M] Term B, Term delta) =>
        Step(3 * Cw * Pow(L0, 3) * B * (Max(delta, 0.6) + 0.7));

    [Formula("hull/15.7.1.2", "zt", Unit.M, "lever to a continuous coaming",
        Doubt =
            "Formula 15.7.1.2 is printed with ya/B; it is read as 0.2 ya/B, which gives the deck's own lever at the deck edge."
    )]
    public static Term CoamingLever([M] Term zn, [M] Term za, [M] Term ya, [M] Term B) =>
        Step(Max((zn + za) * (0.9 + 0.2 * ya / B), zn));

    [Formula("hull/13.1.2", "f", Unit.None, "hull girder stress factor")]
    public static Term StressFactor([KNm] Term Ms, [KNm] Term Mso, [KNm] Term Mw, [Cm3] Term W1) =>
        Step(5.7 * (Max(Abs(Ms), 0.5 * Abs(Mso)) + Abs(Mw)) / W1);

    [Formula("hull/15.1.1.2-1", "Mwr", Unit.KNm, "wave moment to combine with local stresses")]
    public static Term Reduced([KNm] Term Mw) => Step(0.59 * Mw);

    [Formula("hull/15.6.1", "zpw", Unit.M, "extent of the stronger steel from the deck or bottom")]
    public static Term StrongerExtent([M] Term zn, Term f, Term k) => Step(Max(zn * (f - k) / f, 0));

    [Formula("hull/15.7.2.2:b", "b", Unit.M, "breadth of small openings that need not be deducted")]
    public static Term IgnoredBreadth([M] Term B, [M] Term sumbi) => Step(0.06 * (B - sumbi));
}
