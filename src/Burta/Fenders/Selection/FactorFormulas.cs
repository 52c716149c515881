namespace Burta.Fenders.Selection;

/// <summary>
/// Factors on a rating for temperature, velocity, angle and use. The manual's own charts for these are not at hand.
/// </summary>
internal static class FactorFormulas
{
    private const string Generic = " is generic: Trelleborg's table, at second hand. Enter the maker's own for a final design.";

    private static readonly double[] Temperatures = [-30, -20, -10, 0, 10, 23, 30, 40, 50];
    private static readonly double[] Seconds = [.. Enumerable.Range(1, 20).Select(second => (double)second)];
    private static readonly double[] Angles = [0, 3, 5, 8, 10, 15, 20];
    private static readonly double[] Cycles = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 100];

    private static readonly double[][] ByTemperature =
    [
        [1.315, 1.142, 1.080, 1.053, 1.025, 1.000, 0.978, 0.946, 0.914],
        [1.540, 1.249, 1.130, 1.075, 1.030, 1.000, 0.978, 0.947, 0.916],
        [1.877, 1.410, 1.206, 1.108, 1.038, 1.000, 0.979, 0.948, 0.918],
    ];

    private static readonly double[][] ByTime =
    [
        [1.14, 1.10, 1.09, 1.07, 1.06, 1.06, 1.05, 1.04, 1.04, 1.03, 1.03, 1.02, 1.02, 1.02, 1.01, 1.01, 1.01, 1.01, 1.00, 1.00],
        [1.20, 1.16, 1.14, 1.13, 1.11, 1.10, 1.09, 1.09, 1.08, 1.07, 1.07, 1.06, 1.06, 1.05, 1.05, 1.05, 1.04, 1.04, 1.04, 1.03],
        [1.31, 1.25, 1.22, 1.20, 1.19, 1.17, 1.16, 1.15, 1.14, 1.14, 1.13, 1.12, 1.12, 1.11, 1.11, 1.10, 1.10, 1.09, 1.09, 1.08],
    ];

    private static readonly double[][] ByCycle =
    [
        [1.30, 1.07, 1.00, 0.97, 0.95, 0.94, 0.93, 0.92, 0.92, 0.91, 0.88],
        [1.31, 1.07, 1.00, 0.97, 0.95, 0.94, 0.93, 0.92, 0.92, 0.91, 0.88],
        [1.40, 1.09, 1.00, 0.96, 0.94, 0.92, 0.91, 0.90, 0.89, 0.89, 0.85],
        [1.45, 1.10, 1.00, 0.95, 0.93, 0.91, 0.90, 0.89, 0.88, 0.88, 0.83],
        [1.54, 1.11, 1.00, 0.95, 0.92, 0.90, 0.88, 0.87, 0.87, 0.86, 0.81],
    ];

    [Formula("fender/temperature-factor", "fTEMP", Unit.None, "temperature factor", Doubt = "The temperature factor" + Generic)]
    public static Term Temperature(Compound compound, [Celsius] Term T) =>
        Step(Tabulated(T, Temperatures, ByTemperature[(int)compound], "the table of temperatures")).For(compound).For(T);

    [Formula("fender/velocity-factor-time", "t", Unit.Seconds, "time of compression")]
    public static Term CompressionTime([M] Term delta, [MPerS] Term vB) => Step(delta / (0.74 * vB));

    /// <summary>Beyond 20 s this keeps the last value, which is safe for a reaction; an energy then takes 1.</summary>
    [Formula("fender/velocity-factor", "VF", Unit.None, "factor on a slow test", Doubt = "The velocity factor" + Generic)]
    public static Term Velocity(Compound compound, [Seconds] Term t) =>
        Step(Tabulated(t > 20 ? 20 : t, Seconds, ByTime[(int)compound], "the table of compression times")).For(compound).For(t);

    [Formula("fender/angle-factor-compound", "theta", Unit.Deg, "compound angle of compression")]
    public static Term CompoundAngle([Deg] Term thetah, [Deg] Term thetav) =>
        Step(Acos(Cos(Degrees(thetah)) * Cos(Degrees(thetav))));

    [Formula("fender/angle-factor-cone", "fANG", Unit.None, "angle factor of a cone", Doubt = "The angle factor" + Generic)]
    public static Term ConeAngle([Deg] Term theta) =>
        Step(ByAngle(theta, [1.000, 1.039, 1.055, 1.029, 1.000, 0.856, 0.739])).For(theta);

    [Formula("fender/angle-factor-cell", "fANG", Unit.None, "angle factor of a cell",
        Doubt =
            "The angle factor of a cell is generic, and recalled without a source. Enter the maker's own for a final design.")]
    public static Term CellAngle([Deg] Term theta) =>
        Step(ByAngle(theta, [1.000, 0.977, 0.951, 0.909, 0.883, 0.810, 0.652])).For(theta);

    [Formula("fender/angle-factor-other", "fANG", Unit.None, "angle factor",
        Doubt = "No angle factor is published for this type of fender; 1 is used. Enter the maker's own for a final design.")]
    public static Term OtherAngle([Deg] Term theta) => Step(ByAngle(theta, [1, 1, 1, 1, 1, 1, 1])).For(theta);

    [Formula("fender/foam-cycles", "f", Unit.None, "stiffness of foam against its third compression")]
    public static Term FoamCycles(FoamGrade grade, Term n) => n < 1
        ? Term.Unknown(Gap.Review("compressions are counted from 1"))
        : Step(Tabulated(n > 100 ? 2 : Log(n), [.. Cycles.Select(Math.Log10)], ByCycle[(int)grade], "")).For(grade).For(n);

    private static Term ByAngle(Term theta, double[] factors) => Tabulated(theta, Angles, factors, "the table of angles");
}
