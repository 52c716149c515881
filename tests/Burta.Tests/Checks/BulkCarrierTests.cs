using Burta.Findings;
using Burta.Hull.ShipTypes.BulkCarriers;

namespace Burta.Tests.Checks;

public class BulkCarrierTests
{
    private static readonly Sample Large = Sample.Example("bulk-carrier");
    private static readonly Sample Small = Sample.Example("mini-bulker");
    private static readonly CheckResult Result = Large.Check();

    [Theory]
    [InlineData("bulk-carrier")]
    [InlineData("mini-bulker")]
    [InlineData("bulk-carrier-in-service")]
    [InlineData("occasional-bulk")]
    public void Example_FailsNothingAndLacksNothingOfItsType(string name)
    {
        CheckResult result = Sample.Example(name).Check();
        Assert.DoesNotContain(result.Checks, check => check.Verdict == Verdict.Fail);
        Assert.DoesNotContain(
            result.Clauses, clause => clause.Status == ClauseStatus.NeedsData && !Hull.Clauses.IsBasic(clause.Clause));
    }

    [Fact]
    public void OrdinaryShip_From90M_IsHandedOverAndKeepsTheBasicChecks()
    {
        CheckResult result = Large.Replace("kind: self-unloading", "kind: ordinary").Check();
        Assert.Equal("hull/20.1.1.4", Assert.Single(result.Handovers).Clause);
        Assert.All(result.Marks, mark => Assert.Equal(Verdict.Incomplete, mark.Verdict));
        Assert.DoesNotContain(
            result.Checks, check => check.Basis.Append(check.Clause).Any(one => Hull.Clauses.IsUnder(one, "hull/20")));
        Assert.Equal(ClauseStatus.NotApplicable, result.Account("hull/20.10.1").Status);
        Assert.Equal(ClauseStatus.Review, result.Account("hull/20.1.2.5").Status);
    }

    [Theory]
    [InlineData("prs-2024-01", "2015-06-30", 0)]
    [InlineData("prs-2024-01", "2015-07-01", 1)]
    [InlineData("prs-2024-07", "2015-06-30", 1)]
    public void Handover_GoesByTheContract_InJanuaryAlone(string rules, string date, int count) => Assert.Equal(
        count,
        Small.Replace("rule-length: 85.0", "rule-length: 90.0").Replace("length-bp: 86.0", "length-bp: 90.0")
            .Replace("  breakwater", $"  contract-date: {date}\n  breakwater").Append($"rules: {rules}").Check().Handovers.Count);

    [Fact]
    public void InnerBottom_TakesTheLargerAddition_UnlessAnotherIsAgreed()
    {
        Small.Check().Of("midship/inner-bottom", "hull/20.2.2").Required.Is(9 + 0.03 * 85 + 3.5);
        Small.Replace("  breakwater", "  agreed-corrosion: {lowest: 2.5, other: 1}\n  breakwater").Check()
            .Of("midship/inner-bottom", "hull/20.2.2").Required.Is(9 + 0.03 * 85 + 2.5);
    }

    [Fact]
    public void TransverseBottom_UnderHeavyCargo_HasTheLowerStress()
    {
        Sample framed =
            Small.Replace("longitudinals: [*group, {<<: *group, first: 3.6}]", "frames: {profile: HP300x12, ends: continuous}");
        static bool IsAmended(Sample ship) =>
            ship.Check().Of("midship/inner-bottom", "hull/13.4.2.1").Basis.Contains("hull/20.2.4");
        Assert.False(IsAmended(framed));
        Assert.True(IsAmended(framed.Replace("  rule-length", "  notations: hc-e\n  rule-length")));
    }

