namespace Burta.Ships;

internal sealed partial record Ship
{
    public Types.Tanker? Tanker { get; init; }

    public Types.Tug? Tug { get; init; }

    public Types.SupplyVessel? SupplyVessel { get; init; }

    public Types.Dredger? Dredger { get; init; }

    /// <summary>The x of the collision bulkhead; of its aftmost part, if it is stepped.</summary>
    public double? CollisionX => Bulkheads.Where(one => one.Role == BulkheadRole.Collision).Min(one => (double?)one.X);
}
