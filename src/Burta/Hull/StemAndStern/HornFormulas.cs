namespace Burta.Hull.StemAndStern;

internal enum HornEnd { Upper, Lower }

/// <summary>The horn of a semi-spade rudder (11.3.3 to 11.3.5).</summary>
internal static class HornFormulas
{
    [Formula("hull/11.3.3.2", "Zx", Unit.Cm3, "section modulus of the horn")]
    public static Term Modulus([Nm] Term Mb, Term k) => Step(Mb / (67 * k));

    [Formula("hull/11.3.3.5-1", "sigmaz", Unit.MPa, "equivalent stress in the horn")]
    public static Term Equivalent([MPa] Term sigmab, [MPa] Term tau, [MPa] Term tauT) =>
        Step(Sqrt(Square(sigmab) + 3 * (Square(tau) + Square(tauT))));

    [Formula("hull/11.3.3.5-2", "sigmab", Unit.MPa, "bending stress in the horn")]
    public static Term Bending([Nm] Term Mb, [Cm3] Term Zx) => Step(Mb / Zx);

    [Formula("hull/11.3.3.5-3", "tau", Unit.MPa, "shear stress in the horn",
        Doubt = "Formula 11.3.3.5-3 lacks the 100 that its units need; it is restored, as in 11.3.2.9-3.")]
    public static Term Shear([N] Term B1, [Cm2] Term Ah) => Step(B1 / (100 * Ah));

    [Formula("hull/11.3.3.5-4", "tauT", Unit.MPa, "torsional stress in the horn")]
    public static Term Torsion([Nm] Term MT, [Mm2] Term AT, [Mm] Term th) => Step(1000 * MT / (2 * AT * th));

    [Formula("hull/11.3.3.6", "t", Unit.Mm, "side plating of the horn")]
    public static Term Plating([M] Term L0, Term k) => Step(2.4 * Sqrt(L0 / k));

    [Formula("hull/11.3.3.8", "Wp", Unit.Cm3, "section modulus of the horn's webs")]
    public static Term ThreeWebs([Mm] Term b1, [Mm] Term t1, [Mm] Term b2, [Mm] Term t2, [Mm] Term b3, [Mm] Term t3) =>
        Step(Webs([(b1, t1), (b2, t2), (b3, t3)]));

    public static Term Webs(IReadOnlyList<(Term Breadth, Term Thickness)> webs) =>
        webs.Select(web => Pow(web.Breadth, 3) * web.Thickness).Aggregate((sum, one) => sum + one)
        / (6000 * webs.Select(web => web.Breadth).Aggregate(Max));

    [Formula("hull/11.3.3.9-1", "t", Unit.Mm, "plating of the horn against torsion, in January")]
    public static Term TorsionPlating([N] Term F, [M] Term e, Term n, Term k, [Cm2] Term As) =>
        Step(11 * F * e / (100 * n * k * As));

    [Formula("hull/11.3.3.9-2", "n", Unit.None, "reserve of the horn in bending, in January")]
    public static Term Reserve([Cm3] Term W, [Cm3] Term W0) => Step(0.02 * Sqrt(4000 - 1500 * Square(W / W0)));

    [Formula("hull/11.3.3.11", "tc", Unit.Mm, "curved plating between horn and hull, in January",
        Doubt = "January's formula 11.3.3.11 lacks the square on (s − 40) that its units need; it is restored.")]
    public static Term CurvedPlating([Mm] Term s, [Mm] Term r, [Cm3] Term W, [Cm3] Term W0) =>
        Step(0.15 * Square(s - 40) / r * W / W0);

    [Formula("hull/11.3.3.10:c", "c", Unit.None, "shear area factor of the horn")]
    public static Term AreaFactor([M2] Term A, [M2] Term A0, HornEnd end) =>
        Step(end == HornEnd.Upper ? 1 + (A + A0) * A0 / Square(A) : 1).For(end);

    [Formula("hull/11.3.3.12", "Aw", Unit.Cm2, "shear area of the horn's upright members")]
    public static Term ShearArea(Term c, [N] Term F, Term k) => Step(c * 0.3 * F / k / 1000);

    [Formula("hull/11.3.3.13", "tr", Unit.Mm, "web of the horn behind its curved plating")]
    public static Term CurvedWeb([Mm] Term b, [Mm] Term tc, [Mm] Term r) => Step(b * tc / r);

    [Formula("hull/11.3.4.1-1", "M1", Unit.Nm, "bending moment in a horn with one bearing")]
    public static Term Moment([N] Term R1, [M] Term z) => Step(R1 * z);

    [Formula("hull/11.3.4.1-4", "MT", Unit.Nm, "torque in a horn with one bearing")]
    public static Term Torque([N] Term R1, [M] Term e) => Step(R1 * e);

    [Formula("hull/11.3.4.1-5", "R1", Unit.N, "estimated force on the pintle")]
    public static Term PintleForce([N] Term F, [M] Term b, [M] Term l20, [M] Term l30) => Step(F * b / (l20 + l30));

    [Formula("hull/11.3.5.1:MH", "MH", Unit.Nm, "bending moment in a horn with two bearings",
        Doubt = "Hull 11.3.5.1 gives the bearing forces in both kN and N; N is used.")]
    public static Term TwinMoment([N] Term FA1, [N] Term FA2, [M] Term z, [M] Term d, [M] Term lam) =>
        Step(z > d - lam ? FA1 * z + FA2 * (z - (d - lam)) : FA1 * z).For(d, lam);

    [Formula("hull/11.3.5.2:QH", "QH", Unit.N, "shear force in a horn with two bearings")]
    public static Term TwinForce([N] Term FA1, [N] Term FA2, bool above) => Step(above ? FA1 + FA2 : FA1);

    [Formula("hull/11.3.5.2:MT", "MT", Unit.Nm, "torque in a horn with two bearings")]
    public static Term TwinTorque([N] Term FA1, [N] Term FA2, [M] Term e, bool above) => Step(TwinForce(FA1, FA2, above) * e);

    [Formula("hull/11.3.5.3:taus", "taus", Unit.MPa, "shear stress in a horn with two bearings")]
    public static Term TwinShear([N] Term FA1, [N] Term FA2, [Mm2] Term AH, bool above) => Step(TwinForce(FA1, FA2, above) / AH);

    [Formula("hull/11.3.5.3-2", "tauT", Unit.MPa, "torsional stress in a horn with two bearings")]
    public static Term TwinTorsion([Nm] Term MT, [M2] Term As, [Mm] Term tH) => Step(MT / 1000 / (2 * As * tH));

    [Formula("hull/11.3.5.4", "sigmaB", Unit.MPa, "bending stress in a horn with two bearings")]
    public static Term TwinBending([Nm] Term MH, [Cm3] Term Wx) => Step(MH / Wx);
}
