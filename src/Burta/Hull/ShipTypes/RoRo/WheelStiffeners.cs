using Burta.Findings;
using Burta.Hull.Decks;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships.Layout;
using Burta.Ships.Types;
using static Burta.Hull.ShipTypes.RoRo.VehicleDeckFormulas;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>One span of a beam or longitudinal under wheels or a rail, and its joint to the girders (19.4.3, 19.4.5).</summary>
[Clause(Id, Wheels.None)]
[Clause("hull/19.4.3.2", "no vehicle whose prints are estimated governs")]
[Clause("hull/19.6.3", Wheels.None)]
[Clause(UnderRail, NoRails)]
[Clause("hull/19.6.4", NoRails)]
[Clause(Joint, "no vehicle deck has stiffeners")]
[Clause(ForCars, CarDeckGirders.None)]
internal sealed class WheelStiffeners(DeckUnderWheels deck, Stiffener member, Term x)
{
    public const string Id = "hull/19.4.3.1";
    public const string UnderRail = "hull/19.4.3.4";
    public const string Joint = "hull/19.4.5";
    public const string ForCars = "hull/19.5.3";
    public const string NoRails = "no deck has rails";

    private const string RailSupport = "hull/19.1.5.3";

    /// <summary>A rail stands on a member if they agree this well, in m.</summary>
    private const double OnRail = 0.05;

    private readonly Term l = member.Span;

    private Site Middle => member.Points[0].Middle;

    public static void Check(DeckUnderWheels deck)
    {
        foreach (PanelLayout panel in deck.Panels.Where(one => !one.Panel.Frames.IsStated && !one.Panel.Longitudinals.IsStated))
        {
            deck.Findings.Need(panel.Key("longitudinals"), Id, Joint);
        }

        foreach (PanelStiffener stiffener in deck.Stiffeners)
        {
            Check(deck, stiffener.Member, stiffener.Section.X);
        }

        if (deck.Deck.Vehicles.Any(vehicle => vehicle.IsOnRails))
        {
            deck.Findings.Need(deck.Deck.Key("rails"), deck.Deck.Rails is null ? [UnderRail] : []);
            foreach (double y in deck.Deck.Rails ?? [])
            {
                Rail(deck, deck.Section.Layout.Section.IsSymmetric ? Math.Abs(y) : y);
            }
        }
    }

    public static void Check(DeckUnderWheels deck, Stiffener member, Term x) =>
        Array.ForEach(deck.Wheels, new WheelStiffeners(deck, member, x).Carry);

    private static void Rail(DeckUnderWheels deck, double y)
    {
        bool IsUnder(PanelLayout panel, double girth) => Math.Abs(panel.Line.At(girth).Y - y) <= OnRail;
        PanelStiffener[] under = [.. deck.Stiffeners.Where(one => one.Bay is null && IsUnder(one.Panel, one.Girth))];
        bool onGirder = deck.Panels.Any(panel => panel.Supports.Any(girth => IsUnder(panel, girth)));
        deck.Findings.Require(
            RailSupport,
            "a longitudinal lies under each rail",
            under.Length > 0 || onGirder,
            $"fit one at y = {Words.Figure(y)} in '{deck.Section.Layout.Name}'");
        if (under.Length == 0 && onGirder)
        {
            deck.Findings.Refer(UnderRail, "a rail stands on a girder or a bulkhead, which PRS considers");
        }

        foreach (PanelStiffener longitudinal in under)
        {
            deck.Deck.Vehicles.Where(one => one.IsOnRails).ToList()
                .ForEach(new WheelStiffeners(deck, longitudinal.Member, longitudinal.Section.X).Carry);
        }
    }

    private void Carry(Wheels wheels)
    {
        foreach (Duty duty in wheels.Duties)
        {
            Term p = wheels.PressureAt(Middle, duty);
            foreach (var (along, across) in wheels.Bearings)
            {
                Patch widest = across.On(member.Spacing).MaxBy(patch => patch.Loaded.Value);
                Term kp = TyreFormulas.WidePrint(widest.Size, member.Spacing);
                Term s1 = TyreFormulas.StiffenerBreadth(widest.Prints, widest.Size, widest.Loaded, member.Spacing);
                Term Load(Patch patch) =>
                    TyreFormulas.StiffenerLoad(
                        kp, p, s1, TyreFormulas.StiffenerLength(patch.Prints, patch.Size, patch.Loaded, l));
                Require(deck.Deck.IsForCars ? ForCars : Id, duty, (k, isPinned) => (
                    from patch in along.On(l)
                    let m = isPinned ? PinnedMomentFactor(patch.Size, l) : MomentOf(patch)
                    where patch.Prints == Prints.One || m.IsKnown
                    select Modulus(Load(patch), l, m, k, member.Beam.Material.Re, wheels.AreEstimated))
                    .MaxBy(modulus => modulus.Value));
                Join(Load(along.On(l).First()) * along.AtSupport(l));
            }
        }
    }

