using Burta.Findings;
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
        Aft.SelectMany(aft =>
            Forward.Select(forward => Materials.Corrosion.OfPlating(Trace.As(Thickness), aft, forward, Heights.To)))
            .Aggregate(Governing);

    /// <summary>Each stands for one strake of one check, and its values are slow to compare.</summary>
    public bool Equals(BulkheadPlate? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Findings.GetHashCode();

    public void Require(string clause, Term thickness) =>
        Findings.Require(clause, Quantity.Thickness, Thickness.AsThickAs(thickness));
}
