using Burta.Documents;
using Burta.Findings;
using Burta.Formulas;
using Burta.Hull.ShipTypes.BulkCarriers;

namespace Burta.Tests.Checks;

public sealed class InServiceTests : IDisposable
{
    private static readonly Sample Old = Sample.Example("bulk-carrier-in-service");

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    /// <summary>The lowest web's net thickness for pressure, at the top of the shedders, with ore in alternate holds.</summary>
    private static double Web
    {
        get
        {
            double stool = 1.7 * 2.7 * 2 * (9.6 + 4.4 * 1.35 / 3.8);
            double level = (8200 / 3.0 + stool) / (24.8 * 28) + 3.8 * 4.4 / 28 + 1.8;
            double p = 1.025 * 9.81 * (0.95 * 15.2 - 5.4)
                + (3 - 1.025 * 0.7) * 9.81 * (level - 5.4) * Math.Pow(Math.Tan(double.DegreesToRadians(27.5)), 2);
            return 14.9 * 0.98 * Math.Sqrt(p / 315);
        }
    }

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData(0.49, "renew")]
    [InlineData(0.51, "coat-or-gauge-yearly")]
    [InlineData(0.99, "coat-or-gauge-yearly")]
    [InlineData(1.01, "sound")]
    public void Web_AboveItsNetThickness_HasTheOutcomeOfItsBand(double margin, string outcome)
    {
        CheckResult result = Gauged(Old, flange: 13, web: Web + margin).Check();
        GaugedMember web = Plate(result, "lower/web");
        Assert.Equal(outcome, web.Outcome.Word());
        web.RenewalThickness!.Value.Is(Web + 0.5, 1e-5);
        Assert.Equal(margin < 0.5, result.Verdict == Verdict.Fail);
        Assert.Equal(
            margin < 0.5 ? Math.Round(Web + 2.5, 3) : null, web.NewThickness is { } t ? Math.Round(t, 3) : (double?)null);
    }

    [Fact]
    public void Flange_ThatLacksOnlyInBending_MayBeReinforced()
    {
        CheckResult result =
            Gauged(Old.Replace("      gussets: none", "      gussets: none\n      span: 38"), flange: 11, web: 11).Check();
        Assert.Equal(Verdict.Fail, result.Of("bulkhead-1-2/gauged", "hull/S2.1.4.2").Verdict);
        Assert.Equal(GaugedOutcome.Reinforce, Plate(result, "lower/flange").Outcome);
        Assert.Equal(GaugedOutcome.Sound, Plate(result, "lower/web").Outcome);
    }

    [Fact]
    public void Flange_WithoutTheOtherReadings_IsNotJudged()
    {
        CheckResult result = With(Old, "bulkhead-1-2/lower,flange,14").Check();
        Assert.Equal(GaugedOutcome.Open, Plate(result, "lower/flange").Outcome);
        Assert.Equal(ClauseStatus.NeedsData, result.Account("hull/S2.1.6").Status);
    }

    [Fact]
    public void Floors_WastedBeyond2Mm_LowerThePermissibleCargo()
    {
        double Limit(double t) => With(Old, FormattableString.Invariant($"hold-1-frame/floors,,{t}")).Check()
            .Of("hold-1-frame/flooded-hold", "hull/S2.2.4").Required;
        Limit(13.5).Is(Limit(12));
        Assert.True(Limit(11) < Limit(12));
        Assert.Equal(GaugedOutcome.Reinforce, Plate(With(Old, "hold-1-frame/floors,,2").Check(), "floors").Outcome);
    }

    [Fact]
    public void Reading_ThatNoClauseJudges_IsNeverSound()
    {
        Assert.Equal(GaugedOutcome.Open, Plate(With(Old, "hold-1-frame/hopper,,17").Check(), "hopper").Outcome);
        Assert.Contains(
            "did you mean", With(Old, "hold-1-frame/hoper,,17").Check().Account("hull/S1.1.2").Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1993-02-15", "1998-07-01", "NotApplicable")]
    [InlineData("  contract-date: 1993-02-15\n", "", "NeedsData")]
    [InlineData("density: 3.0", "density: 1.7", "NotApplicable")]
    [InlineData("in-service:", "in-service:\n  exempt: true", "NotApplicable")]
    [InlineData("in-service:\n  gaugings: bulk-carrier-gaugings.csv", "", "NeedsData")]
    public void Bulkhead_IsChecked_OnlyWhereTheSupplementCoversIt(string old, string replacement, string status) =>
        Assert.Equal(status, $"{Old.Replace(old, replacement).Check().Account("hull/S2.1.4.2").Status}");

    [Fact]
    public void NewShip_AsGauged_IsRenewedAndNeverReinforced() => Assert.Equal(
        GaugedOutcome.Renew,
        Plate(With(
            Sample.Example("bulk-carrier").Append("in-service:\n  gaugings: bulk-carrier-gaugings.csv"),
            "bulkhead-1-2/lower,flange,6").Check(), "1-2/gauged/lower/flange").Outcome);

    [Theory]
    [InlineData(0.49, true)]
    [InlineData(0.51, false)]
    public void Report_ListsNewSteel_OnlyWhereAPlateIsUnderItsLimit(double margin, bool needsSteel)
    {
        string page = Reading.ShipFileTests.Written(Gauged(Old, flange: 13, web: Web + margin), ReportFormat.Html);

        Assert.Equal(needsSteel, page.Contains("New [mm]", StringComparison.Ordinal));
        Assert.Contains("At 1.3 t/m3 [t]", page, StringComparison.Ordinal);
    }

    [Fact]
    public void CargoTable_InPolish_HasPolishHeadings() =>
        Assert.Contains("Przy 1,3 t/m3", Shell.Run("check", Old.Name, "--lang", "pl").Output, StringComparison.Ordinal);

    private static GaugedMember Plate(CheckResult result, string end) =>
        result.Exhibits.OfType<GaugedMember>().Single(one => one.Id.EndsWith(end, StringComparison.Ordinal));

    private Sample Gauged(Sample ship, double flange, double web) => With(ship, FormattableString.Invariant($"""
        bulkhead-1-2/lower,flange,{flange}
        bulkhead-1-2/lower,web,{web}
        bulkhead-1-2/upper,flange,11
        bulkhead-1-2/upper,web,11
        bulkhead-1-2,shedder,12
        """));

    private Sample With(Sample ship, string rows)
    {
        string path = Path.Combine(folder.FullName, "readings.csv");
        File.WriteAllText(path, $"member,part,t\n{rows}\n");
        return ship.Replace("gaugings: bulk-carrier-gaugings.csv", $"gaugings: '{path}'");
    }
}
