using Burta.Findings;
using static System.Math;

namespace Burta.Tests.Checks;

/// <summary>Chapter 19 on whole ships. The expected values are worked here from its text.</summary>
public class RoRoTests
{
    private const string Plating = "midship/inner-bottom/inner";
    private const string Longitudinals = "midship/inner-bottom/longitudinals";
    private const string Lorry = "kind: lorry, axle-load: 100, wheels: 2, tyres: pneumatic, print: {length: 0.2, width: 0.3}";

    // The floor of the ro-ro ship's hold: its spacing and span, its plating's addition, and its bulb flats' factor.
    private const double S = 0.6, L = 2.8, Tk = 1, Wk = 1 + 0.06 * 2;

    private static readonly Sample RoRo = Sample.Example("ro-ro-ship");
    private static readonly Sample Ferry = Sample.Example("passenger-ferry");
    private static readonly CheckResult FerryResult = Ferry.Check();

    [Theory]
    [InlineData("ro-ro-ship", "RO-RO SHIP")]
    [InlineData("passenger-ferry", "PASSENGER SHIP, FERRY")]
    public void Example_LacksNothingAndEarnsItsMarks(string example, string marks)
    {
        CheckResult result = Sample.Example(example).Check();
        Assert.DoesNotContain(result.Checks, check => check.Verdict == Verdict.Fail);
        Assert.Empty(result.Tally.MissingData);
        Assert.Equal(marks,
            string.Join(", ", result.Marks.Where(mark => mark.Verdict == Verdict.Pass).Select(mark => mark.Name)));
    }

    [Fact]
    public void OneWheel_InHarbour_TakesTheWorseHeading()
    {
        CheckResult result = InHold($"{Lorry}, track: 3.2, axles: 1, harbour-only: true");
        double p = 1.05 * 1.03 * 50 / 0.06;
        result.Of(Plating, "hull/19.4.2").Required.Is(Max(Thickness(p, 0.2, 0.3), Thickness(p, 0.3, 0.2)));
        result.Of(Longitudinals, "hull/19.4.3.1").Required.Is(Wk * Modulus(p * 0.06, 5.85 / (1 - 0.57 * 0.2 / L), 0.8));
        result.Of(Longitudinals, "hull/19.4.5", "shear stress in the joint").Actual.Is(10 * p * 0.06 / 20);
    }

    [Fact]
    public void OneWheel_AtSea_TakesTheAccelerationOfTheOutermostLongitudinal()
    {
        CheckResult result = InHold($"{Lorry}, track: 3.2, axles: 1");
        double kd = 1 + 0.5 * Acceleration(5.4, 1) / 9.807;
        result.Of(Longitudinals, "hull/19.4.3.1").Required.Is(Wk * Modulus(kd * 50, 5.85 / (1 - 0.57 * 0.2 / L), 0.7));
    }

    [Fact]
    public void CloseAxles_LoadOneSpanTogether()
    {
        CheckResult result = InHold($"{Lorry}, track: 3.2, axle-spacing: 0.8, axles: 3, harbour-only: true");
        double wheel = 1.05 * 1.03 * 50;
        result.Of(Longitudinals, "hull/19.4.3.1").Required
            .Is(Wk * Modulus(3 * wheel, 5.85 / (1 - 0.58 * 0.6 / L - 1.5 * 0.6 / L), 0.8));
        result.Of(Longitudinals, "hull/19.4.5", "shear stress in the joint's welds").Actual
            .Is(10 * wheel * (1 + 2 * (1 - Pow(0.8 / L, 2))) / 25);
    }

