using System.Text.RegularExpressions;
using Burta.Findings;
using static System.Math;

namespace Burta.Tests.Checks;

/// <summary>Chapter 18 on whole ships, and the scope of chapters 28 to 30.</summary>
public class ContainerTests
{
    private static readonly Sample Ship = Sample.Example("container-ship");
    private static readonly CheckResult Result = Ship.Check();

    [Fact]
    public void Example_FailsNothing_ButItsHullGirderIsHandedOver()
    {
        Assert.Equal(Verdict.Incomplete, Result.Verdict);
        Assert.Empty(Result.Tally.MissingData);
        Assert.Equal("hull/18.4.1", Assert.Single(Result.Handovers).Clause);
        Assert.Equal(("CONTAINER SHIP", Verdict.Incomplete), (Result.Marks[0].Name, Result.Marks[0].Verdict));
        Assert.Contains("114/P", Result.Account("hull/15.2.2").Reason);
        Assert.Contains("114/P", Result.Account("hull/15.11.1").Reason);
        Assert.Equal(ClauseStatus.Review, Result.Account("hull/15.13.1.1").Status);
        Assert.Equal(ClauseStatus.Checked, Result.Account("hull/18.6.5").Status);
    }

    [Theory]
    [InlineData("container", 89, "CONTAINER SHIP", false)]
    [InlineData("container", 90, "CONTAINER SHIP", true)]
    [InlineData("general-cargo, notations: acc", 140, "ACC", false)]
    public void HullGirder_IsHandedOver_OnlyForAContainerShipFromNinetyMetres(string type, int length, string mark, bool handed)
    {
        CheckResult result = Bare(type, length);
        Assert.Equal((mark, handed), (Assert.Single(result.Marks).Name, result.Handovers.Count > 0));
        Assert.Equal(ClauseStatus.NeedsData, result.Account("hull/18.5.7").Status);
        Assert.Equal(ClauseStatus.NeedsData, result.Account("hull/18.6.5").Status);
        Assert.Equal(ClauseStatus.NotApplicable, result.Account("hull/18.4.3").Status);
    }

    [Fact]
    public void Stack_InTheWind_AddsItToItsInertia()
    {
        double yaw = 0.25 * (1 - 0.008 * 315 * 14 / 45.6), roll = 35 * 14 / (45.6 * 45.6 + 50);
        double across =
            Pow(1.72, 2) * 25 / 315 * Sqrt(Pow(0.8 * 8.5, 2) + Pow(5.25 * yaw, 2) + Pow((27.6 + 4 * 2.896 - 14) * roll, 2));
        MemberFindings stack = Result.Ledger.Find("containers/deck-outboard")!;
        stack.Figures[3].Value.Is(0.67 * across * 150 + 8 * 35);
        Assert.NotEqual(Verdict.Pass, stack.Verdict);
    }

    [Fact]
    public void Stack_WithNoMass_IsOfFullContainers()
    {
        double[] figures = [.. Result.Ledger.Find("containers/hold-outboard")!.Figures.Select(figure => figure.Value)];
        figures[2].Is(9.807 * 9 * 30.48);
        figures[5].Is(0.55 * 30.48);
    }

    [Theory]
    [InlineData("flux-cored", ClauseStatus.Review, false)]
    [InlineData("electrogas", ClauseStatus.Checked, true)]
    public void EnhancedTesting_StandsInForADesign_UnlessWeldedByElectrogas(string welding, ClauseStatus status, bool fails)
    {
        CheckResult result = Ship.Replace("testing: standard", "testing: enhanced").Replace("design: butt-shift", "design: none")
            .Replace("coaming-steel: BCA1", "coaming-steel: none").Replace("welding: flux-cored", $"welding: {welding}").Check();
        Assert.Equal((status, fails), (result.Account("hull/18.6.5").Status, result.Verdict == Verdict.Fail));
    }

