using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The keys of container and ro-ro ships.</summary>
internal static class CargoShipsShape
{
    public static Ship Read(Ship ship, Keys keys) => ship with
    {
        Containers = keys.Optional(
            "containers", Map(ContainerShape.Plan), "Container stacks and crack arrest. It asks for Hull chapter 18."),
        VehicleDecks = keys.Optional(
            "ro-ro", Map(own => RoRoShape.Decks(own, ship.Spaces)), "Vehicles and their decks. It asks for Hull chapter 19."),
    };
}
