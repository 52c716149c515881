using Burta.Findings;
using Burta.Hull.Decks;
using Burta.Hull.Loads;
using Burta.Hull.Plating;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>A field of plating as 19.4.2 takes it. Its x runs forward from amidships.</summary>
internal sealed record WheelField(
    Term Spacing, Term Length, Framing Framing, Material Material, Term Corrosion, Term X, Site LoadPoint, bool IsUpper);

/// <summary>The plating of a deck under wheels (19.4.2).</summary>
[Clause(Id, Wheels.None)]
[Clause("hull/19.6.2", Wheels.None)]
internal static class WheelPlating
{
    public const string Id = "hull/19.4.2";

    public static string ClauseOf(DeckUnderWheels deck) => deck.Deck.IsForCars ? WheelStiffeners.ForCars : Id;

    public static void Check(DeckUnderWheels deck)
    {
        foreach (var (plate, field) in deck.Fields)
        {
            // Under a superstructure that carries the strength deck, the upper deck is a lower one of the hull girder.
            bool isUpper = plate.Role == PanelRole.StrengthDeck || (plate.Section.Layout.Effectiveness(plate.Panel) > 0
                && field.Heights.To >= deck.Ship.H.Value - DeckSpot.Reach);
            var loaded = new WheelField(
                field.Spacing, field.Length, field.Framing, plate.Material, field.Corrosion, plate.Section.X,
                field.LoadPoint, isUpper);
            foreach (Term required in Thicknesses(deck, loaded))
            {
                plate.Require(ClauseOf(deck), required);
            }
        }
    }

    /// <summary>For each vehicle, duty and heading.</summary>
    public static IEnumerable<Term> Thicknesses(DeckUnderWheels deck, WheelField field) =>
        from wheels in deck.Wheels
        from duty in wheels.Duties
        let k1 = Factor(deck, field, duty)
        let p = wheels.PressureAt(field.LoadPoint, duty)
        from bearing in wheels.Bearings
        select Thickness(field, k1, p, bearing.Along, bearing.Across, wheels.AreEstimated);

    private static Term Thickness(WheelField field, Term k1, Term p, PrintRow along, PrintRow across, bool estimated)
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
            select WheelFormulas.Plating(k1, k2, load, s, m, field.Material.Re, field.Corrosion, estimated))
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

    private static Term Factor(DeckUnderWheels deck, WheelField field, Duty duty)
    {
        Term k0 = 1;
        if (field.IsUpper)
        {
            var (required, actual) = deck.Moduli(null, field.Material);
            k0 = VehicleDeckFormulas.GirderShare(field.Framing, duty, required, actual);
        }

        return VehicleDeckFormulas.PlatingFactor(
            field.IsUpper ? DeckLevel.Upper : DeckLevel.Other, duty, k0, field.X, deck.Ship.L0);
    }
}
