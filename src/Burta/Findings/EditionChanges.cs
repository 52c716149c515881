namespace Burta.Findings;

/// <summary>A check under the file's own edition and under another; null where one does not have it.</summary>
internal sealed record Change(string Member, string Clause, string Quantity, Finding? Own, Finding? Other);

/// <summary>The checks of a ship that another edition asks differently.</summary>
internal sealed record EditionChanges(Edition Other, IReadOnlyList<Change> Changes)
{
    public static EditionChanges Between(IEnumerable<Finding> own, IEnumerable<Finding> others, Edition other)
    {
        var (ours, theirs) = (own.ToDictionary(Key), others.ToDictionary(Key));
        return new(
            other,
            [
                .. from key in ours.Keys.Union(theirs.Keys)
                   let change = new Change(
                       key.Member, key.Clause, key.Quantity, ours.GetValueOrDefault(key), theirs.GetValueOrDefault(key))
                   where (change.Own?.Required, change.Own?.Verdict) != (change.Other?.Required, change.Other?.Verdict)
                   select change,
            ]);
    }

    private static (string Member, string Clause, string Quantity) Key(Finding finding) =>
        (finding.Member, finding.Clause, finding.Quantity);
}
