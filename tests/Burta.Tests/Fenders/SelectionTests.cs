using Burta.Fenders;
using Burta.Fenders.Parts;
using Burta.Fenders.Selection;
using Burta.Findings;
using CsCheck;
using static System.Math;

namespace Burta.Tests.Fenders;

/// <summary>
/// A fender and its parts against a ship of round numbers. The expected values are worked here from the manual.
/// </summary>
public class SelectionTests
{
    private const string Case = "ship/laden/water";

    /// <summary>Its design energy is 300 kNm. The cone is rated at 0.15 m/s, so that its velocity factor is 1.</summary>
    private static readonly Sample Quay = new("""
        format: 1
        berth: {kind: quay, bed-level: -12, deck-level: 4, temperatures: [0, 40], spacing: 10, allowable-reaction: 1200}
        ships:
          ship:
            type: general-cargo
            length-overall: 130
            length-bp: 120
            breadth: 20
            depth: 12
            flare: 0
            bow-radius: 100
            loadings: {laden: {displacement: 13333.333333, draught: 8}}
            approach: {velocity: 0.15, angle: 10, added-mass: 2, eccentricity: 0.5, safety-factor: 2}
        fender:
          model: SPC1000-G2.1
          compound: natural
          level: 2
          panel: {width: 2, height: 3, depth: 0.25, mass: 2, facing: uhmw-pe, steel: S355J2, section-modulus: 2000, shear-area: 50}
          chains: {weight: {kind: weight, length: 2, angle: 30, count: 2, breaking-load: 300}}
        """);

    private static readonly Sample Foam = new Sample(Quay.Text[..Quay.Text.IndexOf("fender:", StringComparison.Ordinal)])
        .Append("fender: {model: foam-2000x4000-STD}");

    private static double Peak => 955 * 1.1 * 1.053;

    [Fact]
    public void Cone_IsSoftestWhenHotAndStiffestWhenCold()
    {
        BerthResult result = Quay.Design();
        result.Of(Case, "required-energy").Required.Is(300 / (0.9 * 0.946));
        result.Of("fender", "maximum-reaction").Actual.Is(Peak);
        result.Figure("fender", "efficiency").Is(501 * 0.9 * 0.946 / Peak);
        result.Figure(Case, "highest berthing velocity").Is(0.15 * Sqrt(501 * 0.9 * 0.946 / 300));
    }

    [Fact]
    public void Cone_ThatStopsInItsTrough_HasPassedItsPeak()
    {
        // 300 kNm is 51.7 % of the stiff fender's energy, which it has at 40.9 % of its height, past the peak at 35 %.
        BerthResult result = Quay.Design();
        result.Figure(Case, "deflection").Is(0.40 + 0.05 * (100 * 300 / (501 * 1.1 * 1.053) - 50) / 9, 1e-5);
        result.Figure(Case, "highest reaction").Is(Peak);
    }

    [Fact]
    public void Cone_TakesTheCompoundAngle()
    {
        double angle = Acos(Cos(PI / 18) * Cos(PI / 18)) * 180 / PI;
        Quay.Replace("flare: 0", "flare: 10").Design().Of(Case, "required-energy").Required
            .Is(300 / (0.9 * 0.946 * (1 - 0.144 * (angle - 10) / 5)));
    }

    [Fact]
    public void UnknownCompound_CountsAsTheWorst() =>
        Quay.Replace("  compound: natural\n", "").Design().Of("fender", "maximum-reaction").Actual.Is(955 * 1.1 * 1.108);

    [Fact]
    public void MakersFactors_ReplaceTheGenericOnes() => Quay
        .Append("  energy-factors: {tolerance: 0.95, angle: [[0, 1], [20, 0.8]], temperature: 0.9, velocity: 1.1}")
        .Design().Of(Case, "required-energy").Required.Is(300 / (0.95 * 0.9 * 0.9 * 1.1));

    [Fact]
    public void SlowTestRating_GainsTheWholeVelocityFactor() => Quay
        .Replace(
            "model: SPC1000-G2.1",
            "rating: {name: own, type: cell, height: 1.2, deflection: 0.555, energy: 400, reaction: 950, basis: slow-test}")
        .Design().Of(Case, "required-energy").Required.Is(300 / (0.9 * 0.883 * 0.946 * 1.06));

    [Fact]
    public void Layout_KeepsTheBowOffTheQuay()
    {
        BerthResult result = Quay.Replace("flare: 0", "flare: 5").Design();
        double compressed = 1.25 - 0.72;
        result.Of(Case, "spacing", "spacing for the bow").Required.Is(2 * Sqrt(1e4 - Pow(100 - compressed + 0.15 * 1.25, 2)));
        result.Of(Case, "spacing", "spacing for the length").Required.Is(0.15 * 130);
        result.Of(Case, "clearance").Actual.Is(compressed - (100 - Sqrt(1e4 - 25)));
        result.Of(Case, "flare-clearance").Actual.Is(2 * Tan(PI / 36));
    }

