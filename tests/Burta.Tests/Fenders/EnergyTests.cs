using System.Text.Json;
using Burta.Fenders.Energy;
using static System.Math;

namespace Burta.Tests.Fenders;

/// <summary>Berthing energies from whole files. The expected values are worked here from the manual.</summary>
public class EnergyTests
{
    private const string Typical = """
        format: 1
        berth: {kind: quay, bed-level: -30}
        ships:
          one: {type: tanker, deadweight: 45000, approach: {curve: c, angle: 5}}
        """;

    private const double Low = 1.875 - 0.75 * 1.9 / 15.1;

    [Fact]
    public void Jetty_AgreesWithTheReferenceCase()
    {
        BerthResult result = Sample.Jetty.Design();
        JsonElement expected = JsonElement.Parse(File.ReadAllText(Repository.Data("cases", "tanker-dolphins.expected.json")));
        Assert.All(expected.GetProperty("cases").EnumerateArray(), row => result.Cases
            .Single(one => one.Id == $"aframax/laden/{row.GetProperty("level")}")
            .DesignEnergy.Is(row.GetProperty("designEnergy").GetDouble(), 1e-4));
        Assert.Equal(("aframax/laden/low", Findings.Verdict.Incomplete), (result.Design.Governing.Id, result.Verdict));
    }

    [Fact]
    public void TypicalShip_LiesBetweenTwoRows()
    {
        IReadOnlyList<Berthing> cases = new Sample(Typical).Design().Design.Cases;
        Assert.Equal(["one/laden/water", "one/ballast/water"], cases.Select(one => one.Id));
        cases[0].Ship.Displacement.Value.Is((54000 + 66000) / 2.0);
        cases[0].Ship.Ship.Lbp.Value.Is(195);
        cases[1].Ship.Displacement.Value.Is(60000 * 6.1 / 12.2);
    }

    [Theory]
    [InlineData("type: bulk-carrier, deadweight: 150000", 179000, 1.25)]
    [InlineData("type: bulk-carrier, deadweight: 80000", 98000, 1.75)]
    [InlineData("type: tanker, deadweight: 125000", 156000, 1.25)]
    [InlineData("type: gas-carrier, table: lpg, capacity: 44000", 33000, 2)]
    [InlineData("type: container, teu: 2800", 43166, 2)]
    [InlineData("type: container, teu: 8000", 120894, 1.5)]
    [InlineData("type: ro-ro, gross-tonnage: 10000", 18400, 2)]
    [InlineData("type: ferry, gross-tonnage: 8000", 13000, 2)]
    [InlineData("type: car-carrier, gross-tonnage: 20000", 35500, 2)]
    [InlineData("type: cruise, gross-tonnage: 70000", 38000, 2)]
    [InlineData("type: fast-ferry, displacement: 2400", 2400, 2)]
    public void TypicalShip_TakesItsRowAndItsSafetyFactor(string ship, double displacement, double factor)
    {
        BerthResult result = new Sample(Typical).Replace("type: tanker, deadweight: 45000", ship).Design();
        result.Design.Cases[0].Ship.Displacement.Value.Is(displacement);
        result.Design.Cases[0].SafetyFactor.Value.Is(factor);
        Assert.Contains(
            result.Clauses,
            one =>
                one.Clause.StartsWith("fender/ships-", StringComparison.Ordinal) && one.Status == Findings.ClauseStatus.Checked);
    }

    [Fact]
    public void FineShip_InBallast_LosesATenthOfItsBlockCoefficient() =>
        new Sample(Typical).Replace("type: tanker, deadweight: 45000", "type: container, teu: 6500").Design()
            .Design.Cases[1].Ship.Displacement.Value.Is(0.9 * 100893 * 7.7 / 13);

    [Theory]
    [InlineData("added-mass: pianc", "added-mass: vasco-costa", (1 + 2 * 15.1 / 43) / Low)]
    [InlineData("added-mass: pianc", "added-mass: 2", 2 / Low)]
    [InlineData("added-mass: pianc", "eccentricity: quarter", 0.5 / 0.7604)]
    [InlineData("contact: 78.67", "contact: 88.67\n      centre-of-mass: 128", 1)]
    [InlineData("contact: 78.67", "contact: 118", 0.99917 / 0.7604)]
    [InlineData("kind: dolphins", "kind: end", 1.1 / Low / 0.7604)]
    [InlineData("velocity: 0.12", "curve: c\n      curve-by: deadweight", 0.126 * 0.126 / 0.0144)]
    [InlineData("velocity: 0.12", "curve: b\n      tugs: false", 0.24 * 0.24 / 0.0144)]
    [InlineData("draught: 15.1}", "draught: 15.1, velocity: 0.24}", 4)]
    public void Approach_ScalesTheNormalEnergy(string old, string replacement, double ratio) =>
        Sample.Jetty.Replace(old, replacement).Design().Cases[0].NormalEnergy.Is(1218.6 * ratio, 2e-4);

    [Fact]
    public void SolidQuay_CushionsWithUeda() =>
        Sample.Jetty.Replace("structure: open", "structure: solid").Replace("added-mass: pianc", "added-mass: ueda").Design()
            .Cases[0].NormalEnergy.Is(1218.6 * 0.8 * (1 + PI * 15.1 / (2 * 43 * 0.79583)) / Low, 2e-4);

    [Fact]
    public void Lock_TakesTheVelocitySquareToTheHull() =>
        Sample.Jetty.Replace("kind: dolphins", "kind: lock").Replace("velocity: 0.12", "speed: 1\n      drift: 10").Design()
            .Design.Cases[0].Velocity.Value.Is(Sin(PI / 12));

    [Fact]
    public void PartialFactors_MultiplyAndDropTheCushion() => Sample.Jetty
        .Replace("structure: open", "structure: solid\n  partial-factors: {material: 1.1, energy: {reference: 1.6, frequency: 0.9, pilot: 1.25, correlation: 1}}")
        .Replace("added-mass: pianc", "added-mass: vasco-costa").Replace("safety-factor: 1.75", "").Design()
        .Cases[0].DesignEnergy.Is(1218.6 * (1 + 2 * 15.1 / 43) / Low * 1.6 * 0.9 * 1.25, 2e-4);

    [Fact]
    public void TwoShips_MeetWithTheirCombinedMass()
    {
        BerthResult result = new Sample("""
            format: 1
            berth: {kind: ship-to-ship, sea-state: 4}
            ships:
              small: {type: tanker, deadweight: 20000, loadings: {laden: typical}}
              large: {type: tanker, deadweight: 100000, loadings: {laden: typical}}
            """).Design();
        var (a, b) = (29000 * (1 + 2 * 9.8 / 24.5), 125000 * (1 + 2 * 15.1 / 43));
        Assert.Single(result.Cases).DesignEnergy.Is(0.5 * a * b / (a + b) * 0.325 * 0.325 * 0.5 * 2);
        result.Figure("fender", "equivalent displacement").Is(2 * 29000 * 125000.0 / 154000);
        result.Figure("fender", "their diameter").Is(3.3);
    }
}
