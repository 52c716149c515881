namespace Burta.Hull.DirectAnalysis;

/// <summary>The members and loads of a finite-element model (14.3, 14.4, 14.6.3).</summary>
internal static class ModelFormulas
{
    [Formula("hull/14.3.2.6-1", "I0", Unit.Mm4, "torsion constant of a tee girder")]
    public static Term OpenTorsion([Mm] Term l1, [Mm] Term t1, [Mm] Term l2, [Mm] Term t2, [Mm] Term l3, [Mm] Term t3) =>
        Step((l1 * Pow(t1, 3) + l2 * Pow(t2, 3) + l3 * Pow(t3, 3)) / 3);

    [Formula("hull/14.3.2.6-2", "I0", Unit.Mm4, "torsion constant of a girder between two platings")]
    public static Term ClosedTorsion([Mm] Term bm, [Mm] Term hs, [Mm] Term t1, [Mm] Term t2) =>
        Step(bm * Square(hs) / (1 / t1 + 1 / t2));

    [Formula("hull/14.3.3.1", "q", Unit.KNPerM, "line load on a beam element")]
    public static Term LineLoad([KPa] Term p, [M] Term b) => Step(p * b);

    [Formula("hull/14.4.2.7-1", "c0", Unit.None, "shape factor of an opening in a web")]
    public static Term OpeningShape([Mm] Term b0, [Mm] Term h, [Mm] Term h0) => Step(1 + Square(b0) / (2.6 * Square(h - h0)));

    [Formula("hull/14.4.2.7-2", "t1", Unit.Mm, "thickness of the model at an opening")]
    public static Term AtOpening([Mm] Term h, [Mm] Term h0, [Mm] Term ts) => Step((h - h0) / h * ts);

    [Formula("hull/14.4.2.7-3", "t2", Unit.Mm, "thickness of the model at a long opening")]
    public static Term AtLongOpening([Mm] Term t1, Term c0) => Step(t1 / c0);

    [Formula(
        "hull/14.4.2.7:treatment", "treatment", Unit.None, "how an opening in a web is modelled", Answers = "ignore t1 t2 direct",
        Doubt = "Hull 14.4.2.7 has no rule for a low, long opening; it takes the thickness t2.")]
    public static Term Treatment([Mm] Term h, [Mm] Term h0, Term c0) =>
        Step(h0 / h >= 0.5 || c0 >= 2 ? 3 : c0 >= 1.2 ? 2 : h0 / h >= 0.35 ? 1 : 0).For(h, h0, c0);

    [Formula(
        "hull/14.4.3.3-1", "Mobl", Unit.KNm, "hull girder moment for a model of net scantlings", Doubt = DirectFormulas.Gross)]
    public static Term NetMoment([KNm] Term M, [Cm3] Term Wnetto, [Cm3] Term W) => Step(M * Wnetto / W);

    [Formula("hull/14.4.3.3-2", "M0", Unit.KNm, "moment at the ends of a model of three holds")]
    public static Term EndMoment([KNm] Term Mobl, [KNm] Term Mlok) => Step(Mobl - Mlok);

    [Formula("hull/14.6.3.2-2", "M", Unit.KNm, "end moment that balances the end forces")]
    public static Term BalancingMoment([KN] Term Q, [M] Term lm) => Step(0.5 * Q * lm);
}
