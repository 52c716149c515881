using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.Fishing;

/// <summary>
/// What the parts of a stern ramp share: their steel, their loads, and the basic requirements that they also meet.
/// </summary>
[Clause("hull/22.3.2.1", NoRamp)]
[Clause("hull/22.3.2.3", NoCarrier)]
[Clause("hull/22.3.2.4", NoRamp)]
internal sealed class RampMembers
{
    public const string NoRamp = "the ship has no stern ramp";
    public const string NoCarrier = "no wheeled carrier runs on a stern ramp";

    private readonly HullCheck hull;

    /// <summary>
    /// The tanks and holds that reach as high as the ramp, within its length. Any of them may lie behind its plating.
    /// </summary>
    private readonly Compartment[] behind;

    public RampMembers(HullCheck hull, SternRamp ramp)
    {
        (this.hull, Ramp) = (hull, ramp);
        Material = Ship.MaterialOf(ramp.Steel);
        Breadth = Trace.Given(ramp.Breadth, "b", Unit.M, "least breadth of the ramp");
        GreatestBreadth = Trace.GivenOrAssumed(
            ramp.GreatestBreadth, ramp.Breadth, "b", Unit.M, "greatest breadth of the ramp");
        behind =
        [
            .. from space in Ship.Ship.Spaces
            where (space.IsTank || space.IsHold) && !(space.From >= ramp.UpperEnd.X) && !(space.To <= ramp.LowerEnd.X)
            let shape = Ship.Layout.Shapes(space).MaxBy(shape => shape.Heights.To)
                ?? Compartment.Unknown(Undescribed.SectionThrough(space))
            where
                shape.Gap is not null
                || Ship.Layout.Top(shape) >= HeightAt(space.From ?? ramp.LowerEnd.X) - PlanarMap.Tolerance
            select shape,
        ];
    }

    public SternRamp Ramp { get; }

    public ShipTerms Ship => hull.Ship;

    public Trace Trace => Ship.Trace;

    public Material Material { get; }

    public Term Breadth { get; }

    public Term GreatestBreadth { get; }

    public RampShip Kind => Ship.Particulars.Type switch
    {
        ShipType.Fishing => RampShip.FishingVessel,
        ShipType.WhaleFactory => RampShip.WhaleFactory,
        _ => RampShip.SpecialPurpose,
    };

    public double Length => double.Hypot(Ramp.UpperEnd.X - Ramp.LowerEnd.X, Ramp.UpperEnd.Z - Ramp.LowerEnd.Z);

    public Term PlatingCorrosion =>
        behind.Append(Compartment.Outside)
            .Select(inside => Corrosion.OfPlating(Ship.Trace, inside, Compartment.Outside, inside.Heights.To))
            .Aggregate(Governing);

    public Term MinimumOfBottom => MinimumThickness.Bottom(Ship, BottomMember.BottomOrBilge, Material, PlatingCorrosion);

    public Term MinimumOfSide =>
        MinimumThickness.Of(
            Ship, 5, MinimumFormulas.SideFactor(At(0).Z, Ship.T, sternframe: false), Material, PlatingCorrosion);

    public MemberFindings Whole => hull.Ledger.For(SternRamp.Id);

    /// <summary>The load point at the wall, some distance up the ramp.</summary>
    public Site At(double distance)
    {
        double x = Ramp.LowerEnd.X + (Ramp.UpperEnd.X - Ramp.LowerEnd.X) * Math.Clamp(distance / Length, 0, 1);
        return hull.Motions.At(x, new Point(GreatestBreadth.Value / 2, HeightAt(x)));
    }

    /// <summary>The load point at the ship's side, level with the ramp's lower end.</summary>
    public Site AtSide() => hull.Motions.At(Ramp.LowerEnd.X, new Point(Ship.B.Value / 2, Ramp.LowerEnd.Z));

    public Term SeaPressure(Site site) =>
        Greatest(SeaLoads.OnShell(site, Ramp.UpperEnd.Z), SeaLoads.OnDeck(site))
            .Named("psea", Unit.KPa, "greater of the sea's pressures on shell and deck");

