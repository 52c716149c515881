using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Decks;
using Burta.Hull.Loads;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Containers;

/// <summary>
/// The forces of container stacks, for the design of their supports (18.5). How lashings and guides share them out is not in
/// these Rules, so they are shown and held against no limit.
/// </summary>
[Clause("hull/18.5.5")]
[Clause("hull/18.5.6")]
[Clause("hull/18.5.7")]
internal static class StackLoads
{
    private const double StandardHeight = 2.591;

    private static readonly string[] Ids = ["hull/18.5.5", "hull/18.5.6", "hull/18.5.7"];

    public static void Show(HullCheck hull)
    {
        IReadOnlyList<ContainerStack> stacks = hull.Ship.Ship.Containers?.Stacks ?? [];
        hull.Ledger.Ship.Need("containers.stacks", stacks.Count == 0 ? Ids : []);
        foreach (ContainerStack stack in stacks)
        {
            Show(hull, stack, hull.Ledger.For($"containers/{stack.Name}"));
        }
    }

    private static void Show(HullCheck hull, ContainerStack stack, MemberFindings findings)
    {
        var (ship, trace) = (hull.Ship, hull.Ship.Trace);
        StackPlace place = stack.Foot.Z >= ship.H.Value - DeckSpot.Reach ? StackPlace.Deck : StackPlace.Hold;
        Term tiers = trace.Given(stack.Tiers, "n", Unit.None, "containers in the stack");
        Term mass = stack.Mass is { } given
            ? trace.Given(given, "M", Unit.Tonnes, "permissible mass of the stack").Citing("hull/18.5.6")
            : ContainerFormulas.StackMass(stack.Size, tiers);
        Term height = trace.GivenOrAssumed(stack.TierHeight, StandardHeight, "h", Unit.M, "height of a container");
        Term z = (trace.Given(stack.Foot.Z, "z0", Unit.M, "foot of the stack") + tiers * height / 2)
            .Named("z", Unit.M, "centre of the stack, loaded evenly");
        Term exposed = trace.GivenOrAssumed(
            stack.ExposedTiers, place == StackPlace.Deck ? stack.Tiers : 0, "n", Unit.None, "containers in the wind");
        Site site = hull.Motions.At(stack.X, new Point(stack.Foot.Y, z.Value));
        var (across, along) = Accelerations(site, z);
        Term[] forces =
        [
            CargoFormulas.UnitVertical(site.Acceleration, mass).Named("Pv", Unit.KN, "down, alone or with Pl", "hull/18.5.5"),
            CargoFormulas.UnitLongitudinal(along, mass).Named("Pl", Unit.KN, "fore and aft, with Pv", "hull/18.5.5"),
            CargoFormulas.UnitWeight(mass).Named("Pvt", Unit.KN, "down, with Ph", "hull/18.5.5"),
            (CargoFormulas.UnitTransverse(across, mass) + ContainerFormulas.Wind(stack.Size, exposed))
                .Named("Ph", Unit.KN, "athwartships, with the wind and with Pvt", "hull/18.5.7"),
        ];
        findings.Show(forces.Where(force => findings.Knows(force, Ids)));
        findings.Refer("hull/18.5.8", "the forces of each stack are shown under containers; its supports are not checked");
        if (ContainerRules.Length(ship.Ship) >= ContainerRules.HoldAnalysis)
        {
            Term heavy = (mass / tiers).Named("Mheavy", Unit.Tonnes, "heavy container in the hold analysis", "hull/18.5.2");
            findings.Show(heavy, ContainerFormulas.LightContainer(place, heavy), ContainerFormulas.ReducedDraught(ship.Ts));
        }
    }

    private static (Term Across, Term Along) Accelerations(Site site, Term z)
    {
        ShipTerms ship = site.Ship;
        Term Reduced(Term amplitude) =>
            ship.Area == ServiceArea.Unrestricted ? amplitude : MotionFormulas.ServiceFactor(ship.Area) * amplitude;
        Term yaw = Reduced(MotionFormulas.Yaw(ship.L0, ship.Ts, ship.Bs));
        Term sway = Reduced(MotionFormulas.Sway(ship.Ts));
        Term surge = Reduced(MotionFormulas.Surge(ship.Ts, ship.Speed));
        return (
            MotionFormulas.TransverseAcceleration(ship.Speed, ship.L0, sway, site.X, yaw, z, ship.Ts, site.Motions.Roll),
            MotionFormulas.LongitudinalAcceleration(ship.Speed, ship.L0, surge, site.Y, yaw, z, ship.Ts, site.Motions.Pitch));
    }
}
