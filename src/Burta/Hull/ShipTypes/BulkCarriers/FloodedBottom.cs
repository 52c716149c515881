using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>
/// The most bulk cargo that a hold may carry at a density, in t, and what the flooded double bottom alone allows.
/// </summary>
internal readonly record struct CargoLimit(double Density, double Permissible, double Flooded);

/// <summary>The permissible cargo of a hold against its density, as one section gives it.</summary>
internal sealed record CargoCurve(
    string Hold, string Member, string Clause, IReadOnlyList<CargoLimit> Limits, double SteelProducts, bool IsSettled) : Exhibit;

/// <summary>The cargo that the double bottom of a flooded hold can bear (20.8, and 2.2 of the supplement).</summary>
[Clause("hull/20.8.1.1", FloodedGirder.Unbreached)]
[Clause("hull/20.8.2.1", FloodedGirder.Unbreached)]
[Clause("hull/20.8.2.2", FloodedGirder.Unbreached)]
[Clause("hull/20.8.3", FloodedGirder.Unbreached)]
[Clause("hull/20.8.3.1", FloodedGirder.Unbreached)]
[Clause("hull/20.8.3.2", "no girder counts under a flooded hold")]
[Clause("hull/20.8.4", FloodedGirder.Unbreached)]
internal sealed class FloodedBottom(BulkShip bulk, SectionMembers section, Hold hold, BottomBook book)
{
    private const double Steel = 7.85;
    private const string Advice = "load less, or strengthen the floors and girders";

    private readonly BottomGrid grid = new(bulk, section, hold, book);
    private readonly string clause = $"{book.Section}.4";
    private readonly Term level = bulk.Level((deadweight, typeB) => book.Level(bulk.Depth, hold.IsForemost, deadweight, typeB));

    private Trace Trace => bulk.Trace;

    public void Check()
    {
        MemberFindings findings = section.Part("flooded-hold");
        Term z = grid.Bearable();
        BulkCargo? densest = bulk.Given.Cargoes.Where(cargo => cargo.IsLoose).MaxBy(cargo => cargo.Density);
        Term intact = bulk.Plans.Lacking(Min(hold.GreatestMass, hold.DesignMass));
        bool isKnown = findings.Knows(z, BulkScope.Under(book.Section));
        foreach (Gap gap in bulk.Plans.Gaps)
        {
            Array.ForEach(BulkScope.Under(book.Section), one => findings.Leave(one, gap));
        }

        foreach (var (name, load) in bulk.Plans.All.Select(plan => (plan.Name, plan.In(hold))))
        {
            Term mass = Trace.Derived(load?.Mass ?? 0, "M", Unit.Tonnes, $"mass in {hold.Name}, in {name}")
                .Citing($"{book.Section}.2.1");
            findings.Require(
                book.Limit, "cargo against the intact design mass", mass.AtMost(intact, Unit.Tonnes).Mended("load less"));
            if (!isKnown)
            {
                continue;
            }

            bool isLoose = load?.Cargo.IsLoose != false && densest is not null;
            Term limit = isLoose ? Permissible(z, HoldLoad.Bulk, bulk.Density(densest!), bulk.Permeability(densest))
                : load?.Cargo.Kind == BulkCargoKind.Packed ? Permissible(z, HoldLoad.Bulk, bulk.Density(load.Cargo), 0)
                : OfSteel(z);
            findings.Require(
                clause, isLoose ? "bulk cargo when flooded" : "other cargo when flooded",
                mass.AtMost(bulk.Plans.Lacking(limit), Unit.Tonnes).Mended(Advice));
            if (isLoose && load is not null && load.Cargo != densest
                && mass.AtMost(
                    Permissible(z, HoldLoad.Bulk, bulk.Density(load.Cargo), bulk.Permeability(load.Cargo)),
                    Unit.Tonnes) is { IsMet: false } own)
            {
                findings.OrRefer(
                    clause,
                    "lighter cargo when flooded",
                    own,
                    $"at its own density, the cargo of '{name}' overloads '{hold.Name}'");
            }
        }

        bool isSettled = isKnown && !(z + level + Min(hold.GreatestMass, hold.DesignMass)).HasGaps;
        if (Trace.IsOn && isKnown)
        {
            bulk.Hull.Exhibits.Add(Curve(findings.Id, z, densest, isSettled));
        }

        GaugedOutcome outcome = findings.Findings.Any(one => one.Clause == clause && one.Verdict == Verdict.Fail)
            ? GaugedOutcome.Reinforce
            : findings.OpenPoints.Any(point => point.Gap.Kind != GapKind.Review) ? GaugedOutcome.Open
            : GaugedOutcome.Sound;
        bulk.Hull.Exhibits.AddRange(
            grid.Gauged.Select(one => new GaugedMember(one.Member, one.Member, clause, one.AsBuilt, one.Gauged, outcome)));
    }

    private Term OfSteel(Term z) =>
        Permissible(z, HoldLoad.SteelProducts, Trace.Derived(Steel, "rhoc", Unit.TonnesPerM3, "density of steel"), 0);

    private Term Permissible(Term z, HoldLoad cargo, Term density, Term permeability)
    {
        Term head = (level - bulk.InnerBottom(hold)).Named("hf", Unit.M, "head over the inner bottom");
        Term height = book.CargoHeight(
            book.CargoPressure(cargo, z, bulk.Water, density, book.FloodedDraught(level, bulk.Depth), head, permeability),
            density);

        // Cargo that the bottom would bear above the deck must not keep the hold from being filled.
        double top = hold.Bottom + height.Value;
        double volume = hold.VolumeUnder(top) + Math.Max(top - hold.Top, 0) * hold.Capacity / (hold.Top - hold.Bottom);
        return book.Mass(
            cargo, density, Trace.Take(volume).Named("V", Unit.M3, "volume of the hold up to that height").For(height).Noting(
                top > hold.Top
                    ? "The height that 20.8.4 permits lies above the hold; V is continued to it, which is less severe than the print."
                    : null));
    }

    private CargoCurve Curve(string member, Term z, BulkCargo? densest, bool isSettled)
    {
        Term bare = Trace.Off.Take(z);
        double intact = Min(hold.GreatestMass, hold.DesignMass) is { IsKnown: true } design
            ? design.Value
            : double.PositiveInfinity;
        CargoLimit At(double density)
        {
            double flooded = Permissible(bare, HoldLoad.Bulk, density, bulk.Permeability(densest)).Value;
            return new(density, Math.Min(Math.Min(flooded, intact), density * hold.Volume.Value), flooded);
        }

        int last = (int)Math.Ceiling(10 * Math.Max(densest?.Density ?? 0, 3) - 1e-6);
        return new(
            hold.Name,
            member,
            clause,
            [.. Enumerable.Range(10, last - 9).Select(tenths => At(tenths / 10.0))],
            Math.Min(OfSteel(bare).Value, intact),
            isSettled);
    }
}
