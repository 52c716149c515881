namespace Burta.Fenders.Contact;

/// <summary>The rows of PIANC's table of allowable hull pressures.</summary>
internal enum PressureClass
{
    TankerHandysize,
    TankerHandymax,
    TankerPanamaxOrLarger,
    TankerVlcc,
    BulkCarrier,
    GasCarrier,
    ContainerFeeder,
    ContainerPanamax,
    ContainerPostPanamax,
    ContainerUlcs,
    GeneralCargoSmall,
    GeneralCargoLarge,
}

/// <summary>The pressure of a fender on a hull, and what the hull can take.</summary>
internal static class PressureFormulas
{
    private const string Assessment =
        "The strength of the hull under a fender is an engineering assessment, not a rule: it inverts the formulas of 20/P.";

    [Formula("fender/hull-pressure", "HP", Unit.KPa, "mean hull pressure")]
    public static Term Mean([KN] Term RF, [M] Term W, [M] Term H) => Step(RF / (W * H));

    /// <summary>A rigid panel cannot pull on the hull, so beyond a sixth of its height the pressure is a triangle.</summary>
    [Formula("fender/pressure-distribution", "HPmax", Unit.KPa, "peak hull pressure")]
    public static Term Peak([KPa] Term HP, [M] Term H, [M] Term e) => e >= H / 2
        ? Term.Unknown(Gap.Review("the reaction falls outside the area of contact"))
        : Step(e <= H / 6 ? HP * (1 + 6 * e / H) : HP * 2 * H / (3 * (H / 2 - e)));

    [Formula("fender/pressure-limit", "HP", Unit.KPa, "allowable hull pressure")]
    public static Term Limit(PressureClass ship) => Step(ship switch
    {
        PressureClass.TankerVlcc => 150,
        PressureClass.BulkCarrier or PressureClass.GasCarrier or PressureClass.ContainerUlcs => 200,
        PressureClass.ContainerPostPanamax => 250,
        PressureClass.TankerHandysize or PressureClass.TankerHandymax or PressureClass.ContainerPanamax => 300,
        PressureClass.TankerPanamaxOrLarger => 350,
        _ => 400,
    }).For(ship).Noting(ship switch
    {
        PressureClass.TankerPanamaxOrLarger =>
            "The manual allows 350 kPa on a large tanker; Trelleborg's table has 150 to 200 above 60000 t deadweight.",
        PressureClass.GasCarrier => "The manual has no hull pressure for gas carriers; PIANC's is taken at second hand.",
        _ => "The allowable hull pressure is generic for the type and size of ship.",
    });

    /// <summary>20/P 6.1, solved for the pressure.</summary>
    [Formula("fender/hull-pressure:plating", "p", Unit.KPa, "pressure that the plating can carry", Doubt = Assessment)]
    public static Term OnPlating([Mm] Term t, [Mm] Term C, [M] Term s, [MPa] Term Re) =>
        Step(t <= C ? 0 : Re * (Square((t - C) / (22 * s)) + 0.266)).For(t, C, s);

    /// <summary>
    /// 20/P 5.1-1, which holds for a patch 1.5 m high at mid-span, solved for the force on a patch of length b.
    /// </summary>
    [Formula("fender/hull-pressure:frame", "F", Unit.KN, "force that the member can carry", Doubt = Assessment)]
    public static Term OnFrame([Cm3] Term W, [MPa] Term Re, Term K, [M] Term l, [M] Term b) =>
        Step(1.5 * W * Re / (10 * K * (2 * l - b)));
}