    [Theory]
    [InlineData("    testing: standard\n", "testing")]
    [InlineData("    design: butt-shift\n", "design")]
    [InlineData("    deck-steel: BCA1\n", "deck-steel")]
    [InlineData("    coaming-steel: BCA1\n", "coaming-steel")]
    public void Measure_LeftOut_IsAskedFor(string line, string key) =>
        Assert.Contains($"containers.crack-arrest.{key}", Ship.Replace(line, "").Check().Account("hull/18.6.5").Reason);

    [Fact]
    public void UpperDeck_OfTheStrongestSteel_IsLeftToPrs()
    {
        CheckResult result = Ship.Replace("steel: EH40\n", "steel: EH47\n").Check();

        Assert.Equal(ClauseStatus.Review, result.Account("hull/18.6.4.1").Status);
        Assert.DoesNotContain(result.Checks, check => check is { Clause: "hull/18.6.4.1", Verdict: Verdict.Fail });
    }

    [Fact]
    public void Hatch_WithAStrongerCoamingThanAnySection_NeedsOne() => Assert.Equal(
        ClauseStatus.NeedsData,
        Ship.Replace("t: 75\n        steel: EH47", "t: 75\n        steel: EH36")
            .Replace("26.8]], t: 75, steel: EH47", "26.8]], t: 75, steel: EH36").Check().Account("hull/18.6.5").Status);

    [Fact]
    public void Hatch_WithAThickCoaming_KeepsCrackArrestInScope()
    {
        Sample thin = Ship with { Text = Regex.Replace(Ship.Text, @"(?<=t: )(68|70|75)\b|(?<=FB600x)60", "45") };

        Assert.Equal(ClauseStatus.NotApplicable, thin.Check().Account("hull/18.3.8").Status);
        Assert.Equal(
            ClauseStatus.Review, thin.Replace("height: 2.0, t: 45", "height: 2.0, t: 75").Check().Account("hull/18.3.8").Status);
    }

    [Fact]
    public void StrongestSteel_OnAnotherShip_IsNeverPassed()
    {
        Sample ship = Sample.GeneralCargo.Replace("steel: AH36\n", "steel: EH47\n");
        Assert.Contains(ship.Check().Tally.MissingData, missing => missing.Key.Contains("EH47"));
        CheckResult carrier = ship.Replace("type: general-cargo", "type: general-cargo\n  notations: acc").Check();
        Assert.Equal(ClauseStatus.Checked, carrier.Account("hull/18.2.4").Status);
        Assert.Equal(ClauseStatus.Review, carrier.Account("hull/18.6.1.1").Status);
        Assert.Equal(ClauseStatus.NotApplicable, carrier.Account("hull/18.6.3").Status);
    }

    [Theory]
    [InlineData("tanker", "28.2", true)]
    [InlineData("tanker", "28.3", false)]
    [InlineData("tug", "28.2", false)]
    [InlineData("tug, notations: eco-ef", "28.3", true)]
    [InlineData("passenger, service: class-c", "28.2", false)]
    [InlineData("supply", "29.3.4", false)]
    [InlineData("supply, notations: oil-recovery", "29.3.4", true)]
    [InlineData("supply", "30.2", true)]
    public void ReviewChapter_AppliesToItsOwnShips(string type, string clause, bool applies) =>
        Assert.Equal(applies ? ClauseStatus.Review : ClauseStatus.NotApplicable, Bare(type, 80).Account($"hull/{clause}").Status);

    [Fact]
    public void ReviewChapters_NameTheirMarks_ButNeverPassThem() => Assert.Equal(
        [("ECO EF", Verdict.Incomplete), ("CHEMICAL RECOVERY VESSEL", Verdict.Incomplete)],
        Bare("general-cargo, notations: [eco-ef, chemical-recovery]", 80).Marks.Select(mark => (mark.Name, mark.Verdict)));

    private static CheckResult Bare(string type, int length) => new Sample(
        $"format: 1\nship: {{type: {type}, rule-length: {length}, breadth: 15, depth: 8, draught: 5, block-coefficient: 0.7}}")
            .Check();
}
