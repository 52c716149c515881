namespace Burta.Fenders.Energy;

internal enum Sea
{
    Calm,
    Moderate,
    Rough,
}

/// <summary>How fast a ship meets the fender.</summary>
internal static class VelocityFormulas
{
    private static readonly double[] Thousands = [1, 3, 5, 10, 15, 20, 30, 40, 50, 75, 100, 150, 200, 250, 300, 400, 500];

    /// <summary>Brolsma's curves a to e in m/s, each as far as it stays over the floor.</summary>
    private static readonly double[][] Curves =
    [
        [0.179, 0.136, 0.117, 0.094, 0.082],
        [0.343, 0.269, 0.236, 0.192, 0.169, 0.153, 0.133, 0.119, 0.110, 0.094, 0.083],
        [0.517, 0.404, 0.352, 0.287, 0.252, 0.228, 0.198, 0.178, 0.164, 0.141, 0.126, 0.107, 0.095, 0.086, 0.080],
        [0.669, 0.524, 0.459, 0.377, 0.332, 0.303, 0.264, 0.239, 0.221, 0.190, 0.171, 0.146, 0.131, 0.120, 0.111, 0.099, 0.090],
        [0.865, 0.649, 0.558, 0.448, 0.391, 0.355, 0.308, 0.279, 0.258, 0.223, 0.201, 0.174, 0.158, 0.146, 0.137, 0.124, 0.115],
    ];

    /// <summary>Straight between the table's rows on logarithmic scales.</summary>
    [Formula("fender/velocity", "vB", Unit.MPerS, "berthing velocity with tugs")]
    public static Term Brolsma([Tonnes] Term MD, VelocityCurve curve)
    {
        if (MD < 1000 || MD > 500_000)
        {
            return Term.Unknown(Gap.Review($"{Words.Figure(MD.Value)} t lies outside the velocity curves, 1000 to 500000 t"));
        }

        double[] v = Curves[(int)curve];
        int i = Math.Clamp(Array.FindLastIndex(Thousands, size => MD >= 1000 * size), 0, v.Length - 2);
        double slope = Math.Log(v[i + 1] / v[i]) / Math.Log(Thousands[i + 1] / Thousands[i]);
        return Step(Max(v[i] * Pow(MD / (1000 * Thousands[i]), slope), 0.08)).For(curve)
            .Noting(curve >= VelocityCurve.D ? "PIANC warns that velocity curves d and e may be too high." : null);
    }

    [Formula("fender/no-tugs", "vB", Unit.MPerS, "berthing velocity without tugs",
        Doubt =
            "The manual's two ranges for berthing without tugs are read as swapped, as in ROM 2.0-11; each range's top is used.")]
    public static Term WithoutTugs([MPerS] Term vB, Conditions conditions) =>
        Step((conditions == Conditions.Favourable ? 3.0 : 2.3) * vB).For(conditions);

    [Formula("fender/lock-velocity", "vB", Unit.MPerS, "velocity square to the hull at a lock's entrance",
        Doubt = "The lock's velocity is printed as V sin Θ; the drift angle is added, as in the manual's own example.")]
    public static Term AtLock([MPerS] Term V, [Deg] Term alpha, [Deg] Term theta) => Step(V * Sin(Degrees(alpha + theta)));

    [Formula("fender/sts-velocity", "v", Unit.MPerS, "velocity of approach between two ships",
        Doubt = "The velocities between two ships are second-hand, from an operator's program that follows the Yokohama method.")]
    public static Term BetweenShips([Tonnes] Term size, Sea sea)
    {
        double[] row = size < 10_000 ? [0.30, 0.40, 0.50]
            : size <= 50_000 ? [0.25, 0.325, 0.40]
            : size <= 100_000 ? [0.20, 0.25, 0.30]
            : [0.15, 0.20, 0.25];
        return Step(row[(int)sea]).For(sea).For(size);
    }
}
