namespace Burta.Documents.Writing.Html;

/// <summary>Numbers things in the order in which they are first named, so that no id holds a user's text.</summary>
internal sealed class Anchors<T>(string prefix)
    where T : notnull
{
    private readonly OrderedDictionary<T, int> numbers = [];

    public IEnumerable<T> Items => numbers.Keys;

    public int Number(T item)
    {
        numbers.TryAdd(item, numbers.Count + 1);
        return numbers[item];
    }

    public string Id(T item) => FormattableString.Invariant($"{prefix}{Number(item)}");
}
