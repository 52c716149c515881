using Burta.Documents;
using Burta.Findings;
using static System.Math;

namespace Burta.Tests.Fenders;

/// <summary>The reference trawler under a fender. The expected values are worked here from 20/P 5.1 and 6.1.</summary>
public sealed class HullUnderFenderTests : IDisposable
{
    /// <summary>The panel covers z = 6 to 7 m of the laden ship, which is the strake "upper" and no other.</summary>
    private static readonly Sample Dolphin = new("""
        format: 1
        berth: {kind: dolphins, bed-level: -9, temperatures: [23, 23]}
        ships:
          trawler:
            file: ship.yaml
            flare: 0
            loadings: {laden: typical}
            approach: {velocity: 0.15, angle: 0, added-mass: 2, eccentricity: 1, safety-factor: 3}
        fender: {model: SPC800-G2.0, compound: natural, level: 1.1, panel: {width: 2, height: 1}}
        """);

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Panel_LoadsTheStrakeAndTheFramesThatItCovers()
    {
        BerthResult result = Design(Dolphin, Sample.Case);
        Finding[] hull = [.. result.Checks.Where(check => check.Member.StartsWith("trawler/midship", StringComparison.Ordinal))];
        Assert.Equal(
            ["trawler/midship/tween-side/upper", "trawler/midship/tween-side/frames"], hull.Select(check => check.Member));
        double pressure = 593 * 1.1 / 2;
        hull[0].Actual.Is(pressure);
        hull[0].Required.Is(235 * (Pow(13 / (22 * 0.6), 2) + 0.266));
        hull[1].Actual.Is(pressure * 0.6 * 1);
        double modulus = Sample.Case.Check().Of("midship/tween-side/frames", "cwm/5.1").Actual;
        hull[1].Required.Is(1.5 * modulus * 235 / (72 * (2 * 2.4 - 1)));
        Assert.Equal(Verdict.Fail, hull[0].Verdict);
        Assert.All(hull, check => Assert.Contains(check.Notes, note => note.Contains("not a rule", StringComparison.Ordinal)));
    }

    [Fact]
    public void InBallast_TheFenderMeetsTheBelt() => Design(Dolphin.Replace("laden: typical", "ballast: typical"), Sample.Case)
        .Of("trawler/midship/hold-side/belt", "hull-pressure").Required.Is(235 * (Pow(8 / (22 * 0.3), 2) + 0.266));

    [Fact]
    public void ShipWithNoSection_NeedsOne() => Assert.Contains(
        Design(Dolphin, new Sample(Sample.Case.Text[..Sample.Case.Text.IndexOf("sections:", StringComparison.Ordinal)]))
            .Tally.MissingData,
        missing => missing.Key.StartsWith("a section of 'trawler'", StringComparison.Ordinal));

    [Fact]
    public void ErrorInTheShipFile_NamesThatFile() => Assert.Equal(
        (shell.PathOf("ship.yaml"), Sample.Case.LineOf("speed:")),
        Assert.Throws<InputException>(() => Design(Dolphin, Sample.Case.Replace("speed:", "sped:")))
            .Errors.Select(e => (e.File, e.Line)).Single());

    [Fact]
    public void ShipFile_ThatNamesItsFenders_GetsADataSheet()
    {
        // Each of two such ships points to the other.
        Sample ship = Sample.Case.Replace(
            "  trawling-side: false", "  fender: {model: pneumatic-1500x3000-50}\n  other-ship: {file: ship.yaml}");
        CheckResult result = ShipFile.Load(shell.Save(ship)).Check();
        Finding energy = result.Of("mooring-at-sea/own/laden/other/laden", "fender/sts-energy");
        energy.Required.Is(0.5 * (2840 * (1 + 2 * 5.4 / 13.8) / 2) * 0.5 * 0.5 * 0.5 * 2);
        Assert.Equal((153, Verdict.Fail), (energy.Actual, energy.Verdict));
        Assert.Contains("Fender data sheet", Shell.Run("check", shell.PathOf("ship.yaml"), "--format", "html").Output);

        InputError error = Assert.Single(
            Assert.Throws<InputException>(() => ShipFile.Load(shell.Save(ship.Replace("sea-state: 5", "sea-state: 6")))).Errors);
        Assert.Contains("none is published for sea state 6", error.Message);
    }

    private BerthResult Design(Sample berth, Sample ship)
    {
        shell.Save(ship);
        return BerthFile.Load(shell.Save(berth, "berth.yaml")).Design();
    }
}
