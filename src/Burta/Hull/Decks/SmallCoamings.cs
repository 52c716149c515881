using Burta.Findings;
using Burta.Ships;

namespace Burta.Hull.Decks;

/// <summary>The coamings of ventilators, companionways and skylights (8.6.4, 8.6.5).</summary>
[Clause("hull/8.6.4.1", NoVentilator)]
[Clause(Insert, "no ventilator stands loose on a deck under 10 mm")]
[Clause("hull/8.6.5", "the ship has no companionway or skylight")]
internal static class SmallCoamings
{
    private const string Insert = "hull/8.6.4.2";
    private const string NoVentilator = "no ventilator stands on an open deck";

    public static void Check(HullCheck hull)
    {
        ShipTerms ship = hull.Ship;
        foreach (SmallCoaming coaming
            in ship.Ship.Coamings.Each(hull.Ledger.Ship, "coamings", Register.Of(typeof(SmallCoamings))))
        {
            MemberFindings findings = hull.Ledger.For($"coamings/{coaming.Name}", coaming.Thickness.Size());
            DeckSpot? spot = coaming.Deck.IsKnown ? null : DeckSpot.At(hull, coaming.X, null, coaming.Z);
            Term Deck(Func<IEnumerable<double>, double> pick) =>
                spot is null
                    ? coaming.Deck
                    : ship.Thickness(pick(spot.Plates.Select(plate => plate.Thickness.Value)), "thickness of the deck");
            if (coaming.Kind != CoamingKind.Ventilator)
            {
                Term least = coaming.Thickness >= 7 ? 7 : Min(7, Deck(Enumerable.Max));
                findings.Require("hull/8.6.5", Quantity.Thickness, coaming.Thickness.AsThickAs(least, "7 mm, or as the deck"));
                continue;
            }

            // A deck well above the depth is that of a superstructure.
            bool reduced = coaming.Z > ship.H.Value + 1.5 && ship.Particulars.Station(coaming.X) < 0.25;
            findings.Require(
                "hull/8.6.4.1", Quantity.Thickness, coaming.Thickness.AsThickAs(DeckFormulas.Ventilator(coaming.Size, reduced)));
            Term deck = Deck(Enumerable.Min);
            if (coaming.Insert.Value is { } insert)
            {
                findings.Require(Insert, "thickness of the insert", insert.Thickness.AsThickAs(10));
                findings.Require(
                    Insert, "size of the insert", insert.Size.AtLeast(2 * coaming.Size, Unit.Mm, "twice the coaming"));
            }
            else if (!coaming.IsTiedIn)
            {
                Comparison bare = deck.AsThickAs(10).Mended("fit an insert, or tie the coaming into the deck");
                findings.Require(
                    Insert,
                    "thickness of the deck",
                    bare.IsMet || coaming.Insert.IsStated
                        ? bare
                        : bare with { Actual = Term.Missing($"coamings.{coaming.Name}.insert") });
            }
        }
    }
}
