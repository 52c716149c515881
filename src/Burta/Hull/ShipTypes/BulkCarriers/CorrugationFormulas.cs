namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The strength of half a pitch of a corrugated bulkhead (20.7.4, 20.7.6). Thicknesses are net.</summary>
internal static class CorrugationFormulas
{
    public const string ThinWalls = "The Rules give no formula for a corrugation with an effective flange; thin walls are taken.";

    public const string Root = "The formula for the wider plate is printed with tnp² outside its root; it is put back under it.";

    public const string Actions = "renew coat-or-gauge accept";

    private const double E = 206_000;

    [Formula("hull/20.7.4.1:Zm", "Zm", Unit.Cm3, "modulus required of the middle part",
        Doubt = "Hull 20.7.4.1 does not define the modulus required of the middle part; formula 20.7.4.2-1 is solved for it.")]
    public static Term MiddleRequired([KNm] Term M, [Cm3] Term Zle, [MPa] Term sigmaale, [MPa] Term sigmaam) =>
        Step(Max((1000 * M / 0.95 - 0.5 * Zle * sigmaale) / sigmaam, 0));

    [Formula("hull/20.7.4.1:Z", "Z", Unit.Cm3, "modulus required of the upper part")]
    public static Term UpperRequired([Cm3] Term Zm, [MPa] Term Rem, [MPa] Term Reu) => Step(0.75 * Zm * Rem / Reu);

    [Formula("hull/20.7.4.2-1", "ratio", Unit.None, "bending usage of a corrugation")]
    public static Term Usage(
        [KNm] Term M, [Cm3] Term Zle, [Cm3] Term Zm, [MPa] Term sigmaale, [MPa] Term sigmaam, bool fitted, [Cm3] Term Zleprime)
    {
        Term lower = fitted ? Min(Zle, Zleprime) : Zle;
        return Step(1000 * M / (0.5 * lower * sigmaale + Min(Zm, 1.15 * lower) * sigmaam));
    }

    [Formula("hull/20.7.4.2-2", "Zleprime", Unit.Cm3, "cap on the modulus at the lower end",
        Doubt = "July's edition garbles formula 20.7.4.2-2; it is taken as January's edition and the supplement print it.")]
    public static Term LowerCap([Cm3] Term Zg, [KN] Term Q, [M] Term hg, [M] Term s1, [KPa] Term pg, [MPa] Term sigmaa) =>
        Step(Zg + 1000 * (Q * hg - 0.5 * Square(hg) * s1 * pg) / sigmaa);

    [Formula("hull/20.7.4.2:tau", "tau", Unit.MPa, "shear stress in a corrugation's web")]
    public static Term ShearStress([KN] Term Q, [M] Term c, [Mm] Term t, [Deg] Term phi) => Step(Q / (c * t * Sin(Degrees(phi))));

    [Formula("hull/20.7.4.3:shedder", "dA", Unit.Cm2, "flange area that the shedders add")]
    public static Term ShedderCredit([M] Term a, [Mm] Term tf, [Mm] Term tsh) =>
        Step(Min(2.5 * a * Sqrt(tf * tsh), 2.5 * a * tf));

    [Formula("hull/20.7.4.3:gusset", "dA", Unit.Cm2, "flange area that the gussets add")]
    public static Term GussetCredit([M] Term hg, [M] Term sgu, [Mm] Term tf) => Step(7 * Min(hg, 10 * sgu / 7) * tf);

    [Formula("hull/20.7.4.3:web", "eff", Unit.None, "effective share of the webs at the lower end")]
    public static Term WebShare(bool brackets, [Deg] Term slope) => Step(brackets ? 1 : 0.3 + 0.7 * Min(slope, 45) / 45);

    [Formula("hull/20.7.4.3:Zle", "Zle", Unit.Cm3, "modulus of half a pitch at the lower end", Doubt = ThinWalls)]
    public static Term LowerModulus(
        [M] Term a, [M] Term bef, [M] Term c, [Deg] Term phi, [Mm] Term tf, [Mm] Term tw, Term eff, [Cm2] Term dA) =>
        Step(OfHalfPitch(5 * bef * tf + dA / 2, 5 * a * tf + dA / 2, 10 * eff * c * tw, c, phi));

    [Formula("hull/20.7.4.4:Z", "Z", Unit.Cm3, "modulus of half a pitch", Doubt = ThinWalls)]
    public static Term Modulus([M] Term a, [M] Term bef, [M] Term c, [Deg] Term phi, [Mm] Term tf, [Mm] Term tw) =>
        Step(OfHalfPitch(5 * bef * tf, 5 * a * tf, 10 * c * tw, c, phi));

    [Formula("hull/20.7.4.5-2", "taua", Unit.MPa, "permissible shear stress of a corrugation")]
    public static Term PermissibleShear([MPa] Term Re) => Step(0.5 * Re);

