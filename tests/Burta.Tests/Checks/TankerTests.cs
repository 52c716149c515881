using Burta.Findings;

namespace Burta.Tests.Checks;

public class TankerTests
{
    private const string Width = "distance from the side shell";
    private const string Height = "distance from the bottom shell";

    private static readonly Sample Small = Sample.Example("tanker");
    private static readonly Sample Crude = Sample.Example("crude-tanker");
    private static readonly Sample MidDeck = Sample.Example("mid-deck-tanker");

    [Fact]
    public void DoubleHull_IsMeasuredInItsNarrowestSection()
    {
        CheckResult result = Crude.Check();

        result.Of("spaces/cargo-3", "hull/21.2.2.2", Width).Actual.Is(2.2);
        result.Of("spaces/cargo-1", "hull/21.2.2.2", Width).Actual.Is(2.0);
        result.Of("spaces/cargo-1", "hull/21.2.2.2", Width).Required.Is(0.5 + (27_300 - 5800) / 20_000.0);
        result.Of("spaces/cargo-1", "hull/21.2.2.2", Height).Required.Is(1.6);
    }

    [Fact]
    public void CornerOfATank_IsMeasuredSquareToTheBilge()
    {
        // The corner lies 0.8 m outboard of the centre of a bilge of radius 3 m, and 1.5 m under it.
        CheckResult result = Hull("[[0, 0], [7, 0]]", "[[7, 0], [10, 3]], radius: 3", side: 7.8, floor: 1.5).Check();

        Finding height = result.Of("spaces/cargo", "hull/21.2.2.2", Height);
        height.Actual.Is(3 - 1.7, 1e-3);
        Assert.Equal(Verdict.Fail, height.Verdict);
    }

    [Fact]
    public void FuelInTheDoubleHull_ProtectsNothing()
    {
        CheckResult result = Hull().Replace("skin: {kind: ballast", "skin: {kind: fuel").Check();

        Assert.Equal(Verdict.Fail, result.Of("spaces/skin", "hull/21.2.2.2", Width).Verdict);
        Assert.Equal(Verdict.Fail, result.Of("spaces/skin", "hull/21.2.2.2", Height).Verdict);
    }

    [Theory]
    [InlineData("", "cargo: [1, 5]", "cargo", 0.5 * 0.1 + 0.1)]
    [InlineData("0", "cargo: [1, 5]", "cargo", 0.25 * 0.1 + 0.15)]
    [InlineData("7", "cargo: [1, 5], wing: [7.5, 5]", "wing", 0.2)]
    [InlineData("7", "cargo: [1, 5], wing: [7.5, 5]", "cargo", 0.5 * 0.15 + 0.1)]
    [InlineData("0 7", "cargo: [1, 5], wing: [7.5, 5]", "cargo", 0.25 * 0.15 + 0.15)]
    [InlineData("4", "cargo: [1, 5], wing: [7.5, 5]", "cargo", 0.2)]
    public void TankLength_FollowsTheBulkheadsAcrossTheCargo(string walls, string spaces, string tank, double share)
    {
        Sample ship = walls.Split(' ', StringSplitOptions.RemoveEmptyEntries).Aggregate(
            Hull().Replace("cargo: [1, 5]", spaces),
            (text, y) => text.Append($"      wall-{y}: {{role: longitudinal-bulkhead, line: [[{y}, 1.5], [{y}, 10]], t: 12}}"));

        ship.Check().Of($"spaces/{tank}", "hull/21.2.4.1").Required.Is(share * 120);
    }

    [Fact]
    public void SmallTanker_NeedsWingsOnlyForATankOver700()
    {
        Small.Check().Of("spaces/centre-tank", "hull/21.2.2.10", Width).Required.Is(0.4 + 2.4 * 4950 / 20_000);
        CheckResult shorter = Sample.TankerSection.Replace("cargo-oil, from: 41.6", "cargo-oil, from: 45.5").Check();

        shorter.Of("spaces/centre-tank", "hull/21.2.2.10", "volume of one tank").Actual.Is(10.4 * 6.8 * 9.1);
        Assert.DoesNotContain(shorter.Checks, check => check.Quantity == Width);
    }

