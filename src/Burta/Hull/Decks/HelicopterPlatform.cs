using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Buckling;
using Burta.Hull.Girders;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;

namespace Burta.Hull.Decks;

/// <summary>A helicopter platform (8.8). Its beams are taken one by one, with the wheels at their worst places.</summary>
[Clause("hull/8.8.1.3", None)]
[Clause("hull/8.8.2.1", None)]
[Clause("hull/8.8.2.2", None)]
[Clause("hull/8.8.2.4", None)]
[Clause("hull/8.8.3.1", None)]
[Clause("hull/8.8.3.2", None)]
[Clause(Id, None)]
[Clause("hull/16.4.4", "no heavy unit's load governs")]
internal sealed class HelicopterPlatform(HullCheck hull, Helideck deck)
{
    private const string Id = "hull/8.8.3.3";
    private const string None = "the ship has no helicopter platform";

    private readonly Material material = hull.Ship.MaterialOf(deck.Steel);
    private readonly Term s = hull.Ship.Trace.Given(
        deck.Stiffeners.Spacing, "s", Unit.M, "spacing of the stiffeners", "helideck.stiffeners.spacing");
    private readonly Term l = hull.Ship.Trace.Given(
        deck.Stiffeners.Span ?? deck.Girders.Spacing, "l", Unit.M, "span of the stiffeners", "helideck.girders.spacing");
    private readonly Term print =
        hull.Ship.Trace.GivenOrAssumed(deck.Helicopter.Print, 0.3, "a", Unit.M, "side of a wheel's print");
    private readonly Term snow = hull.Ship.Trace.Derived(deck.HasSnow ? 0.5 : 0, "ps", Unit.KPa, "snow and ice");

    private ShipTerms Ship => hull.Ship;

    public static void Check(HullCheck hull)
    {
        if (hull.Ship.Ship.Helideck.OrNeed(hull.Ledger.Ship, "helideck", Register.Of(typeof(HelicopterPlatform))) is { } deck)
        {
            new HelicopterPlatform(hull, deck).Check();
        }
    }

    private static Term Depth(Beam beam) => Trace.On.Given(beam.Profile.WebHeight, "h", Unit.Mm, "depth of the web");

    private void Check()
    {
        MemberFindings plate = hull.Ledger.For("helideck", deck.Thickness.Size());
        plate.Require(
            "hull/8.8.1.3", "diameter", deck.Diameter.AtLeast(4 * deck.Helicopter.Rotor / 3, Unit.M, "4/3 of the rotor"));
        plate.Refer("hull/8.8.1.7", "the platform is checked with no corrosion addition, which PRS sets");
        Term uniform = (Ship.Trace.Derived(deck.IsOverAccommodation ? 2.3 : 2, "p", Unit.KPa, "uniform load") + snow)
            .Named("p", Unit.KPa, "with snow", "hull/8.8.2.1");
        Term least = MinimumThickness.Of(
            Ship,
            MinimumFormulas.DeckBase(DeckCover.BareWeatherOrCargo),
            MinimumFormulas.OtherDeckFactor(OtherDeck.Other),
            material,
            0);
        Term pressed = PlatingFormulas.Thickness(PlatingFormulas.AspectFactor(s, l), s, uniform, 140 * material.K, 0);
        plate.Require("hull/8.8.3.1", Quantity.Thickness, deck.Thickness.AsThickAs(Governing(least, pressed)));

        Term landing = HelideckFormulas.Landing(deck.Helicopter.Mass, deck.IsOverAccommodation);
        Term parked = CargoFormulas.UnitVertical(
            hull.Motions.At(deck.X, new Point(deck.Diameter.Value / 2, deck.Z)).Acceleration, deck.Helicopter.Mass);
        Term share = Ship.Trace.GivenOrAssumed(
            deck.Helicopter.WheelShare, 0.5, "share", Unit.None, "share of one wheel when parked");
        Carry(HelideckLoad.Uniform, uniform, 0, 0);
        foreach (var (load, whole, wheel) in new[] {
            (deck.IsOverAccommodation ? HelideckLoad.LandingOverAccommodation : HelideckLoad.Landing, landing, landing / 2),
            (HelideckLoad.Parked, parked, share * parked),
        })
        {
            Term force = wheel.Named("Pw", Unit.KN, "force on one wheel").Citing("hull/8.8.2.4");
            Term line = WheelFormulas.Load(force / Square(print), WheelFormulas.PrintFactor(print / s), Min(print, s));
            plate.Require("hull/8.8.3.2", Quantity.Thickness, deck.Thickness.AsThickAs(WheelFormulas.Plating(
                1.075,
                WheelFormulas.AspectFactor(s, l),
                line,
                s,
                WheelFormulas.MomentFactor(Prints.One, print, s, 0, 0),
                material.Re,
                0,
                estimated: false)));
            Carry(load, snow, force, whole);
        }
    }

