using Burta.Findings;
using Burta.Hull.Decks;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>The plating of a deck under wheels (19.4.2).</summary>
[Clause(Id, Wheels.None)]
[Clause("hull/19.6.2", Wheels.None)]
internal static class WheelPlating
{
    public const string Id = "hull/19.4.2";

    public static void Check(DeckUnderWheels deck)
    {
        string clause = deck.Deck.IsForCars ? WheelStiffeners.ForCars : Id;
        foreach (var (plate, field) in deck.Fields)
        {
            foreach (Wheels wheels in deck.Wheels)
            {
                foreach (Duty duty in wheels.Duties)
                {
                    Term k1 = Factor(deck, plate, field, duty);
                    Term p = wheels.PressureAt(field.LoadPoint, duty);
                    foreach (var (along, across) in wheels.Bearings)
                    {
                        plate.Require(clause, Thickness(plate, field, k1, p, along, across, wheels.AreEstimated));
                    }
                }
            }
        }
    }

    private static Term Thickness(
        Plate plate, PlateField field, Term k1, Term p, PrintRow along, PrintRow across, bool estimated)
    {
        Term s = field.Spacing;
        Term c = along.On(field.Length).Select(patch => LengthFactor(patch, s)).MaxBy(factor => factor.Value);
        Term k2 = WheelFormulas.AspectFactor(s, field.Length);
        return (
            from patch in across.On(s)
            let k3 = patch.Prints == Prints.One ? 0 : VehicleDeckFormulas.GapsAcross(patch.Loaded, patch.Size)
            let m = WheelFormulas.MomentFactor(patch.Prints, patch.Size, s, k3, patch.Gap)
            where patch.Prints == Prints.One || m.IsKnown
            let load = WheelFormulas.Load(p, c, TyreFormulas.PlateBreadth(patch.Prints, patch.Size, patch.Loaded, s))
            select WheelFormulas.Plating(k1, k2, load, s, m, plate.Material.Re, field.Corrosion, estimated))
            .MaxBy(thickness => thickness.Value);
    }

    private static Term LengthFactor(Patch patch, Term s)
    {
        Term alone = WheelFormulas.PrintFactor(TyreFormulas.RelativeLength(Prints.One, patch.Size, s, 1, 1));
        if (patch.Prints == Prints.One)
        {
            return alone;
        }

        Term c2 = (patch.Loaded / patch.Size).Named("C2", Unit.None, "number of prints along the plate", "hull/19.6.2");
        Term c3 = TyreFormulas.Separation(patch.Gap, patch.Size, TyreFormulas.Reach(alone));
        return WheelFormulas.PrintFactor(TyreFormulas.RelativeLength(Prints.Several, patch.Size, s, c2, c3));
    }

    private static Term Factor(DeckUnderWheels deck, Plate plate, PlateField field, Duty duty)
    {
        // Under a superstructure that carries the strength deck, the upper deck is a lower one of the hull girder.
        bool isUpper = plate.Role == PanelRole.StrengthDeck || (plate.Section.Layout.Effectiveness(plate.Panel) > 0
            && field.Heights.To >= deck.Ship.H.Value - DeckSpot.Reach);
        Term k0 = 1;
        if (isUpper)
        {
            var (required, actual) = deck.Moduli(null, plate.Material);
            k0 = VehicleDeckFormulas.GirderShare(field.Framing, duty, required, actual);
        }

        return VehicleDeckFormulas.PlatingFactor(
            isUpper ? DeckLevel.Upper : DeckLevel.Other, duty, k0, plate.Section.X, deck.Ship.L0);
    }
}