    /// <summary>Of the trawl, but at least that of the sea.</summary>
    public Term DesignPressure(Site site)
    {
        Term pressure = RampFormulas.DesignPressure(Breadth, SeaPressure(site));
        return Ramp.Carrier is null ? pressure : pressure.Citing("hull/22.3.2.3");
    }

    public MemberFindings Plate(string name, double? thickness) =>
        hull.Ledger.For($"{SternRamp.Id}/{name}", thickness is { } t ? SectionMembers.PlateSize(t, Material) : "");

    public void RequireThickness(MemberFindings plate, string clause, double thickness, Term required) =>
        plate.Require(clause, Quantity.Thickness, Ship.Thickness(thickness).AsThickAs(required));

    public void RequireAtLeast(
        MemberFindings findings, string clause, string quantity, double? actual, string key, Term required, Unit unit) =>
        findings.Require(
            clause,
            quantity,
            Trace.Given(actual, "a", unit, $"{quantity}, as built", SternRamp.Key(key)).AtLeast(required, unit));

    /// <summary>Chapter 13, under the sea and whatever lies behind. The ramp lies at the ship's end, where σ is 160k.</summary>
    public void BasicPlating(MemberFindings plate, double thickness, Term spacing, Site site)
    {
        Term length = Trace.Derived(Length, "l", Unit.M, "length of the ramp");
        foreach (LoadCase load in Loads())
        {
            Term sigma = PlatingFormulas.OtherStress(PlatingCase.Intact, Material.K);
            PressurePlating.Require(
                plate, Ship.Thickness(thickness), spacing, length, load.At(site), sigma, PlatingCorrosion);
        }
    }

    public Term SpacingOf(StiffenerSet? set, string key) =>
        Trace.Given(
            set?.Spacing, "s", Unit.M, "spacing of the stiffeners", SternRamp.Key(set is null ? key : $"{key}.spacing"));

    /// <summary>A stiffener or girder at the ramp's lower end, where the sea presses hardest.</summary>
    public Stiffener Framing(
        StiffenerSet set, string key, Run run, double? span, double plating, Func<Term, Term, Term>? breadth = null)
    {
        Term s = SpacingOf(set, key);
        Term l = Trace.Given(set.Span ?? span, "l", Unit.M, "span", SternRamp.Key($"{key}.span"));
        Compartment[] inside = [.. behind.OrderByDescending(side => side.IsPeakTank), Compartment.Outside];
        Term Addition(bool horizontal) =>
            inside.Select(side => Corrosion.OfMember(Ship.Trace, side, side.Heights.To, horizontal)).Aggregate(Governing);
        return new Stiffener
        {
            Findings = hull.Ledger.For($"{SternRamp.Id}/{key.Replace('.', '/')}", set.Profile.Name),
            Key = SternRamp.Key(key),
            Beam = new Beam
            {
                Ship = Ship,
                Profile = set.Profile,
                Material = Ship.MaterialOf(set.Steel ?? Ramp.Steel),
                Breadth = breadth?.Invoke(l, s) ?? StiffenerFormulas.AttachedBreadth(l, s, s),
                Plating = Ship.Thickness(plating, "thickness of the attached plating"),
                PlatingMaterial = Material,
                PlatingCorrosion = PlatingCorrosion,
                WebCorrosion = Addition(horizontal: false),
                FlangeCorrosion = Addition(horizontal: run != Run.Vertical && set.Profile.FlangeThickness > 0),
                WebAngle = set.WebAngle,
            },
            Run = run,
            Span = l,
            Spacing = s,
            Ends = set.Ends,
            Points = [new SpanPoints(At(0))],
            Loads = [.. Loads()],
            Inside = inside[0],
        };
    }

    private double HeightAt(double x) =>
        double.Lerp(
            Ramp.LowerEnd.Z,
            Ramp.UpperEnd.Z,
            Math.Clamp((x - Ramp.LowerEnd.X) / (Ramp.UpperEnd.X - Ramp.LowerEnd.X), 0, 1));

    private IEnumerable<LoadCase> Loads() =>
        behind.SelectMany(side => PanelLoads.OnWall(side)).Prepend(new LoadCase(LoadKind.Sea, SeaPressure));
}
