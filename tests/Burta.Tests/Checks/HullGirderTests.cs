using Burta.Findings;
using Burta.Formulas;
using Burta.Hull;
using Burta.Hull.HullGirder;
using Burta.Ships.Conditions;

namespace Burta.Tests.Checks;

/// <summary>Chapter 15 on the examples. The expected values are worked here from its text.</summary>
public class HullGirderTests
{
    private static readonly CheckResult Cargo = Sample.GeneralCargo.Check();
    private static readonly Sample Tanker = Sample.TankerSection;

    [Fact]
    public void PermissibleMoment_IsTheSectionsLessTheWave()
    {
        double cw = 10.75 - Math.Pow(1.9, 1.5);
        double wave = 0.19 * cw * 110 * 110 * 17.2 * 0.78;
        GirderSection midship = Cargo.Sections.Single(section => section.Layout.Name == "midship");
        double capacity = new[] {
            175 * 1.39 * midship.DeckModulus.Value / 1000,
            175 * midship.KeelModulus.Value / 1000,
            midship.Capacity.Buckling(Bending.Hogging)!.Value.Value,
        }.Min();
        double At(Waters waters) =>
            Cargo.Permissible.Along(waters).Single(at => Math.Abs(at.X - midship.Layout.X) < 1e-6).Hogging;
        At(Waters.Sea).Is(capacity - wave);
        At(Waters.ExposedHarbour).Is(capacity - 0.4 * wave);
    }

    [Fact]
    public void Condition_ThatPeaksBetweenTheSections_Fails()
    {
        CheckResult result = Sample.GeneralCargo.Replace(
            "hold-3: 2350, hold-2: 2750, hold-1: 1250, tween-deck: 650}", "hold-2: {mass: 4300, from: 62, to: 77}}").Check();
        Assert.Equal(Verdict.Fail, result.Of("loading/laden-arrival", "hull/15.2.1", "still-water sagging moment").Verdict);
    }

    [Fact]
    public void HarbourCondition_DoesNotLoadTheSections() =>
        Sample.GeneralCargo.Replace("masses: {hold-3: 2350, hold-1: 1250,", "masses: {hold-3: 2900, hold-1: 1800,").Check()
        .Of("midship", "hull/15.2.1", "section modulus at deck")
        .Required.Is(Cargo.Of("midship", "hull/15.2.1", "section modulus at deck").Required);

    [Fact]
    public void Correction_OfAnEmptyHoldBetweenFullOnes_LessensTheShearAtBothEnds()
    {
        var loads = new ConditionLoads(new ShipTerms(Cargo.Layout, Trace.On));
        FloatedCondition discharging = Cargo.Layout.Conditions[^1];
        double transfer = 10 * 17.2 / (2.2 * (17.2 + 26.6)) * 17.2 * 26.6 * discharging.Afloat!.Draught(63.9);
        foreach (var (x, share) in new[] { (50.6 + 2.66, 0.8), (77.2 - 2.66, -0.8) })
        {
            loads.Correction(discharging, x).Value.Is(-transfer * share);
            Assert.True(discharging.At(x, at => at.Shear) * share > 0);
        }
    }

    [Fact]
    public void TwoBulkheads_ShareTheShearByTheirAreas()
    {
        CheckResult result = Tanker.Check();
        double share = 0.34 - 0.08 * (5.4 * 11 + 1.4 * 13) / (6.8 * 11);
        double size = 0.7 * 0.3 * (10.75 - Math.Pow(2.04, 1.5)) * 96 * 16 * 1.48;
        double least = 0.8 * 5 * (10.75 - Math.Pow(2.04, 1.5)) * 96 * 16 * (0.1225 - 0.015 * 0.78);
        GirderSection section = result.Sections.Single();
        double ratio = section.Steel.Flow!.FirstMoment(section.Steel.Flow.NeutralAxis) / section.Properties.Inertia;
        result.Of("midship/bulkhead", "hull/15.11.2").Required.Is((share * (size + least) + 150) * ratio / 110);
    }

    [Fact]
    public void SmallOpenings_CountOnlyBeyondSixPercentOfTheDeck()
    {
        double Area(string opening) =>
            Tanker.Append($"openings: {{hole: {{member: midship/deck/inner, x: 48, shape: round, {opening}}}}}").Check()
                .Sections.Single().Properties.Area;
        double whole = Tanker.Check().Sections.Single().Properties.Area;
        Area("width: 0.45").Is(whole);
        Area("width: 0.5").Is(whole - 2 * 0.5 * 0.013);
    }

    [Fact]
    public void NetBuckling_WithoutAUtilisation_NeedsData()
    {
        Assert.Contains("sections.midship.buckling-utilisation", Tanker.Check().Account("hull/15.14.6.1").Reason);
        Assert.Equal(ClauseStatus.NotApplicable, Tanker.Append("rules: prs-2024-01").Check().Account("hull/15.14.6.1").Status);
    }

    [Fact]
    public void NetThickness_LosesBothFacesAndTheReserve() =>
        Tanker.Check().Ledger.Find("midship/bottom/outer")!.Figures[0].Value.Is(12 - (1 + 1 + 0.5));

    [Theory]
    [InlineData("general-cargo", "loading manual")]
    [InlineData("coaster", "loading instrument")]
    public void LoadingControl_FollowsTheCategory(string ship, string needs) =>
        Assert.EndsWith(needs, Sample.Example(ship).Check().Account("hull/15.13.1.1").Reason);

    [Fact]
    public void HeavyWeatherDraught_ThatNoBallastConditionReaches_IsLeftForReview() => Assert.Equal(
        ClauseStatus.Review,
        Sample.GeneralCargo.Replace("heavy-weather-draught: 2.5", "heavy-weather-draught: 4.5").Check().Account("hull/6.7.5")
            .Status);
}
