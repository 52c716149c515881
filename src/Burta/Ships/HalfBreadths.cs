namespace Burta.Ships;

internal sealed record HalfBreadths(BreadthCurve? Waterline, BreadthCurve? UpperDeck);

/// <summary>The half-breadth y at one level, straight between stations that ascend in x.</summary>
internal sealed record BreadthCurve(IReadOnlyList<(double X, double Y)> Stations)
{
    /// <summary>
    /// From the aftmost to the foremost place with this half-breadth, or null if there is none. A curve that is still
    /// broader at its first or last station says nothing of what lies beyond, so the extent runs on to the hull's end.
    /// </summary>
    public Extent? BroaderThan(double y, Extent hull)
    {
        int[] broad = [.. Enumerable.Range(0, Stations.Count).Where(i => Stations[i].Y >= y)];
        return broad.Length == 0 ? null : new Extent(
            broad[0] == 0 ? Math.Min(hull.From, Stations[0].X) : Crossing(broad[0] - 1, y),
            broad[^1] == Stations.Count - 1 ? Math.Max(hull.To, Stations[^1].X) : Crossing(broad[^1], y));
    }

    private double Crossing(int station, double y)
    {
        var (a, b) = (Stations[station], Stations[station + 1]);
        return a.X + (b.X - a.X) * (y - a.Y) / (b.Y - a.Y);
    }
}
