namespace Burta.Mooring;

/// <summary>Publication 20/P: sides strengthened for mooring at sea.</summary>
internal static class MooringFormulas
{
    private static Term TooRough => Term.Unknown(Gap.Review("Publication 20/P ends at sea state 6"));

    [Formula("cwm/table-2.1", "h", Unit.M, "height of the belt beyond the waterlines")]
    public static Term BeltMargin(Term seaState) => Step(BySeaState(seaState, 0.8, 1.2, 2.0)).For(seaState);

    [Formula("cwm/2.2", "B0", Unit.M, "half-breadth at the ends of a zone")]
    public static Term EndHalfBreadth([M] Term B) => Step(0.5 * B - 1.5);

    [Formula("cwm/table-3.1-1", "a1", Unit.None, "sea state factor")]
    public static Term SeaStateFactor([Tonnes] Term D, Term seaState) =>
        Step(D <= 2000 ? BySeaState(seaState, 1.00, 1.15, 1.60) : BySeaState(seaState, 0.82, 1.00, 1.16)).For(D, seaState);

    [Formula("cwm/table-3.1-2", "a2", Unit.None, "zone factor")]
    public static Term ZoneFactor(ZoneName zone) => Step(zone switch
    {
        ZoneName.A1 or ZoneName.A2 => 1.0,
        ZoneName.E1 or ZoneName.E2 => 1.1,
        _ => 0.8,
    }).For(zone);

    [Formula("cwm/3.1", "p", Unit.KPa, "design pressure in the waterline belt",
        Doubt = "Our copy of 20/P has lost the radical sign of formula 3.1; it is restored over D/1000 − 0.464.")]
    public static Term Pressure(Term a1, Term a2, [Tonnes] Term D) =>
        Step(a1 * a2 * (190 + 51 * Sqrt(Max(Min(D, 7500) / 1000 - 0.464, 0))));

    [Formula("cwm/3.2", "p", Unit.KPa, "design pressure above the waterline belt")]
    public static Term UpperPressure([KPa] Term p) => Step(0.9 * p);

    [Formula("cwm/4.1:s", "s", Unit.M, "greatest spacing of web frames in a longitudinally framed tween deck")]
    public static Term WebFrameSpacing([M] Term s) => Step(Min(3 * s, 2.4));

    [Formula("cwm/5.1-1", "W", Unit.Cm3, "section modulus of a frame")]
    public static Term FrameModulus(Term K, [KPa] Term p, [M] Term s, [M] Term l, [MPa] Term Re) =>
        Step(10 * K * p * s / Re * (2 * (l < 1.5 ? Max(l, 1.5) : l) - 1.5))
            .Noting(
                l < 1.5
                    ? "Formula 5.1-1 of 20/P does not describe a span under 1.5 m; "
                        + "1.5 m is used, which is stricter than the print."
                    : null);

    [Formula("cwm/5.1-2", "K", Unit.None, "frame factor")]
    public static Term FrameFactor(Term K1, Term K2, Term K3) => Step(7.2 / (K1 * K2 * K3));

    /// <summary>The ratio is that of the stringer's web depth to the frame's.</summary>
    [Formula("cwm/table-5.1", "K1", Unit.None, "credit for intercostal stringers")]
    public static Term IntercostalFactor(Term stringers, Term ratio, [M] Term l, [M] Term s) =>
        Step(
            stringers < 1 || ratio < 0.75
                ? 1
                : (stringers < 2 ? 1.0 : 1.1) + Interpolate(ratio, (0.75, 0.017), (1.0, 0.034)) * l / s)
            .For(stringers, ratio);

    [Formula("cwm/5.1:K2", "K2", Unit.None, "credit for continuous stringers")]
    public static Term ContinuousFactor(Term stringers) =>
        Step(
            stringers < 1 ? 1.0 : stringers < 2 ? 1.12 : 1.15)
            .For(stringers);

    [Formula("cwm/5.1-3", "K3", Unit.None, "credit for the curve of a frame without stringers")]
    public static Term Curvature([M] Term f, [M] Term f1, [M] Term l) =>
        Step(1 + 6.8 * Sqrt(f / l) * (f / l + 0.28) - 12.5 * f1 / l)
            .Noting(
                f > 0
                    ? "Our copy of 20/P has lost the radical sign of formula 5.1-3. "
                        + "It is read as covering f/l alone, which gives the heavier frame; 'curvature-factor' overrides K3."
                    : null);

    [Formula("cwm/5.1-4", "K3", Unit.None, "credit for the curve of a frame with stringers")]
    public static Term CurvatureWithStringers([M] Term f, [M] Term f1, [M] Term l) => Step(1 + 7 * f / l - 8 * f1 / l);

    [Formula("cwm/5.2-1", "W", Unit.Cm3, "section modulus of a main frame beside intermediate frames")]
    public static Term MainFrameModulus([Cm3] Term W0, [Cm3] Term W1) =>
        Step(W1 >= 0.75 * W0.Value ? Max(W0 - 0.5 * W1, 0) : W0)
            .For(W1)
            .Noting(
                W1 > W0
                    ? "The intermediate frame is stronger than W0, so 20/P 5.2 leaves the main frame less than half of W0; "
                        + "the text sets no limit to this."
                    : null);

    [Formula("cwm/5.2-2", "W1", Unit.Cm3, "section modulus of an intermediate frame")]
    public static Term IntermediateModulus([Cm3] Term W0) => Step(0.75 * W0);

    [Formula("cwm/5.3", "W", Unit.Cm3, "section modulus of a side longitudinal in the upper tween deck")]
    public static Term LongitudinalModulus([KPa] Term p, [M] Term s, [M] Term l, [MPa] Term Re) =>
        Step(27 * p * s * Square(l) / Re);

    [Formula("cwm/6.1", "t", Unit.Mm, "side plating",
        Doubt = "Our copy of 20/P has lost the radical sign of formula 6.1; it is restored over p/Re − 0.266.")]
    public static Term PlatingThickness([M] Term s, [KPa] Term p, [MPa] Term Re, [Mm] Term C) =>
        Step(22 * s * Sqrt(Max(p / Re - 0.266, 0)) + C);

    [Formula("cwm/6.2:t", "t", Unit.Mm, "side plating of a ship under 80 m")]
    public static Term OverHullRules([Mm] Term tbasic) => Step(tbasic + 1);

    [Formula("cwm/7:s", "s", Unit.Mm, "greatest spacing of a bulkhead's stiffeners at the side")]
    public static Term BulkheadStiffenerSpacing([M] Term L0) => Step(Interpolate(L0, (80, 600), (150, 800))).For(L0);

    [Formula("cwm/7:h", "h", Unit.Mm, "depth of a bulkhead's stiffeners at the side")]
    public static Term BulkheadStiffenerDepth([Mm] Term hv) => Step(0.75 * hv);

    [Formula("cwm/8.1:d", "d", Unit.M, "set-in or tumble-home of a superstructure side or bulwark")]
    public static Term WallClearance([M] Term h) => Step(h / 10);

    [Formula("cwm/9:angle", "angle", Unit.Deg, "least angle at the bilge keel")]
    public static Term BilgeKeelAngle([M] Term L0) => Step(Interpolate(L0, (80, 15), (150, 0))).For(L0);

    private static Term BySeaState(Term seaState, double four, double five, double six) =>
        seaState <= 4 ? four : seaState <= 5 ? five : seaState > 6 ? TooRough : six;
}
