using Burta.Findings;
using Burta.Hull.Bottom;
using Burta.Hull.Girders;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Conditions;
using Burta.Ships.Layout;

namespace Burta.Hull.Impact;

/// <summary>Other pressures and regions for slamming and for the impact on the bow.</summary>
internal interface IAmendsImpact
{
    /// <summary>Where a section must show the full slamming pressure, as shares of L0 forward of amidships.</summary>
    Extent SlammingStations { get; }

    /// <summary>Where the impact on the flared shell starts, as a share of L0 forward of amidships.</summary>
    double BowStart { get; }

    Term ForwardDraught(ShipTerms ship);

    Term Slamming(SectionMembers section);

    /// <summary>The height that parts slamming from the impact on the sides.</summary>
    double SlammingLevel(SectionMembers section);

    Term BowPressure(Term basic);
}

/// <summary>The bottom forward, under slamming (6.7).</summary>
[Clause(Plating, Nil)]
[Clause("hull/6.7.3.1", NoStiffener)]
[Clause("hull/6.7.3.2", NoStiffener)]
[Clause("hull/6.7.4.1", NoStiffener)]
[Clause("hull/6.7.4.2", "slamming reaches no double bottom")]
[Clause("hull/6.7.4.3", Nil)]
[Clause("hull/6.7.5", Nil)]
internal sealed class Slamming(SectionMembers section, Term draught, Term pressure)
{
    private const string Plating = "hull/6.7.2.1";
    private const string Nil = "the draught forward in heavy weather is deep enough to prevent slamming";
    private const string NoStiffener = "slamming reaches no longitudinal or frame";

    private readonly BottomLayout bottom = section.Layout.Bottom;

    private ShipTerms Ship => section.Ship;

    private double Level => Ship.Amending<IAmendsImpact>()?.SlammingLevel(section) ?? bottom.Keel + 0.05 * draught.Value;

    public static void Check(HullCheck hull)
    {
        ShipTerms ship = hull.Ship;
        IAmendsImpact? amended = ship.Amending<IAmendsImpact>();
        Extent peak = amended?.SlammingStations ?? new(0.25, 0.45);
        Term draught = amended?.ForwardDraught(ship) ?? ship.Trace.Given(
            ship.Particulars.HeavyWeatherDraught,
            "Tbd",
            Unit.M,
            "draught forward in heavy weather",
            "ship.heavy-weather-draught");
        double? reached = ship.Layout.Conditions.Where(
            one => one is { Variant: null, Condition.Kind: Voyage.BallastDeparture or Voyage.BallastArrival })
            .Max(one => one.Afloat?.ForwardDraught);
        if (reached < draught.Value - 0.05)
        {
            hull.Ledger.Ship.Refer(
                "hull/6.7.5",
                "no ballast condition reaches the heavy-weather draught; "
                    + $"the deepest is {Words.Figure(reached.Value, 3)} m forward");
        }

        if (!hull.Ledger.Ship.Knows(draught, Register.Of(typeof(Slamming))) || 20 * draught >= ship.L0)
        {
            return;
        }

        SectionMembers[] sections = [.. hull.Sections.Where(one => one.Layout.WithRole(PanelRole.Bottom).Any())];
        if (!sections.Any(one => peak.Contains(one.Section.Station)))
        {
            double middle = ship.Particulars.Amidships;
            hull.Ledger.Ship.Need(
                Undescribed.SectionWithin(new(middle + peak.From * ship.L0.Value, middle + peak.To * ship.L0.Value)),
                Register.Of(typeof(Slamming)));
        }

        foreach (SectionMembers section in sections)
        {
            if ((amended?.Slamming(section) ?? Pressure(section, draught)) is { Value: > 0 } pressure)
            {
                new Slamming(section, draught, pressure).Check();
            }
        }
    }

