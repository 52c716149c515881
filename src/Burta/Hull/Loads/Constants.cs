namespace Burta.Hull.Loads;

/// <summary>The physical constants of the Rules (1.2.2, 16.1.3.2).</summary>
internal static class Constants
{
    public const double Gravity = 9.807;
    public const double SeaWater = 1.025;

    public static Term G { get; } = Trace.On.Derived(Gravity, "g", Unit.MPerS2, "acceleration of gravity");

    public static Term RhoSea { get; } = Trace.On.Derived(SeaWater, "rho", Unit.TonnesPerM3, "density of sea water");
}
