namespace Burta.Geometry;

/// <summary>The port half of a hull at one x, from the keel up. With fewer than two points, there is no hull there.</summary>
internal sealed record Station(double X, IReadOnlyList<Point> Outline)
{
    public double Top => Outline.Select(point => point.Z).DefaultIfEmpty(double.NaN).Max();

    /// <summary>
    /// The area under a waterline, of both sides, and its moment about z = 0. Above its top the side is upright.
    /// </summary>
    public (double Area, double Moment) Below(double z)
    {
        double area = 0, moment = 0;
        for (int i = 0; i < Outline.Count; i++)
        {
            var (a, b) = (Outline[i], i + 1 < Outline.Count ? Outline[i + 1] : Outline[i] with { Z = Math.Max(z, Outline[i].Z) });
            var (from, to) = (Math.Min(a.Z, z), Math.Min(b.Z, z));
            if (from != to)
            {
                double Y(double at) => a.Y + (b.Y - a.Y) * (at - a.Z) / (b.Z - a.Z);
                area += (Y(from) + Y(to)) * (to - from);
                moment += (to - from) * (Y(from) * (2 * from + to) + Y(to) * (from + 2 * to)) / 3;
            }
        }

        return (area, moment);
    }

    /// <summary>The outermost point at a height, or the top's for a height above it.</summary>
    public double HalfBreadth(double z) => z >= Top ? Outline[^1].Y : Outline.Zip(Outline.Skip(1))
        .Where(piece => piece.First.Z != piece.Second.Z && (z - piece.First.Z) * (z - piece.Second.Z) <= 0)
        .Select(
            piece => piece.First.Y + (piece.Second.Y - piece.First.Y) * (z - piece.First.Z) / (piece.Second.Z - piece.First.Z))
        .DefaultIfEmpty().Max();

    /// <summary>The index of a point at which the outline crosses itself, or null.</summary>
    public int? Fold() => (
        from j in Enumerable.Range(0, Math.Max(Outline.Count - 1, 0))
        from i in Enumerable.Range(0, Math.Max(j - 1, 0))
        where Parts(Outline[i], Outline[i + 1], Outline[j], Outline[j + 1])
            && Parts(Outline[j], Outline[j + 1], Outline[i], Outline[i + 1])
        select (int?)j + 1).FirstOrDefault();

    private static bool Parts(Point a, Point b, Point one, Point other) =>
        (b - a).Cross(one - a) * (b - a).Cross(other - a) < -1e-12;
}

/// <summary>A hull form. Its stations ascend in x, and all that is measured on them is linear between them.</summary>
internal sealed record Offsets(IReadOnlyList<Station> Stations)
{
    public double Aft => Stations[0].X;

    public double Forward => Stations[^1].X;

    public double At(double x, Func<Station, double> measure)
    {
        if (x < Aft || x > Forward)
        {
            return 0;
        }

        int next = 1;
        while (Stations[next].X < x)
        {
            next++;
        }

        var (a, b) = (Stations[next - 1], Stations[next]);
        double share = (x - a.X) / (b.X - a.X);
        return (share < 1 ? (1 - share) * measure(a) : 0) + (share > 0 ? share * measure(b) : 0);
    }

    /// <summary>The area in plan, of both sides, forward of an x.</summary>
    public double PlanArea(double from, Func<Station, double> halfBreadth)
    {
        double[] xs = [Math.Clamp(from, Aft, Forward), .. Stations.Select(station => station.X).Where(x => x > from)];
        return xs.Zip(xs.Skip(1), (a, b) => (b - a) * (At(a, halfBreadth) + At(b, halfBreadth))).Sum();
    }
}
