namespace Burta.Hull.Buckling;

internal enum ColumnEnds
{
    BothPinned,
    OneFixed,
    BothFixed,
}

/// <summary>The buckling of stiffeners (13.5.3), and the stiffness of what holds them (13.6.4.3).</summary>
internal static class ColumnFormulas
{
    [Formula("hull/13.5.3.2", "sigmaE", Unit.MPa, "elastic stress of flexural buckling")]
    public static Term Flexural([MPa] Term E, [Cm4] Term Ialpha, [Cm2] Term A, [M] Term l, ColumnEnds ends) =>
        Step((ends == ColumnEnds.BothFixed ? 0.004 : ends == ColumnEnds.OneFixed ? 0.002 : 0.001) * E * Ialpha / (A * Square(l)))
            .For(ends);

    [Formula("hull/13.5.3.3-1", "sigmaE", Unit.MPa, "elastic stress of torsional buckling")]
    public static Term Torsional([MPa] Term E, [Cm6] Term Iw, [Cm4] Term I0, [Cm4] Term It, [M] Term l, Term m, Term K) =>
        Step(Square(Math.PI) * E * Iw / (10_000 * I0 * Square(l)) * (Square(m) + K / Square(m)) + 0.385 * E * It / I0);

    [Formula("hull/13.5.3.3-2", "K", Unit.None, "restraint by the plating")]
    public static Term Restraint([N] Term c, [M] Term l, [MPa] Term E, [Cm6] Term Iw) =>
        Step(c * Pow(l, 4) / (Pow(Math.PI, 4) * E * Iw) * 1_000_000);

    /// <summary>The least m with K ≤ m² (m + 1)².</summary>
    [Formula("hull/13.5.3.3:m", "m", Unit.None, "number of half waves")]
    public static Term HalfWaves(Term K) =>
        Step(Math.Max(Math.Ceiling((Math.Sqrt(1 + 4 * Math.Sqrt(K.Value)) - 1) / 2 - 1e-12), 1)).For(K);

    [Formula("hull/13.5.3.3-3", "Iw", Unit.Cm6, "sectorial moment of a flat bar")]
    public static Term WarpingOfBar([Mm] Term hs, [Mm] Term ts) => Step(Pow(hs, 3) * Pow(ts, 3) / 36 / 1_000_000);

    [Formula("hull/13.5.3.3-4", "Iw", Unit.Cm6, "sectorial moment of a tee")]
    public static Term WarpingOfTee([Mm] Term tm, [Mm] Term bm, [Mm] Term hs) =>
        Step(tm * Pow(bm, 3) * Square(hs) / 12 / 1_000_000);

    [Formula("hull/13.5.3.3-5", "Iw", Unit.Cm6, "sectorial moment of an angle or a bulb flat")]
    public static Term WarpingOfAngle([Mm] Term bm, [Mm] Term hs, [Mm] Term tm, [Mm] Term ts) => Step(
        Pow(bm, 3) * Square(hs) / (12 * Square(bm + hs)) * (
            tm * (Square(bm) + 2 * bm * hs + 4 * Square(hs)) + 3 * ts * bm * hs) / 1_000_000);

    [Formula("hull/13.5.3.3-6", "I0", Unit.Cm4, "polar moment of a flat bar")]
    public static Term PolarOfBar([Mm] Term hs, [Mm] Term ts) => Step(Pow(hs, 3) * ts / 3 / 10_000);

    [Formula("hull/13.5.3.3-7", "I0", Unit.Cm4, "polar moment of a flanged stiffener")]
    public static Term Polar([Mm] Term hs, [Mm] Term ts, [Mm] Term bm, [Mm] Term tm) =>
        Step((Pow(hs, 3) * ts / 3 + Square(hs) * bm * tm) / 10_000);

    [Formula("hull/13.5.3.3-8", "It", Unit.Cm4, "St Venant moment of a flat bar")]
    public static Term TorsionOfBar([Mm] Term hs, [Mm] Term ts) => Step(hs * Pow(ts, 3) / 3 / 10_000);

    [Formula("hull/13.5.3.3-9", "It", Unit.Cm4, "St Venant moment of a flanged stiffener")]
    public static Term Torsion([Mm] Term hs, [Mm] Term ts, [Mm] Term bm, [Mm] Term tm) =>
        Step((hs * Pow(ts, 3) + bm * Pow(tm, 3) * (1 - 0.63 * tm / bm)) / 3 / 10_000);

    [Formula("hull/13.5.3.3-10", "c", Unit.N, "spring stiffness of the plating")]
    public static Term Spring(Term kp, [MPa] Term E, [Mm] Term tp, [M] Term s, [Mm] Term hs, [Mm] Term ts) =>
        Step(kp * E * Pow(tp, 3) / (3 * s * (1 + 1.33 * kp * hs * Pow(tp, 3) / (1000 * s * Pow(ts, 3)))) / 1000);

    [Formula("hull/13.5.3.3-11", "kp", Unit.None, "reserve of the plating")]
    public static Term Reserve(Term r, bool flanged) => Step(Max(1 - r, flanged ? 0.1 : 0));

    [Formula("hull/13.5.3.3-12", "r", Unit.None, "share of the plating's buckling stress in use")]
    public static Term Usage([MPa] Term sigmar, [MPa] Term sigmaEp) => Step(sigmar / sigmaEp);

    [Formula("hull/13.5.3.4", "sigmaE", Unit.MPa, "elastic buckling stress of the web")]
    public static Term Web([MPa] Term E, [Mm] Term ts, [Mm] Term hs) => Step(3.8 * E * Square(ts / hs));

    [Formula("hull/13.5.3.5", "tm", Unit.Mm, "least thickness of the flange")]
    public static Term Flange([Mm] Term bm, Term k) => Step(bm * Sqrt(k) / 15);

    [Formula("hull/13.5.3.6-1", "I", Unit.Cm4, "moment of inertia of a stiffener across the compression")]
    public static Term AcrossCompression([MPa] Term sigmar, [MPa] Term sigmaE, [M] Term l, [M] Term s, [Mm] Term t) =>
        Step(0.09 * sigmar * sigmaE * Pow(l, 4) * s / t);

    /// <summary>No stiffness is enough once 1.18 σr reaches the yield stress.</summary>
    [Formula("hull/13.5.3.6:sigmaE", "sigmaE", Unit.MPa, "elastic stress that makes 1.18 σr critical")]
    public static Term Target([MPa] Term sigmar, [MPa] Term Re) =>
        Step(1.18 * sigmar <= 0.5 * Re.Value ? 1.18 * sigmar : Square(Re) / (4 * Max(Re - 1.18 * sigmar, 0))).For(Re);

    [Formula("hull/13.6.4.3-1", "I", Unit.Cm4, "moment of inertia of a girder that holds pressed stiffeners")]
    public static Term OfSupport([M] Term lw, [Cm4] Term Iu, [M] Term b, [M] Term s) =>
        Step(0.3 * Pow(lw, 4) * Iu / (Pow(b, 3) * s));

    [Formula("hull/13.6.4.3:Iu", "Iu", Unit.Cm4, "moment of inertia that the stiffener needs")]
    public static Term Needed([MPa] Term sigmaE, [Cm2] Term A, [M] Term l, [MPa] Term E) =>
        Step(sigmaE * A * Square(l) / (0.001 * E));
}
