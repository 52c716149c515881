using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.SupplyVessels;

/// <summary>The walls and decks of a supply vessel's superstructures and deckhouses (23.3.4).</summary>
[Clause(Plating, None)]
[Clause(Modulus, None)]
internal static class SupplyHouses
{
    private const string Plating = "hull/23.3.4.1";
    private const string Modulus = "hull/23.3.4.2";
    private const string Joints = "hull/23.3.4.3";
    private const string None = "the ship has no superstructure or deckhouse";

    /// <summary>The sides and decks of superstructures, which the sections draw.</summary>
    public static void Check(SectionMembers section)
    {
        foreach (PanelStiffener one in section.Stiffeners.Where(one =>
            section.Layout.IsSuperstructure(one.Panel) && (one.Panel.Panel.IsDeck || one.Panel.Role == PanelRole.Side)))
        {
            Stiffener member = one.Member;
            Term[] sea = [.. member.Loads.Where(load => load.Kind == LoadKind.Sea).Select(member.Pressure)];
            HouseFrame kind = one.Panel.Role == PanelRole.Side ? HouseFrame.SideOrAftWall
                : sea.Length > 0 ? HouseFrame.WeatherDeck
                : HouseFrame.InternalDeck;
            Stiffen(one.Findings, one.Beam, kind, member.Span, member.Spacing, sea.DefaultIfEmpty(0).Aggregate(Governing));
        }
    }

    public static void Check(HullCheck hull)
    {
        var (ship, all) = (hull.Ship, hull.Ledger.Ship);
        double length = ship.Particulars.LengthBp ?? ship.L0.Value;
        foreach (Superstructure house in ship.Ship.Superstructures.Each(all, "superstructures", Plating, Modulus)
            .Concat(ship.Ship.Deckhouses.Each(all, "deckhouses", Plating, Modulus)))
        {
            var (aft, forward) = (house.Extent.From, house.Extent.To);
            foreach (var (face, part, exists, places) in new (string, Fitted<Wall>, bool, double[])[]
            {
                ("front", house.Front, house.IsDeckhouse || forward < 0.98 * length, [forward]),
                ("aft", house.Aft, house.IsDeckhouse || aft > 0.02 * length, [aft]),
                ("sides", house.Sides, house.IsDeckhouse, [aft, forward]),
            })
            {
                if (part.OrNeed(hull.Ledger.For(house.Name), house.Key(face), exists ? [Plating, Modulus] : []) is { } wall)
                {
                    Array.ForEach(places, x => OfWall(hull, house, face, wall, x));
                }
            }

            if (house.IsDeckhouse)
            {
                OfTop(hull, house);
            }
            else if (!hull.Sections.Exists(section => house.Extent.Contains(section.Layout.X)))
            {
                all.Need(Undescribed.SectionWithin(house.Extent), Modulus);
            }
        }
    }

    private static Site At(HullCheck hull, Superstructure house, double x, double rise) => hull.Motions.At(
        x, new Point((house.Breadth ?? hull.Ship.B.Value) / 2, (house.Bottom ?? hull.Ship.H.Value) + rise));

    private static void OfWall(HullCheck hull, Superstructure house, string face, Wall wall, double x)
    {
        var (ship, set, isFront) = (hull.Ship, wall.Stiffeners, face == "front");
        string key = house.Key($"{face}.stiffeners");
        Term s = ship.Trace.Given(set.Spacing, "s", Unit.M, "spacing of the stiffeners", $"{key}.spacing");
        Term l = wall.IsHorizontal
            ? ship.Trace.Given(set.Span, "l", Unit.M, "span", $"{key}.span")
            : ship.Trace.Overridable(set.Span, house.Height, "l", Unit.M, "span");
        Site site = At(hull, house, x, wall.IsHorizontal ? set.Spacing ?? 0 : house.Height / 2);
        Term p = wall.IsSheltered ? 0
            : isFront ? SeaFormulas.OnFrontWall(site.Acceleration, site.RelativeMotion, site.Z, ship.Ts)
            : SeaFormulas.OnSideWall(site.RelativeMotion, site.Z, ship.Ts);
        Material material = ship.MaterialOf(wall.Steel);
        Plate(hull.Ledger.For($"{house.Name}/{face}"), wall.Thickness, material, SupplyFormulas.HousePlating(
            isFront ? HousePlate.FrontWall : HousePlate.SideOrAftWall, ship.L0, s));
        MemberFindings findings = hull.Ledger.For($"{house.Name}/{face}/stiffeners", set.Profile.Name);
        Beam beam = Beam.Bare(ship, set, StiffenerFormulas.AttachedBreadth(l, s, s), wall.Thickness, material);
        Stiffen(findings, beam, isFront ? HouseFrame.FrontWall : HouseFrame.SideOrAftWall, l, s, p);

        // The clause stays for review; what the file shows of it can only fail it.
        if (set.Ends is { } ends && isFront)
        {
            findings.Require(Joints, "both ends are bracketed", ends.AreFixed, "fit brackets there");
        }
        else if (set.Ends is not null)
        {
            findings.Require(Joints, "the ends are joined to the decks", !set.Ends.Any(EndKind.Sniped), "weld or bracket them");
        }
    }

    private static void OfTop(HullCheck hull, Superstructure house)
    {
        ShipTerms ship = hull.Ship;
        string key = SupplyVessel.Key($"house-tops.{house.Name}");
        if (SupplyRules.Of(ship).HouseTops.FirstOrDefault(one => one.Name == house.Name) is not { } top)
        {
            hull.Ledger.For(house.Name).Need(key, Plating, Modulus);
            return;
        }

        Term s = ship.Trace.Given(top.Beams.Spacing, "s", Unit.M, "spacing of the stiffeners", $"{key}.beams.spacing");
        Term l = ship.Trace.Given(top.Beams.Span, "l", Unit.M, "span", $"{key}.beams.span");
        Material material = ship.MaterialOf(top.Steel);
        Plate(
            hull.Ledger.For($"{house.Name}/top", SectionMembers.PlateSize(top.Thickness.Value, material)),
            top.Thickness,
            material,
            SupplyFormulas.HousePlating(HousePlate.DeckhouseDeck, ship.L0, s));
        Term p = top.IsSheltered
            ? 0
            : new[] { house.Extent.From, house.Extent.To }.Select(x => SeaLoads.OnDeck(At(hull, house, x, house.Height)))
                .Aggregate(Governing);
        Stiffen(
            hull.Ledger.For($"{house.Name}/top/beams", top.Beams.Profile.Name),
            Beam.Bare(ship, top.Beams, StiffenerFormulas.AttachedBreadth(l, s, s), top.Thickness, material),
            top.IsSheltered ? HouseFrame.InternalDeck : HouseFrame.WeatherDeck,
            l,
            s,
            p);
    }

    private static void Plate(MemberFindings findings, Term thickness, Material material, Term required)
    {
        findings.Require(Plating, Quantity.Thickness, thickness.AsThickAs(required));
        SupplyRules.ReferAlloy(findings, Plating, material);
    }

    private static void Stiffen(MemberFindings findings, Beam beam, HouseFrame kind, Term l, Term s, Term p)
    {
        findings.Require(Modulus, Quantity.Modulus, beam.Has(SupplyFormulas.HouseModulus(kind, l, s, p)));
        SupplyRules.ReferAlloy(findings, Modulus, beam.Material);
    }
}
