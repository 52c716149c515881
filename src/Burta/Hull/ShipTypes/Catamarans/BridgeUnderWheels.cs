using Burta.Findings;
using Burta.Hull.Decks;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.ShipTypes.RoRo;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Catamarans;

/// <summary>A vehicle deck at the height of the bridge's deck runs on across it (19.4).</summary>
internal static class BridgeUnderWheels
{
    public static void Check(HullCheck hull, BridgeMembers members)
    {
        BridgeSkin skin = members.Bay.Deck;
        Extent heights = new Extent(Math.Min(skin.Z, skin.ForwardZ), Math.Max(skin.Z, skin.ForwardZ)).Widened(DeckSpot.Reach);
        foreach (VehicleDeck deck in (hull.Ship.Ship.VehicleDecks ?? []).Where(one => Crosses(hull.Ship.Ship, one, members.Bay)))
        {
            if (DeckUnderWheels.Of(hull, deck)
                .FirstOrDefault(part => part.Fields.Any(one => heights.Contains(one.Field.Heights.To))) is { } beside)
            {
                Check(members, beside, isUpper: heights.To >= hull.Ship.H.Value);
            }
        }
    }

    private static bool Crosses(Ship ship, VehicleDeck deck, BridgeBay bay)
    {
        bool Reaches(double? from, double? to) => !(from >= bay.Extent.To) && !(to <= bay.Extent.From);
        Space? space = ship.Spaces.FirstOrDefault(one => one.Name == deck.Space);
        return !deck.IsMovable && Reaches(deck.From, deck.To) && Reaches(space?.From, space?.To);
    }

    private static void Check(BridgeMembers members, DeckUnderWheels deck, bool isUpper)
    {
        BridgeSkin skin = members.Bay.Deck;
        Stiffener stiffener = members.StiffenerOf(skin);
        Framing framing = members.Bay.IsLongitudinal ? Framing.Longitudinal : Framing.Transverse;
        foreach (SpanPoints end in stiffener.Points)
        {
            WheelStiffeners.Check(deck, stiffener with { Points = [end] }, members.X);
            foreach (BridgeStrake strake in new[] { skin.Plating, skin.Joint }.OfType<BridgeStrake>())
            {
                var field = new WheelField(
                    stiffener.Spacing, stiffener.Span, framing, members.MaterialOf(strake), 0, members.X, end.Middle, isUpper);
                Term t = members.Ship.Thickness(strake.Thickness);
                foreach (Term required in WheelPlating.Thicknesses(deck, field))
                {
                    members.Plate(skin, strake).Require(WheelPlating.ClauseOf(deck), Quantity.Thickness, t.AsThickAs(required));
                }
            }
        }

        foreach (string clause in deck.Deck.IsForCars ? CarDeckGirders.OfSimpleGirders : [])
        {
            members.Beams.Findings.Leave(
                clause, Gap.NotImplemented("the beams of a catamaran's bridge are not checked under cars"));
        }
    }
}
