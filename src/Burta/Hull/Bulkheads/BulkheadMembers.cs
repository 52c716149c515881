using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Girders;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bulkheads;

/// <summary>
/// A transverse bulkhead with its loads, and the basic checks of its plating and stiffeners (9.4.1.1, 9.4.2.1).
/// </summary>
[Clause("hull/9.2.6.1", "flooding governs on no bulkhead that is described")]
internal sealed class BulkheadMembers
{
    private readonly HullCheck hull;

    public BulkheadMembers(HullCheck hull, Bulkhead bulkhead)
    {
        (this.hull, Bulkhead) = (hull, bulkhead);
        double from = bulkhead.Heights.From;
        foreach (var (i, strake) in bulkhead.Strakes.Index())
        {
            var heights = new Extent(from, i == bulkhead.Strakes.Count - 1 ? bulkhead.Heights.To : from + strake.Width!.Value);
            Material material = Ship.MaterialOf(strake.Steel ?? bulkhead.Steel);
            Plates.Add(new BulkheadPlate(
                hull.Ledger.For(
                    strake.Name is null ? bulkhead.Name : $"{bulkhead.Name}/{strake.Name}",
                    SectionMembers.PlateSize(strake.Thickness, material)),
                Ship.Thickness(strake.Thickness),
                material,
                heights,
                Ship.Layout.Beside(bulkhead, forward: false, heights),
                Ship.Layout.Beside(bulkhead, forward: true, heights))
            {
                IsLowest = i == 0,
            });
            from = heights.To;
        }
    }

    public Bulkhead Bulkhead { get; }

    public List<BulkheadPlate> Plates { get; } = [];

    public ShipTerms Ship => hull.Ship;

    public IReadOnlyList<Compartment> Sides => field ??= [.. Plates.SelectMany(plate => plate.Sides).Distinct()];

    /// <summary>The heights between its edges and stringers.</summary>
    public IEnumerable<Extent> Bays
    {
        get
        {
            double[] stops = [Bulkhead.Heights.From, .. (Bulkhead.Stringers?.Heights ?? []).Order(), Bulkhead.Heights.To];
            return stops.Zip(stops.Skip(1), (from, to) => new Extent(from, to));
        }
    }

    /// <summary>The width of its plate fields.</summary>
    private Term Spacing => Bulkhead.Corrugations is { } waves
        ? BulkheadFormulas.Spacing(waves.Flange, waves.Web, square: waves.Depth >= waves.Web.Value - 1e-6)
        : Ship.Trace.Given(
            Bulkhead.Stiffeners?.Spacing,
            "s",
            Unit.M,
            "spacing of the stiffeners",
            Bulkhead.Key(Bulkhead.Stiffeners is null ? "stiffeners" : "stiffeners.spacing"));

    public void Check()
    {
        Plates.ForEach(CheckPlating);
        if (Bulkhead.Corrugations is { } waves)
        {
            CorrugatedBulkheads.Check(this, waves);
        }
        else if (Bulkhead.Stiffeners is { } stiffeners)
        {
            CheckStiffeners(stiffeners);
        }
        else
        {
            Part("stiffeners").Need(Bulkhead.Key("stiffeners"), "hull/13.2.5.2", StiffenerStrength.Id);
        }

        BulkheadGirders.Check(hull, this);
        SupportingBulkheads.Check(hull, this);
    }

    public MemberFindings Part(string name, string scantling = "") => hull.Ledger.For($"{Bulkhead.Name}/{name}", scantling);

    /// <summary>The span of its stiffeners or corrugations in a bay.</summary>
    public Term SpanOf(double? own, Extent bay, string part) => Bulkhead.IsHorizontal
        ? Ship.Trace.Given(own ?? Bulkhead.Webs?.Spacing, "l", Unit.M, "span", Bulkhead.Key($"{part}.span"))
        : Ship.Trace.Overridable(own, bay.Length, "l", Unit.M, "span").Citing("hull/3.2.1.1");

    /// <summary>A member on the plating between two heights, as yet with no load.</summary>
    public Stiffener Member(string name, StiffenerSet set, Extent heights, Run run, Term span, Term spacing, Term breadth)
    {
        // The file does not say on which side it stands, so it takes the worse one.
        Term Addition(bool horizontal) =>
            Sides.Select(side => Corrosion.OfMember(Ship.Trace, side, heights.To, horizontal)).Aggregate(Governing);
        BulkheadPlate[] under = [.. Plates.Where(plate => plate.Heights.Overlaps(heights.Widened(0.01)))];
        return new Stiffener
        {
            Findings = Part(name, set.Profile.Name),
            Key = Bulkhead.Key(name),
            Beam = new Beam
            {
                Ship = Ship,
                Profile = set.Profile,
                Material = Ship.MaterialOf(set.Steel ?? Bulkhead.Steel),
                Breadth = breadth,
                Plating = Ship.Thickness(under.Min(plate => plate.Thickness.Value), "thickness of the attached plating"),
                PlatingMaterial = under.MinBy(plate => plate.Material.Steel.YieldStress)!.Material,
                PlatingCorrosion = under.Select(plate => plate.Corrosion).Aggregate(Governing),
                WebCorrosion = Addition(horizontal: run != Run.Vertical),
                FlangeCorrosion = Addition(horizontal: false),
                WebAngle = set.WebAngle,
                CurvedFlange = set is GirderSet girder ? GirderProportions.CurvedFlange(girder) : null,
            },
            Run = run,
            Span = span,
            Spacing = spacing,
            Ends = set.Ends,
            Points = [],
            Loads = [],
            Inside = Sides.MinBy(MinimumThickness.SpaceOf)!,
            IsOnCollisionBulkhead = Bulkhead.Role == BulkheadRole.Collision,
        };
    }

