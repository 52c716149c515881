using Burta.Findings;
using Burta.Mooring;
using static System.Math;

namespace Burta.Tests.Checks;

/// <summary>Publication 20/P on whole ships. The expected values are worked here from its formulas.</summary>
public class MooringTests
{
    // 2840 t at sea state 5, in zone A1.
    private static readonly double P = 190 + 51 * Sqrt(2.840 - 0.464);

    private static readonly CheckResult Trawler = Sample.Trawler.Check();
    private static readonly CheckResult Factory = Sample.FactoryShip.Check();

    [Fact]
    public void Zones_OfAFishingVessel_EndWhereTheHalfBreadthFallsToB0()
    {
        // B0 = 5.4 m, between the stations of the example.
        Zone belt = ZoneOf(Trawler, ZoneName.A1).Single();
        belt.Length.From.Is(6 * 1.2 / 1.4);
        belt.Length.To.Is(45 + 7 * 0.5 / 2.1);
        belt.Heights.From.Is(3.6 - 1.2);
        belt.Heights.To.Is(5.4 + 1.2);
        Zone upper = ZoneOf(Trawler, ZoneName.A2).Single();
        Assert.Equal(belt.Length.From, upper.Length.From);
        upper.Length.To.Is(50 + 7 * 0.5 / 2.2);
        upper.Pressure.Value.Is(0.9 * P);
    }

    [Fact]
    public void Zones_OfAFactoryShip_SurroundTheFenders()
    {
        Zone mooring = ZoneOf(Factory, ZoneName.E1).Single();
        Assert.Equal(new(44 - 6, 78 + 6), mooring.Length);
        mooring.Pressure.Value.Is(1.1 * P);

        // The half-breadth of 8.5 m lies nearer amidships (x = 61) than 0.35 L0 forward, and farther aft.
        Zone[] outer = ZoneOf(Factory, ZoneName.E3);
        outer[0].Length.From.Is(10 + 12 * 1.1 / 2.1);
        outer[1].Length.To.Is(61 + 42);
        ZoneOf(Factory, ZoneName.E4)[0].Pressure.Value.Is(0.9 * 0.8 * P);
    }

    [Fact]
    public void Section_OutsideTheZones_TakesNoMooringPressure() =>
        Assert.DoesNotContain(
            Trawler.Checks,
            check => check.Clause == "cwm/6.1" && check.Member.StartsWith("fore-peak/", StringComparison.Ordinal));

    [Theory]
    [InlineData("false", 2)]
    [InlineData("true", 3)]
    public void Plating_TakesTheWearOfItsSide(string trawling, double wear) =>
        Sample.Case.Replace("trawling-side: false", $"trawling-side: {trawling}").Check()
            .Of("midship/hold-side/belt", "cwm/6.1").Required.Is(22 * 0.3 * Sqrt(P / 235 - 0.266) + wear);

    [Fact]
    public void Plating_AboveShortIntermediateFrames_GetsNoCredit()
    {
        CheckResult result = Sample.Case.Replace("intermediate: HP240x10", "intermediate: {profile: HP240x10, to: 5.0}").Check();
        result.Of("midship/hold-side/belt", "cwm/6.1").Required.Is(22 * 0.6 * Sqrt(P / 235 - 0.266) + 2);
        Finding frame = result.Of("midship/hold-side/frames", "cwm/5.1");
        frame.Required.Is(72 * P * 0.6 / 235 * (2 * 4.7 - 1.5));
        Assert.Equal(Verdict.Fail, frame.Verdict);
    }

    [Fact]
    public void Frame_BesideAWeakIntermediateFrame_GetsNoCredit()
    {
        CheckResult result = Sample.Case.Replace("intermediate: HP240x10", "intermediate: HP160x8").Check();
        double w0 = 72 * P * 0.6 / 235 * (2 * 4.7 - 1.5);
        result.Of("midship/hold-side/frames", "cwm/5.2").Required.Is(w0);
        result.Of("midship/hold-side/intermediate-frames", "cwm/5.2").Required.Is(0.75 * w0);
    }

    [Theory]
    [InlineData("heights: 7, kind: intercostal", 1 + 0.034 * 2.4 / 0.6)]
    [InlineData("heights: [6.6, 7.4], kind: intercostal", 1.1 + 0.034 * 2.4 / 0.6)]
    [InlineData("heights: 7, kind: continuous", 1.12)]
    [InlineData("heights: [6.6, 7.4], kind: continuous", 1.15)]
    public void Frame_WithStringers_IsCreditedForThem(string stringers, double credit) =>
        Sample.Case.Replace(
            "span: 2.4, ends: bracketed}", $"span: 2.4, ends: bracketed}}\n        stringers: {{profile: FB200x10, {stringers}}}")
            .Check().Of("midship/tween-side/frames", "cwm/5.1").Required.Is(72 / credit * P * 0.6 / 235 * (2 * 2.4 - 1.5));

