namespace Burta.Fenders.Energy;

/// <summary>Where a ship stands among those of its type, for the safety factor.</summary>
internal enum SizeClass
{
    Largest,
    Between,
    Smallest,
}

/// <summary>Berthing energy, and the chance of an extreme berthing.</summary>
internal static class EnergyFormulas
{
    [Formula("fender/normal-energy", "EN", Unit.KNm, "normal energy")]
    public static Term Normal([Tonnes] Term MD, [MPerS] Term vB, Term CM, Term CE, Term CC, Term CS) =>
        Step(0.5 * MD * Square(vB) * CM * CE * CC * CS);

    [Formula("fender/safety-factor", "eta", Unit.None, "safety factor")]
    public static Term SafetyFactor(VesselType ship, SizeClass size) => ship switch
    {
        VesselType.Tanker or VesselType.BulkCarrier => Step(size == SizeClass.Largest ? 1.25 : 1.75).For(ship).For(size),
        VesselType.Container => Step(size == SizeClass.Largest ? 1.5 : 2).For(ship).For(size),
        _ => Step(ship == VesselType.GeneralCargo ? 1.75 : 2).For(ship),
    };

    [Formula("fender/abnormal-energy", "EA", Unit.KNm, "design energy")]
    public static Term Abnormal([KNm] Term EN, Term eta) => Step(EN * eta);

    [Formula("fender/sts-equivalent-displacement", "C", Unit.Tonnes, "equivalent displacement of the two ships")]
    public static Term EquivalentDisplacement([Tonnes] Term MA, [Tonnes] Term MB) => Step(2 * MA * MB / (MA + MB));

    [Formula("fender/sts-mass", "W", Unit.Tonnes, "combined virtual mass of the two ships")]
    public static Term CombinedMass([Tonnes] Term MA, Term CMA, [Tonnes] Term MB, Term CMB) =>
        Step(MA * CMA * MB * CMB / (MA * CMA + MB * CMB));

    [Formula("fender/sts-energy", "E", Unit.KNm, "design energy between two ships")]
    public static Term BetweenShips([Tonnes] Term W, [MPerS] Term v, Term CE, Term eta) => Step(0.5 * W * Square(v) * CE * eta);

    /// <summary>Each of the three events happens once in so many berthings.</summary>
    [Formula("fender/risk-return-period", "Y", Unit.Years, "return period")]
    public static Term ReturnPeriod([PerYear] Term n, Term speed, Term angle, Term tide) => Step(speed * angle * tide / n);

    [Formula("fender/risk", "P", Unit.Percent, "chance of the event in the service life")]
    public static Term Risk([Years] Term Y, [Years] Term N) => Step((1 - Pow(1 - 1 / Max(Y, 1), N)) * 100);
}