    /// <summary>The modulus and the web area of a stiffener; it gives the area that is required.</summary>
    public static Term Stiffening(Stiffener member, Term pu, string modulus, string area)
    {
        Beam beam = member.Beam;
        Term depth = member.Ship.Trace.Given(beam.Profile.Height / 1000, "h", Unit.M, "depth of the stiffener");
        Term required = ImpactFormulas.WebArea(beam.Material.K, member.Span, member.Spacing, pu, depth, beam.WebCorrosion);
        member.Findings.Require(
            modulus, Quantity.Modulus, beam.Carries(ImpactFormulas.Modulus(member.Span, member.Spacing, pu, beam.K)));
        member.Findings.Require(area, "web area", GirderFormulas.WebArea(1000 * depth, beam.Web).AtLeast(required, Unit.Cm2));
        return required;
    }

    /// <summary>The welds of a continuous stiffener to what it passes through, against its required web area.</summary>
    public static Comparison Joined(Connection? joint, string key, Term area) =>
        (joint is null ? Term.Missing(key) : 1.7 * joint.Flange + joint.Web)
            .Named("A", Unit.Cm2, "effective area of the connection").AtLeast(2 * area, Unit.Cm2, "twice the web area");

    public static Term Shell(Plate plate, PlateField field, Term pu)
    {
        Term curvature = plate.Panel.Panel.Radii is [> 0 and var radius]
            ? ImpactFormulas.CurvatureFactor(
                Min(field.Spacing, radius), plate.Ship.Trace.Given(radius, "r", Unit.M, "radius of the plating"))
            : 1;
        return ImpactFormulas.Plating(
            ImpactFormulas.AspectFactor(field.Spacing, field.Length),
            curvature,
            field.Spacing,
            pu,
            plate.Material.K,
            field.Corrosion);
    }

    private static Term Breadth(SectionMembers section, Term draught) => section.Ship.Trace.Derived(
        2 * section.Layout.Bottom.HalfBreadth(0.15 * draught.Value) ?? 0, "Bbd", Unit.M, "breadth of the bottom at 0.15 Tbd");

    private static Term Pressure(SectionMembers section, Term draught)
    {
        var (ship, x) = (section.Ship, section.Section.X);
        return ship.L0 < 100
            ? ImpactFormulas.AlongShip(ImpactFormulas.ShortShipPressure(ship.L0, draught), x, ship.L0)
            : ImpactFormulas.Pressure(
                ImpactFormulas.LengthFactor(ship.L0),
                ImpactFormulas.DraughtFactor(draught, ship.L0),
                draught,
                Breadth(section, draught),
                ship.L0,
                (0.5 * ship.L0 - x).Named("u", Unit.M, "distance from the forward perpendicular"),
                ImpactFormulas.PeakDistance(ship.Delta, ship.L0));
    }

    private void Check()
    {
        foreach (Plate plate in section.Plates.Where(plate => plate.Panel.Panel.IsShell))
        {
            foreach (PlateField field in plate.Fields.Where(field => field.Heights.From < Level))
            {
                Term pu = Under(plate.Panel.Inside(field.Girths.Middle));
                if (Ship.L0 < 100)
                {
                    plate.Require(Plating, ImpactFormulas.ShortShipPlating(field.Spacing, pu, field.Corrosion));
                }

                // The formula for short ships has no k, and an alloy must be as strong as steel (2.3.1.2).
                if (Ship.L0 >= 100 || plate.Material.K < 1)
                {
                    plate.Require(Plating, Shell(plate, field, pu));
                }
            }
        }

        foreach (PanelStiffener one in section.Stiffeners
            .Where(one => one.Panel.Role is PanelRole.Bottom or PanelRole.Bilge && one.Heights.From < Level))
        {
            Term area = Stiffening(one.Member, Under(one.Member.Inside), "hull/6.7.3.1", "hull/6.7.3.2");
            if (one.Member is
                {
                    Run: Run.Longitudinal,
                    Ends: null or { Lower.Kind: EndKind.Continuous } or { Upper.Kind: EndKind.Continuous }
                })
            {
                Connection? joint = one.Panel.Longitudinals.First(placed => placed.Girth == one.Girth).Group.Connection;
                one.Findings.Require(
                    "hull/6.7.4.1", "connection to the floors", Joined(joint, $"{one.Member.Key}.connection", area));
            }
        }

        MemberFindings findings = BottomStructure.FloorsOf(section);
        if (section.Layout.Section.Floors.OrNeed(findings, section.Layout.Section.Key("floors"), "hull/6.7.4.3") is { } floors)
        {
            Webs(floors, findings);
            EndAreas(floors, findings);
        }
    }