    [Fact]
    public void Panel_BearsOnlyWhereTheHullIs()
    {
        // With 3 m of freeboard the hull meets the panel from 0.5 to 3 m, and the reaction lies 0.25 m off the middle of that.
        BerthResult result = Quay.Replace("depth: 12", "depth: 11").Design();
        result.Of(Case, "hull-pressure").Actual.Is(Peak / (2 * 2.5));
        result.Of(Case, "pressure-distribution").Actual.Is(Peak / 5 * (1 + 6 * 0.25 / 2.5));
        result.Of("fender/panel", "panel-bending", "section modulus").Required.Is(1000 * Peak * 3 / 8 / 355);
    }

    [Fact]
    public void Chain_IsLoadedMostAtTheFirstPeak() => Quay.Design().Of("fender/chains/weight", "chain-load").Required
        .Is(2 * (2 * 9.807 + 0.2 * Peak) / (2 * Cos(Asin((1 - 0.35) / 2))));

    [Fact]
    public void Foam_IsWornForEnergyAndNewForReaction()
    {
        BerthResult result = Foam.Design();
        result.Of(Case, "required-energy").Actual.Is(540 * 0.88);
        result.Of("fender", "maximum-reaction").Actual.Is(1005 * 1.15 * 1.31);
        result.Of(Case, "hull-pressure").Actual.Is(1005 * 1.15 * 1.31 / 6.70);
        double n = 1005 * 1.2 / 540 - 1;
        result.Figure(Case, "reaction").Is(1005 * 1.15 * 1.31 * Pow(300 / (540 * 1.15 * 1.31), n / (n + 1)));
    }

    [Fact]
    public void Neighbours_ShareByTheirDeflection()
    {
        // A neighbour 10 m off deflects 0.5013 m less; each takes its energy by the power law.
        double neighbour = Pow((1.2 - (100 - Sqrt(1e4 - 100))) / 1.2, 1005 * 1.2 / 540);
        Foam.Replace("spacing: 10", "spacing: 10, sharing: true").Design().Of(Case, "required-energy").Required
            .Is(300 / (1 + 2 * neighbour) / 0.85, 1e-3);
    }

    [Fact]
    public void Pile_TakesEnergyWhenNewAndStressWhenCorroded()
    {
        BerthResult result = Quay.Replace("kind: quay", "kind: dolphins")
            .Replace("spacing: 10", "pile: {diameter: 1.5, wall: 30, corrosion: 5, fixity: -16, steel: S355J2}").Design();
        static double Inertia(double outside) => PI / 64 * (Pow(outside, 4) - Pow(1.44, 4));
        double soft = 955 * 0.9 * 0.946;
        result.Of(Case, "required-energy")
            .Required.Is((300 - 0.5 * soft * soft * Pow(18, 3) / (3 * 2e8 * Inertia(1.5))) / (0.9 * 0.946));
        result.Of("berth/pile", "pile", "stress, corroded").Actual
            .Is(result.Figure(Case, "highest reaction") * 18 * 0.745 / Inertia(1.49) / 1000);
    }

    [Theory]
    [InlineData("velocity: 0.15", "velocity: 0.2", Case, "required-energy", null)]
    [InlineData("reaction: 1200", "reaction: 1100", "fender", "maximum-reaction", null)]
    [InlineData("spacing: 10", "spacing: 18", Case, "spacing", "spacing for the bow")]
    [InlineData("length-overall: 130\n    length-bp: 120\n    breadth: 20",
        "length-overall: 62\n    length-bp: 60\n    breadth: 40", Case, "spacing", "spacing for the length")]
    [InlineData("spacing: 10", "spacing: 20", Case, "clearance", null)]
    [InlineData("flare: 0", "flare: 15", Case, "flare-clearance", null)]
    [InlineData("width: 2", "width: 0.8", Case, "hull-pressure", null)]
    [InlineData("depth: 12", "depth: 10.3", Case, "pressure-distribution", null)]
    [InlineData("depth: 12", "depth: 9.5", Case, "hull-pressure", "the hull covers the fender's axis")]
    [InlineData("flare: 0", "flare: 0\n    belting: {allowable-load: 500}", Case, "hull-pressure", "load on the belting")]
    [InlineData("section-modulus: 2000", "section-modulus: 1000", "fender/panel", "panel-bending", "section modulus")]
    [InlineData("shear-area: 50", "shear-area: 20", "fender/panel", "panel-bending", "shear area")]
    [InlineData("uhmw-pe", "uhmw-pe, plates: {one-face: 8.5}", "fender/panel", "panel-thickness", null)]
    [InlineData("uhmw-pe", "uhmw-pe, pads: {t: 40, under-washer: 9}", "fender/pads", "pad-layout", null)]
    [InlineData("facing: uhmw-pe", "facing: timber", "fender/chains/weight", "chain-load", null)]
    [InlineData("  level: 2", "  level: 2\n  galvanising: {bolts: {kind: bolt, mean: 45}}", "fender/galvanising/bolts",
        "galvanising", null)]
    [InlineData("spacing: 10", "pile: {diameter: 1, wall: 20, corrosion: 3, fixity: -16, steel: S235JR}", "berth/pile", "pile",
        "stress, corroded")]
    public void Check_CanFail(string old, string replacement, string member, string clause, string? quantity)
    {
        Assert.NotEqual(Verdict.Fail, Quay.Design().Verdict);
        Assert.Equal(Verdict.Fail, Quay.Replace(old, replacement).Design().Of(member, clause, quantity).Verdict);
    }

