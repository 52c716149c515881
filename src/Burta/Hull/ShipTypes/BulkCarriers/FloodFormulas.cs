namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The loads on a corrugated bulkhead of a flooded hold (20.7.2, 20.7.3). Forces act on half a pitch.</summary>
internal static class FloodFormulas
{
    /// <summary>As these sections print it.</summary>
    public const double G = 9.81;

    public const double SmallDeadweight = 50_000;

    public const string NoFigure = "The figure that defines the span of the corrugations is missing; its note is followed.";

    [Formula("hull/20.7.2.2:df", "df", Unit.M, "flooding level")]
    public static Term Level([M] Term D, bool foremost, [Tonnes] Term deadweight, bool typeB, bool light) =>
        Step(Math.Round(Share(foremost, deadweight, typeB) - (light ? 0.05 : 0), 2) * D).For(deadweight);

    /// <summary>Of the depth, to which a hold floods.</summary>
    public static double Share(bool foremost, Term deadweight, bool typeB) =>
        typeB && deadweight < SmallDeadweight ? (foremost ? 0.95 : 0.85) : foremost ? 1 : 0.9;

    [Formula("hull/20.7.2.3:gamma", "gamma", Unit.Deg, "angle of the cargo's lateral pressure")]
    public static Term Gamma([Deg] Term phi) => Step(45 - phi / 2);

    [Formula("hull/20.7.2.3-1", "pc", Unit.KPa, "cargo pressure in a dry hold")]
    public static Term DryPressure([TonnesPerM3] Term rhoc, [M] Term h1, [Deg] Term gamma) =>
        Step(rhoc * G * Max(h1, 0) * Lateral(gamma));

    [Formula("hull/20.7.2.3-2", "Fc", Unit.KN, "cargo force in a dry hold")]
    public static Term DryForce(
        [TonnesPerM3] Term rhoc, [M] Term s1, [M] Term d1, [M] Term hDB, [M] Term hLS, [Deg] Term gamma) =>
        Step(rhoc * G * s1 * Square(Max(d1 - hDB - hLS, 0)) / 2 * Lateral(gamma));

    [Formula("hull/20.7.2.4.1-1", "pcf", Unit.KPa, "pressure of the flood water alone")]
    public static Term InWater([TonnesPerM3] Term rho, [M] Term hf) => Step(rho * G * Max(hf, 0));

    [Formula("hull/20.7.2.4.1-2", "pcf", Unit.KPa, "pressure in cargo that lies under water")]
    public static Term InSunkCargo(
        [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, Term perm, [M] Term hf, [M] Term h1, [Deg] Term gamma) =>
        Step(rho * G * hf + (rhoc - rho * (1 - perm)) * G * h1 * Lateral(gamma));

    [Formula("hull/20.7.2.4.1-3", "Fcf", Unit.KN, "force of cargo that lies under water",
        Doubt = "Formula 20.7.2.4.1-3 is printed without the factor s1 that its legend and its unit require; it is restored.")]
    public static Term SunkForce(
        [M] Term s1, [TonnesPerM3] Term rho, [M] Term df, [M] Term d1, [KPa] Term pcfle, [M] Term hDB, [M] Term hLS) =>
        d1 <= hDB.Value + hLS.Value
            ? Step(Water(s1, rho, df, hDB, hLS)).For(d1)
            : Step(s1 * (rho * G * Square(df - d1) / 2 + (rho * G * (df - d1) + pcfle) / 2 * (d1 - hDB - hLS)));

    [Formula("hull/20.7.2.4.1-4", "pcf", Unit.KPa, "pressure in cargo above the water")]
    public static Term InDryCargo([TonnesPerM3] Term rhoc, [M] Term h1, [Deg] Term gamma) =>
        Step(rhoc * G * Max(h1, 0) * Lateral(gamma));

    [Formula("hull/20.7.2.4.1-5", "pcf", Unit.KPa, "pressure under water, in cargo that rises above it")]
    public static Term InWetCargo(
        [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, Term perm, [M] Term hf, [M] Term h1, [Deg] Term gamma) =>
        Step(rho * G * hf + (rhoc * h1 - rho * (1 - perm) * hf) * G * Lateral(gamma));

    [Formula("hull/20.7.2.4.1-6", "Fcf", Unit.KN, "force of cargo that rises above the water")]
    public static Term WetForce(
        [M] Term s1, [TonnesPerM3] Term rhoc, [M] Term df, [M] Term d1, [Deg] Term gamma, [KPa] Term pcfle, [M] Term hDB,
        [M] Term hLS) =>
        Step(s1 * (rhoc * G * Square(d1 - df) / 2 * Lateral(gamma)
            + (rhoc * G * (d1 - df) * Lateral(gamma) + pcfle) / 2 * (df - hDB - hLS)));

    [Formula("hull/20.7.2.4.1:pcf", "pcf", Unit.KPa, "pressure in a flooded hold with cargo")]
    public static Term Flooded(
        [M] Term z, [M] Term df, [M] Term d1, [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, Term perm, [Deg] Term gamma) =>
        Step(CorrugationBook.NewShips.Flooded(z, df, d1, rho, rhoc, perm, gamma));

    [Formula("hull/20.7.2.4.2", "Ff", Unit.KN, "force of the flood water alone")]
    public static Term WaterForce([M] Term s1, [TonnesPerM3] Term rho, [M] Term df, [M] Term hDB, [M] Term hLS) =>
        Step(Water(s1, rho, df, hDB, hLS));

    [Formula("hull/20.7.2.5.1-1", "p", Unit.KPa, "resultant pressure in homogeneous loading")]
    public static Term RelievedPressure([KPa] Term pcf, [KPa] Term pc) => Step(pcf - 0.8 * pc);

    [Formula("hull/20.7.2.5.1-2", "F", Unit.KN, "resultant force in homogeneous loading")]
    public static Term RelievedForce([KN] Term Fcf, [KN] Term Fc) => Step(Fcf - 0.8 * Fc);

    [Formula("hull/20.7.3.1:l", "l", Unit.M, "span of the corrugations",
        Doubt = NoFigure)]
    public static Term Span([M] Term zdeck, [M] Term hUS, bool rectangular, [M] Term d, [M] Term hDB, [M] Term hLS) =>
        Step(zdeck - Min(hUS, (rectangular ? 2 : 3) * d) - hDB - hLS);

    [Formula("hull/20.7.3.1", "M", Unit.KNm, "bending moment of half a pitch")]
    public static Term Moment([KN] Term F, [M] Term l) => Step(F * l / 8);

    [Formula("hull/20.7.3.2", "Q", Unit.KN, "shear force at the lower end of half a pitch")]
    public static Term Shear([KN] Term F) => Step(0.8 * F);

    private static Term Lateral(Term gamma) => Square(Tan(Degrees(gamma)));

    private static Term Water(Term s1, Term rho, Term df, Term hDB, Term hLS) =>
        s1 * rho * G * Square(Max(df - hDB - hLS, 0)) / 2;
}
