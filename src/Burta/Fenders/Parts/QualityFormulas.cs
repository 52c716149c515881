namespace Burta.Fenders.Parts;

/// <summary>The acceptance test of moulded fenders.</summary>
internal static class QualityFormulas
{
    public const double MostReaction = 1.1;
    public const double LeastEnergy = 0.9;

    [Formula("fender/test-stabilisation", "t", Unit.Days, "time to bring the rubber to the test's temperature")]
    public static Term Stabilisation([M] Term x) => Step(Ceiling(20 * Pow(x, 1.5)));

    /// <summary>The first round tests a tenth, the second a fifth, and the third all.</summary>
    [Formula("fender/test-sampling", "n", Unit.None, "fenders to test")]
    public static Term Sample(Term N, Term failures) =>
        Step(failures < 1 ? Ceiling(0.1 * N) : failures < 2 ? Ceiling(0.2 * N) : N).For(failures);

    [Formula("fender/test-pass", "pass", Unit.Flag, "1 if the fender passes its test")]
    public static Term Passes([KN] Term RTest, [KNm] Term ETest, [KN] Term RRPD, [KNm] Term ERPD) =>
        Step(RTest <= MostReaction * RRPD.Value + 1e-9 && ETest >= LeastEnergy * ERPD.Value - 1e-9 ? 1 : 0)
            .For(RTest, ETest, RRPD, ERPD);
}
