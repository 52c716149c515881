namespace Burta.Fenders.Selection;

internal enum Manufacture
{
    Moulded,
    Extruded,
    Foam,
    Pneumatic,
}

/// <summary>The two things for which a fender is rated.</summary>
internal enum Rated
{
    Energy,
    Reaction,
}

/// <summary>From a fender's rating to what it does in service.</summary>
internal static class PerformanceFormulas
{
    [Formula("fender/tolerance", "fTOL", Unit.None, "manufacturing tolerance")]
    public static Term Tolerance(Manufacture type, Rated quantity)
    {
        double band = type switch
        {
            Manufacture.Extruded => 0.2,
            Manufacture.Foam => 0.15,
            Manufacture.Pneumatic when quantity == Rated.Energy => 0,
            _ => 0.1,
        };
        return Step(quantity == Rated.Energy ? 1 - band : 1 + band).For(type).For(quantity);
    }

    [Formula("fender/required-energy", "ERPD", Unit.KNm, "least rated energy")]
    public static Term RequiredEnergy([KNm] Term EA, Term fTOL, Term fANG, Term fTEMP, Term fVEL) =>
        Step(EA / (fTOL * Min(fANG, 1) * fTEMP * fVEL));

    [Formula("fender/minimum-energy", "EF", Unit.KNm, "least energy of the fender")]
    public static Term LeastEnergy([KNm] Term ERPD, Term fTOL, Term fANG, Term fTEMP, Term fVEL) =>
        Step(ERPD * fTOL * Min(fANG, 1) * fTEMP * fVEL);

    [Formula("fender/maximum-reaction", "RF", Unit.KN, "greatest reaction of the fender")]
    public static Term GreatestReaction([KN] Term RRPD, Term fTOL, Term fANG, Term fTEMP, Term fVEL) =>
        Step(RRPD * fTOL * fANG * fTEMP * fVEL);

    [Formula("fender/efficiency", "Eff", Unit.M, "efficiency")]
    public static Term Efficiency([KNm] Term ELET, [KN] Term RHET) => Step(ELET / RHET);

    [Formula("fender/curves-power-law", "R", Unit.KN, "reaction of a fender that does not buckle",
        Doubt = "The fender's curve is generic: a power law through its rated energy and reaction.")]
    public static Term PowerLaw([KNm] Term E, [KNm] Term ERPD, [KN] Term RRPD, [M] Term delta) =>
        Step(RRPD * Pow(E / ERPD, 1 - ERPD / (RRPD * delta)));
}
