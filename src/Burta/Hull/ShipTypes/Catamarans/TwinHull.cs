using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Catamarans;

/// <summary>A catamaran's dimensions under the symbols of 25.1.2. To the basic checks, B is one hull's breadth.</summary>
[Clause("hull/25.1.1.2", "the ship's service is unrestricted")]
[Clause("hull/25.1.2")]
internal sealed class TwinHull(ShipTerms ship)
{
    public Catamaran Given => ship.Ship.Catamaran!;

    public Term B => ship.Trace.Given(ship.Particulars.Breadth, "B", Unit.M, "breadth over both hulls");

    public Term B1 => ship.Trace.Given(Given.HullBreadth, "B1", Unit.M, "breadth of one hull");

    public Term Bs => (2 * B1).Named("Bs", Unit.M, "breadth of the two hulls together", "hull/25.1.2");

    public Term Bp => CatamaranFormulas.BridgeBreadth(B, B1);

    public Term Zp => Amidships is { } bay
        ? ship.Trace.Derived(Math.Min(bay.Deck.Z, bay.Deck.ForwardZ), "zp", Unit.M, "height of the bridge's deck")
        : Term.Missing(BridgeKey);

    public Term Hp => Amidships is { } bay
        ? ship.Trace.Derived(
            Math.Max(bay.Deck.Z + bay.Underside.Aft, bay.Deck.ForwardZ + bay.Underside.Forward) / 2 - ship.T.Value,
            "Hp", Unit.M, "from the waterline to the middle of the bridge's depth")
        : Term.Missing(BridgeKey);

    /// <summary>The classes for sheltered waters get no more than area III, the last that 25.1.1.2 names.</summary>
    public Term ServiceFactor => CatamaranFormulas.ServiceFactor(ship.Area switch
    {
        ServiceArea.AreaIi => CatamaranArea.Ii,
        ServiceArea.AreaIii or ServiceArea.ClassC or ServiceArea.ClassD => CatamaranArea.Iii,
        _ => CatamaranArea.Unrestricted,
    });

    public static string BridgeKey => $"{Catamaran.Id}.bridge";

    private BridgeBay? Amidships
    {
        get
        {
            double x = ship.Particulars.Amidships;
            return Given.Bridge.MinBy(bay => Math.Max(bay.Extent.From - x, x - bay.Extent.To));
        }
    }

    /// <summary>A dynamic load, less what restricted service takes off.</summary>
    public Term Reduced(Term load, string symbol, Unit unit) =>
        ship.Area == ServiceArea.Unrestricted ? load : (ServiceFactor * load).Named(symbol, unit, "in restricted service");
}
