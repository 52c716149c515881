namespace Burta.Ships.Conditions;

/// <summary>A mass whose weight per metre runs straight from one end to the other.</summary>
internal sealed record SpreadMass(string Name, double Mass, Extent Extent, double Centre)
{
    /// <summary>A centre outside the middle third would need a negative end, so the mass is then a shorter triangle.</summary>
    public static SpreadMass Of(string name, double mass, Extent extent, double? centre)
    {
        double x = centre ?? extent.Middle;
        return new(name, mass, extent.Within(new(extent.To - 3 * (extent.To - x), extent.From + 3 * (x - extent.From))), x);
    }

    /// <summary>In t/m, at an x within its extent.</summary>
    public double At(double x) =>
        Mass / Extent.Length * (1 + 12 * (Centre - Extent.Middle) * (x - Extent.Middle) / Math.Pow(Extent.Length, 2));
}