    // The ship carries 21 300 t at most, in 29 400 m3. Hold 3 takes 7700 t in 6150 m3, and hold 4 takes 6150 t.
    [Theory]
    [InlineData("hc-alt", "hold-3", "midship", 7700 / 6150.0)]
    [InlineData("hc-e", "hold-4", "hold-4-frame", 1)]
    public void Hold_GivenByItsStowage_GainsAQuarterOfTheStandardDensity(string mark, string hold, string section, double own)
    {
        double density = own + 0.25 * 21_300 / 29_400;
        Sample marked = Large.Replace("hc-alt", mark);
        string stated = density.ToString("R", System.Globalization.CultureInfo.InvariantCulture);
        CheckResult derived = Stowed(marked).Check();
        CheckResult given = marked.Replace("density: 1.5,", $"density: {stated},").Replace("density: 1.2,", $"density: {stated},")
            .Check();

        Assert.Single(derived.Ledger.Find($"holds/{hold}")!.Figures, figure => Math.Abs(figure.Value - density) < 1e-9);
        derived.Of($"{section}/inner-bottom", "hull/13.4.2.1").Required
            .Is(given.Of($"{section}/inner-bottom", "hull/13.4.2.1").Required);
        Assert.Equal(ClauseStatus.Checked, derived.Account("hull/16.4.3.2").Status);
        Assert.DoesNotContain(derived.Clauses, clause => clause.Status == ClauseStatus.NeedsData);
    }

    [Fact]
    public void Hold_WithoutCargoConditions_TakesEveryHoldAsFull() =>
        Small.Replace("  rule-length", "  notations: hc-e\n  rule-length").Check().Ledger.Find("holds/hold-1")!.Figures[0].Value
            .Is(1.25 * 4600 / 4700);

    [Fact]
    public void DerivedDensity_WithAHoldUnshown_CannotPass()
    {
        CheckResult result = Stowed(Large).Replace("hold-4: [3, 6], ", "").Check();

        Assert.Equal(ClauseStatus.NeedsData, result.Account("hull/16.4.3.2").Status);
        Assert.Equal(Verdict.Incomplete, result.Of("midship/inner-bottom", "hull/13.4.2.1").Verdict);
    }

    [Fact]
    public void Tunnel_ThroughABallastHold_BearsItsWater()
    {
        static CheckResult With(string place) => Large.Replace(
            "tunnels: none",
            $"tunnels: {{pipes: {{{place}, bottom: 1.6, top: 3.6, t: 12, stiffeners: {{profile: HP160x9, spacing: 0.8}}}}}}")
            .Check();
        CheckResult result = With("from: 80, to: 90");

        // 13.4.2.1 under the still water alone, from the top of the coaming at 14.9 m.
        Assert.True(result.Of("tunnels/pipes", "hull/20.9.4.5.1").Required
            > 18 * Math.Pow(1 - 0.27 * 0.8 / 2, 2) * 0.8 * Math.Sqrt(1.025 * 9.81 * (14.9 - 1.6) / (160 * 1.28)));
        Assert.DoesNotContain(
            With("from: 55, to: 65").Checks, check => check is { Member: "tunnels/pipes", Clause: "hull/20.9.4.5.1" });
    }

    [Fact]
    public void Frames_OfTheForemostHold_AreThicker()
    {
        Result.Of("midship/side/frames", "hull/20.5.3").Required.Is(7 + 0.03 * 152);
        Result.Of("hold-1-frame/side/frames", "hull/20.5.3").Required.Is(1.15 * (7 + 0.03 * 152));
    }

    // Hold 4 is empty beside ore. Its top strake starts above the ore, so water alone presses it: 0.85 D − 9.8 m.
    [Fact]
    public void Bulkhead_AboveTheCargo_BearsWaterAlone() =>
        Result.Of("bulkhead-4-5/upper", "hull/20.7.4.7", "net thickness of the web").Required
            .Is(14.9 * 0.98 * Math.Sqrt(1.05 * 1.025 * 9.81 * (0.85 * 13.5 - 9.8) / 315));

    [Fact]
    public void Bulkhead_WithLightCargoInAlternateHolds_IsAlsoLoadedToTheDeck()
    {
        // Only light cargo lowers the water to 0.8 D; 7700 t up to the deck adds its own pressure above that.
        Finding finding = Large.Replace("ore: {density: 3.0", "ore: {density: 1.7").Check()
            .Of("bulkhead-4-5/upper", "hull/20.7.4.7", "net thickness of the web");
        double lateral = Math.Pow(Math.Tan(double.DegreesToRadians(45 - 30 / 2)), 2);
        double p = 1.025 * 9.81 + (7700 / HoldVolume(13.5, stools: 1) * 3.7 - 1.025 * 0.7) * 9.81 * lateral;
        double other = 1.025 * 9.81 + (6150 / HoldVolume(13.5, stools: 2) * 3.7 - 1.025 * 0.7) * 9.81 * lateral;
        finding.Required.Is(14.9 * 0.98 * Math.Sqrt(1.05 * Math.Max(p, other) / 315), 1e-3);
    }

