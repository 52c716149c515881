using Burta.Documents.Reading.Shapes;
using Burta.Ships;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The keys of container and ro-ro ships.</summary>
internal static class CargoShipsShape
{
    public static Ship Read(Ship ship, Keys keys) => keys is null ? ship : ship;
}
