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
    private readonly Part[][] runs;
    private readonly FlowPiece[] pieces;
    private readonly double sides;
    private readonly Point centre;

    /// <param name="walls">Those that are not joined to the largest group of them are left out.</param>
    /// <param name="isHalf">They are half of a symmetric section, with half of whatever lies on its centre plane.</param>
    public ShearFlow(IReadOnlyList<ThinWall> walls, bool isHalf)
        : this(walls, new WallNetwork([.. walls.Select(wall => wall.Line)], isHalf))
    {
    }

    /// <summary>For walls whose joints are already known.</summary>
    public ShearFlow(IReadOnlyList<ThinWall> walls, WallNetwork network)
    {
        bool isHalf = network.IsHalf;
        (sides, Cells) = (isHalf ? 2 : 1, network.Cells);
        runs = [.. network.Edges.Select(edge => Divide(edge, walls[edge.Line], level: null))];
        centre = new Point(isHalf ? 0 : Integral(point => point.Y), Integral(point => point.Z)) * (1 / Integral(_ => 1));

        // The flow peaks where a wall crosses the neutral axis, so a piece must end there.
        for (int i = 0; i < runs.Length; i++)
        {
            MapEdge edge = network.Edges[i];
            ThinWall wall = walls[edge.Line];
            runs[i] = wall.Line.Bottom < centre.Z && centre.Z < wall.Line.Top ? Divide(edge, wall, centre.Z) : runs[i];
        }

        double izz = sides * Integral(point => (point.Z - centre.Z) * (point.Z - centre.Z));
        double iyy = sides * Integral(point => (point.Y - centre.Y) * (point.Y - centre.Y));
        double iyz = isHalf ? 0 : Integral(point => (point.Y - centre.Y) * (point.Z - centre.Z));
        double skew = iyy > 1e-12 && izz * iyy - iyz * iyz > 1e-9 * izz * iyy ? iyz / iyy : 0;
        Inertia = izz;
        double stiffness = izz - skew * iyz;
        pieces = stiffness < 1e-12 ? [] : Solve(network, point => (point.Z - centre.Z - skew * (point.Y - centre.Y)) / stiffness);
    }

    /// <summary>Wall by wall.</summary>
    public IReadOnlyList<FlowPiece> Pieces => pieces;

    /// <summary>The closed cells of the whole section.</summary>
    public int Cells { get; }

    public double NeutralAxis => centre.Z;

    /// <summary>Of the whole thin-walled section, in m⁴.</summary>
    public double Inertia { get; }

    public ArraySegment<FlowPiece> In(int wall)
    {
        int first = FirstFrom(wall);
        return new(pieces, first, FirstFrom(wall + 1) - first);
    }

    /// <summary>About the neutral axis, of all that lies beyond a level on its side of the axis, in m³.</summary>
    public double FirstMoment(double z)
    {
        int sense = z >= centre.Z ? 1 : -1;
        double moment = 0;
        foreach (Part[] run in runs)
        {
            foreach (ref readonly Part part in run.AsSpan())
            {
                var (a, b) = (Math.Max(sense * (part.A.Z - z), 0), Math.Max(sense * (part.B.Z - z), 0));
                double share = a + b == 0 ? 0 : a > 0 && b > 0 ? 1 : (a + b) / Math.Abs(part.A.Z - part.B.Z);
                moment += share * part.Area * ((a + b) / 2 + Math.Abs(z - centre.Z))
                    + (a > 0 ? part.Boom * Math.Abs(part.A.Z - centre.Z) : 0);
            }
        }

        return sides * moment;
    }

    // A part ends at each corner, seam and boom, and where the wall passes the level.
    private static Part[] Divide(MapEdge edge, ThinWall wall, double? level)
    {
        Polyline line = wall.Line;
        List<double> stops = [edge.From, edge.To];
        void Stop(double girth)
        {
            if (girth > edge.From && girth < edge.To && stops.BinarySearch(girth) is < 0 and var place)
            {
                stops.Insert(~place, girth);
            }
        }

        for (int i = 0; i + 1 < line.Points.Count; i++)
        {
            Stop(line.Girths[i + 1]);
            var (below, rise) = (level - line.Points[i].Z, line.Points[i + 1].Z - line.Points[i].Z);
            if (below / rise is > 0 and < 1)
            {
                Stop(line.Girths[i] + (line.Girths[i + 1] - line.Girths[i]) * below!.Value / rise);
            }
        }

        for (int i = 0; i < wall.Strakes.Count; i++)
        {
            Stop(wall.Strakes[i].To);
        }

        for (int i = 0; i < wall.Booms.Count; i++)
        {
            Stop(wall.Booms[i].Girth);
        }

        // A boom at a joint belongs to the edge that starts there, if there is one.
        bool isLast = edge.To >= line.Length - 1e-9;
        double[] booms = new double[stops.Count];
        for (int i = 0; i < wall.Booms.Count; i++)
        {
            double girth = Math.Min(wall.Booms[i].Girth, line.Length);
            if (girth >= edge.From && (girth < edge.To || isLast))
            {
                booms[stops.BinarySearch(Math.Min(girth, edge.To))] += wall.Booms[i].Area;
            }
        }

        var parts = new Part[stops.Count];
        Point start = line.At(edge.From);
        for (int i = 0, strake = 0; i < parts.Length; i++)
        {
            var (from, to) = (stops[i], stops[Math.Min(i + 1, parts.Length - 1)]);
            while (strake + 1 < wall.Strakes.Count && !((from + to) / 2 <= wall.Strakes[strake].To))
            {
                strake++;
            }

            parts[i] = new(from, to, start, line.At(to), wall.Strakes[strake].Thickness, booms[i]);
            start = parts[i].B;
        }

        return parts;
    }

    private static double[] Eliminate(double[][] matrix, double[] right)
    {
        int n = right.Length;
        List<int> filled = [];
        for (int pivot = 0; pivot < n; pivot++)
        {
            // A joint has few neighbours, so most of a row is zero.
            double[] above = matrix[pivot];
            filled.Clear();
            for (int column = pivot + 1; column < n; column++)
            {
                if (above[column] != 0)
                {
                    filled.Add(column);
                }
            }

            for (int row = pivot + 1; row < n; row++)
            {
                double[] below = matrix[row];
                if (below[pivot] != 0)
                {
                    double factor = below[pivot] / above[pivot];
                    foreach (int column in filled)
                    {
                        below[column] -= factor * above[column];
                    }

                    right[row] -= factor * right[pivot];
                }
            }
        }

        for (int row = n - 1; row >= 0; row--)
        {
            double known = 0;
            for (int column = row + 1; column < n; column++)
            {
                known += matrix[row][column] * right[column];
            }

            right[row] = (right[row] - known) / matrix[row][row];
        }

        return right;
    }

    private int FirstFrom(int wall)
    {
        var (low, high) = (0, pieces.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = pieces[middle].Wall < wall ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    // Exact for a function up to the second degree.
    private double Integral(Func<Point, double> f)
    {
        double sum = 0;
        foreach (Part[] run in runs)
        {
            foreach (ref readonly Part part in run.AsSpan())
            {
                double start = f(part.A);
                sum += part.Area * (start + 4 * f((part.A + part.B) * 0.5) + f(part.B)) / 6 + part.Boom * start;
            }
        }

        return sum;
    }

    private FlowPiece[] Solve(WallNetwork network, Func<Point, double> rate)
    {
        double[][] matrix = [.. Enumerable.Range(0, network.Joints).Select(_ => new double[network.Joints])];
        double[] right = new double[network.Joints];
        var (flexibilities, slips) = (new double[runs.Length], new double[runs.Length]);
        var flows = new FlowPiece[runs.Sum(run => run.Length - 1)];

        // An edge starts with the flow (u_end − u_start − slip) / flexibility, and the flows balance at each joint.
        for (int i = 0, next = 0; i < runs.Length; i++)
        {
            var (wall, _, _, start, end, _) = network.Edges[i];

            // First the flow as if the edge were cut at its start.
            double gain = 0, flexibility = 0, slip = 0;
            foreach (ref readonly Part part in runs[i].AsSpan())
            {
                var (a, b) = (rate(part.A), rate(part.B));
                double first = gain - part.Boom * a;
                double middle = first - part.Area * (3 * a + b) / 8;
                gain = first - part.Area * (a + b) / 2;
                flexibility += (part.To - part.From) / part.Thickness;
                slip += (part.To - part.From) / part.Thickness * (first + 4 * middle + gain) / 6;
                if (part.To > part.From)
                {
                    flows[next++] = new(wall, part.From, part.To, part.A, part.B, part.Thickness, first, middle, gain);
                }
            }

            (flexibilities[i], slips[i]) = (flexibility, slip);
            matrix[start][start] += 1 / flexibility;
            matrix[end][end] += 1 / flexibility;
            matrix[start][end] -= 1 / flexibility;
            matrix[end][start] -= 1 / flexibility;
            right[start] -= slip / flexibility;
            right[end] += slip / flexibility - gain;
        }

        // The loads balance, so a spring on one joint fixes the displacements and takes no force.
        matrix[0][0] += 1 / flexibilities[0];
        double[] u = Eliminate(matrix, right);
        for (int i = 0, next = 0; i < runs.Length; i++)
        {
            MapEdge edge = network.Edges[i];
            double q = (u[edge.End] - u[edge.Start] - slips[i]) / flexibilities[i];
            foreach (ref FlowPiece piece in flows.AsSpan(next, runs[i].Length - 1))
            {
                piece = piece with { Start = piece.Start + q, Middle = piece.Middle + q, End = piece.End + q };
                next++;
            }
        }

        return flows;
    }

    /// <summary>A straight stretch of one thickness, with the boom at its start. The last of an edge has no length.</summary>
    private readonly record struct Part(double From, double To, Point A, Point B, double Thickness, double Boom)
    {
        public double Area => (To - From) * Thickness;
    }
}