    [Fact]
    public void PairOfTanks_CountsOneAtATime() =>
        Hull().Replace("deadweight: 9000", "deadweight: 4000").Replace("to: 60, air", "to: 50, air")
            .Append("      wall: {role: longitudinal-bulkhead, line: [[0, 1.5], [0, 10]], t: 12}")
            .Check().Of("spaces/cargo", "hull/21.2.2.10", "volume of one tank").Actual.Is(8 * 8.5 * 10);

    [Theory]
    [InlineData("crude-oil", 599, "21.2.4.1")]
    [InlineData("crude-oil", 600, "21.2.2.5 21.2.2.10 21.2.2.11 21.2.4.1")]
    [InlineData("crude-oil", 5000, "21.2.2.2 21.2.2.3 21.2.2.5 21.2.2.11 21.2.4.1 21.2.5.2")]
    [InlineData("oil-products", 29_999, "21.2.2.2 21.2.2.3 21.2.2.5 21.2.2.11 21.2.4.1 21.2.5.2")]
    [InlineData("oil-products", 30_000, "21.2.2.2 21.2.2.3 21.2.2.4 21.2.2.5 21.2.2.11 21.2.3.2 21.2.4.1 21.2.5.2")]
    [InlineData("crude-oil", 20_000, "21.2.2.2 21.2.2.3 21.2.2.4 21.2.2.5 21.2.2.11 21.2.3.2 21.2.4.1 21.2.5.2")]
    [InlineData("other-liquids", 20_000, "")]
    public void Clauses_FollowTheCargoAndTheDeadweight(string cargo, int deadweight, string clauses)
    {
        CheckResult result = Hull().Replace("crude-oil, deadweight: 9000", $"{cargo}, deadweight: {deadweight}").Check();

        Assert.Equal(clauses, string.Join(' ', Applying(result)));
    }

    [Theory]
    [InlineData("tanker: {cargo: crude-oil, deadweight: 9000}", "", "tanker.cargo")]
    [InlineData(", deadweight: 9000", "", "tanker.deadweight")]
    [InlineData(", skin: [9, 5]", "", "sections.midship.spaces")]
    [InlineData("wing: {kind: cargo-oil", "wing: {kind: fuel", "a section through 'wing'")]
    public void DoubleHull_WithDataMissing_Waits(string old, string replacement, string key) =>
        Assert.Contains(key, Hull().Replace(old, replacement).Check().Account("hull/21.2.2.2").Reason);

    [Fact]
    public void MidDeck_BalancesTheCargoAgainstTheSea()
    {
        Finding balance = MidDeck.Check().Of("spaces/lower-tank", "hull/21.2.2.6");

        balance.Actual.Is(1.1 * 3.4 * 0.88 * 9.807 + 14);
        balance.Required.Is(5 * 1.025 * 9.807);
        Assert.Equal(
            Verdict.Incomplete,
            MidDeck.Replace("  least-draught: 5.0", "").Check().Of("spaces/lower-tank", "hull/21.2.2.6").Verdict);
    }

