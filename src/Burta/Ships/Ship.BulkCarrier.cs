using Burta.Ships.Types;

namespace Burta.Ships;

internal sealed partial record Ship
{
    public BulkCarrier BulkCarrier { get; init; } = BulkCarrier.Silent;

    public OccasionalBulkOutfit? OccasionalBulk { get; init; }

    public ShipInService? InService { get; init; }
}
