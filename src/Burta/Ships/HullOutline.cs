namespace Burta.Ships;

/// <summary>What a table of offsets supplies that the file would otherwise give by hand.</summary>
internal static class HullOutline
{
    public static Ship Completed(Ship ship)
    {
        if (ship.Offsets is not { } hull)
        {
            return ship;
        }

        Particulars main = ship.Particulars;
        BreadthCurve At(double z) => new([.. hull.Stations.Select(station => (station.X, station.HalfBreadth(z)))]);
        double top = hull.Stations.Select(station => station.Top).Where(double.IsFinite).Max();
        double from = main.Amidships + 0.3 * main.RuleLength;

        // A table that stops under the deck says nothing of it, nor of a forecastle that it does not reach.
        bool reachesDeck = top >= main.Depth - 0.05;
        double bow = hull.Stations.Where(station => station.X >= from && station.Outline.Count > 0).Select(station => station.Top)
            .DefaultIfEmpty().Max();
        double forecastle = (ship.Superstructures.Value ?? []).Where(one => one.Extent.To > from)
            .Select(one => (one.Bottom ?? main.Depth) + one.Height).Append(main.Depth).Max();
        BowFlare? flare = bow < forecastle - 0.05 ? null : new(
            hull.PlanArea(from, station => station.HalfBreadth(top)),
            hull.PlanArea(from, station => station.HalfBreadth(main.Draught)),
            bow - main.Draught);
        return ship with
        {
            HalfBreadths = new(
                ship.HalfBreadths?.Waterline ?? (top >= main.Draught - 0.05 ? At(main.Draught) : null),
                ship.HalfBreadths?.UpperDeck ?? (reachesDeck ? At(main.Depth) : null)),
            Particulars = main with { BowFlare = main.BowFlare ?? flare },
        };
    }

    public static IEnumerable<Problem> Problems(Ship ship)
    {
        if (ship.Offsets is not { } hull)
        {
            yield break;
        }

        var (half, length) = (ship.Particulars.Breadth / 2, ship.Particulars.LengthBp ?? ship.Particulars.RuleLength);
        double widest = hull.Stations.SelectMany(station => station.Outline).Max(point => point.Y);
        if (Math.Abs(widest / half - 1) > 0.1)
        {
            yield return new(
                $"the greatest half-breadth in the offsets is {Words.Figure(widest)} m, but half the ship's breadth is "
                    + $"{Words.Figure(half)} m",
                "offsets");
        }

        if (Math.Abs(hull.Aft) > 0.15 * length || Math.Abs(hull.Forward - length) > 0.15 * length)
        {
            yield return new(
                $"the offsets run from x = {Words.Figure(hull.Aft)} to {Words.Figure(hull.Forward)}; "
                    + $"x is in m, from 0 at the aft perpendicular to {Words.Figure(length)}",
                "offsets");
        }

        double lowest = hull.Stations.SelectMany(station => station.Outline).Min(point => point.Z);
        if (lowest < -0.5 * ship.Particulars.Draught || lowest > 0.5 * ship.Particulars.Draught)
        {
            yield return new(
                $"the lowest point of the offsets is at z = {Words.Figure(lowest)}; z runs up from the base line", "offsets");
        }
    }
}
