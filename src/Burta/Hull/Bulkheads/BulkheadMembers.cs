using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bulkheads;

/// <summary>A strake of a transverse bulkhead, with the spaces that lie against it.</summary>
internal sealed record BulkheadPlate(
    MemberFindings Findings,
    Term Thickness,
    Material Material,
    Extent Heights,
    IReadOnlyList<Compartment> Aft,
    IReadOnlyList<Compartment> Forward)
{
    public bool IsLowest { get; init; }

    public IEnumerable<Compartment> Sides => Aft.Concat(Forward);

    public Term Basic => Findings.Greatest(Quantity.Thickness, Clauses.IsBasic);

    /// <summary>The greatest of any two spaces that face each other across it.</summary>
    public Term Corrosion =>
        Aft.SelectMany(aft => Forward.Select(forward => Materials.Corrosion.OfPlating(aft, forward, Heights.To)))
            .Aggregate(Governing);

    public void Require(string clause, Term thickness) =>
        Findings.Require(clause, Quantity.Thickness, Thickness.AsThickAs(thickness));
}

/// <summary>A plane transverse bulkhead, and the basic checks of its plating and stiffeners (9.4.1.1, 9.4.2.1).</summary>
internal sealed class BulkheadMembers
{
    private readonly Motions motions;
    private readonly ShipTerms ship;
    private readonly Ledger ledger;

    public BulkheadMembers(Motions motions, Bulkhead bulkhead, Ledger ledger)
    {
        (this.motions, ship, this.ledger, Bulkhead) = (motions, motions.Ship, ledger, bulkhead);
        double from = bulkhead.Heights.From;
        foreach (var (i, strake) in bulkhead.Strakes.Index())
        {
            var heights = new Extent(
                from, i == bulkhead.Strakes.Count - 1 ? bulkhead.Heights.To : from + strake.Width!.Value);
            Material material = ship.MaterialOf(strake.Steel ?? bulkhead.Steel);
            Plates.Add(
                new BulkheadPlate(
                    ledger.For(
                        strake.Name is null ? bulkhead.Name : $"{bulkhead.Name}/{strake.Name}",
                        SectionMembers.PlateSize(strake.Thickness, material)),
                    ship.Thickness(strake.Thickness),
                    material,
                    heights,
                    ship.Layout.Beside(bulkhead, forward: false, heights),
                    ship.Layout.Beside(bulkhead, forward: true, heights))
                {
                    IsLowest = i == 0,
                });
            from = heights.To;
        }
    }

    public Bulkhead Bulkhead { get; }

    public List<BulkheadPlate> Plates { get; } = [];

    /// <summary>Its stiffeners, once under each load.</summary>
    public List<Stiffener> Stiffeners { get; } = [];

    private Term Spacing =>
        ship.Trace.Given(
            Bulkhead.Stiffeners?.Spacing,
            "s",
            Unit.M,
            "spacing of the stiffeners",
            Bulkhead.Key(Bulkhead.Stiffeners is null ? "stiffeners" : "stiffeners.spacing"));

    private Term Span =>
        ship.Trace.Overridable(Bulkhead.Stiffeners?.Span, Bulkhead.Heights.Length, "l", Unit.M, "span")
            .Citing("hull/3.2.1.1");

    public void Check()
    {
        Plates.ForEach(CheckPlating);
        if (Bulkhead.Stiffeners is { } stiffeners)
        {
            CheckStiffeners(stiffeners);
        }
        else
        {
            ledger.For($"{Bulkhead.Name}/stiffeners")
                .Need(Bulkhead.Key("stiffeners"), "hull/13.2.5.2", StiffenerStrength.Id);
        }
    }

