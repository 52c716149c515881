namespace Burta.Geometry;

/// <summary>A piece of one line, between two neighbouring points at which lines meet or end.</summary>
internal sealed record MapEdge(int Line, double From, double To, int Start, int End, Polyline Path);

/// <summary>Lines joined wherever they touch or cross, and the faces that they enclose.</summary>
internal sealed class PlanarMap
{
    /// <summary>Points this close are one, so that coordinates may be rounded to the centimetre.</summary>
    public const double Tolerance = 0.01;

    private readonly List<Point> nodes = [];
    private readonly List<MapEdge> edges = [];
    private readonly List<List<Point>> faces = [];

    // Edge e runs forward as half-edge 2e and backward as 2e + 1; each has a face on its left.
    private readonly List<int>[] leaving;
    private readonly int[] faceOf;

    public PlanarMap(IReadOnlyList<Polyline> lines)
    {
        foreach (Point point in lines.SelectMany(line => new[] { line.Start, line.End }).Concat(Meetings(lines)))
        {
            if (!nodes.Exists(node => node.DistanceTo(point) <= Tolerance))
            {
                nodes.Add(point);
            }
        }

        for (int i = 0; i < lines.Count; i++)
        {
            Split(i, lines[i]);
        }

        leaving = [.. nodes.Select(_ => new List<int>())];
        foreach (int half in Enumerable.Range(0, 2 * edges.Count).OrderBy(Bearing))
        {
            leaving[Origin(half)].Add(half);
        }

        faceOf = [.. Enumerable.Repeat(-1, 2 * edges.Count)];
        TraceFaces();
        Outside = Enumerable.Range(0, faces.Count).MinBy(face => AreaMoments.Polygon(faces[face]).Area);
    }

    public IReadOnlyList<Point> Nodes => nodes;

    public IReadOnlyList<MapEdge> Edges => edges;

    public int FaceCount => faces.Count;

    /// <summary>The face round all the others, if the lines hang together.</summary>
    public int Outside { get; }

    public int LeftFace(int edge) => faceOf[2 * edge];

    public int RightFace(int edge) => faceOf[2 * edge + 1];

    public IReadOnlyList<Point> Outline(int face) => faces[face];

    /// <summary>The edges that end at a node, each with the direction in which it leaves.</summary>
    public IEnumerable<(MapEdge Edge, Point Direction)> EdgesAt(int node) =>
        leaving[node].Select(half => (edges[half / 2], Leaving(half)));

    public int FaceAt(Point point) =>
        Enumerable.Range(0, faces.Count).FirstOrDefault(face => face != Outside && Encloses(faces[face], point), Outside);

    private static bool Encloses(List<Point> outline, Point point)
    {
        bool inside = false;
        for (int i = 0; i < outline.Count; i++)
        {
            var (a, b) = (outline[i], outline[(i + 1) % outline.Count]);
            inside ^= a.Z > point.Z != b.Z > point.Z && point.Y < a.Y + (b.Y - a.Y) * (point.Z - a.Z) / (b.Z - a.Z);
        }

        return inside;
    }

    // Where two lines cross, or a corner of one lies on another.
    private static IEnumerable<Point> Meetings(IReadOnlyList<Polyline> lines) =>
        from i in Enumerable.Range(0, lines.Count)
        from j in Enumerable.Range(0, i)
        where lines[i].Bottom <= lines[j].Top + Tolerance && lines[j].Bottom <= lines[i].Top + Tolerance
        from first in lines[i].Segments
        from second in lines[j].Segments
        let point = Crossing(first, second)
        where point.HasValue
        select point.Value;

    private static Point? Crossing((Point A, Point B) first, (Point A, Point B) second)
    {
        var (u, v, between) = (first.B - first.A, second.B - second.A, second.A - first.A);
        double cross = u.Cross(v);
        if (Math.Abs(cross) < 0.02 * u.Length * v.Length)
        {
            return null;
        }

        var (s, t) = (between.Cross(v) / cross, between.Cross(u) / cross);
        return s is >= -1e-9 and <= 1 + 1e-9 && t is >= -1e-9 and <= 1 + 1e-9 ? first.A + u * s : null;
    }

    private void Split(int index, Polyline line)
    {
        int NodeAt(Point end) => Enumerable.Range(0, nodes.Count).MinBy(node => nodes[node].DistanceTo(end));
        var (first, last) = (NodeAt(line.Start), NodeAt(line.End));
        List<(double Girth, int Node)> stops =
        [
            (0, first),
            .. from node in Enumerable.Range(0, nodes.Count)
               where node != first && node != last
               let nearest = line.Nearest(nodes[node])
               where nearest.Distance <= Tolerance && nearest.Girth > 1e-6 && nearest.Girth < line.Length - 1e-6
               orderby nearest.Girth
               select (nearest.Girth, node),
            (line.Length, last),
        ];
        foreach (var (from, to) in stops.Zip(stops.Skip(1)).Where(pair => pair.Second.Girth - pair.First.Girth > 1e-6))
        {
            edges.Add(new MapEdge(index, from.Girth, to.Girth, from.Node, to.Node, line.Between(from.Girth, to.Girth)));
        }
    }

    private int Origin(int half) => half % 2 == 0 ? edges[half / 2].Start : edges[half / 2].End;

    // Looks a little way along the edge, so that an arc which leaves along a straight line is told apart from it.
    private Point Leaving(int half)
    {
        Polyline path = edges[half / 2].Path;
        double reach = Math.Min(2 * Tolerance, path.Length / 2);
        return (half % 2 == 0 ? path.At(reach) - path.Start : path.At(path.Length - reach) - path.End).Direction;
    }

    private double Bearing(int half) => Math.Atan2(Leaving(half).Z, Leaving(half).Y);

    private void TraceFaces()
    {
        for (int start = 0; start < faceOf.Length; start++)
        {
            List<Point> outline = [];
            for (int half = start; faceOf[half] < 0;)
            {
                faceOf[half] = faces.Count;
                IEnumerable<Point> points = edges[half / 2].Path.Points;
                outline.AddRange(half % 2 == 0 ? points : points.Reverse());
                List<int> onward = leaving[Origin(half ^ 1)];
                half = onward[(onward.IndexOf(half ^ 1) + onward.Count - 1) % onward.Count];
            }

            if (outline.Count > 0)
            {
                faces.Add(outline);
            }
        }
    }
}
