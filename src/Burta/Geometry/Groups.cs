namespace Burta.Geometry;

/// <summary>Items 0 to n − 1, joined into groups.</summary>
internal sealed class Groups(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The item that stands for this item's group.</summary>
    public int Of(int item)
    {
        while (parents[item] != item)
        {
            item = parents[item] = parents[parents[item]];
        }

        return item;
    }

    public void Join(int a, int b) => parents[Of(a)] = Of(b);
}