    private void CheckPlating(BulkheadPlate plate)
    {
        BulkheadSpace space = MinimumThickness.BulkheadSpaceOf(plate.Sides);
        Term corrosion = plate.Corrosion;
        plate.Require(
            "hull/13.2.5.1",
            MinimumThickness.Of(
                ship,
                MinimumFormulas.BulkheadBase(space),
                MinimumFormulas.BulkheadFactor(space),
                plate.Material,
                corrosion,
                space == BulkheadSpace.PeakTank));

        // The lowest strake stands on a deck; the others start at a seam.
        double z =
            plate.Heights.From
            + (plate.IsLowest && Spacing.IsKnown ? Math.Min(Spacing.Value / 2, plate.Heights.Length) : 0);
        foreach (var (load, y) in Loads(plate.Sides))
        {
            bool mayYield = load.Kind == LoadKind.Flooding && Bulkhead.Role != BulkheadRole.Collision;
            Term sigma = PlatingFormulas.OtherStress(
                mayYield ? PlatingCase.FloodedTransverseBulkhead : PlatingCase.Intact, plate.Material.K);
            Term height = ship.Trace.Derived(Bulkhead.Heights.Length, "l", Unit.M, "height of the bulkhead");
            PressurePlating.Require(
                plate.Findings,
                plate.Thickness,
                Spacing,
                height,
                load.At(motions.At(Bulkhead.X, new Point(y, z))),
                sigma,
                corrosion);
        }
    }

    private void CheckStiffeners(StiffenerSet stiffeners)
    {
        // The file does not say on which side they stand, so they take the worse one.
        Compartment[] sides = [.. Plates.SelectMany(plate => plate.Sides).Distinct()];
        Term corrosion = sides.Select(side => Corrosion.OfMember(side, Bulkhead.Heights.To, horizontal: false))
            .Aggregate(Governing);
        var beam = new Beam
        {
            Ship = ship,
            Profile = stiffeners.Profile,
            Material = ship.MaterialOf(stiffeners.Steel ?? Bulkhead.Steel),
            Breadth = StiffenerFormulas.AttachedBreadth(Span, Spacing, Spacing),
            Plating = ship.Thickness(Plates.Min(plate => plate.Thickness.Value), "thickness of the attached plating"),
            PlatingMaterial = Plates.MinBy(plate => plate.Material.Steel.YieldStress)!.Material,
            PlatingCorrosion = Plates.Select(plate => plate.Corrosion).Aggregate(Governing),
            WebCorrosion = corrosion,
            FlangeCorrosion = corrosion,
            WebAngle = stiffeners.WebAngle,
        };
        var member = new Stiffener
        {
            Findings = ledger.For($"{Bulkhead.Name}/stiffeners", stiffeners.Profile.Name),
            Key = Bulkhead.Key("stiffeners"),
            Beam = beam,
            Run = Run.Vertical,
            Span = Span,
            Spacing = Spacing,
            Ends = stiffeners.Ends,
            Points = [],
            Loads = [],
            Inside = sides.FirstOrDefault(side => side.IsPeakTank, sides[0]),
            IsOnCollisionBulkhead = Bulkhead.Role == BulkheadRole.Collision,
        };
        MinimumThickness.Check(
            member, "hull/13.2.5.2", 5, MinimumFormulas.BulkheadFactor(MinimumThickness.BulkheadSpaceOf(sides)));

        var (bottom, top) = (Bulkhead.Heights.From, Math.Min(Bulkhead.Heights.From + Span.Value, Bulkhead.Heights.To));
        foreach (var (load, y) in Loads(sides))
        {
            Site At(double z) => motions.At(Bulkhead.X, new Point(y, z));
            Stiffener loaded = member with { Loads = [load], Points = [new(At((bottom + top) / 2), At(bottom), At(top))] };
            StiffenerStrength.Check(loaded);
            Stiffeners.Add(loaded);
            Plates.ForEach(plate => StiffenerStrength.SnipedEnds(loaded, plate.Findings, plate.Thickness));
        }
    }

    // Each with the y at which it is greatest: the outboard side of its space.
    private IEnumerable<(LoadCase Load, double Y)> Loads(IEnumerable<Compartment> sides)
    {
        foreach (Compartment side in sides)
        {
            foreach (LoadCase load in PanelLoads.OnWall(side))
            {
                yield return (load, side.Breadths.To);
            }

            if (side is { IsDoubleBottom: true, IsTank: true })
            {
                yield return (new LoadCase(LoadKind.Internal, _ => SeaFormulas.FloodedDoubleBottom(ship.Ts)), 0);
            }
        }

        if (Bulkhead.Role != BulkheadRole.Partition)
        {
            yield return (new LoadCase(LoadKind.Flooding, SeaLoads.Flooding), 0);
        }
    }
}
