using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Decks;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Hull.Superstructures;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Tugs;

/// <summary>What stands on a tug's deck: exposed casings and skylights (23.2.4), and the towing gear (23.2.5).</summary>
internal static class TugDeck
{
    private const string Casings = "hull/23.2.4.1";
    private const string Skylights = "hull/23.2.4.2";
    private const string Towing = "hull/23.2.5";

    [Clause(Casings, "every machinery casing is sheltered")]
    [Clause(Skylights, "the ship has no skylight")]
    [Clause(Towing)]
    public static void Check(HullCheck hull)
    {
        var (ship, all) = (hull.Ship.Ship, hull.Ledger.Ship);
        IReadOnlyList<string> casings = (ship.Tug?.ExposedCasings ?? default).Each(all, "tug.exposed-casings", Casings);
        foreach (Superstructure casing in (ship.Deckhouses.Value ?? []).Where(house => casings.Contains(house.Name)))
        {
            Casing(hull, casing);
        }

        foreach (SmallCoaming coaming in ship.Coamings.Each(all, "coamings", Skylights)
            .Where(one => one.Kind == CoamingKind.Skylight))
        {
            Skylight(hull, coaming);
        }

        all.Need("tug.towing-gear", ship.Tug?.TowingGear is null ? [Towing] : []);
        foreach (TowingGear gear in ship.Tug?.TowingGear ?? [])
        {
            UnderGear(hull, gear);
        }
    }

    // The basic requirements size an exposed casing as a deckhouse.
    private static void Casing(HullCheck hull, Superstructure casing)
    {
        Fitted<Wall>[] walls = [casing.Front, casing.Aft, casing.Sides];
        hull.Ledger.For(casing.Name).Need(
            $"deckhouses.{casing.Name} (a wall that is not sheltered)",
            walls.All(wall => wall is { IsStated: true, Value: null or { IsSheltered: true } }) ? [Casings] : []);
        foreach (var (face, part) in new[] { ("front", casing.Front), ("aft", casing.Aft), ("sides", casing.Sides) })
        {
            if (part.OrNeed(hull.Ledger.For(casing.Name), casing.Key(face), Casings) is { IsSheltered: false })
            {
                hull.Ledger.For($"{casing.Name}/{face}").Raise(Casings, Quantity.Thickness, TugFormulas.Casing);
                hull.Ledger.For($"{casing.Name}/{face}/stiffeners").Raise(Casings, Quantity.Modulus, TugFormulas.CasingStiffener);
            }
        }
    }

    // Every side is taken as a front wall, since one thickness serves for all.
    private static void Skylight(HullCheck hull, SmallCoaming coaming)
    {
        ShipTerms ship = hull.Ship;
        MemberFindings findings = hull.Ledger.For($"coamings/{coaming.Name}");
        findings.Raise(Skylights, Quantity.Thickness, TugFormulas.Casing);
        string key = $"tug.skylights.{coaming.Name}";
        if (ship.Ship.Tug?.Skylights.FirstOrDefault(one => one.Name == coaming.Name) is not { } wall)
        {
            findings.Need(key, Skylights);
            return;
        }

        bool isLowest = coaming.Z < ship.H.Value + 1.5;
        Site foot = hull.Motions.At(coaming.X, new Point(ship.B.Value / 2, coaming.Z));
        Term p = Max(
                SeaFormulas.OnFrontWall(foot.Acceleration, foot.RelativeMotion, foot.Z, ship.Ts),
                isLowest ? WallFormulas.LeastOnFront(ship.L0) : WallFormulas.LeastPressure(ship.L0))
            .Named("p", Unit.KPa, "design pressure");
        Material material = ship.MaterialOf(null);
        Term width = wall.Stiffeners is null
            ? wall.Length
            : ship.Trace.Given(wall.Stiffeners.Spacing, "s", Unit.M, "spacing of the stiffeners", $"{key}.stiffeners.spacing");
        Term s = Min(width, wall.Height).Named("s", Unit.M, "width of the plate field");
        Term basic = Greatest(
            WallFormulas.Thickness(PlatingFormulas.AspectFactor(s, Max(width, wall.Height)), s, p, 160 * material.K),
            WallFormulas.Least(ship.L0, isLowest ? Tier.Lowest : Tier.Upper, front: true, ship.Ship.Edition));
        findings.Require(Skylights, Quantity.Thickness, coaming.Thickness.AsThickAs(TugFormulas.Casing(basic)));
        if (wall.Stiffeners is { } set)
        {
            Beam beam = Beam.Bare(
                ship, set, StiffenerFormulas.AttachedBreadth(wall.Height, width, width), coaming.Thickness, material);
            hull.Ledger.For($"coamings/{coaming.Name}/stiffeners", set.Profile.Name).Require(
                Skylights,
                Quantity.Modulus,
                beam.Has(TugFormulas.CasingStiffener(WallFormulas.Modulus(wall.Height, width, p, 160 * beam.K))));
        }
    }

    private static void UnderGear(HullCheck hull, TowingGear gear)
    {
        if (DeckSpot.At(hull, gear.X, gear.Y, gear.Z) is not { } spot)
        {
            hull.Ledger.Ship.Need(DeckSpot.Missing(gear.X, gear.Z), Towing);
            return;
        }

        // The file gives no breadth of the seating, so every strake of the panel may lie under it.
        foreach (Plate deck in spot.Plates)
        {
            Term required = TugFormulas.UnderTowingGear(deck.Basic);
            if (gear.Insert is { } insert)
            {
                Term t = hull.Ship.Thickness(insert);
                hull.Ledger.For($"towing-gear/{gear.Name}", t.Size()).Require(Towing, Quantity.Thickness, t.AsThickAs(required));
            }
            else
            {
                deck.Require(Towing, required);
            }
        }
    }
}