    [Fact]
    public void Bulkhead_WithoutItsFreeboard_CanFailButNotPass()
    {
        CheckResult result = Large.Replace("  freeboard: type-b\n", "").Check();
        Assert.Equal(Verdict.Incomplete, result.Of("bulkhead-1-2/corrugations", "hull/20.7.4.2").Verdict);
        Assert.Equal(ClauseStatus.NeedsData, result.Account("hull/20.8.4").Status);
    }

    [Fact]
    public void Shedders_ThatAreTooThin_EarnNothing()
    {
        static double Usage(Sample ship) => ship.Check().Of("bulkhead-1-2/corrugations", "hull/20.7.4.2").Actual;
        double none = Usage(Large.Replace("shedders: {height: 0.9, t: 15, slope: 45, in-line: true}", "shedders: none"));
        Usage(Large.Replace("height: 0.9, t: 15", "height: 0.9, t: 12.5")).Is(none);
        Assert.True(Result.Of("bulkhead-1-2/corrugations", "hull/20.7.4.2").Actual < none);
    }

    [Fact]
    public void FloodedHold_OfOre_BearsWhatItsFloorsAndGirdersDo()
    {
        double yield = 315 / Math.Sqrt(3), buckling = 162 * Math.Pow(315, 0.6) / Math.Pow(800 / 11.5, 0.8);
        double floors = 2 * (6 * buckling + yield) * 11.5 / 1.2, girders = 2 * 5 * yield * 13.5 / 1.15;
        double z = (floors + girders) / (8 * 2.4 * 14.4), df = 0.85 * 13.5;
        double x = (z + 1.025 * 9.81 * (df - 1.35 - (df - 1.6))) / (1 - 0.7 * 1.025 / 3);
        double mass = 3 * HoldVolume(1.6 + x / (3 * 9.81), stools: 2) / 1.1;
        Result.Of("midship/flooded-hold", "hull/20.8.4", "bulk cargo when flooded").Required.Is(mass, 1e-3);

        CargoCurve curve = Result.Exhibits.OfType<CargoCurve>().Single(one => one.Hold == "hold-3");
        curve.Limits[^1].Flooded.Is(mass, 1e-3);
        Assert.Equal((6150, 7700), (curve.Limits[0].Permissible, curve.Limits[^1].Permissible));
    }

    [Fact]
    public void CapacityTable_ThatStopsShort_DoesNotLowerTheCargo() =>
        Large.Replace("hold-5: *hold-data", "hold-5: {<<: *hold-data, capacity: [[1.6, 0], [4.8, 1552]]}").Check()
            .Of("bulkhead-4-5/corrugations", "hull/20.7.4.2").Actual
            .Is(Result.Of("bulkhead-4-5/corrugations", "hull/20.7.4.2").Actual, 0.02);

    // A wall-sided barge with its one hold amidships sinks level, so the flooded moment has a closed form.
    [Fact]
    public void FloodedGirder_OfABarge_HasTheMomentOfItsFloodWater()
    {
        string offsets = Path.Combine(Directory.CreateTempSubdirectory().FullName, "box.csv");
        File.WriteAllText(offsets, "x\\z,0,20\n0,10,10\n80,10,10\n160,10,10\n");
        CheckResult result = new Sample($$$"""
            format: 1
            ship: {type: bulk-carrier, rule-length: 160, breadth: 20, depth: 20, draught: 10, block-coefficient: 1, speed: 10}
            bulk-carrier: {kind: special}
            offsets: '{{{offsets}}}'
            loading:
              lightship: {hull: {mass: 16400, from: 0, to: 160}}
              conditions: {light: {kind: ballast-arrival}}
            spaces: {hold: {kind: bulk-cargo, from: 60, to: 100, density: 1}}
            sections:
              midship:
                x: 80
                spaces: {hold: [5, 5]}
                panels:
                  bottom: {role: bottom, line: [[0, 0], [10, 0]], t: 20}
                  side: {role: side, line: [[10, 0], [10, 20]], t: 20}
                  deck: {role: strength-deck, line: [[0, 20], [10, 20]], t: 20}
            """).Check();
        double draught = 5 * 160 / (160 - 0.95 * 40), water = 1.025 * 0.95 * 40 * 20 * draught * 9.807;
        Finding stress = result.Of("midship", "hull/20.6.3", "flooded stress at deck");
        stress.Working.Inputs.Single(input => Documents.Writing.Expressions.NameOf(input)?.Symbol == "Msf").Value.Is(
            water * (160 - 40) / 8, 1e-3);
        Directory.Delete(Path.GetDirectoryName(offsets)!, recursive: true);
    }

