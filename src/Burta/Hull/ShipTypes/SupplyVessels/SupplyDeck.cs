using Burta.Findings;
using Burta.Hull.Bulwarks;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.SupplyVessels;

/// <summary>The open cargo deck of a supply vessel, and the supports of what stands on it (23.3.2, 23.3.3).</summary>
[Clause(Load, NoDeck)]
[Clause(Plating, NoDeck)]
[Clause(Racks, NoDeck)]
[Clause(Bulwarks, "no bulwark stands along a cargo deck")]
[Clause(Towing, "the ship has no towing gear")]
[Clause(Supports, "the ship carries no heavy unit")]
internal static class SupplyDeck
{
    private const string Load = "hull/23.3.2.1";
    private const string Plating = "hull/23.3.2.2";
    private const string Racks = "hull/23.3.2.4";
    private const string Bulwarks = "hull/23.3.2.5";
    private const string Towing = "hull/23.3.2.6";
    private const string Supports = "hull/23.3.3";
    private const string NoDeck = "the ship has no open cargo deck";

    public static void Check(SectionMembers section)
    {
        Plate[] deck = [.. Plates(section)];
        foreach (Plate plate in deck)
        {
            plate.Require(Plating, 8);
            SupplyRules.ReferAlloy(plate.Findings, Plating, plate.Material);
            plate.Findings.Need(plate.Panel.Key("load"), plate.Panel.Panel.Load is null ? [Load] : []);
        }

        Section file = section.Layout.Section;
        if (deck.Length == 0
            || file.Bulwark.OrNeed(BulwarkStrength.Of(section), file.Key("bulwark"), Bulwarks) is not { } bulwark)
        {
            return;
        }

        MemberFindings findings = BulwarkStrength.Of(section);
        findings.Require(Bulwarks, Quantity.Thickness, section.Ship.Thickness(bulwark.Thickness).AsThickAs(7));
        findings.Require(Bulwarks, "spacing of the stays", BulwarkStrength.StaySpacing(section, bulwark).AtMost(1.3, Unit.M));
        (bulwark.Stays is null ? findings : section.Part("bulwark/stays")).Require(
            Bulwarks,
            "width at the deck",
            (bulwark.Stays?.Width ?? Term.Missing(file.Key("bulwark.stays"))).AtLeast(350, Unit.Mm));
    }

    public static void Check(HullCheck hull)
    {
        var (vessel, all) = (SupplyRules.Of(hull.Ship), hull.Ledger.Ship);
        if (vessel.CargoDeck.OrNeed(all, SupplyVessel.Key("cargo-deck"), Load, Plating, Racks, Bulwarks) is { } deck)
        {
            hull.Ledger.For("supply-vessel/stow-racks")
                .Require(Racks, "load that it can take", deck.RackCapacity.AtLeast(SupplyFormulas.RackLoad(deck.Area), Unit.KN));
            if (!hull.Sections.Exists(section => deck.Extent.Contains(section.Layout.X) && Plates(section).Any()))
            {
                all.Need(Undescribed.SectionWithin(deck.Extent), Load, Plating, Bulwarks);
            }
        }
        else if (hull.Sections.Exists(section => Plates(section).Any()))
        {
            all.Need(SupplyVessel.Key("cargo-deck"), Racks);
        }

        if (vessel.Towline.OrNeed(all, SupplyVessel.Key("towline"), Towing) is { } line)
        {
            hull.Ledger.For("supply-vessel/towline")
                .Require(Towing, "load that it can take", line.DesignLoad.AtLeast(line.BreakingLoad, Unit.KN));
        }

        foreach (HeavyUnit unit in vessel.HeavyUnits.Each(all, SupplyVessel.Key("heavy-units"), Supports))
        {
            Under(hull, unit);
        }
    }

    // The open deck that bears a load, and the upper deck along the cargo deck, which should.
    private static IEnumerable<Plate> Plates(SectionMembers section) => section.Plates.Where(plate =>
        plate.Panel.Panel.IsDeck
        && plate.Fields.Any(field => plate.Panel.Above(field.Girths.Middle) is { IsOutside: true })
        && (plate.Panel.Panel.Load is not null
            || (SupplyRules.Of(section.Ship).CargoDeck.Value?.Extent.Contains(section.Layout.X) == true
                && !section.Layout.IsSuperstructure(plate.Panel))));

    private static void Under(HullCheck hull, HeavyUnit unit)
    {
        var (ship, motions) = (hull.Ship, hull.Motions);
        Site site = motions.At(unit.X, unit.Centre);
        Term Reduced(Term amplitude, string symbol, Unit of) => ship.Area == ServiceArea.Unrestricted
            ? amplitude
            : (MotionFormulas.ServiceFactor(ship.Area) * amplitude).Named(symbol, of, "amplitude in restricted service");
        Term yaw = Reduced(MotionFormulas.Yaw(ship.L0, ship.Ts, ship.Bs), "psiA", Unit.Rad);
        Term across = MotionFormulas.TransverseAcceleration(
            ship.Speed, ship.L0, Reduced(MotionFormulas.Sway(ship.Ts), "YA", Unit.M), site.X, yaw, site.Z, ship.Ts, motions.Roll);
        Term surge = Reduced(MotionFormulas.Surge(ship.Ts, ship.Speed), "XA", Unit.M);
        Term along = MotionFormulas.LongitudinalAcceleration(
            ship.Speed, ship.L0, surge, site.Y, yaw, site.Z, ship.Ts, motions.Pitch);
        MemberFindings findings = hull.Ledger.For($"heavy-units/{unit.Name}");
        findings.Require(
            Supports, "vertical force", unit.Vertical.AtLeast(SupplyFormulas.Vertical(site.Acceleration, unit.Mass), Unit.KN));
        findings.Require(
            Supports, "transverse force", unit.Transverse.AtLeast(SupplyFormulas.Horizontal(across, unit.Mass), Unit.KN));
        findings.Require(
            Supports, "longitudinal force", unit.Longitudinal.AtLeast(SupplyFormulas.Horizontal(along, unit.Mass), Unit.KN));
    }
}
