using Burta.Documents.Reading.Shapes;
using Burta.Ships;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The keys of tankers, tugs, supply vessels and dredgers.</summary>
internal static class WorkingShipsShape
{
    public static Ship Read(Ship ship, Keys keys) => keys is null ? ship : ship;
}
