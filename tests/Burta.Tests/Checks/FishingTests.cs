using Burta.Findings;
using static System.Math;

namespace Burta.Tests.Checks;

/// <summary>Chapter 22 on whole ships. The expected values are worked here from its text.</summary>
public class FishingTests
{
    private static readonly Dictionary<string, CheckResult> Ships = new[] { "trawler", "side-trawler", "factory-ship" }
        .ToDictionary(name => name, name => Sample.Example(name).Check());

    public static TheoryData<string, string, string, string, double> Required => new()
    {
        // The basic thicknesses are those of 13.2, and of 6.5.3 in a single bottom.
        { "side-trawler", "between-holds/foot", "hull/22.2.2.1", "thickness", 5 + 0.01 * 38 + 0.25 + 0.25 + 2 },
        { "side-trawler", "midship/bottom/outer", "hull/22.2.2.2", "thickness", 5 + 0.04 * 38 + 0.25 + 1 },
        { "side-trawler", "midship/keelson", "hull/22.2.2.2", "thickness", 0.06 * 38 + 6 + 1.5 },
        { "side-trawler", "midship/floors", "hull/22.2.2.2", "thickness", 0.01 * 500 + 3.5 + 1.5 },
        { "trawler", "midship/factory-deck", "hull/22.2.3.2", "thickness", 5.5 + 0.01 * 62 + 0.25 + 1 },
        { "trawler", "midship/bulwark", "hull/22.2.5", "thickness", 0.8 * (5 + 0.04 * 62) },
        { "trawler", "midship/bulwark", "hull/22.2.5", "spacing of the stays", 1.2 },
        { "trawler", "stern-ramp/lower-rounding", "hull/22.3.3.2", "length", 3.4 },
        { "trawler", "stern-ramp/middle", "hull/22.3.3.4", "thickness", 5 + 0.04 * 62 + 2 },
        { "trawler", "stern-ramp/walls/recesses", "hull/22.3.3.5", "thickness", 5 + 0.04 * 62 },
        { "trawler", "stern-ramp/walls/lower-strake", "hull/22.3.5.1", "width", 0.4 * 3.4 },
        { "trawler", "stern-ramp/walls/end-strake", "hull/22.3.5.1", "length", 0.5 * 3.4 },
        { "trawler", "stern-ramp/transom", "hull/22.3.7", "thickness", 5 + 0.04 * 62 + 1 },
        { "factory-ship", "stern-ramp/beams", "hull/22.3.4.2", "section modulus", 1000 * 0.6 * (27 * 24 / 3.0) / (9.3 * Sqrt(0.6 / 4.2) * 140) },
        { "factory-ship", "stern-ramp/walls/lower-strake", "hull/22.3.5.2", "thickness", 85 * (0.2 - 0.076) + 1 },
        { "side-trawler", "aft-gallows/side/sheer", "hull/22.4.1.1", "thickness", 5 + 0.04 * 38 + 3 },
        { "side-trawler", "aft-gallows/deck/stringer", "hull/22.4.1.1", "thickness", 5.5 + 0.02 * 38 + 3 },
        { "side-trawler", "aft-gallows/bulwark", "hull/22.4.1.1", "thickness", 0.065 * 38 + 1.75 + 2 },
        { "side-trawler", "midship/side/sheer", "hull/22.4.2", "thickness", 5 + 0.04 * 38 + 0.5 + 1 },
    };

    [Theory]
    [MemberData(nameof(Required))]
    public void Clause_AsksWhatItsTextSays(string ship, string member, string clause, string quantity, double expected) =>
        Ships[ship].Of(member, clause, quantity).Required.Is(expected);

    [Fact]
    public void SaltHold_AddsToTheGreatestBasicRequirement()
    {
        CheckResult ship = Ships["factory-ship"];
        double basic = ship.Checks
            .Where(check => check is { Member: "midship/inner-bottom/inner", Quantity: "thickness", Clause: not "hull/22.2.2.1" })
            .Max(check => check.Required);
        Assert.True(basic > 6 + 0.03 * 120 + 0.75 + 0.25, "the tank's pressure governs here, not the minimum of 13.2");
        ship.Of("midship/inner-bottom/inner", "hull/22.2.2.1").Required.Is(basic + 1);
    }