    [Fact]
    public void VehiclesAbreast_LoadOneSpanTogether()
    {
        CheckResult result = InHold($"{Lorry}, track: 3.2, side-gap: 0.4, axles: 1, harbour-only: true");
        result.Of(Longitudinals, "hull/19.4.3.1").Required
            .Is(Wk * Modulus(2 * 1.05 * 1.03 * 50, 5.85 / (1 - 0.58 * 0.6 / L - 0.4 / L), 0.8));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.12)]
    public void TwinWheels_MergeOnlyWhenClose(double gap)
    {
        CheckResult result = InHold(FormattableString.Invariant(
            $"kind: fork-lift, axle-load: 80, wheels: 2, group: 2, tyres: solid, print: {{length: 0.1, width: 0.1, gap: {gap}}}")
            + ", harbour-only: true");
        double p = 1.15 * 40 / 0.01, c4 = (1 - C(0.1 / S)) / C(0.1 / S);
        double expected = gap <= 0.1
            ? Max(Thickness(1.15 * 80 / 0.03, 0.1, 0.3), Thickness(1.15 * 80 / 0.03, 0.3, 0.1))
            : Max(
                58 * Sqrt(p * C(0.1 / S) * 0.2 * S / (5.85 / (1 - 0.57 * 0.1 / S - gap / S) * 235)) + Tk,
                Thickness(p, (2 - gap / 0.1 / c4) * 0.1, 0.1));
        result.Of(Plating, "hull/19.4.2").Required.Is(expected);
    }

    [Fact]
    public void EstimatedPrints_AddFifteenPerCent()
    {
        CheckResult result =
            InHold("kind: fork-lift, axle-load: 100, wheels: 2, tyres: pneumatic, track: 3.2, harbour-only: true");
        double u = 0.15 + 0.0025 * 50, v = 50 / 800.0 / u;
        result.Of(Plating, "hull/19.4.2").Required.Is(1.15 * Max(Thickness(824, u, v), Thickness(824, v, u)));
        result.Of(Longitudinals, "hull/19.4.3.1").Required.Is(1.15 * Wk * Modulus(51.5, 5.85 / (1 - 0.57 * v / L), 0.8));
    }

    [Fact]
    public void Rail_TakesTheWorseNumberOfWheels()
    {
        Finding Under(string spacing) => InHold(
            $"kind: rail-wagon, axle-load: 200, axle-spacing: {spacing}, axles: 2, harbour-only: true", ", rails: 0.6")
            .Of(Longitudinals, "hull/19.4.3.4");
        Under("1.8").Required.Is(Wk * Modulus(110, 5.85, 0.8));
        Under("1.0").Required.Is(Wk * Modulus(220, 5.85 / (1 - 1 / L), 0.8));
    }

    [Fact]
    public void SimplySupportedStiffeners_TakeTheMomentOfMovableDecks()
    {
        CheckResult result = With($"{Lorry}, track: 3.2, axles: 1, harbour-only: true", "space: hold-2")
            .Replace("&tank-top {profile: HP280x11, first: 0.6, spacing: 0.6, count: 4, ends: continuous",
                "&tank-top {profile: HP280x11, first: 0.6, spacing: 0.6, count: 4, ends: welded").Check();
        result.Of(Longitudinals, "hull/19.4.3.1").Required.Is(Wk * Modulus(1.05 * 1.03 * 50, 8 / (2 - 0.2 / L), 0.8));
        Assert.Equal(ClauseStatus.Review, result.Account("hull/19.4.1.2").Status);
    }

    [Fact]
    public void MovableCarDeck_IsSimplySupported_AndHoldsNoFrame()
    {
        CheckResult result = RoRo.Replace("      vehicles: car\n", "      vehicles: car\n      movable: true\n")
            .Replace("track: 1.55\n      side-gap: 0.4\n      axle-spacing: 2.6", "track: 3.2\n      axles: 1")
            .Replace("count: 15, ends: continuous}", "count: 15, ends: welded}").Check();
        double load = 7 * (1 + 0.5 * Acceleration(8.4, 1) / 9.807);
        result.Of("midship/car-deck/longitudinals", "hull/19.5.3").Required.Is(1.06 * Modulus(load, 8 / (2 - 0.18 / L), 0.7));
        Assert.Equal(ClauseStatus.NotApplicable, result.Account("hull/19.4.1.2").Status);
        Assert.Contains("sections.midship.panels.garage-side.web-frames.span", result.Tally.MissingData.Select(one => one.Key));
    }

    [Fact]
    public void UpperDeck_SharesItsStrengthWithTheHullGirder()
    {
        CheckResult result = Ferry
            .Replace("      track: 1.55\n      side-gap: 0.4\n      axle-spacing: 2.6", "      track: 3.2\n      axles: 1")
            .Check();
        double ratio = result.Checks.Where(check => check is { Clause: "hull/15.2.1", Quantity: "section modulus at deck" }
            && check.Member is "midship" or "stores-frame").Max(check => check.Required / check.Actual);
        double u = 0.15 + 0.0025 * 7.5, v = 7.5 / 200 / u;
        double p = 200 * (1 + 0.5 * Acceleration(7.5, 0.9) / 9.807), k1 = 1 / Sqrt(0.92 - 0.16 * ratio);
        double bare = Max(Thickness(p, u, v), Thickness(p, v, u)) - Tk;
        result.Of("midship/upper-deck/inner", "hull/19.5.3").Required.Is(1.15 * (k1 * bare + 0.5));
    }

    [Fact]
    public void CarDeckGirder_CarriesTheCarsAndTheDeck()
    {
        CheckResult result = Ferry.Replace("grillage: none", "own-mass: 0.15\n      grillage: none").Check();
        const string Id = "midship/upper-deck/web-frames";
        double p = (9.807 + 0.5 * Acceleration(0, 0.9)) * 0.35, modulus = 1000 * 18.2 * 18.2 * 2.8 * p / (12 * 160);
        result.Of(Id, "hull/19.5.4.1").Required.Is(modulus);
        result.Of(Id, "hull/19.5.4.2").Required.Is(0.06 * 18.2 * 2.8 * p + 0.01 * (1200 - 160) * 1);
        result.Of(Id, "hull/19.5.4.3").Required.Is(1.1 * modulus * 18.2);
    }

    [Fact]
    public void ListedDeckGirder_UnderCars_IsChecked()
    {
        CheckResult result = Ferry.Replace(
            "deck-girders: none", "deck-girders:\n  side: {from: [40, 4.5], to: [60, 4.5], z: 12.0, profile: T300x8/100x10}")
                .Check();
        Assert.Equal(Verdict.Fail, result.Of("deck-girders/side", "hull/19.5.4.1").Verdict);
        Assert.Contains("hull/15.1.1.3", result.Of("deck-girders/side", "hull/19.5.4.4").Basis);
    }

    [Fact]
    public void Trunk_TakesTheSloshingOfTheLargestSpaceThatTheRuleCovers()
    {
        double p = 1.025 * (4 - 0.005 * 110) * 0.13 * 110;
        FerryResult.Of("tunnels/engine-ventilation", "hull/19.1.5.10").Required
            .Is(18 * Pow(1 - 0.27 * 0.6 / 2.1, 2) * 0.6 * Sqrt(p / 160) + 0.5);
        Assert.Equal(ClauseStatus.Review, FerryResult.Account("hull/19.1.5.10").Status);
    }

    [Fact]
    public void PassengerShip_HasItsCollisionBulkheadPlaced()
    {
        FerryResult.Of("bulkheads", "hull/19.1.5.4", "least distance of the collision bulkhead")
            .Required.Is((0.05 - 0.015) * 112.6);
        Assert.Equal(ClauseStatus.Checked, FerryResult.Account("hull/9.2.2.2").Status);
        Assert.Equal(ClauseStatus.NotApplicable, FerryResult.Account("hull/19.1.5.8").Status);
    }

    [Theory]
    [InlineData("      track: 2.05\n", "", "ro-ro.vehicles.trailer.track")]
    [InlineData("      axle-spacing: 1.31\n", "", "ro-ro.vehicles.trailer.axle-spacing")]
    [InlineData(", axle-spacing: 1.8", "", "ro-ro.vehicles.wagon.axle-spacing")]
    [InlineData("      rails: 0.72\n", "", "ro-ro.decks.track.rails")]
    [InlineData("      connection: {area: 6, weld-area: 6}\n", "", "ro-ro.decks.car-deck.connection")]
    [InlineData("tyres: pneumatic\n      track: 1.6", "tyres: steel\n      track: 1.6", "ro-ro.vehicles.fork-lift.print")]
    [InlineData(", load: 0.2}", "}", "spaces.car-space.load")]
    [InlineData("space: car-space", "z: 9.0", "a section through the vehicle deck 'car-deck'")]
    [InlineData("hold-2: {space: hold-2", "hold-2: {space: hold-3",
        "ro-ro.decks (one for the cargo deck 'midship/inner-bottom')")]
    [InlineData("wing-2: {kind: void", "wing-2: {kind: dry-cargo, load: 4.0",
        "ro-ro.decks (one for the cargo deck 'midship/inner-bottom')")]
    public void MissingData_IsAskedFor(string old, string replacement, string key)
    {
        CheckResult result = RoRo.Replace(old, replacement).Check();
        Assert.Contains(key, result.Tally.MissingData.Select(missing => missing.Key));
        Assert.Equal(Verdict.Incomplete, Assert.Single(result.Marks).Verdict);
    }

    [Theory]
    [InlineData("ro-ro", ClauseStatus.NeedsData)]
    [InlineData("general-cargo, notations: sd", ClauseStatus.NeedsData)]
    [InlineData("passenger", ClauseStatus.NotApplicable)]
    public void Ship_WithoutVehicles_NeedsThemOnlyIfBuiltForThem(string type, ClauseStatus status) => Assert.Equal(
        status,
        new Sample(
            $"format: 1\nship: {{type: {type}, rule-length: 80, breadth: 14, depth: 6, draught: 4, block-coefficient: 0.6}}")
            .Check().Account("hull/19.4.2").Status);

    [Theory]
    [InlineData("vehicles: wagon", "vehicles: waggon", "did you mean 'wagon'?")]
    [InlineData("space: car-space", "movable: false", "needs a 'space', or its 'z'")]
    [InlineData("      group: 2\n", "", "need a 'group'")]
    [InlineData("track: 2.05", "track: 0.2", "would overlap")]
    [InlineData("kind: rail-wagon,", "kind: rail-wagon, wheels: 2,", "belongs to a road vehicle")]
    public void BadInput_IsRefusedOnce(string old, string replacement, string message) =>
        Assert.Contains(message, Assert.Single(RoRo.Replace(old, replacement).Errors()).Message);

    private static Sample With(string vehicle, string deck) => RoRo.Replace(
        RoRo.Text.Split("\nro-ro:")[1].Split("\nspaces:")[0],
        $"\n  vehicles:\n    one: {{{vehicle}}}\n"
            + $"  decks:\n    floor: {{{deck}, vehicles: one, connection: {{area: 20, weld-area: 25}}}}\n");

    private static CheckResult InHold(string vehicle, string more = "") => With(vehicle, $"space: hold-2{more}").Check();

    private static double C(double c1) => 1.35 * c1 - 0.6 * c1 * c1 + 0.09 * c1 * c1 * c1;

    private static double Thickness(double p, double a, double b) =>
        58 * Sqrt(p * C(a / S) * b * S / (5.85 / (1 - 0.57 * b / S) * 235)) + Tk;

    private static double Modulus(double q, double m, double k) => 1000 * q * L / (m * k * 235);

    // Chapter 17, for both examples at the midship section, 2.2 m abaft amidships.
    private static double Acceleration(double y, double service)
    {
        double pitch = 4 * (1 - 4.5 * 5.4 / 110) * (10.75 - Pow(1.9, 1.5)) / 110, roll = 35 * 5.4 / (18.2 * 18.2 + 50);
        return service * Pow(1.54, 2) * 25 / 110 * Sqrt(Pow(11.46, 2) + Pow(1.6 * 3.3 * pitch, 2) + Pow(0.5 * y * roll, 2));
    }
}