    [Fact]
    public void BallastDraught_ThatMeetsMarpolAlone_FailsAndSaysSo()
    {
        Finding forward = Hull()
            .Replace("deadweight: 9000", "deadweight: 20000, segregated-ballast: {aft-draught: 5.4, forward-draught: 4}").Check()
            .Of("tanker/segregated-ballast", "hull/21.2.3.2", "draught at the forward perpendicular");

        forward.Required.Is(4.4);
        Assert.Equal(Verdict.Fail, forward.Verdict);
        Assert.Contains(forward.Notes, note => note.Contains("MARPOL", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(500, Verdict.Incomplete)]
    [InlineData(21_000, Verdict.Pass)]
    public void Deadweight_FarUnderTheWeighedOne_EarnsNoMark(int deadweight, Verdict verdict) => Assert.Equal(
        verdict,
        Assert.Single(Crude.Replace("  cargo: crude-oil", $"  cargo: crude-oil\n  deadweight: {deadweight}").Check().Marks)
            .Verdict);

    [Fact]
    public void BallastWithStoresAboard_DoesNotShowTheEmptyShip() => Assert.Equal(
        ClauseStatus.NeedsData,
        Crude.Replace("      kind: ballast-arrival\n", "").Check().Account("hull/21.2.3.2").Status);

    [Theory]
    [InlineData(149, 149, false, true)]
    [InlineData(148, 151, true, true)]
    [InlineData(150, 151, true, false)]
    public void From150Metres_TheCommonRulesTakeOver(int ruleLength, int loadLine, bool isHandedOver, bool isChecked)
    {
        CheckResult result = Hull()
            .Replace("rule-length: 118, load-line-length: 120", $"rule-length: {ruleLength}, load-line-length: {loadLine}")
                .Check();

        Assert.Equal(isHandedOver, result.Handovers.Any(one => one.Clause == "hull/21.1.1.1"));
        Assert.Equal(isChecked, Applying(result).Any());
        Assert.NotEqual(Verdict.Pass, Assert.Single(result.Marks).Verdict);
    }

    [Fact]
    public void SingleHull_OfAnyLength_FailsHere()
    {
        CheckResult result = Hull().Replace("rule-length: 118, load-line-length: 120", "rule-length: 160, load-line-length: 160")
            .Replace(", skin: [9, 5]", "").Replace("inner-side: {", "# {").Replace("[8, 1.5]], t", "[10, 1.5]], t").Check();

        Assert.Empty(result.Handovers);
        Assert.Equal(0, result.Of("spaces/cargo", "hull/21.2.2.2", Width).Actual);
    }

    [Fact]
    public void CargoAtTheSide_OverADoubleBottom_IsNoDoubleHull()
    {
        CheckResult result = Hull().Replace("rule-length: 118, load-line-length: 120", "rule-length: 160, load-line-length: 160")
            .Replace("skin: [9, 5]", "wing: [9, 5], skin: [1, 0.7]").Replace("[8, 1.5]], t", "[10, 1.5]], t").Check();

        Assert.Empty(result.Handovers);
        Assert.Equal(Verdict.Fail, result.Of("spaces/wing", "hull/21.2.2.2", Width).Verdict);
    }

    [Fact]
    public void CombinationCarrier_WaitsForChapter20() => Assert.Equal(
        ClauseStatus.NotImplemented,
        Hull().Replace("wing: {kind: cargo-oil", "wing: {kind: bulk-cargo").Check().Account("hull/21.1.1.2").Status);

    [Fact]
    public void GasAndChemicals_AreHandedToPartI() => Assert.All(
        [Sample.Example("gas-carrier"), Small.Replace("oil-products", "chemicals")],
        ship => Assert.Equal("hull/21.1.3", Assert.Single(ship.Check().Handovers).Clause));

    private static IEnumerable<string> Applying(CheckResult result) =>
        from clause in result.Clauses
        where clause.Status != ClauseStatus.NotApplicable
            && Register.Find(clause.Clause) is { Part: "hull/21", Kind: ClauseKind.Numeric }
        select clause.Clause["hull/".Length..];

    private static Sample Hull(
        string bottom = "[[0, 0], [9, 0]]", string bilge = "[[9, 0], [10, 1]], radius: 1", double side = 8, double floor = 1.5) =>
        new(FormattableString.Invariant($$$"""
            format: 1
            ship: {type: tanker, rule-length: 118, load-line-length: 120, breadth: 20, depth: 10, draught: 7,
                   block-coefficient: 0.8}
            tanker: {cargo: crude-oil, deadweight: 9000}
            spaces:
              cargo: {kind: cargo-oil, from: 40, to: 60, air-pipe: 11}
              wing: {kind: cargo-oil, from: 40, to: 50}
              skin: {kind: ballast, from: 40, to: 60}
            sections:
              midship:
                x: 45
                spaces: {cargo: [1, 5], skin: [9, 5]}
                panels:
                  bottom: {role: bottom, line: {{{bottom}}}, t: 12}
                  bilge: {role: bilge, line: {{{bilge}}}, t: 12}
                  side: {role: side, line: [[10, {{{bilge[^1]}}}], [10, 10]], t: 12}
                  deck: {role: strength-deck, line: [[0, 10], [10, 10]], t: 12}
                  inner-bottom: {role: inner-bottom, line: [[0, {{{floor}}}], [{{{side}}}, {{{floor}}}]], t: 12}
                  inner-side: {role: inner-side, line: [[{{{side}}}, {{{floor}}}], [{{{side}}}, 10]], t: 12}
            """));
}