    [Formula("hull/20.7.4.6.1:beta", "beta", Unit.None, "slenderness of a corrugation's flange")]
    public static Term Slenderness([M] Term a, [Mm] Term tf, [MPa] Term Re) => Step(1000 * a / tf * Sqrt(Re / E));

    [Formula("hull/20.7.4.6.1:Ce", "Ce", Unit.None, "effective share of the compressed flange",
        Doubt = "Hull 20.7.4.6.1 prints both of its branches for β over 1.25; Ce = 1 is taken up to that value.")]
    public static Term FlangeShare(Term beta) => Step(beta <= 1.25 ? 1 : 2.25 / beta - 1.25 / Square(beta)).For(beta);

    [Formula("hull/20.7.4.6.1", "bef", Unit.M, "effective width of the compressed flange")]
    public static Term EffectiveWidth(Term Ce, [M] Term a) => Step(Ce * a);

    [Formula("hull/20.7.4.6.2-1", "tauc", Unit.MPa, "critical shear stress of a corrugation's web",
        Doubt = "Formula 20.7.4.6.2-2 is printed with τE before its bracket; τF is taken, as in the supplement.")]
    public static Term CriticalShear([MPa] Term tauE, [MPa] Term Re)
    {
        Term tauF = (Re / Math.Sqrt(3)).Named("tauF", Unit.MPa, "yield stress in shear");
        return Step(tauE <= tauF.Value / 2 ? tauE : tauF * (1 - tauF / (4 * tauE))).For(Re);
    }

    [Formula("hull/20.7.4.6.2-3", "tauE", Unit.MPa, "elastic shear buckling stress of a corrugation's web")]
    public static Term ElasticShear([Mm] Term t, [M] Term c) => Step(Square(t / (1000 * c)) * 0.9 * 6.34 * E);

    [Formula("hull/20.7.4.7-1", "t", Unit.Mm, "net thickness of a corrugation")]
    public static Term Local([M] Term sw, [KPa] Term p, [MPa] Term Re) => Step(Strip(sw, 1.05 * p, Re));

    [Formula("hull/20.7.4.7-2", "tn", Unit.Mm, "net thickness of the narrower plate")]
    public static Term Narrower([M] Term sn, [KPa] Term p, [MPa] Term Re) => Step(Strip(sn, 1.05 * p, Re));

    [Formula("hull/20.7.4.7-4", "tw", Unit.Mm, "wider plate beside a thin narrower one", Doubt = Root)]
    public static Term BesideNarrower([M] Term sw, [KPa] Term p, [MPa] Term Re, [Mm] Term tnp) =>
        Step(Beside(sw, 1.05 * p, Re, tnp));

    [Formula("hull/20.7.4.7:tw", "tw", Unit.Mm, "net thickness of the wider plate")]
    public static Term Wider([M] Term sw, [KPa] Term p, [MPa] Term Re, [Mm] Term tnp) =>
        Step(Max(Local(sw, p, Re), BesideNarrower(sw, p, Re, tnp)));

    [Formula("hull/20.7.6:t", "t", Unit.Mm, "corrugation with its corrosion addition")]
    public static Term Gross([Mm] Term tnet) => Step(tnet + 3.5);

    [Formula("hull/20.7.6:renewal", "action", Unit.None, "what a gauged thickness calls for", Answers = Actions)]
    public static Term Renewal([Mm] Term t, [Mm] Term tnet) =>
        Step(t < tnet.Value + 0.5 - 1e-9 ? 0 : t <= tnet.Value + 1 + 1e-9 ? 1 : 2).For(t, tnet);

    public static Term Strip(Term s, Term p, Term Re) => 14.9 * s * Sqrt(p / Re);

    public static Term Beside(Term sw, Term p, Term Re, Term tnp) =>
        Sqrt(440 * Square(sw) * p / Re - Square(Min(tnp, Strip(sw, p, Re))));

    private static Term OfHalfPitch(Term compressed, Term stretched, Term web, Term c, Term phi)
    {
        Term ac = compressed.Named("Ac", Unit.Cm2, "half of the compressed flange");
        Term at = stretched.Named("At", Unit.Cm2, "half of the stretched flange");
        Term aw = web.Named("Aw", Unit.Cm2, "effective area of one web");
        Term d = (100 * c * Sin(Degrees(phi))).Named("d", Unit.Cm, "depth of the corrugations");
        Term e = (d * (at + aw / 2) / (ac + at + aw)).Named("e", Unit.Cm, "from the compressed flange to the neutral axis");
        return (ac * Square(e) + at * Square(d - e) + aw * (Square(d) / 12 + Square(d / 2 - e)))
            .Named("I", Unit.Cm4, "moment of inertia of half a pitch") / Max(e, d - e);
    }
}
