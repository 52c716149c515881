using Burta.Findings;
using Burta.Formulas;
using Burta.Tests.Formulas;

namespace Burta.Tests.Checks;

/// <summary>Values worked from the text of chapter 25, for a ship of L0 50, B 16, B1 5, T 3 and δ 0.64 in area II.</summary>
public class CatamaranTests
{
    private static readonly Sample Ship = Sample.Example("catamaran");
    private static readonly CheckResult Result = Ship.Check();

    // Cw/T is under 1.5 and zp/T is 2.2, so c is 0.486.
    private const double Sagging = 0.9 * 0.11 * 4.28 * 2500 * (16 - 0.486 * 6) * 1.34;
    private const double StillWater = 0.006 * 125_000 * 10 * 1.34;

    public static Rows Branches => new() {
        { "hull/25.1.1.2:factor", "area=iii", 0.7 },
        { "hull/25.1.1.2:factor", "area=unrestricted", 1 },
        { "hull/25.6.3.1", "L0=40 alpha=45 Tm=1", 100 * Math.Sqrt(3) },
        { "hull/25.6.3.1", "L0=40 alpha=20 Tm=2.5", 0 },
        { "hull/25.6.3.3:pu", "pu=300 x=-1 L0=60", 0 },
        { "hull/25.6.3.3:pu", "pu=300 x=29 L0=60", 300 },
        { "hull/25.6.5.1", "c=1 h0=3 hL=2.86", 0 },
        { "hull/25.6.5.1:c", "x=20 L0=50", 1 },
        { "hull/table-25.6.5.1", "L0=24.5", 1.54 },
        { "hull/table-25.6.8.2", "Cw=10 zp=7 T=2", 0.26 },
        { "hull/table-25.6.8.2", "Cw=2 zp=2.5 T=2", 0.29 },
        { "hull/table-25.6.8.2", "Cw=6 zp=5.5 T=2", 0.345 },
        { "hull/25.6.8.4:M", "Ms=100 Mwu=-200 Mww=250", 350 },
        { "hull/25.6.8.4:kQ", "x=-17 L0=50", 1 },
        { "hull/25.6.10.1-1", "Msw=100 Mss=80", 180 },
        { "hull/25.6.11.2:Mt", "Mt=100 x=-25 L0=50", 0 },
    };

    [Theory]
    [MemberData(nameof(Branches))]
    public void Formula_FollowsItsClause(string id, string inputs, double expected) => Rows.Evaluate(id, inputs).Is(expected);

    [Fact]
    public void HullGirder_TakesHalfOfTheMoments() => Result.Of("midship", "hull/15.2.1", Quantity.DeckModulus).Required
        .Is(1000 * (StillWater + Sagging) / 2 / 175);

    [Fact]
    public void Bottom_SlamsAtItsOwnSlope() => Result.Of("shoulder/bottom/outer", "hull/6.7.2.1").Required
        .Is(0.9 * 0.5 * Math.Sqrt(0.9 * 5 * 50 / (0.9 / 1.6) * (1 - 20 * 2.0 / 50)));

    [Fact]
    public void WetDeck_SlamsHardestAtItsForwardEnd() => Result.Of("catamaran/main/wet-deck", "hull/25.5.2.3").Required
        .Is(0.9 * 0.5 * Math.Sqrt(0.9 * 0.8 * 750 * (1 - 2.5 / 2.86)));

    [Fact]
    public void Struts_TakeFortyPerCentOffTheModulus()
    {
        static double Modulus(CheckResult result) =>
            result.Of("catamaran/forward/wet-deck/stiffeners", "hull/25.5.2.3", Quantity.Modulus).Required;

        Modulus(Result).Is(0.6 * Modulus(Ship.Replace("      struts: HP120x7\n", "").Check()));
    }

    [Fact]
    public void Shear_IsCarriedByTheWebsAndPartitions() =>
        Result.Of("catamaran/stresses/shear", "hull/25.5.8.1", "shear stress").Actual
        .Is(10 * 0.9 * 2 * 50 * 3 / (15 * 0.9 * 70 + 4 * 0.9 * 80 + 0.7 * 140));

    [Fact]
    public void BowImpact_ReachesTheFlaredShoulderButNotItsUprightSheer()
    {
        Assert.Contains("hull/25.6.4.1", Result.Of("shoulder/side/lower", "hull/7.4.2.1").Basis);
        Assert.DoesNotContain(Result.Checks, check => check is { Member: "shoulder/side/sheer", Clause: "hull/7.4.2.1" });
    }

