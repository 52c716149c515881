using Burta.Findings;
using Burta.Hull;
using Burta.Hull.ShipTypes.Fishing;
using Burta.Mooring;
using Burta.Ships.Layout;

namespace Burta;

/// <summary>All the checks of a ship, in their order. Reports and the search for the lightest structure both run this.</summary>
internal static class ShipCheck
{
    /// <param name="layout">The ship.</param>
    /// <param name="trace">Without working, the values are the same, but nothing says which data is missing.</param>
    /// <param name="ledger">Takes the findings.</param>
    /// <param name="only">The one section to check; null for the whole ship.</param>
    public static (HullCheck Hull, MooringResult? Mooring) Run(ShipLayout layout, Trace trace, Ledger ledger, string? only = null)
    {
        var hull = new HullCheck(new ShipTerms(layout, trace), ledger, only);
        if (layout.Particulars.IsFishingFleet)
        {
            FishingCheck.Run(hull);
        }

        return (hull, layout.Ship.Mooring is { } mooring ? MooringCheck.Run(hull, mooring) : null);
    }
}
