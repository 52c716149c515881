namespace Burta.Geometry;

/// <summary>Plating along a line, in m.</summary>
/// <param name="Line">Its middle line.</param>
/// <param name="Strakes">Each thickness, with the girth at which it ends.</param>
/// <param name="Booms">Areas that carry bending but no shear, such as longitudinals, by girth.</param>
internal sealed record ThinWall(
    Polyline Line, IReadOnlyList<(double To, double Thickness)> Strakes, IReadOnlyList<(double Girth, double Area)> Booms);

/// <summary>A straight piece of a wall, with its flow along the wall for an upward force of 1, in 1/m.</summary>
internal readonly record struct FlowPiece(
    int Wall, double From, double To, Point A, Point B, double Thickness, double Start, double Middle, double End)
{
    public double Greatest => Math.Max(Math.Abs(Middle), Math.Max(Math.Abs(Start), Math.Abs(End)));

    /// <summary>The flow is a parabola, so Simpson's rule is exact.</summary>
    public Point Force => (B - A) * ((Start + 4 * Middle + End) / 6);
}

/// <summary>
/// The shear flow of a thin-walled section under an upward force through its shear centre. The unknowns are the warping
/// displacements of the joints, so any number of cells closes by itself.
/// </summary>
internal sealed class ShearFlow
{
    private readonly List<Run> runs = [];
    private readonly double sides;
    private readonly Point centre;

    /// <param name="walls">Those that are not joined to the largest group of them are left out.</param>
    /// <param name="isHalf">They are half of a symmetric section, with half of whatever lies on its centre plane.</param>
    public ShearFlow(IReadOnlyList<ThinWall> walls, bool isHalf)
    {
        var map = new PlanarMap([.. walls.Select(wall => wall.Line)]);
        var groups = new Groups(map.Nodes.Count);
        foreach (MapEdge edge in map.Edges)
        {
            groups.Join(edge.Start, edge.End);
        }

        MapEdge[] edges =
            [.. map.Edges.GroupBy(edge => groups.Of(edge.Start)).MaxBy(group => group.Sum(edge => edge.Path.Length))!];
        int[] joints = [.. edges.SelectMany(edge => new[] { edge.Start, edge.End }).Distinct()];
        sides = isHalf ? 2 : 1;
        runs.AddRange(edges.Select(edge => new Run(edge, walls[edge.Line], level: null)));
        centre = new Point(isHalf ? 0 : Integral(point => point.Y), Integral(point => point.Z)) * (1 / Integral(_ => 1));

        // The flow peaks where a wall crosses the neutral axis, so a piece must end there.
        runs = [.. edges.Select(edge => new Run(edge, walls[edge.Line], centre.Z))];
        double izz = sides * Integral(point => Math.Pow(point.Z - centre.Z, 2));
        double iyy = sides * Integral(point => Math.Pow(point.Y - centre.Y, 2));
        double iyz = isHalf ? 0 : Integral(point => (point.Y - centre.Y) * (point.Z - centre.Z));
        double skew = iyy > 1e-12 && izz * iyy - iyz * iyz > 1e-9 * izz * iyy ? iyz / iyy : 0;
        Inertia = izz;
        double stiffness = izz - skew * iyz;
        Pieces = stiffness < 1e-12 ? [] : Solve(joints, point => (point.Z - centre.Z - skew * (point.Y - centre.Y)) / stiffness);

        bool IsCentral(Point point) => Math.Abs(point.Y) <= PlanarMap.Tolerance;
        Cells = !isHalf ? edges.Length - joints.Length + 1
            : edges.Sum(
                edge => edge.Path.Points.All(IsCentral) ? 1 : 2) - joints.Sum(joint => IsCentral(map.Nodes[joint]) ? 1 : 2) + 1;
    }

    public IReadOnlyList<FlowPiece> Pieces { get; }

    /// <summary>The closed cells of the whole section.</summary>
    public int Cells { get; }

    public double NeutralAxis => centre.Z;

    /// <summary>Of the whole thin-walled section, in m⁴.</summary>
    public double Inertia { get; }

    /// <summary>About the neutral axis, of all that lies beyond a level on its side of the axis, in m³.</summary>
    public double FirstMoment(double z)
    {
        int sense = z >= centre.Z ? 1 : -1;
        double Beyond(Point point) => Math.Max(sense * (point.Z - z), 0);
        double moment = 0;
        foreach (Part part in runs.SelectMany(run => run.Parts))
        {
            var (a, b) = (Beyond(part.A), Beyond(part.B));
            double share = a + b == 0 ? 0 : a > 0 && b > 0 ? 1 : (a + b) / Math.Abs(part.A.Z - part.B.Z);
            moment += share * part.Area * ((a + b) / 2 + Math.Abs(z - centre.Z)) + (
                a > 0 ? part.Boom * Math.Abs(part.A.Z - centre.Z) : 0);
        }

        return sides * moment;
    }

