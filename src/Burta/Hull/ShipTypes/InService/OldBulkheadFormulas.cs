using Burta.Hull.ShipTypes.BulkCarriers;
using static Burta.Hull.ShipTypes.InService.Twins;

namespace Burta.Hull.ShipTypes.InService;

/// <summary>The bulkhead between holds 1 and 2 of an older bulk carrier (supplement 2.1).</summary>
internal static class OldBulkheadFormulas
{
    [Formula("hull/S2.1.2.2:df", "df", Unit.M, "flooding level")]
    public static Term Level([M] Term D, [Tonnes] Term deadweight, bool typeB, [M] Term T, [M] Term Tr) =>
        Step(FloodFormulas.Share(foremost: true, deadweight, typeB) * D - Max(T - Tr, 0)).For(deadweight);

    [Formula("hull/S2.1.2.3.1-1", "d1", Unit.M, "level of the cargo")]
    public static Term CargoLevel(
        [Tonnes] Term Mc, [TonnesPerM3] Term rhoc, [M] Term lc, [M] Term B, [M3] Term VLS, [M] Term hHT, [M] Term hDB,
        [M] Term bHT) =>
        Step(Mc / (rhoc * lc * B) + VLS / (lc * B) + (hHT - hDB) * bHT / B + hDB);

    [Formula("hull/S2.1.2.3.1:gamma", "gamma", Unit.Deg, "angle of the cargo's lateral pressure")]
    public static Term Gamma([Deg] Term phi) => Step(Twin(FloodFormulas.Gamma(phi)));

    [Formula("hull/S2.1.2.3.1-2", "pcf", Unit.KPa, "pressure of the flood water alone")]
    public static Term InWater([TonnesPerM3] Term rho, [M] Term hf) => Step(Twin(FloodFormulas.InWater(rho, hf)));