    private void Carry(Vehicle wagon)
    {
        Trace trace = deck.Ship.Trace;
        Term load = Wheels.AxleLoad(wagon, trace);
        Term el = trace.Given(wagon.AxleSpacing, "el", Unit.M, "distance between the axles", wagon.Key("axle-spacing"));
        int most = (el + l).IsKnown ? Math.Min((int)Math.Ceiling(l.Value / el.Value), wagon.Axles ?? int.MaxValue) : 1;
        load = wagon.Axles == 1 ? load : load.LackingAs(el);
        foreach (Duty duty in Wheels.DutiesOf(wagon))
        {
            Term c = TyreFormulas.RailFactor(duty, Middle.Acceleration);
            Require(UnderRail, duty, (k, isPinned) => (
                from count in Enumerable.Range(1, most)
                let n1 = trace.Derived(count, "n1", Unit.None, "wheels on the span")
                let m = isPinned ? PinnedMomentFactor(0, l) : RailMomentFactor(n1, el, l)
                where count == 1 || m.IsKnown
                select Modulus(TyreFormulas.RailLoad(c, load, n1), l, m, k, member.Beam.Material.Re, estimated: false))
                .MaxBy(modulus => modulus.Value));
            Join(TyreFormulas.RailLoad(c, load, Wheels.Axles(wagon, trace.Derived(0, "a", Unit.M, "")).AtSupport(l)));
        }
    }

    private Term MomentOf(Patch patch) => MomentFactor(
        patch.Prints,
        patch.Size,
        l,
        patch.Loaded,
        patch.Prints == Prints.One ? 0 : GapsAlong(patch.Loaded, patch.Size),
        patch.Gap);

    // The formulas are those of a continuous beam. Any other is held to the moment of 19.5.3, which bounds it.
    private void Require(string clause, Duty duty, Func<Term, bool, Term> modulus)
    {
        Term k = Share(duty);
        if (!PressurePlating.HasStress(member.Findings, clause, k))
        {
            return;
        }

        Comparison Against(bool isPinned) => member.Beam.Carries(modulus(k, isPinned));
        if (member.Ends is { AreFixed: false } && !(deck.Deck.IsMovable && deck.Deck.IsForCars))
        {
            member.Findings.Refer(
                "hull/19.4.1.2", $"'{member.Findings.Id}' are not continuous; they are checked as simply supported, for PRS");
        }

        member.Findings.Require(
            clause,
            Quantity.Modulus,
            member.Ends is { } ends
                ? Against(!ends.AreFixed)
                : Against(true).Else(Against(false).Required, $"{member.Key}.ends"));
    }

    // A movable deck takes no part in the hull girder's bending, like a beam.
    private Term Share(Duty duty)
    {
        bool bends = member.Run == Run.Longitudinal && !deck.Deck.IsMovable;
        var (required, actual) = bends ? deck.Moduli(Middle.Z.Value, member.Beam.Material) : (0, 1);
        Term share = StressShare(
            bends ? Framing.Longitudinal : Framing.Transverse, duty, required, actual, x, deck.Ship.L0);
        return share.Noting(member.Run == Run.Longitudinal && !bends
            ? "A movable deck is not bent with the hull, so K has its greatest value."
            : null);
    }

    private void Join(Term reaction)
    {
        if (deck.Deck.Connection is not { } joint)
        {
            member.Findings.Need(deck.Deck.Key("connection"), Joint);
            return;
        }

        Term force = reaction.Named("R", Unit.KN, "force of the wheels on one joint");
        Term Shear(Term area) => (10 * force / area).Named("tau", Unit.MPa, "shear stress");
        member.Findings.Require(Joint, "shear stress in the joint", Shear(joint.Area).AtMost(100, Unit.MPa)
            .Mended("enlarge the joint, as with a lug"));
        member.Findings.Require(Joint, "shear stress in the joint's welds", Shear(joint.WeldArea).AtMost(115, Unit.MPa)
            .Mended("use longer or thicker welds"));
    }
}