    private static double[] Eliminate(double[,] matrix, double[] right)
    {
        int n = right.Length;
        for (int pivot = 0; pivot < n; pivot++)
        {
            for (int row = pivot + 1; row < n; row++)
            {
                double factor = matrix[row, pivot] / matrix[pivot, pivot];
                for (int column = pivot; factor != 0 && column < n; column++)
                {
                    matrix[row, column] -= factor * matrix[pivot, column];
                }

                right[row] -= factor * right[pivot];
            }
        }

        for (int row = n - 1; row >= 0; row--)
        {
            right[row] = (right[row] - Enumerable.Range(row + 1, n - row - 1).Sum(column => matrix[row, column] * right[column])) / matrix[row, row];
        }

        return right;
    }

    // Exact for a function up to the second degree.
    private double Integral(Func<Point, double> f) => runs.SelectMany(run => run.Parts)
        .Sum(part => part.Area * (f(part.A) + 4 * f((part.A + part.B) * 0.5) + f(part.B)) / 6 + part.Boom * f(part.A));

    private FlowPiece[] Solve(int[] joints, Func<Point, double> rate)
    {
        var matrix = new double[joints.Length, joints.Length];
        double[] right = new double[joints.Length];
        FlowPiece[][] open = [.. runs.Select(run => run.Open(rate))];

        // An edge starts with the flow (u_end − u_start − slip) / flexibility, and the flows balance at each joint.
        var edges = runs.Select((run, i) => (
            Start: Array.IndexOf(joints, run.Edge.Start),
            End: Array.IndexOf(joints, run.Edge.End),
            Flexibility: open[i].Sum(piece => (piece.To - piece.From) / piece.Thickness),
            Slip: open[i].Sum(
                piece => (piece.To - piece.From) / piece.Thickness * (piece.Start + 4 * piece.Middle + piece.End) / 6),
            Gain: open[i][^1].End)).ToArray();
        foreach (var (start, end, flexibility, slip, gain) in edges)
        {
            matrix[start, start] += 1 / flexibility;
            matrix[end, end] += 1 / flexibility;
            matrix[start, end] -= 1 / flexibility;
            matrix[end, start] -= 1 / flexibility;
            right[start] -= slip / flexibility;
            right[end] += slip / flexibility - gain;
        }

        // The loads balance, so a spring on one joint fixes the displacements and takes no force.
        matrix[0, 0] += 1 / edges[0].Flexibility;
        double[] u = Eliminate(matrix, right);
        return [
            .. from i in Enumerable.Range(0, edges.Length)
               let q = (u[edges[i].End] - u[edges[i].Start] - edges[i].Slip) / edges[i].Flexibility
               from piece in open[i]
               where piece.To > piece.From
               select piece with { Start = piece.Start + q, Middle = piece.Middle + q, End = piece.End + q },
        ];
    }

    /// <summary>A straight stretch of one thickness, with the boom at its start.</summary>
    private readonly record struct Part(double From, double To, Point A, Point B, double Thickness, double Boom)
    {
        public double Area => (To - From) * Thickness;
    }

    /// <summary>A wall between two joints.</summary>
    private sealed class Run
    {
        public Run(MapEdge edge, ThinWall wall, double? level)
        {
            Edge = edge;
            bool isLast = edge.To >= wall.Line.Length - 1e-9;
            var booms = wall.Booms.Select(boom => (Girth: Math.Min(boom.Girth, wall.Line.Length), boom.Area))
                .Where(boom => boom.Girth >= edge.From && (boom.Girth < edge.To || isLast)).ToArray();
            IEnumerable<double> crossings =
                from i in Enumerable.Range(0, wall.Line.Points.Count - 1)
                let below = level - wall.Line.Points[i].Z
                let rise = wall.Line.Points[i + 1].Z - wall.Line.Points[i].Z
                where below / rise is > 0 and < 1
                select wall.Line.Girths[i] + (wall.Line.Girths[i + 1] - wall.Line.Girths[i]) * below!.Value / rise;
            double[] stops = [
                .. wall.Line.Girths.Concat(wall.Strakes.Select(strake => strake.To)).Concat(crossings)
                .Concat(booms.Select(boom => boom.Girth))
                    .Where(girth => girth > edge.From && girth < edge.To).Append(edge.From).Append(edge.To).Distinct().Order(),
            ];
            Parts = [
                .. stops.Zip(stops.Skip(1).Append(edge.To), (from, to) => new Part(
                    from,
                    to,
                    wall.Line.At(from),
                    wall.Line.At(to),
                    wall.Strakes.FirstOrDefault(strake => (from + to) / 2 <= strake.To, wall.Strakes[^1]).Thickness,
                    booms.Where(boom => Math.Min(boom.Girth, edge.To) == from).Sum(boom => boom.Area))),
            ];
        }

        public MapEdge Edge { get; }

        public Part[] Parts { get; }

        /// <summary>The flow if the edge were cut at its start.</summary>
        public FlowPiece[] Open(Func<Point, double> rate)
        {
            var pieces = new FlowPiece[Parts.Length];
            double q = 0;
            foreach (var (i, part) in Parts.Index())
            {
                var (a, b) = (rate(part.A), rate(part.B));
                double start = q - part.Boom * a;
                q = start - part.Area * (a + b) / 2;
                pieces[i] = new(
                    Edge.Line, part.From, part.To, part.A, part.B, part.Thickness, start, start - part.Area * (3 * a + b) / 8, q);
            }

            return pieces;
        }
    }
}
