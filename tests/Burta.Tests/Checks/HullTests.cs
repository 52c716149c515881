using Burta.Findings;
using static System.Math;

namespace Burta.Tests.Checks;

/// <summary>The basic chapters on the reference trawler. The expected values are worked here from their text.</summary>
public class HullTests
{
    private const double L0 = 62;
    private const double Size = L0 * L0 * 13.8 * (0.6 + 0.7);
    private const double Cw = 0.0856 * L0;

    private static readonly CheckResult Trawler = Sample.Case.Check();

    [Fact]
    public void HullGirder_NeedsTheInertiaOf15_3() => Trawler.Of("midship", "hull/15.3").Required.Is(3 * Cw * L0 * Size);

    [Fact]
    public void HullGirder_CarriesTheLeastStillWaterMomentAndTheSaggingWave() => Trawler
        .Of("midship", "hull/15.2.1", "section modulus at deck").Required.Is((0.006 * L0 + 0.11 * Cw) * Size / 175 * 1000);

    [Fact]
    public void HullGirder_WithAGreaterStillWaterMoment_Fails()
    {
        Finding deck = Sample.Case.Replace("  steel: A ", "  still-water-moments: {hogging: 0, sagging: 300000}\n  steel: A ")
            .Check().Of("midship", "hull/15.2.1", "section modulus at deck");
        deck.Required.Is((300000 + 0.11 * Cw * Size) / 175 * 1000);
        Assert.Equal(Verdict.Fail, deck.Verdict);
    }

    [Fact]
    public void MainFrame_NeedsTenEighthsAtItsLowerEnd() =>
        Trawler.Of("midship/hold-side/frames", "hull/7.3.3.3", "section modulus at the lower end").Required
            .Is(Trawler.Of("midship/hold-side/frames", "hull/13.5.2.1").Required * 10 / 8);

    [Fact]
    public void CentreGirder_BetweenTwoTanks_HoldsTheHeadOfTheAirPipe()
    {
        // The load point lies 0.3 m up; a field of 0.6 by 1.1 m; 0.75 mm for corrosion on each face.
        double p = 0.67 * 1.025 * 9.807 * (9.0 - 0.3);
        Trawler.Of("midship/centre-girder", "hull/13.4.2.1").Required
            .Is(18 * Pow(1 - 0.27 * 0.6 / 1.1, 2) * 0.6 * Sqrt(p / 140) + 1.5, 1e-4);
    }

    [Fact]
    public void SheerStrake_NeedsTheWidthOf7_3_2_1() =>
        Trawler.Of("midship/tween-side/sheer", "hull/7.3.2.1").Required.Is(800 + 5 * L0);

    [Theory]
    [InlineData("outer: {t: 10}", "outer: {t: 7.5}", "midship/bottom/outer", "hull/13.2.2.2")]
    [InlineData("air-pipe: 9.0", "air-pipe: 40", "midship/inner-bottom", "hull/13.4.2.1")]
    [InlineData("profile: HP220x10", "profile: HP160x7", "midship/hold-side/frames", "hull/13.5.2.1")]
    [InlineData("profile: FB100x10", "profile: FB60x6", "midship/upper-deck/longitudinals", "hull/13.5.2.1")]
    [InlineData("floors: {t: 9", "floors: {t: 7", "midship/floors", "hull/13.2.2.4")]
    public void Member_TooWeak_Fails(string old, string weaker, string member, string clause)
    {
        Assert.NotEqual(Verdict.Fail, Trawler.Of(member, clause).Verdict);
        Assert.Equal(Verdict.Fail, Sample.Case.Replace(old, weaker).Check().Of(member, clause).Verdict);
    }
}
