using Burta.Findings;
using Burta.Hull.Bulkheads;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Dredgers;

/// <summary>The hoppers of a dredger or barge, which are its bulk holds: their corrosion (24.2.1) and their spoil.</summary>
[Clause(Id, "the ship has no hopper")]
internal static class Hoppers
{
    private const string Id = "hull/24.2.1";

    public static IEnumerable<Space> Of(Ship ship) => ship.Spaces.Where(space => space.Kind == SpaceKind.BulkCargo);

    public static void CheckPlating(HullCheck hull)
    {
        foreach (SectionMembers section in hull.Sections)
        {
            foreach (Plate plate in section.Plates)
            {
                Term basic = plate.Basic;
                foreach (PlateField field in plate.Fields.Where(field => field.Stretch.Sides.Any(IsHopper)))
                {
                    plate.Require(Id, Wet(hull.Ship, basic, [field.Stretch.Left, field.Stretch.Right], field.Heights.To));
                }
            }

            foreach (PanelStiffener one in section.Stiffeners.Concat(section.WebFrames).Concat(section.Stringers)
                .Where(one => IsHopper(one.Member.Inside)))
            {
                one.Findings.Refer(Id, $"'{one.Findings.Id}' stand in the spoil, but have the corrosion addition of dry cargo");
            }
        }

        foreach (BulkheadMembers end in hull.Bulkheads.Where(one => one.Bulkhead.Stiffeners is not null && one.Sides.Any(IsHopper)))
        {
            MemberFindings stiffeners = end.Part("stiffeners");
            stiffeners.Refer(Id, $"'{stiffeners.Id}' have the corrosion addition of dry cargo, and must not stand in the spoil");
        }

        foreach (BulkheadPlate plate in hull.Bulkheads.SelectMany(bulkhead => bulkhead.Plates)
            .Where(one => one.Sides.Any(IsHopper)))
        {
            Compartment[] faces = [.. plate.Aft.Where(IsHopper).Take(1), .. plate.Forward.Where(IsHopper).Take(1)];
            plate.Require(Id, Wet(hull.Ship, plate.Basic, faces, plate.Heights.To));
        }
    }

    public static void CheckSpoil(HullCheck hull)
    {
        var (ship, all) = (hull.Ship, hull.Ledger.Ship);
        Space[] hoppers = [.. Of(ship.Ship)];
        Fitted<Spoil> spoil = ship.Ship.Dredger?.Spoil ?? default;
        all.Need("dredger.spoil", spoil.Value is null && (!spoil.IsStated || hoppers.Length > 0) ? [Id] : []);
        all.Need(
            "spaces (the hopper, of kind bulk-cargo)",
            hoppers.Length == 0 && spoil is not { IsStated: true, Value: null } ? [Id, WorkingConditions.Id] : []);
        if (spoil.Value is { IsAbrasive: true })
        {
            all.Refer(Id, "PRS sets the corrosion additions for rock and other abrasive spoil");
        }

        foreach (Space hopper in hoppers)
        {
            MemberFindings findings = hull.Ledger.For($"spaces/{hopper.Name}");
            Term density = hopper is { Density: null, Stowage: { } own }
                ? CargoFormulas.HeavyDensity(own.Mass, own.Volume)
                : ship.Trace.Given(hopper.Density, "rho", Unit.TonnesPerM3, $"density in {hopper.Name}", hopper.Key("density"));
            findings.Require(WorkingConditions.Id, "density of the spoil", density.AtLeast(1.2, Unit.TonnesPerM3));

            // Mud presses like a liquid, so the angle of dry cargo is no safe default.
            findings.Need(hopper.Key("angle-of-repose"), hopper.AngleOfRepose is null ? ["hull/24.2.3"] : []);
            findings.Need(Undescribed.SectionThrough(hopper), ship.Layout.Shapes(hopper).Any() ? [] : [Id]);
            foreach (string key in Undescribed.MissingBulkheads(ship.Layout, hopper))
            {
                findings.Need(key, Id);
            }
        }
    }

    private static bool IsHopper(Compartment room) => room.Space?.Kind == SpaceKind.BulkCargo;

    private static Term Wet(ShipTerms ship, Term basic, Compartment[] faces, double top)
    {
        Term Addition(Medium medium) => faces.Where(IsHopper)
            .Select(room => ship.Trace.Take(
                MaterialFormulas.OneFace(medium, top > room.WeatherDeck - 1.5 + 1e-6 ? CorrosionRegion.A : CorrosionRegion.B)))
            .Aggregate((sum, face) => sum + face);
        return DredgerFormulas.Hopper(basic, Addition(Medium.WaterBallast), Addition(Medium.DryCargo));
    }
}
