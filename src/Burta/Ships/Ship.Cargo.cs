using Burta.Ships.Types;

namespace Burta.Ships;

internal sealed partial record Ship
{
    public ContainerPlan? Containers { get; init; }

    /// <summary>Null if the file says nothing of wheeled cargo.</summary>
    public IReadOnlyList<VehicleDeck>? VehicleDecks { get; init; }
}
