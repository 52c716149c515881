using Burta.Findings;

namespace Burta.Tests.Checks;

/// <summary>What the checks of chapters 6 to 12 derive from a ship. The expected values are worked here from the text.</summary>
public class StructureTests
{
    private const double L0 = 110;
    private static readonly CheckResult Cargo = Sample.GeneralCargo.Check();
    private static readonly CheckResult Coaster = Sample.Example("coaster").Check();

    [Fact]
    public void GeneralCargoShip_LacksNothingForTheBasicChapters()
    {
        Assert.All(Cargo.Checks, check => Assert.Equal(Verdict.Pass, check.Verdict));
        Assert.DoesNotContain(
            Cargo.Clauses,
            clause =>
                clause.Status is ClauseStatus.NeedsData or ClauseStatus.NotImplemented && FailureTests.IsBuilt(clause.Clause));
    }

    [Fact]
    public void Slamming_TakesTheCappedBreadthAndTheBallastAbove()
    {
        // Frame 134 lies 19.4 m aft of the perpendicular, forward of u1 = 25.9 m; the tank is 1.2 m high.
        double u1 = (1.2 - Math.Cbrt(0.78) - L0 / 2500) * L0;
        double pu = Math.Cbrt(L0) * 1675 * (1 - 20 * 2.5 / L0) * 1.35 * (
            0.56 - L0 / 1250 - u1 / L0) - 14 * 1.2;
        double ku = Math.Pow(1.1 - 0.25 * 0.65 / 0.7, 2);
        Cargo.Of("hold-1-frame/bottom/outer", "hull/6.7.2.1").Required.Is(0.9 * ku * 0.65 * Math.Sqrt(pu) + 0.75);
    }

    [Fact]
    public void BowImpact_TakesTheFlareSquareToTheWaterline()
    {
        // The forecastle deck, 4.8 m above the waterline, takes the pressure on the side that flares 1.8 m in 2.4 m.
        double beta = double.DegreesToRadians(26);
        double cw = 10.75 - Math.Pow((300 - L0) / 100, 1.5);
        double pu = Math.Min(0.18 * (cw - 2.4), 1) * (2.2 + 1.5 * 0.75 * Math.Cos(beta)) * Math.Pow(
            0.4 * 13.5 * Math.Sin(beta) + 0.6 * Math.Sqrt(L0), 2);
        Cargo.Of("fore-peak-frame/forecastle-deck", "hull/7.4.4.1").Required.Is(6.5 + 0.15 * Math.Sqrt(pu));
    }

    [Fact]
    public void Pillar_CarriesHalfOfEachGirderAndThePillarAbove()
    {
        // Spans of 5.6 m on both sides; the girder at y = 3.7 lies between its twin and the side.
        Assert.Contains(5.6 * (7.4 + 4.8) / 2, Working(Cargo.Of("pillars/engine-flat-20", "hull/13.7.3.1"), "Fp"), Close);
        Assert.Equal(2, Working(Cargo.Of("pillars/engine-room-20", "hull/13.7.3.1"), "P").Count());
    }

    [Fact]
    public void DeckGirder_WithAnEndOnNothing_NeedsItsPillar() => Assert.Contains(
        "pillars (one at x = -2.4, y = 3.7",
        Sample.GeneralCargo.Replace("&pillar {x: -2.4,", "&pillar {x: -1.2,").Check().Account("hull/13.6.2.1").Reason);

    [Fact]
    public void HatchEndBeam_TakesTheGirderThatRestsOnIt()
    {
        // The girder hands on 6.1 m × 4 m / 2 at each side, spread twice over the 17 m from side to side.
        CheckResult result = Sample.GeneralCargo.Replace("  hold-1-upper:", """
              short: {<<: *girder, from: [13.4, 2.0], to: [17.4, 2.0], breadth: 6.1}
              beam: {<<: *girder, from: [13.4, -8.5], to: [13.4, 8.5], breadth: 1.0}
              hold-1-upper:
            """.TrimEnd()).Check();
        Assert.Contains(1 + 2 * 2 * 12.2 / 17, Working(result.Of("deck-girders/beam", "hull/13.6.2.1"), "b"), Close);
    }

    [Fact]
    public void CollisionBulkhead_HasItsLimitsMovedByTheBulb()
    {
        Cargo.Of("bulkheads", "hull/9.2.2.2", "least distance of the collision bulkhead")
            .Required.Is(0.05 * 112.6 - 0.015 * 112.6);
        Cargo.Of("bulkheads", "hull/9.2.2.2", "greatest distance of the collision bulkhead").Actual.Is(112 - 105.2);
    }

    [Fact]
    public void Bulkheads_OfAShipThatIsPartlyDescribed_AreAskedForAndNotFailed()
    {
        Sample ship = Sample.Example("coaster");
        int from = ship.Text.IndexOf("  aft-peak-bulkhead:", StringComparison.Ordinal);
        int to = ship.Text.IndexOf("\ntunnels:", StringComparison.Ordinal);

        Assert.Equal(ClauseStatus.NeedsData, ship.Replace(ship.Text[from..to], "").Check().Account("hull/9.2.1.2").Status);
    }