    [Formula("hull/S2.1.2.3.1-3", "pcf", Unit.KPa, "pressure in cargo that lies under water")]
    public static Term InSunkCargo(
        [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, Term perm, [M] Term hf, [M] Term h1, [Deg] Term gamma) =>
        Step(Twin(FloodFormulas.InSunkCargo(rho, rhoc, perm, hf, h1, gamma)));

    [Formula("hull/S2.1.2.3.1-4", "Fcf", Unit.KN, "force of cargo that lies under water")]
    public static Term SunkForce(
        [M] Term s1, [TonnesPerM3] Term rho, [M] Term df, [M] Term d1, [KPa] Term pcfle, [M] Term hDB, [M] Term hLS) =>
        Step(Twin(FloodFormulas.SunkForce(s1, rho, df, d1, pcfle, hDB, hLS)));

    [Formula("hull/S2.1.2.3.1-5", "pcf", Unit.KPa, "pressure in cargo above the water")]
    public static Term InDryCargo([TonnesPerM3] Term rhoc, [M] Term h1, [Deg] Term gamma) =>
        Step(Twin(FloodFormulas.InDryCargo(rhoc, h1, gamma)));

    [Formula("hull/S2.1.2.3.1-6", "pcf", Unit.KPa, "pressure under water, in cargo that rises above it")]
    public static Term InWetCargo(
        [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, Term perm, [M] Term hf, [M] Term h1, [Deg] Term gamma) =>
        Step(Twin(FloodFormulas.InWetCargo(rho, rhoc, perm, hf, h1, gamma)));

    [Formula("hull/S2.1.2.3.1-7", "Fcf", Unit.KN, "force of cargo that rises above the water")]
    public static Term WetForce(
        [M] Term s1, [TonnesPerM3] Term rhoc, [M] Term df, [M] Term d1, [Deg] Term gamma, [KPa] Term pcfle, [M] Term hDB,
        [M] Term hLS) =>
        Step(Twin(FloodFormulas.WetForce(s1, rhoc, df, d1, gamma, pcfle, hDB, hLS)));

    [Formula("hull/S2.1.2.3.2-1", "Ff", Unit.KN, "force of the flood water alone")]
    public static Term WaterForce([M] Term s1, [TonnesPerM3] Term rho, [M] Term df, [M] Term hDB, [M] Term hLS) =>
        Step(Twin(FloodFormulas.WaterForce(s1, rho, df, hDB, hLS)));

    [Formula("hull/S2.1.2.4-1", "pc", Unit.KPa, "cargo pressure in a dry hold")]
    public static Term DryPressure([TonnesPerM3] Term rhoc, [M] Term h1, [Deg] Term gamma) =>
        Step(Twin(FloodFormulas.DryPressure(rhoc, h1, gamma)));

    [Formula("hull/S2.1.2.4-2", "Fc", Unit.KN, "cargo force in a dry hold")]
    public static Term DryForce(
        [TonnesPerM3] Term rhoc, [M] Term s1, [M] Term d1, [M] Term hDB, [M] Term hLS, [Deg] Term gamma) =>
        Step(Twin(FloodFormulas.DryForce(rhoc, s1, d1, hDB, hLS, gamma)));

    [Formula("hull/S2.1.2.5.1-1", "p", Unit.KPa, "resultant pressure in homogeneous loading")]
    public static Term RelievedPressure([KPa] Term pcf, [KPa] Term pc) => Step(Twin(FloodFormulas.RelievedPressure(pcf, pc)));

    [Formula("hull/S2.1.2.5.1-2", "F", Unit.KN, "resultant force in homogeneous loading")]
    public static Term RelievedForce([KN] Term Fcf, [KN] Term Fc) => Step(Twin(FloodFormulas.RelievedForce(Fcf, Fc)));

    [Formula("hull/S2.1.3.1:l", "l", Unit.M, "span of the corrugations", Doubt = FloodFormulas.NoFigure)]
    public static Term Span([M] Term zdeck, [M] Term hUS, bool rectangular, [M] Term d, [M] Term hDB, [M] Term hLS) =>
        Step(Twin(FloodFormulas.Span(zdeck, hUS, rectangular, d, hDB, hLS)));

    [Formula("hull/S2.1.3.1-1", "M", Unit.KNm, "bending moment of half a pitch")]
    public static Term Moment([KN] Term F, [M] Term l) => Step(Twin(FloodFormulas.Moment(F, l)));

    [Formula("hull/S2.1.3.1.1-1", "Q", Unit.KN, "shear force at the lower end of half a pitch")]
    public static Term Shear([KN] Term F) => Step(Twin(FloodFormulas.Shear(F)));

    [Formula("hull/S2.1.4.2-1", "ratio", Unit.None, "bending usage of a corrugation")]
    public static Term Usage(
        [KNm] Term M, [Cm3] Term Zle, [Cm3] Term Zm, [MPa] Term sigmaale, [MPa] Term sigmaam, bool fitted,
        [Cm3] Term Zleprime) =>
        Step(Twin(CorrugationFormulas.Usage(M, Zle, Zm, sigmaale, sigmaam, fitted, Zleprime)));

    [Formula("hull/S2.1.4.2-2", "Zleprime", Unit.Cm3, "cap on the modulus at the lower end")]
    public static Term LowerCap([Cm3] Term Zg, [KN] Term Q, [M] Term hg, [M] Term s1, [KPa] Term pg, [MPa] Term sigmaa) =>
        Step(Twin(CorrugationFormulas.LowerCap(Zg, Q, hg, s1, pg, sigmaa)));

    [Formula("hull/S2.1.4.2:tau", "tau", Unit.MPa, "shear stress in a corrugation's web")]
    public static Term ShearStress([KN] Term Q, [M] Term c, [Mm] Term t, [Deg] Term phi) =>
        Step(Twin(CorrugationFormulas.ShearStress(Q, c, t, phi)));

    [Formula("hull/S2.1.4.3-1", "dA", Unit.Cm2, "flange area that the shedders add")]
    public static Term ShedderCredit([M] Term a, [Mm] Term tf, [Mm] Term tsh, [MPa] Term Resh, [MPa] Term Refl) =>
        Step(Min(2.5 * a * Sqrt(tf * tsh) * Sqrt(Resh / Refl), 2.5 * a * tf));

    [Formula("hull/S2.1.4.3:gusset", "dA", Unit.Cm2, "flange area that the gussets add")]
    public static Term GussetCredit([M] Term hg, [M] Term sgu, [Mm] Term tgu, [Mm] Term tf) =>
        Step(7 * Min(hg, 10 * sgu / 7) * Min(tgu, tf));

    [Formula("hull/S2.1.4.3:web", "eff", Unit.None, "effective share of the webs at the lower end")]
    public static Term WebShare(bool brackets, [Deg] Term slope) => Step(Twin(CorrugationFormulas.WebShare(brackets, slope)));

    [Formula(
        "hull/S2.1.4.3:Zle", "Zle", Unit.Cm3, "modulus of half a pitch at the lower end", Doubt = CorrugationFormulas.ThinWalls)]
    public static Term LowerModulus(
        [M] Term a, [M] Term bef, [M] Term c, [Deg] Term phi, [Mm] Term tf, [Mm] Term tw, Term eff, [Cm2] Term dA) =>
        Step(Twin(CorrugationFormulas.LowerModulus(a, bef, c, phi, tf, tw, eff, dA)));

    [Formula("hull/S2.1.4.4:Z", "Z", Unit.Cm3, "modulus of half a pitch", Doubt = CorrugationFormulas.ThinWalls)]
    public static Term Modulus([M] Term a, [M] Term bef, [M] Term c, [Deg] Term phi, [Mm] Term tf, [Mm] Term tw) =>
        Step(Twin(CorrugationFormulas.Modulus(a, bef, c, phi, tf, tw)));

    [Formula("hull/S2.1.4.5-2", "taua", Unit.MPa, "permissible shear stress of a corrugation")]
    public static Term PermissibleShear([MPa] Term Re) => Step(Twin(CorrugationFormulas.PermissibleShear(Re)));

    [Formula("hull/S2.1.4.6.1:beta", "beta", Unit.None, "slenderness of a corrugation's flange")]
    public static Term Slenderness([M] Term a, [Mm] Term tf, [MPa] Term Re) =>
        Step(Twin(CorrugationFormulas.Slenderness(a, tf, Re)));

    [Formula("hull/S2.1.4.6.1:Ce", "Ce", Unit.None, "effective share of the compressed flange")]
    public static Term FlangeShare(Term beta) => Step(Twin(CorrugationFormulas.FlangeShare(beta)));

    [Formula("hull/S2.1.4.6.1-1", "bef", Unit.M, "effective width of the compressed flange")]
    public static Term EffectiveWidth(Term Ce, [M] Term a) => Step(Twin(CorrugationFormulas.EffectiveWidth(Ce, a)));

    [Formula("hull/S2.1.4.6.2-1", "tauc", Unit.MPa, "critical shear stress of a corrugation's web")]
    public static Term CriticalShear([MPa] Term tauE, [MPa] Term Re) =>
        Step(Twin(CorrugationFormulas.CriticalShear(tauE, Re)));

    [Formula("hull/S2.1.4.6.2-3", "tauE", Unit.MPa, "elastic shear buckling stress of a corrugation's web")]
    public static Term ElasticShear([Mm] Term t, [M] Term c) => Step(Twin(CorrugationFormulas.ElasticShear(t, c)));

    [Formula("hull/S2.1.4.7-1", "t", Unit.Mm, "net thickness of a corrugation")]
    public static Term Local([M] Term sw, [KPa] Term p, [MPa] Term Re) => Step(CorrugationFormulas.Strip(sw, p, Re));

    [Formula("hull/S2.1.4.7-2", "tn", Unit.Mm, "net thickness of the narrower plate")]
    public static Term Narrower([M] Term sn, [KPa] Term p, [MPa] Term Re) => Step(CorrugationFormulas.Strip(sn, p, Re));

    [Formula("hull/S2.1.4.7-4", "tw", Unit.Mm, "wider plate beside a thin narrower one", Doubt = CorrugationFormulas.Root)]
    public static Term BesideNarrower([M] Term sw, [KPa] Term p, [MPa] Term Re, [Mm] Term tnp) =>
        Step(CorrugationFormulas.Beside(sw, p, Re, tnp));

    [Formula("hull/S2.1.4.7:tw", "tw", Unit.Mm, "net thickness of the wider plate")]
    public static Term Wider([M] Term sw, [KPa] Term p, [MPa] Term Re, [Mm] Term tnp) =>
        Step(Max(Local(sw, p, Re), BesideNarrower(sw, p, Re, tnp)));

    [Formula(
        "hull/S2.1.6:renewal", "action", Unit.None, "what a gauged thickness calls for", Answers = CorrugationFormulas.Actions)]
    public static Term Renewal([Mm] Term t, [Mm] Term tnet) => Step(Twin(CorrugationFormulas.Renewal(t, tnet)));

    [Formula("hull/S2.1.6:t", "t", Unit.Mm, "least thickness of renewed or reinforced plating")]
    public static Term Renewed([Mm] Term tnet) => Step(tnet + 2.5);

    [Formula("hull/S2.1.6-1", "required", Unit.Flag, "gussets or doubling strips are needed")]
    public static Term NeedsGussets([MPa] Term Refl, [Mm] Term tfl, [MPa] Term Res, [Mm] Term tst) =>
        Step(0.8 * Refl.Value * tfl.Value >= Res.Value * tst.Value - 1e-9 ? 1 : 0).For(Refl, tfl, Res, tst);
}