    private Term Under(Compartment inside) => inside.Space is { IsFullInHeavyWeather: true }
        ? ImpactFormulas.UnderBallast(
            pressure, Ship.Trace.Derived(inside.Heights.Length, "h", Unit.M, $"height of {inside.Space.Name}"))
        : pressure;

    private void Webs(Floors floors, MemberFindings findings)
    {
        const string Id = "hull/6.7.4.2";
        if (!section.Layout.HasDoubleBottom)
        {
            return;
        }

        Term limit = ImpactFormulas.BottomWebSpacing(Ship.Thickness(floors.Thickness));
        findings.Require(Id, "spacing of the stiffeners", BottomStructure.FloorField(section, floors).AtMost(limit, Unit.M));
        foreach (Plate girder in section.Plates.Where(plate => plate.Role == PanelRole.BottomGirder))
        {
            foreach (PlateField field in girder.Fields.Where(field => field.Heights.From < Level))
            {
                girder.Findings.Require(
                    Id,
                    "spacing of the stiffeners",
                    field.Spacing.AtMost(ImpactFormulas.BottomWebSpacing(girder.Thickness), Unit.M));
            }
        }
    }

    // First one floor between two girders, and then the whole grillage between the bulkheads.
    private void EndAreas(Floors floors, MemberFindings findings)
    {
        const string Id = "hull/6.7.4.3";
        Term k = Ship.MaterialOf(floors.Steel).K;
        void Require(string quantity, Term areas, Term length, Term breadth) =>
            findings.Require(Id, quantity, areas.Named("A", Unit.Cm2, "sum of the end areas")
            .AtLeast(
                ImpactFormulas.EndAreas(
                    ImpactFormulas.AreaFactor(length, breadth, Ship.L0, Ship.B), k, length, breadth, pressure),
                Unit.Cm2));
        Term spacing = PlateFields.FloorSpacing(section.Section, floors);
        Term floor = GirderFormulas.WebArea(BottomStructure.NetDepth(section, floors), Ship.Thickness(floors.Thickness));
        Term breadth = Breadth(section, draught);
        Term gap = Ship.Trace.Derived(
            bottom.WidestGap(panel => panel.Role == PanelRole.BottomGirder, breadth.Value / 2),
            "lw",
            Unit.M,
            "widest gap between girders");
        Require("shear area of a floor", 2 * floor, gap, spacing);
        if (bottom.Above.Concat(bottom.Inside).Select(room => room.Space).OfType<Space>().FirstOrDefault() is { } space)
        {
            Term length = Ship.Trace.Given(
                space.To - space.From, "lw", Unit.M, $"length of {space.Name}", space.Key(space.From is null ? "from" : "to"));
            double girders = section.Plates.Where(plate => plate.Role == PanelRole.BottomGirder)
                .Sum(
                    plate => 10 * plate.Thickness.Value * plate.Strake.Heights.Length * (
                        plate.Panel.IsCentral || !section.Layout.Section.IsSymmetric ? 1 : 2));
            Term count = Max(Floor(length / spacing) - 1, 0).Named("n", Unit.None, "floors between the bulkheads");
            Require(
                "shear area of the grillage",
                2 * (count * floor + Ship.Trace.Derived(girders, "Ag", Unit.Cm2, "web area of the girders")),
                length,
                breadth);
        }
    }
}