    [Fact]
    public void Corrugation_IsHeldAgainstFloodingOverHalfAPitch()
    {
        double pitch = 0.6 + Math.Sqrt(0.58 * 0.58 - 0.25);
        Finding modulus = Cargo.Of("hold-3-front/corrugations", "hull/13.5.2.1");
        modulus.Required.Is(1000 * 7.8 * 7.8 * pitch * 1.025 * 9.807 * 3.9 / (16 * 220));
    }

    [Fact]
    public void RudderHorn_TakesThePintleForceFromTheRudders() =>
        Cargo.Of("stern/horn/root", "hull/11.3.3.2").Required.Is(330_000 * 2.9 / 3.4 * 2.6 / 67);

    [Fact]
    public void RudderHorn_WithTwoBearings_AddsTheUpperForceAboveIt()
    {
        CheckResult result = Sample.GeneralCargo
            .Replace("estimate: {b: 2.9, l20: 1.2, l30: 2.2}", "force: 300\n    upper-bearing: {height: 0.3, force: -80}")
            .Check();
        result.Of("stern/horn/root", "hull/11.3.3.2").Required.Is((300_000 * 2.6 - 80_000 * 2.3) / 67);
        result.Of("stern/horn/root", "hull/11.3.3.3").Actual.Is(220_000 / 30_000.0);
    }

    [Fact]
    public void January_AsksMoreOfTheHornAndOfShortShipsWalls()
    {
        Sample.GeneralCargo.Replace("format: 1", "format: 1\nrules: prs-2024-01").Check().Of("stern/horn/root", "hull/11.3.3.9");
        Sample tug = Sample.Example("tug");
        tug.Check().Of("wheelhouse/aft", "hull/10.3.1.2").Required.Is(4);
        tug.Replace("format: 1", "format: 1\nrules: prs-2024-01").Check().Of("wheelhouse/aft", "hull/10.3.1.2").Required.Is(5);
    }

    [Fact]
    public void RestrictedService_ReducesTheMotionsOnce()
    {
        double Heave(CheckResult result) => Working(result.Of("aft-hold-frame/bottom/outer", "hull/13.4.2.1"), "ZA").Min();
        Sample ship = Sample.Example("coaster").Replace(
            "aft-bottom: {kind: ballast, from: \"#10\", to: \"#42\", air-pipe: 6.4, partly-filled: false}",
            "aft-bottom: {kind: void}")
            .Replace("aft-bottom: &full {filling: 100}, fore-tank: *full", "fore-tank: &full {filling: 100}");
        Heave(ship.Check()).Is(0.9 * (12 - 0.44));
        Heave(ship.Replace("area-ii", "area-iii").Check()).Is(0.7 * (12 - 0.44));
    }

    [Fact]
    public void WideHatch_IsLeftToPrs() => Assert.Equal(ClauseStatus.Review, Coaster.Account("hull/8.5.1.1").Status);

    [Fact]
    public void SignOff_IsShownWithItsClause() =>
        Assert.Equal("Engine room double bottom", Cargo.Account("hull/6.2.1.1").SignOff);

    [Fact]
    public void MainFrame_OverALongitudinalSingleBottom_TakesTheSpanOf7_1_2()
    {
        CheckResult result = Sample.SideTrawler.Replace("          span: 3.2\n", "").Replace(
            "          outer: {t: 9}\n",
            "          outer: {t: 9}\n        longitudinals: {profile: HP100x7, first: 0.5, spacing: 0.5, count: 3}\n").Check();
        Assert.Contains(
            4.2 - 0.3 * 1.2 - 1.5 * (0.45 - 0.16), Working(result.Of("midship/side/frames", "hull/13.5.2.1"), "l"), Close);
    }

    [Fact]
    public void LongitudinalBulkhead_ThatZigzags_IsCheckedAsCorrugated()
    {
        CheckResult result = Sample.Case.Replace("      factory-deck:", """
                  wall:
                    role: longitudinal-bulkhead
                    tight: false
                    line: [[5, 1.1], [5, 2.0], [5.4, 2.3], [5.4, 2.9], [5, 3.2], [5, 3.8], [5.4, 4.1], [5.4, 4.5], [5, 4.8], [5, 5.8]]
                    t: 8
                  factory-deck:
            """.TrimEnd()).Check();
        Finding strip = result.Of("midship/wall/corrugations", "hull/9.3.3.1");
        strip.Actual.Is(0.9);
        strip.Required.Is(0.13 * 8.2);
    }

    private static EqualityComparer<double> Close => EqualityComparer<double>.Create((a, b) => Math.Abs(a - b) < 1e-6);

    private static IEnumerable<double> Working(Finding finding, string symbol)
    {
        var working = new Burta.Formulas.Working(finding.Comparison.Required, finding.Comparison.Actual);
        return working.Steps.Concat(working.Inputs).Where(term => Documents.Writing.Expressions.NameOf(term)?.Symbol == symbol)
            .Select(term => term.Value);
    }
}
