namespace Burta.Fenders.Parts;

/// <summary>A tubular pile, fixed in the bed, and the donut that floats on it.</summary>
internal static class PileFormulas
{
    private static readonly (double Proportion, double Slope, double Offset)[] Donuts =
        [(0.75, 0.963, 720), (1.00, 0.946, 810), (1.25, 0.938, 910), (1.50, 0.929, 990)];

    [Formula("fender/donut-freeboard", "F", Unit.Mm, "freeboard of the donut")]
    public static Term DonutFreeboard([Mm] Term H, [Mm] Term DD) =>
        Array.Find(Donuts, row => Math.Abs(H.Value / DD.Value - row.Proportion) < 0.005) is { Slope: > 0 } donut
            ? Step(donut.Slope * H - donut.Offset).For(DD)
            : Term.Unknown(Gap.Review("the manual has freeboards only for heights of 0.75, 1, 1.25 and 1.5 diameters"));

    [Formula("fender/pile-inertia", "Ixx", Unit.M4, "second moment of the pile",
        Doubt = "The pile's second moment is printed without π/64; it is restored.")]
    public static Term Inertia([M] Term DP, [M] Term t) => Step(Math.PI * (Pow(DP, 4) - Pow(DP - 2 * t, 4)) / 64);

    [Formula("fender/pile-deflection", "deltaP", Unit.M, "deflection of the pile at the load")]
    public static Term Deflection([KN] Term RF, [M] Term L, [MPa] Term E, [M4] Term Ixx) =>
        Step(RF * Pow(L, 3) / (3000 * E * Ixx));

    [Formula("fender/pile-stress", "sigma", Unit.MPa, "bending stress of the pile at its fixity")]
    public static Term Stress([KN] Term RF, [M] Term L, [M] Term DP, [M4] Term Ixx) => Step(RF * L * DP / (2000 * Ixx));

    [Formula("fender/pile-energy", "E", Unit.KNm, "energy of fender and pile together")]
    public static Term Energy([KNm] Term EF, [KN] Term RF, [M] Term deltaP) => Step(EF + 0.5 * RF * deltaP);
}