    // Every beam is taken as simply supported, which bounds its moment whatever its ends.
    private void Carry(HelideckLoad load, Term pressure, Term wheel, Term whole)
    {
        Beam stiffener = Beam.Bare(Ship, deck.Stiffeners, StiffenerFormulas.AttachedBreadth(l, s, s), deck.Thickness, material);
        Stresses(
            "stiffeners",
            stiffener,
            HelideckMember.Stiffener,
            load,
            pressure * s * Square(l) / 8 + wheel * (l / 4 - print / 8),
            pressure * s * l / 2 + wheel);

        Term span = Ship.Trace.Given(deck.Girders.Span, "lg", Unit.M, "span of the girders", "helideck.girders.span");
        Term q = ((pressure + Constants.G * deck.Mass) * l)
            .Named("q", Unit.KNPerM, "spread load with the platform's weight", "hull/8.8.2.2");
        Beam girder = Beam.Bare(
            Ship, deck.Girders, SimpleGirders.AttachedBreadth(null, span, l, l, l, 0), deck.Thickness, material);
        Stresses("girders", girder, HelideckMember.Girder, load, q * Square(span) / 8 + whole * span / 4, q * span / 2 + whole);

        if (deck.Pillars.OrNeed(hull.Ledger.For("helideck"), "helideck.pillars", Id) is { Section: var strut } pillars)
        {
            Term area = Ship.Trace.Derived(strut.Area / 100, "A", Unit.Cm2, $"area of {strut.Name}");
            Term inertia =
                Ship.Trace.Derived(strut.Inertia / 1e4, "Ialpha", Unit.Cm4, $"least moment of inertia of {strut.Name}");
            Term critical = BucklingFormulas.Critical(
                ColumnFormulas.Flexural(material.E, inertia, area, pillars.Length, ColumnEnds.BothPinned), material.Re);
            hull.Ledger.For("helideck/pillars", strut.Name)
                .Require(Id, "normal stress", (10 * (q * span + whole) / area).Named("sigma", Unit.MPa, "compression")
                .AtMost(HelideckFormulas.Normal(load, HelideckMember.Pillar, material.K, critical), Unit.MPa));
        }
    }

    private void Stresses(string name, Beam beam, HelideckMember member, HelideckLoad load, Term moment, Term force)
    {
        MemberFindings findings = hull.Ledger.For($"helideck/{name}", beam.Profile.Name);
        Term sigma = (1000 * moment.Named("M", Unit.KNm, "bending moment") / beam.Gross)
            .Named("sigma", Unit.MPa, "bending stress");
        Term tau = (10 * force.Named("Q", Unit.KN, "shear force") / GirderFormulas.WebArea(Depth(beam), beam.Web))
            .Named("tau", Unit.MPa, "shear stress");

        // The table's critical stress is that of pillars and struts; a girder on its plating yields first.
        findings.Require(
            Id, "normal stress", sigma.AtMost(HelideckFormulas.Normal(load, member, beam.K, beam.Material.Re), Unit.MPa));
        if (load != HelideckLoad.Uniform || member != HelideckMember.Stiffener)
        {
            findings.Require(Id, "shear stress", tau.AtMost(HelideckFormulas.Shear(load, member, beam.K), Unit.MPa));
            findings.Require(
                Id, "equivalent stress", Sqrt(Square(sigma) + 3 * Square(tau)).Named("sigmazr", Unit.MPa, "equivalent stress")
                .AtMost(HelideckFormulas.Equivalent(load, member, beam.K), Unit.MPa));
        }
    }
}
