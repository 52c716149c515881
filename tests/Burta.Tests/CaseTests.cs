using System.Text.Json;
using Burta.Documents;
using Burta.Findings;

namespace Burta.Tests;

/// <summary>The reference trawler against its model-written expected results.</summary>
public class CaseTests
{
    private static readonly CheckResult Result = ShipFile.Load(Repository.Data("cases", "trawler.yaml")).Check();

    private static readonly JsonElement Expected = JsonElement.Parse(
        File.ReadAllText(Repository.Data("cases", "trawler.expected.json")));

    [Fact]
    public void Trawler_RequiredValuesAgree() => Assert.All(Expected.GetProperty("checks").EnumerateArray(), row =>
    {
        double required = Result.Checks
            .Where(
                check =>
                    check.Member == row.GetProperty("member").GetString() && check.Unit == row.GetProperty("unit").GetString())
            .Where(check => Hull.Clauses.IsUnder(check.Clause, row.GetProperty("clause").GetString()!))
            .Max(check => check.Required);
        Assert.Equal(1, required / row.GetProperty("required").GetDouble(), 0.001);
    });

    [Fact]
    public void Trawler_SectionPropertiesAgree()
    {
        JsonElement expected = Expected.GetProperty("sections").GetProperty("midship");
        Burta.Geometry.AreaMoments actual = Result.Sections.Single().Properties;
        Assert.Equal(1, actual.Area / expected.GetProperty("area").GetDouble(), 0.001);
        Assert.Equal(1, actual.Centroid.Z / expected.GetProperty("neutralAxis").GetDouble(), 0.001);
        Assert.Equal(1, actual.Inertia / expected.GetProperty("inertia").GetDouble(), 0.001);
    }

    [Fact]
    public void Trawler_FailsAtItsThinSheerStrakeAndItsWideDeckField()
    {
        // The deck has no longitudinal on the centre plane: 0.9 · 4 · 206000 · (8/1200)² = 33 MPa, against 41.
        Assert.Equal(
            [("midship/tween-side/sheer", "cwm/6.1"), ("midship/upper-deck", "hull/13.3.2.1")],
            Result.Checks.Where(check => check.Verdict == Verdict.Fail).Select(check => (check.Member, check.Clause)));
        Assert.Equal("use 14", Result.Of("midship/tween-side/sheer", "cwm/6.1").Mend);
    }

    // At sea state 4 the pressure is 0.82 of that at 5, and the sheer strake needs 13.2 √(198.2/235 − 0.266) + 2 = 12.03 mm.
    [Fact]
    public void Trawler_IsGoodForSeaStateFour() => Assert.Equal(4, Result.Mooring!.Highest?.SeaState);
}