    [Fact]
    public void Ramp_WhereTheTrawlPressesHarderThanTheSea_FollowsTheTrawl() =>
        Sample.Trawler.Replace("breadth: 3.4", "breadth: 11").Check().Of("stern-ramp/middle", "hull/22.3.3.1")
            .Required.Is(33.5 * 0.55 * Sqrt(6.5 * 11 / (0.8 * 235)) + 5.5);

    [Fact]
    public void Beams_UnderHeavyMachinery_CarryItsPressure()
    {
        // In a dry space the rolled beam has no corrosion factor: W = 1000 l² s p / (10 × 160).
        Finding beam = Sample.Trawler.Replace("mass: 95", "mass: 1800").Check()
            .Of("engine-room/factory-deck/frames", "hull/22.2.3.3");
        Assert.True(beam.Required >= 1000 * 2.3 * 2.3 * 0.6 * (15 * 1800 / 540.0) / 1600 - 1e-9);
        Assert.Equal(Verdict.Fail, beam.Verdict);
    }

    [Theory]
    [InlineData("trawler", "stay-spacing: 1.2", "stay-spacing: 1.3", "hull/22.2.5")]
    [InlineData("trawler", "corners: {radius: 300}", "corners: {radius: 190}", "hull/22.3.1.2")]
    [InlineData("trawler", "HP140x8, spacing: 0.55", "HP140x8, spacing: 0.61", "hull/22.3.1.2")]
    [InlineData("trawler", "overhang: {t: 22, length: 1.2}", "overhang: {t: 22, length: 0.9}", "hull/22.3.3.2")]
    [InlineData("trawler", "chafing-protection: devices", "chafing-protection: none", "hull/22.3.3.3")]
    [InlineData("trawler", "HP140x8, spacing: 0.55", "HP80x6, spacing: 0.55", "hull/22.3.4.1")]
    [InlineData("trawler", "rounding: {t: 22, width: 0.8}", "rounding: {t: 19, width: 0.8}", "hull/22.3.5.1")]
    [InlineData("trawler", "HP160x8, spacing: 0.6, span: 3.0", "HP120x7, spacing: 0.6, span: 3.0", "hull/22.3.6")]
    [InlineData("trawler", "bars: 76", "bars: 0", "hull/22.3.7")]
    [InlineData("factory-ship", "{role: inner-bottom, line: [[0, 1.4], [7.4, 1.4]], t: 12}",
        "{role: deck, line: [[0, 1.4], [7.4, 1.4]], t: 12}", "hull/22.2.4")]
    [InlineData("factory-ship", "  beams: {profile: T250", "  longitudinals: {span: 2, profile: T250", "hull/22.3.1.2")]
    [InlineData("factory-ship", "spacing: 0.2, top", "spacing: 0.21, top", "hull/22.3.5.2")]
    [InlineData("side-trawler", "chafing-bars: true", "chafing-bars: false", "hull/22.4.1.1")]
    [InlineData("side-trawler", "t: 8, stay-spacing: 0.5", "t: 8, stay-spacing: 1", "hull/22.4.1.1")]
    [InlineData("side-trawler", "intermediate: HP180x8", "intermediate: {profile: HP180x8, from: 2.3}", "hull/22.4.1.1")]
    public void Clause_FailsOnItsFault(string ship, string old, string replacement, string clause) =>
        Assert.Contains(
            Sample.Example(ship).Replace(old, replacement).Check().Checks,
            check => check.Clause == clause && check.Verdict == Verdict.Fail);

    [Fact]
    public void Chapter_DoesNotApplyToACargoShip() => Assert.Equal(
        ClauseStatus.NotApplicable,
        Sample.Case.Replace("type: fishing", "type: general-cargo").Check().Account("hull/22.2.5").Status);
}