    [Theory]
    [InlineData("  transverse-moment: 6500", "hull/25.5.5.4")]
    [InlineData("  torsional-moment: 9000", "hull/25.5.6.3")]
    [InlineData("  docking: {mass: 640, lever: 4.0}", "hull/25.5.10.2")]
    [InlineData("  least-forward-draught: 2.0", "hull/25.5.2.2")]
    [InlineData("  least-forward-draught: 2.0", "hull/25.6.3.1")]
    [InlineData("  displacement: 984", "hull/25.5.7.1")]
    public void ValueLeftOut_LeavesItsClauseOpen(string line, string clause)
    {
        Assert.Equal(ClauseStatus.Checked, Result.Account(clause).Status);
        Assert.Equal(ClauseStatus.NeedsData, Ship.Replace(line, "").Check().Account(clause).Status);
    }

    [Fact]
    public void Ship_WithNoBridge_NeedsItForTheHullGirder()
    {
        CheckResult result = (Ship with { Text = Ship.Text[..Ship.Text.IndexOf("  bridge:", StringComparison.Ordinal)] }).Check();

        Assert.Equal(Verdict.Incomplete, result.Verdict);
        Assert.Contains("catamaran.bridge", result.Account("hull/25.5.4.1").Reason);
        Assert.Equal(ClauseStatus.NeedsData, result.Account("hull/25.6.5.1").Status);
    }

    [Fact]
    public void ShelteredDeck_NeedsItsLoad() => Assert.Equal(
        ClauseStatus.NeedsData, Ship.Replace("load: 1.5", "sheltered: true").Check().Account("hull/25.6.7.1").Status);

    [Fact]
    public void OpenBridge_SlamsOnItsDeck()
    {
        CheckResult result = Ship.Replace("  bridge:\n", """
              bridge:
                aft:
                  from: 0
                  to: 3
                  deck: {z: 4.43, t: 8, stiffeners: {profile: HP200x9, ends: bracketed}}
                  wet-deck: none
                  beams: {profile: T500x10/200x15, spacing: 1.5}

            """).Check();

        result.Of("catamaran/aft/deck", "hull/25.5.2.3").Required.Is(0.45 * Math.Sqrt(0.9 * 0.5 * 750 * 0.5));
        result.Of("catamaran/stresses/bending", "hull/25.5.5.4", "shear stress").Required.Is(90);
    }

    [Fact]
    public void BridgeBeams_UnderSlamming_TakeTheBreadthOverBothHulls() =>
        Result.Of("catamaran/main/beams", "hull/25.5.3.1", "shear area under slamming").Required
            .Is(0.05 * (1 - 10 * 6 * 2 / (50.0 * 16)) * 6 * 2 * 0.9 * 0.8 * 750 * (1 - 2.5 / 2.86));

    [Fact]
    public void BridgeStiffener_WithAThinFlange_Fails()
    {
        Finding flange = Ship.Replace("{profile: HP140x7, ends: continuous}", "{profile: T140x7/90x5, ends: continuous}").Check()
            .Of("catamaran/main/deck/stiffeners", "hull/25.5.1.1", "flange thickness");

        flange.Required.Is(5 + 0.02 * 50);
        Assert.Equal(Verdict.Fail, flange.Verdict);
    }

    [Fact]
    public void VehicleDeck_RunsOnAcrossTheBridge()
    {
        CheckResult result = WithVehicles("lorry", "z: 6.6, to: 30");
        double load = 1.05 * 1.03 * 50, c = 1.35 * 0.4 - 0.6 * 0.16 + 0.09 * 0.064;
        double k0 = 1 - 0.23 * result.Of("midship", "hull/15.2.1", Quantity.DeckModulus).Utilisation;

        result.Of("catamaran/main/deck", "hull/19.4.2").Required
            .Is(58 * Math.Sqrt(load / 0.2 * c * 0.5 / (5.85 / (1 - 0.57 * 0.4) * 235) / k0));
        result.Of("catamaran/main/deck/stiffeners", "hull/19.4.3.1").Required
            .Is(1000 * load * 2 / (5.85 / (1 - 0.57 * 0.1) * 0.8 * 235));
        Assert.DoesNotContain(result.Checks, check => check is { Member: "catamaran/forward/deck", Clause: "hull/19.4.2" });
    }