    /// <summary>The member under each load in turn: upright from the foot of the bay, or level at its lowest place.</summary>
    public IEnumerable<Stiffener> Loaded(Stiffener member, Extent bay)
    {
        Extent reach = bay.Length > 0 ? bay.Widened(-PlanarMap.Tolerance) : bay.Widened(member.Spacing.Value / 2);
        foreach (var (load, y) in Loads(Sides.Where(side => side.Gap is not null || side.Heights.Overlaps(reach))))
        {
            Site At(double z) => hull.Motions.At(Bulkhead.X, new Point(y, z));
            double top = member.Span.IsKnown ? Math.Min(bay.From + member.Span.Value, bay.To) : bay.To;
            SpanPoints points = member.Run == Run.Vertical
                ? new(At((bay.From + top) / 2), At(bay.From), At(top))
                : new(At(bay.From + (member.Spacing.IsKnown ? Math.Min(member.Spacing.Value, bay.Length) / 2 : 0)));
            yield return member with { Loads = [load], Points = [points] };
        }
    }

    private void CheckPlating(BulkheadPlate plate)
    {
        BulkheadSpace space = MinimumThickness.BulkheadSpaceOf(plate.Sides);
        Term corrosion = plate.Corrosion;
        plate.Require("hull/13.2.5.1", MinimumThickness.Of(
            Ship,
            MinimumFormulas.BulkheadBase(space),
            MinimumFormulas.BulkheadFactor(space),
            plate.Material,
            corrosion,
            space == BulkheadSpace.PeakTank));
        if (SteelGrades.IsSteel(Ship, plate.Material, plate.Findings, inSuperstructure: plate.Heights.From >= Ship.H.Value))
        {
            SteelGrades.Secondary(Ship, plate.Findings, plate.Material, plate.Thickness, plate.Heights.To);
            foreach (var (aft, forward) in plate.Aft.SelectMany(aft => plate.Forward.Select(forward => (aft, forward))))
            {
                SteelGrades.BesideColdSpaces(plate.Findings, plate.Material, plate.Thickness, aft, forward);
            }
        }

        // The lowest strake stands on a deck; the others start at a seam.
        double z = plate.Heights.From + (
            plate.IsLowest && Spacing.IsKnown ? Math.Min(Spacing.Value / 2, plate.Heights.Length) : 0);
        Term length = Bulkhead.IsHorizontal
            ? SpanOf(
                Bulkhead.Corrugations?.Span ?? Bulkhead.Stiffeners?.Span,
                default,
                Bulkhead.Corrugations is null ? "stiffeners" : "corrugations")
            : Ship.Trace.Derived(Bays.Max(bay => bay.Length), "l", Unit.M, "height between decks and stringers");
        foreach (var (load, y) in Loads(plate.Sides))
        {
            bool mayYield = load.Kind == LoadKind.Flooding && Bulkhead.Role != BulkheadRole.Collision;
            Term sigma = PlatingFormulas.OtherStress(
                mayYield ? PlatingCase.FloodedTransverseBulkhead : PlatingCase.Intact, plate.Material.K);
            PressurePlating.Require(
                plate.Findings,
                plate.Thickness,
                Spacing,
                length,
                load.At(hull.Motions.At(Bulkhead.X, new Point(y, z))),
                sigma,
                corrosion);
        }
    }

    private void CheckStiffeners(StiffenerSet set)
    {
        foreach (Extent bay in Bays)
        {
            Term span = SpanOf(set.Span, bay, "stiffeners");
            Stiffener member = Member(
                "stiffeners",
                set,
                bay,
                Bulkhead.IsHorizontal ? Run.Transverse : Run.Vertical,
                span,
                Spacing,
                StiffenerFormulas.AttachedBreadth(span, Spacing, Spacing));
            MinimumThickness.Check(
                member, "hull/13.2.5.2", 5, MinimumFormulas.BulkheadFactor(MinimumThickness.BulkheadSpaceOf(Sides)));
            foreach (Stiffener loaded in Loaded(member, bay))
            {
                StiffenerStrength.Check(loaded);
                hull.Stiffeners.Add(loaded);
                Plates.ForEach(plate => StiffenerStrength.SnipedEnds(loaded, plate.Findings, plate.Thickness));
            }
        }
    }

    // Each with the y at which it is greatest: the outboard side of its space.
    private IEnumerable<(LoadCase Load, double Y)> Loads(IEnumerable<Compartment> sides)
    {
        foreach (Compartment side in sides)
        {
            if (Bulkhead.Role == BulkheadRole.Wash && side.IsTank)
            {
                yield return (new LoadCase(
                    LoadKind.Internal, site => TankLoads.OnWashBulkhead(side, site.Ship, isTransverse: true)), 0);
                continue;
            }

            foreach (LoadCase load in PanelLoads.OnWall(side))
            {
                yield return (load, side.Breadths.To);
            }

            if (side is { IsDoubleBottom: true, IsTank: true })
            {
                yield return (new LoadCase(LoadKind.Internal, _ => SeaFormulas.FloodedDoubleBottom(Ship.Ts)), 0);
            }
        }

        if (Bulkhead.IsWatertight)
        {
            yield return (new LoadCase(LoadKind.Flooding, site => SeaLoads.Flooding(site).Citing("hull/9.2.6.1")), 0);
        }
    }
}
