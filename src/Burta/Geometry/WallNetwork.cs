namespace Burta.Geometry;

/// <summary>How the walls of a thin-walled section are joined, which does not depend on their thicknesses.</summary>
internal sealed class WallNetwork
{
    /// <param name="lines">Those that are not joined to the largest group of them are left out.</param>
    /// <param name="isHalf">They are half of a symmetric section.</param>
    public WallNetwork(IReadOnlyList<Polyline> lines, bool isHalf)
    {
        var map = new PlanarMap(lines);
        var groups = new Groups(map.Nodes.Count);
        foreach (MapEdge edge in map.Edges)
        {
            groups.Join(edge.Start, edge.End);
        }

        MapEdge[] edges =
            [.. map.Edges.GroupBy(edge => groups.Of(edge.Start)).MaxBy(group => group.Sum(edge => edge.Path.Length))!];
        int[] joints = [.. edges.SelectMany(edge => new[] { edge.Start, edge.End }).Distinct()];
        int[] numbers = new int[map.Nodes.Count];
        for (int i = 0; i < joints.Length; i++)
        {
            numbers[joints[i]] = i;
        }

        (IsHalf, Joints) = (isHalf, joints.Length);
        Edges = Array.ConvertAll(edges, edge => edge with { Start = numbers[edge.Start], End = numbers[edge.End] });
        static int Count(double reach) => reach <= PlanarMap.Tolerance ? 1 : 2;
        Cells = isHalf
            ? edges.Sum(edge => Count(edge.Path.Reach)) - joints.Sum(joint => Count(Math.Abs(map.Nodes[joint].Y))) + 1
            : edges.Length - joints.Length + 1;
    }

    public bool IsHalf { get; }

    /// <summary>Wall by wall. Their ends are numbered from 0 to one less than <see cref="Joints"/>.</summary>
    public IReadOnlyList<MapEdge> Edges { get; }

    public int Joints { get; }

    /// <summary>The closed cells of the whole section.</summary>
    public int Cells { get; }
}