    [Fact]
    public void Frame_ThatIsCurved_IsCreditedAndFlagged()
    {
        // A chord of 2.4 m on a radius of 12 m: f = 0.24 m and f1 = 0.06 m. The arc is drawn in chords.
        Finding frame = Sample.Case.Replace("[[6.9, 5.8], [6.9, 8.2]]", "[[6.9, 5.8], [6.9, 8.2]]\n        radius: 12")
            .Check().Of("midship/tween-side/frames", "cwm/5.1");
        double straight = 72 * P * 0.6 / 235 * (2 * 2.4 - 1.5);
        Assert.InRange(frame.Required, straight / (1 + 6.8 * Sqrt(0.1) * 0.38 - 12.5 * 0.025), 0.8 * straight);
        Assert.Contains(frame.Notes, note => note.Contains("radical"));
    }

    [Fact]
    public void Longitudinals_InTheUpperTweenDeck_TakeThePressureOfE2() =>
        Factory.Of("midship/tween-side/longitudinals", "cwm/5.3").Required.Is(27 * 0.9 * 1.1 * P * 0.6 * 2.1 * 2.1 / 235);

    [Fact]
    public void Longitudinals_InAHold_Fail()
    {
        CheckResult result = Sample.Case.Replace(
            "frames: {profile: HP220x10, intermediate: HP240x10, span: 4.7, ends: bracketed}",
            "longitudinals: {profile: HP300x12, first: 0.3, spacing: 0.3, count: 15, span: 1.8}").Check();
        Assert.Equal(Verdict.Fail, result.Of("midship/hold-side/longitudinals", "cwm/4.1").Verdict);
    }

    [Fact]
    public void Plating_OfAShortShip_IsAMillimetreOverTheHullRules()
    {
        // Hull 13.2.3.1, with the 0.25 mm that a dry hold adds.
        Trawler.Of("midship/hold-side/belt", "cwm/6.2").Required.Is(5 + 0.04 * 62 + 0.25 + 1);
        Assert.Equal(ClauseStatus.NotApplicable, Factory.Account("cwm/6.2").Status);
    }

    [Theory]
    [InlineData("{profile: HP160x7, spacing: 0.6}", "{profile: HP140x7, spacing: 0.6}", "engine-front/side-stiffeners", "cwm/7")]
    [InlineData("{profile: HP160x7, spacing: 0.6}", "{profile: HP160x7, spacing: 0.61}", "engine-front/side-stiffeners", "cwm/7")]
    [InlineData("{profile: HP160x7, spacing: 0.6}", "none", "engine-front/side-stiffeners", "cwm/7")]
    [InlineData("tumble-home: 0.12", "tumble-home: 0.1", "midship/bulwark", "cwm/8.1")]
    [InlineData("tumble-home: 0.25", "tumble-home: 0.23", "forecastle", "cwm/8.1")]
    [InlineData("tip: [6.62, 0.06]", "tip: [6.85, 0.2]", "midship/bilge-keel", "cwm/9")]
    [InlineData("T550x10/160x14", "T450x10/160x14", "engine-room/side/web-frames", "cwm/5.4")]
    [InlineData("sea-state: 5", "sea-state: 6", "midship/hold-side/intermediate-frames", "cwm/5.2")]
    public void Mark_IsLostToOneFault(string old, string replacement, string member, string clause)
    {
        CheckResult result = Sample.Trawler.Replace(old, replacement).Check();
        Assert.Contains(result.Checks, check => (check.Member, check.Clause, check.Verdict) == (member, clause, Verdict.Fail));
        Assert.Equal(Verdict.Fail, result.Mooring!.Verdict);
    }

    [Theory]
    [InlineData("  displacement: 2840", "cwm/6.1", "ship.displacement")]
    [InlineData("  ballast-draught: 3.6", "cwm/2.1", "ship.ballast-draught")]
    [InlineData("    bilge-keel: {tip: [6.62, 0.06]}", "cwm/9", "sections.midship.bilge-keel")]
    public void Mark_IsNotShownWithoutData(string line, string clause, string key)
    {
        CheckResult result = Sample.Trawler.Replace(line, "").Check();
        Assert.Equal(Verdict.Incomplete, result.Mooring!.Verdict);
        Assert.Equal(ClauseStatus.NeedsData, result.Account(clause).Status);
        Assert.Contains(key, result.Account(clause).Reason);
        Assert.DoesNotContain(result.Checks, check => check.Verdict == Verdict.Fail);
    }

    private static Zone[] ZoneOf(CheckResult result, ZoneName name) =>
        [.. result.Mooring!.Zones.All.Where(zone => zone.Name == name)];
}
