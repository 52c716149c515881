namespace Burta.Hull.Buckling;

internal enum Buckled
{
    PlateOrWeb,
    Stiffener,
}

/// <summary>What holds the long edges of a field that is pressed across them.</summary>
internal enum EdgeSupport
{
    FloorOrDeepGirder,
    AngleOrTee,
    BulbFlat,
    FlatBar,
}

internal enum TableRow
{
    Row1 = 1,
    Row2,
    Row3,
    Row4,
    Row5,
    Row6,
}

/// <summary>The criteria of buckling (13.3), and the buckling stresses of plates (13.4.3).</summary>
internal static class BucklingFormulas
{
    private static Term NoSuchRow => Term.Unknown(Gap.Review("the table has no such row"));

    private static Term OutOfRange =>
        Term.Unknown(Gap.Review("the opening lies outside the ranges of tables 13.4.3.8 and 13.4.3.9"));

    [Formula("hull/13.3.2.1", "sigmac", Unit.MPa, "least critical stress")]
    public static Term Criterion(Buckled member, [MPa] Term sigmar) =>
        Step(member == Buckled.Stiffener ? 1.1 * sigmar : sigmar).For(member);

    [Formula("hull/13.3.2.2:sigmac", "sigmac", Unit.MPa, "critical stress")]
    public static Term Critical([MPa] Term sigmaE, [MPa] Term Re) => Step(Plastic(sigmaE, Re)).For(Re);

    [Formula("hull/13.3.2.4:tauc", "tauc", Unit.MPa, "critical shear stress")]
    public static Term CriticalShear([MPa] Term tauE, [MPa] Term Re) =>
        Step(Plastic(tauE, (Re / Math.Sqrt(3)).Named("taupl", Unit.MPa, "yield stress in shear"))).For(Re);

    [Formula("hull/13.3.2.6:sigmazc", "sigmazc", Unit.MPa, "critical equivalent stress")]
    public static Term CriticalEquivalent([MPa] Term sigmazE, [MPa] Term Re) => Step(Plastic(sigmazE, Re)).For(Re);

    [Formula("hull/13.3.2.7-1", "sigmar", Unit.MPa, "compression from the hull girder")]
    public static Term Compression([KNm] Term Ms, [KNm] Term Mw, [Cm4] Term In, [M] Term z, Term k) =>
        Step(Max(Abs(Ms + Mw) / In * z * 100_000, 30 * k));

    [Formula("hull/13.3.2.8-1", "taur", Unit.MPa, "shear stress in a single side")]
    public static Term ShearInSide([KN] Term Qs, [KN] Term Qw, [Cm3] Term Sn, [Mm] Term t, [Cm4] Term In) =>
        Step(0.5 * Abs(Qs + Qw) * Sn / (t * In) * 100);

    [Formula("hull/13.3.2.8-2", "taur", Unit.MPa, "shear stress in the side, beside two bulkheads")]
    public static Term ShearBesideBulkhead(
        Term ks, [KN] Term Qs, [KN] Term Qw, [KN] Term dQsb, [Cm3] Term Sn, [Mm] Term t, [Cm4] Term In) =>
        Step(Abs((0.5 - ks) * (Qs + Qw) + dQsb) * Sn / (t * In) * 100);

    [Formula("hull/13.3.2.8-3", "taur", Unit.MPa, "shear stress in one of two bulkheads")]
    public static Term ShearInBulkhead(
        Term ks, [KN] Term Qs, [KN] Term Qw, [KN] Term dQsg, [Cm3] Term Sn, [Mm] Term t, [Cm4] Term In) =>
        Step(Abs(ks * (Qs + Qw) + dQsg) * Sn / (t * In) * 100);

    [Formula("hull/13.3.2.9", "sigmazr", Unit.MPa, "design equivalent stress")]
    public static Term Equivalent([MPa] Term sigmax, [MPa] Term sigmay, [MPa] Term tau) =>
        Step(Mises(Pressing(sigmax), Pressing(sigmay), tau));

    [Formula("hull/13.4.3.4-1", "sigmaE", Unit.MPa, "elastic buckling stress of the plate")]
    public static Term Elastic(Term m, [MPa] Term E, [Mm] Term tn, [M] Term s) => Step(0.9 * m * E * Square(tn / (1000 * s)));

    [Formula("hull/13.4.3.4-2", "m", Unit.None, "buckling factor, pressed along the stiffeners")]
    public static Term AlongStiffeners(Term k2) => Step(8.4 / (Clamp(k2, 0, 1) + 1.1));

    [Formula("hull/13.4.3.4-3", "m", Unit.None, "buckling factor, pressed across the stiffeners")]
    public static Term AcrossStiffeners(EdgeSupport stiffener, [M] Term s, [M] Term l, Term k2)
    {
        double c = stiffener switch { EdgeSupport.FloorOrDeepGirder => 1.3, EdgeSupport.AngleOrTee => 1.21, EdgeSupport.BulbFlat => 1.1, _ => 1.05 };
        return Step(c * Square(1 + Square(s / l)) * 2.1 / (Clamp(k2, 0, 1) + 1.1)).For(stiffener);
    }

    [Formula("hull/table-13.4.3.4", "dt", Unit.Mm, "standard deduction")]
    public static Term Deduction(TableRow row, [Mm] Term t) => Step(row switch
    {
        TableRow.Row1 => Clamp(0.05 * t, 0.5, 1),
        TableRow.Row2 => Clamp(0.1 * t, 2, 3),
        TableRow.Row3 => Clamp(0.15 * t, 2, 4),
        _ => NoSuchRow,
    }).For(row);