    [Fact]
    public void FloodedLoads_FromAnotherProgram_CountBesideBurtasOwn() => Assert.Equal(
        Verdict.Fail,
        Large.Replace(
            "  cargoes:",
            "  flooded-loads: [{x: 0, hogging: 2e6, sagging: 0, shear: 0}, "
                + "{x: 155, hogging: 2e6, sagging: 0, shear: 0}]\n  cargoes:")
            .Check().Of("midship", "hull/20.6.3", "flooded stress at deck").Verdict);

    [Theory]
    [InlineData("    ore-arrival: {cargo: ore}\n", "hull/20.6.3 hull/20.7.4.2 hull/20.8.4")]
    [InlineData("  watertight-unloader: true\n", "hull/20.6.3 hull/20.7.2.1")]
    [InlineData("      girder-openings: 600\n", "hull/20.8.4")]
    [InlineData("      partial-girders: none\n", "hull/20.8.4")]
    [InlineData("      frame-welds: {ends: 7.5, middle: 6}\n", "hull/20.5.7")]
    [InlineData("    heavy-ballast: {ballast: heavy}\n", "hull/20.9.3.1.1")]
    [InlineData("hold-4: [3, 6], ", "hull/20.5.3 hull/20.6.3 hull/20.7.4.2 hull/20.8.4")]
    public void Clause_WithoutItsData_WaitsForIt(string line, string clauses)
    {
        CheckResult result = Large.Replace(line, "").Check();
        Assert.All(clauses.Split(' '), clause => Assert.Equal(ClauseStatus.NeedsData, result.Account(clause).Status));
        Assert.All(result.Marks, mark => Assert.Equal(Verdict.Incomplete, mark.Verdict));
    }

    [Theory]
    [InlineData("hold-2: *hold-data", "hold-22: *hold-data", "did you mean 'hold-2'?")]
    [InlineData("{cargo: coils}", "{cargo: coills}", "did you mean 'coils'?")]
    [InlineData("ore-arrival: {cargo", "ore-arival: {cargo", "is no condition under 'loading'")]
    [InlineData("  freeboard:", "  keel-date: 1.3.2020\n  freeboard:", "is no date")]
    [InlineData("      gussets: none", "      gussets: none\n      webs: {lower: 12}", "give the thinner plate")]
    public void File_WithAFault_IsRefused(string old, string replacement, string message) =>
        Assert.Contains(
            Large.Replace(old, replacement).Errors(), error => error.Message.Contains(message, StringComparison.Ordinal));

    [Fact]
    public void OccasionalBulk_WithDoubleSides_MeetsTheWidthsOfABulkCarrier()
    {
        Sample ship = Small.Replace("type: bulk-carrier", "type: general-cargo\n  notations: occasional-bulk")
            .Replace("bulk-carrier:\n", "occasional-bulk:\n").Replace("  breakwater: none", "  freeboard: reduced");
        CheckResult result = ship.Check();
        result.Of("midship/double-side", "hull/27.2", "clear width between the stiffeners").Actual.Is(1300 - 2 * 160);
        Assert.Equal(Verdict.Fail, result.Of("ship", "hull/27.2").Verdict);
        Assert.Equal(ClauseStatus.NeedsData, result.Account("hull/27.2").Status);
        Assert.Equal(ClauseStatus.NotApplicable, result.Account("hull/27.3").Status);
    }

    private static Sample Stowed(Sample ship) => ship.Replace(" density: 1.5,", "").Replace(" density: 1.2,", "");

    // The example's section: 17.6 m wide at the inner bottom, 24 m from the hoppers to the topside tanks, and 12 m at the hatch.
    private static double HoldVolume(double z, int stools)
    {
        double area = (17.6 + 24) / 2 * 3.2 + 24 * (Math.Min(z, 9.6) - 4.8) + (z > 9.6 ? 18 * 3.1 + 12 * 0.8 : 0);
        double halfStool = 2.7 / 6 * (1.2 * 17.6 + 4 * 0.85 * 20.3 + 0.5 * 23);
        return 24 * area - stools * halfStool;
    }
}
