using Burta.Fenders.Vessels;

namespace Burta.Fenders.Energy;

/// <summary>One ship in one loading at one water level, with the energy that it brings.</summary>
internal sealed record Berthing
{
    public required Afloat Ship { get; init; }

    /// <summary>At sea: the ship that it comes to.</summary>
    public required Afloat? Other { get; init; }

    public required WaterLevel Water { get; init; }

    public required Term Velocity { get; init; }

    /// <summary>Between the hull and the berthing line.</summary>
    public required Term Angle { get; init; }

    public required Term AddedMass { get; init; }

    public required Term Eccentricity { get; init; }

    public required Term Configuration { get; init; }

    public required Term Softness { get; init; }

    public required Term NormalEnergy { get; init; }

    public required Term SafetyFactor { get; init; }

    public required Term DesignEnergy { get; init; }

    public string Id => $"{Ship.Id}/{Other?.Id ?? Water.Name}";

    public Term Level => Trace.On.Given(Water.Level, "zw", Unit.M, "water level");

    /// <summary>The hulls that the fender bears on.</summary>
    public IEnumerable<Afloat> Hulls => Other is null ? [Ship] : [Ship, Other];
}