    [Fact]
    public void VehicleDeck_BelowTheBridge_LeavesItAlone() => Assert.DoesNotContain(
        WithVehicles("lorry", "z: 1.0, space: stores").Checks,
        check => check is { Member: "catamaran/main/deck", Clause: "hull/19.4.2" });

    [Fact]
    public void BridgeBeams_UnderCars_AreNeverPassed() => Assert.Contains(
        WithVehicles("car", "z: 6.6").Ledger.OpenPoints,
        point => point is { Member: "catamaran/main/beams", Clause: "hull/19.5.4.3", Gap.Kind: GapKind.NotImplemented });

    [Fact]
    public void AluminiumHull_IsLeftToPrs_AndSlamsWithItsOwnFactor()
    {
        CheckResult result = Ship.Replace("ship:\n", "alloys: {light: {yield: 125, tensile: 275, modulus: 70000}}\nship:\n")
            .Replace("  speed: 14.0\n", "  speed: 14.0\n  steel: light\n").Check();

        Assert.Equal(ClauseStatus.Review, result.Account("hull/2.3.1.1").Status);
        Assert.DoesNotContain(result.Checks, check => check is { Clause: "hull/2.3.1.1", Verdict: Verdict.Fail });
        result.Of("shoulder/bottom/outer", "hull/6.7.2.1").Required
            .Is(0.9 * 0.5 * Math.Sqrt(0.9 * 5 * 50 / (0.9 / 1.6) * 0.2 / (125 / 235.0)));
    }

    [Fact]
    public void AnalysedStresses_AreHeldToTheSteelOfTheBulkheadsToo()
    {
        Sample strong = Ship with
        {
            Text = Ship.Replace("  speed: 14.0\n", "  speed: 14.0\n  steel: AH36\n").Text.Replace("steel: B", "steel: DH36"),
        };
        static double Limit(Sample ship) =>
            ship.Check().Of("catamaran/stresses/bending", "hull/25.5.5.4", "normal stress").Required;

        Limit(strong).Is(160 * 1.39);
        Limit(strong.Replace("\nbulkheads:", """

            bulkheads:
              middle: {x: "#60", bottom: 0, top: 6.6, t: 8, steel: A, stiffeners: {profile: HP160x8, spacing: 0.5}}
            """)).Is(160);
    }

    [Theory]
    [InlineData(90, ClauseStatus.Checked)]
    [InlineData(95, ClauseStatus.Review)]
    public void AnalysedShear_OverTheLimitOfAnOpenWeb_IsForReview(int shear, ClauseStatus status) =>
        Assert.Equal(status, Ship.Replace("shear: 79", $"shear: {shear}").Check().Account("hull/25.5.9.2").Status);

    [Fact]
    public void EndWalls_UnderTheSea_AreForReview() => Assert.Contains(
        Result.Ledger.OpenPoints, point => point is { Member: "catamaran/end-walls", Clause: "hull/25.5.2.1" });

    [Fact]
    public void FastShip_IsHandedOver() =>
        Assert.Equal(
            ClauseStatus.NotImplemented, Ship.Replace("speed: 14.0", "speed: 23").Check().Account("hull/25.1.1.1").Status);

    [Theory]
    [InlineData("hull-breadth: 5.0", "hull-breadth: 8.0", "narrower")]
    [InlineData("[2.5, 0.45]]", "[8, 0.45]]", "half-breadth of 2.5 m")]
    [InlineData("z: 5.5\n", "z: 6.8\n", "under the deck")]
    [InlineData("from: \"#66\"", "from: \"#60\"", "overlaps")]
    [InlineData("beams: {t: 9,", "beams: {profile: T400x10/150x15,", "between two decks")]
    public void ImpossibleShip_IsRefused(string old, string replacement, string message) =>
        Assert.Contains(Ship.Replace(old, replacement).Errors(), error => error.Message.Contains(message));

    private static CheckResult WithVehicles(string kind, string deck) => Ship.Replace("\ncatamaran:", $$$"""

        ro-ro:
          vehicles:
            one: {kind: {{{kind}}}, axle-load: 100, wheels: 2, tyres: pneumatic, print: {length: 0.2, width: 0.2},
                  track: 3.2, axles: 1, harbour-only: true}
          decks:
            floor: {vehicles: one, {{{deck}}}}
        catamaran:
        """).Check();
}