    [Formula("hull/13.4.3.4:tn", "tn", Unit.Mm, "net thickness for buckling")]
    public static Term NetThickness([Mm] Term t, Term wetsides, [Deg] Term slope, bool bulk)
    {
        int row = wetsides >= 1 ? (wetsides >= 2 ? 2 : 1) + (slope > 25 ? 0 : 1) : bulk ? 1 : 0;
        return Step(row == 0 ? t : Max(t - Deduction((TableRow)row, t), 0.1)).For(wetsides, slope);
    }

    [Formula("hull/13.4.3.5-1", "tauE", Unit.MPa, "elastic buckling stress in shear")]
    public static Term ElasticShear(Term kt, [MPa] Term E, [Mm] Term tn, [M] Term s) =>
        Step(0.9 * kt * E * Square(tn / (1000 * s)));

    [Formula("hull/13.4.3.5-2", "kt", Unit.None, "buckling factor in shear")]
    public static Term ShearFactor([M] Term s, [M] Term l) => Step(5.34 + 4 * Square(s / l));

    /// <summary>The root of λ a + λ² b² = 1, in a form that also holds without shear.</summary>
    [Formula("hull/13.4.3.6", "lambda", Unit.None, "factor on the stresses at which the field buckles")]
    public static Term Interaction(
        [MPa] Term sigmax, [MPa] Term sigmay, [MPa] Term tau, [MPa] Term sigmaxE, [MPa] Term sigmayE, [MPa] Term tauE)
    {
        Term a = (Pressing(sigmax) / sigmaxE + Pressing(sigmay) / sigmayE).Named("a", Unit.None, "share of the two compressions");
        return Step(2 / (a + Sqrt(Square(a) + 4 * Square(tau / tauE))));
    }

    [Formula("hull/13.4.3.7", "sigmazE", Unit.MPa, "elastic equivalent buckling stress")]
    public static Term ElasticEquivalent([MPa] Term sigmaxEprime, [MPa] Term sigmayEprime, [MPa] Term tauEprime) =>
        Step(Mises(sigmaxEprime, sigmayEprime, tauEprime));

    [Formula("hull/table-13.4.3.8:round", "rk", Unit.None, "reduction for a round opening")]
    public static Term RoundOpening(TableRow row, [M] Term d, [M] Term s) => d / s > 0.7 + 1e-9 ? OutOfRange : Step(row switch
    {
        TableRow.Row1 => 1.17 - 1.41 * Size(d, s) + 1.17 * Square(Size(d, s)),
        TableRow.Row2 => 0.85,
        _ => NoSuchRow,
    }).For(row);

    [Formula("hull/table-13.4.3.8:oval", "rk", Unit.None, "reduction for an oval opening")]
    public static Term OvalOpening(TableRow row, [M] Term l, [M] Term s) => Step(row switch
    {
        TableRow.Row3 => l / s > 2 ? 0.76 : 0.66,
        TableRow.Row4 => l / s > 2 ? 0.66 : 0.82,
        TableRow.Row5 => l / s > 2 ? 0.85 : 0.78,
        TableRow.Row6 => Min(0.74 + 0.03 * l / s, 1),
        _ => NoSuchRow,
    }).For(row).For(l, s);

    [Formula("hull/table-13.4.3.9", "rk", Unit.None, "reduction in shear for an opening")]
    public static Term OpeningInShear([M] Term c, [M] Term d, [M] Term l, [M] Term s)
    {
        Term round = 1.17 - 2.32 * Size(d, s) + 1.31 * Square(Size(d, s));
        double aspect = l.Value / s.Value;
        return d / s > 0.7 + 1e-9 ? OutOfRange : Math.Round(c.Value / d.Value, 6) switch
        {
            1 => Step(round),
            >= 1.25 and <= 2 =>
                Step(Min(round + 0.16 * (1.75 - c / d) + (aspect is > 1.5 and < 2.5 ? 0.08 * (l / s - 2.5) : 0), 1)),
            >= 0.5 and <= 0.75 =>
                Step(Min(round + 0.22 * (1 - c / d) + (aspect > 2.5 ? 0.125 : 0.3 * l / s - 0.06 * Square(l / s) - 0.25), 1)),
            _ => OutOfRange,
        };
    }

    [Formula("hull/13.4.3.10-2", "ru", Unit.None, "credit in shear for a ring")]
    public static Term RingCredit([M] Term c, [M] Term d, [M] Term l, [M] Term s) =>
        Step(0.3 + 2 * d / s + 0.2 * c / d + 0.6 * s / l);

    [Formula("hull/13.4.3.11", "ru", Unit.None, "credit in shear for two flat bars")]
    public static Term BarsCredit([M] Term d, [M] Term s, [Mm] Term h, [Mm] Term t) => Step((2 - d / s) * (0.6 + 0.1 * h / t));

    private static Term Plastic(Term elastic, Term yield) =>
        elastic <= yield.Value / 2 ? elastic : yield * (1 - yield / (4 * elastic));

    private static Term Pressing(Term stress) => stress < 0 ? 0 : stress;

    private static Term Mises(Term x, Term y, Term tau) => Sqrt(Square(x) + Square(y) - x * y + 3 * Square(tau));

    // A smaller opening counts as one of 0.3.
    private static Term Size(Term d, Term s) => d / s < 0.3 ? 0.3 : d / s;
}