    [Theory]
    [InlineData("foam-2000x4000-STD", "foam-footprint", "width of the support", 3.92)]
    [InlineData("foam-2000x4000-STD", "foam-footprint", "reach of the support upward", 1 - 0.46 + 0.94)]
    [InlineData("pneumatic-2500x4000-50", "pneumatic-installation", "width of the support", 4.2)]
    [InlineData("pneumatic-2500x4000-50", "pneumatic-installation", "reach of the support downward", 0.889)]
    public void FloatingFender_NeedsAFaceBehindIt(string model, string clause, string quantity, double required)
    {
        Finding finding = Foam.Replace("foam-2000x4000-STD", model)
            .Replace("spacing: 10", "support: {width: 3, bottom: -0.2, top: 1}")
            .Design().Of("fender", clause, quantity);
        finding.Required.Is(required);
        Assert.Equal(Verdict.Fail, finding.Verdict);
    }

    [Theory]
    [InlineData(", temperatures: [0, 40]", "berth.temperatures")]
    [InlineData("    flare: 0\n", "ships.ship.flare")]
    [InlineData("    depth: 12\n", "ships.ship.depth")]
    [InlineData("  level: 2\n", "fender.level")]
    [InlineData(", spacing: 10", "berth.spacing")]
    [InlineData(", allowable-reaction: 1200", "berth.allowable-reaction")]
    public void MissingKey_IsNamed(string text, string key)
    {
        Assert.DoesNotContain(Quay.Design().Tally.MissingData, missing => missing.Key == key);
        Assert.Contains(Quay.Replace(text, "").Design().Tally.MissingData, missing => missing.Key == key);
    }

    [Fact]
    public void Ranking_PutsTheLeastReactionThatPassesFirst()
    {
        BerthResult result = Foam.Replace("model: foam-2000x4000-STD", "types: pneumatic")
            .Replace("reaction: 1200", "reaction: 1600").Design();
        Assert.Equal(
            ["pneumatic-2000x3500-50", "pneumatic-2000x3500-80", "pneumatic-2500x4000-50"],
            result.Design.Ranking.TakeWhile(one => !one.IsRejected).Select(one => one.Rating.Name));
        Assert.Equal(34, result.Design.Ranking.Count);
        Assert.Equal("pneumatic-2000x3500-50", result.Fender);
    }

    [Fact]
    public void GenericCurves_EnergyIsTheAreaUnderTheReaction() => Assert.All(Enum.GetValues<FenderType>(), type =>
    {
        Curve curve = Curve.Of(new Rating { Name = "", Type = type, Size = 1, Deflection = 0.5, Energy = 20, Reaction = 100 });
        double Area(double to) => Enumerable.Range(0, 1000).Sum(i => curve.At(to * (i + 0.5) / 1000).Reaction) * to;
        Assert.All([0.25, 0.5, 0.75, 1], u => Assert.Equal(Area(u) / Area(1), curve.At(u).Energy, 0.03));
    });

    [Fact]
    public void Simpson_IsExactForAParabolaAtAnySpacing() => Seeded.Each(Gen.Double[0.01, 0.2].Array[3, 12], 30, steps =>
    {
        double x = 0;
        (double, double)[] points = [(0, 0), .. steps.Select(step => (x += step, 3 * x * x + 2 * x))];
        AcceptanceTest.Simpson(points)[^1].Is(x * x * x + x * x);
    });

    [Fact]
    public void FasterShip_NeverTurnsAFailureToAPass() => Seeded.Each(Gen.Double[0.05, 0.4], 25, velocity =>
    {
        double Used(double v) =>
            Quay.Replace("0.15", FormattableString.Invariant($"{v}")).Design().Of(Case, "required-energy").Utilisation;
        Assert.True(Used(1.05 * velocity) > Used(velocity));
    });
}
