using Burta.Documents.Reading.Shapes;
using Burta.Ships;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The keys of bulk carriers and ships in service.</summary>
internal static class BulkShipsShape
{
    public static Ship Read(Ship ship, Keys keys) => keys is null ? ship : ship;
}
