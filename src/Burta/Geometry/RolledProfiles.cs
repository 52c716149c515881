namespace Burta.Geometry;

/// <summary>
/// Standard bulb flats (EN 10067) and unequal angles (EN 10056-1), computed from their nominal outlines.
/// The bulb sizes and corner radii are recalled; docs/validation.md compares the results with published tables.
/// </summary>
internal static class RolledProfiles
{
    private static readonly (double Height, double Bulb, double Radius, double[] Webs)[] Bulbs =
    [
        (80, 14, 4, [5, 6, 7]),
        (100, 15.5, 4.5, [6, 7, 8]),
        (120, 17, 5, [6, 7, 8]),
        (140, 19, 5.5, [6.5, 7, 8, 9, 10]),
        (160, 22, 6, [7, 8, 9, 11.5]),
        (180, 25, 7, [8, 9, 10, 11.5]),
        (200, 28, 8, [8.5, 9, 10, 11, 11.5, 12]),
        (220, 31, 9, [9, 10, 11, 11.5, 12]),
        (240, 34, 10, [9.5, 10, 11, 12]),
        (260, 37, 11, [10, 11, 12]),
        (280, 40, 12, [10.5, 11, 12, 13]),
        (300, 43, 13, [11, 12, 13]),
        (320, 46, 14, [11.5, 12, 13, 14]),
        (340, 49, 15, [12, 13, 14, 15]),
        (370, 53.5, 16.5, [12.5, 13, 14, 15, 16]),
        (400, 58, 18, [13, 14, 15, 16]),
        (430, 62.5, 19.5, [14, 15, 17, 20]),
    ];

    private static readonly (double Height, double Flange, double Root, double[] Thicknesses)[] Angles =
    [
        (60, 40, 6, [5, 6]),
        (65, 50, 6, [5]),
        (75, 50, 7, [6, 8]),
        (80, 60, 8, [7]),
        (100, 50, 8, [6, 8]),
        (100, 65, 10, [7, 8, 10]),
        (100, 75, 10, [8, 10, 12]),
        (120, 80, 11, [8, 10, 12]),
        (125, 75, 11, [8, 10, 12]),
        (150, 75, 12, [9, 10, 11, 12, 15]),
        (150, 90, 12, [10, 11, 12, 15]),
        (150, 100, 12, [10, 12, 14]),
        (200, 100, 15, [10, 12, 14, 15]),
        (200, 150, 15, [12, 15]),
    ];

    public static IEnumerable<double> BulbHeights => Bulbs.Select(row => row.Height);

    /// <summary>Every standard size, the lightest first.</summary>
    public static IReadOnlyList<Profile> Standard => field ??=
    [
        .. Bulbs.SelectMany(row => row.Webs.Select(t => BulbFlat(row.Height, t)!))
            .Concat(Angles.SelectMany(row => row.Thicknesses.Select(t => Angle(row.Height, row.Flange, t))))
            .OrderBy(profile => profile.Moments.Area),
    ];

    /// <summary>A bulb flat of any web thickness, or null if no standard one has this height.</summary>
    public static Profile? BulbFlat(double height, double t)
    {
        var (_, c, r, _) = Array.Find(Bulbs, row => row.Height == height);
        if (c == 0)
        {
            return null;
        }

        // The underside slopes back at 30° from the rounded tip, and meets the web in a fillet.
        double slope = Math.Tan(Math.PI / 6);
        Point tip = new(t + c - r, height - r);
        Point underTip = tip + Point.Polar(r, -Math.PI / 3);
        double corner = underTip.Z - (underTip.Y - t) * slope;
        Point filletFoot = new(t, corner - r * slope);
        Point filletHead = new Point(t, corner) + Point.Polar(r * slope, Math.PI / 6);
        AreaMoments moments = AreaMoments.Polygon(
        [
            new(0, 0), new(t, 0), filletFoot, .. Polyline.Arc(filletFoot, filletHead, -r),
            underTip, .. Polyline.Arc(underTip, new(tip.Y, height), r), new(0, height),
        ]);
        double meanBulb = (moments.Area - height * t) / c;
        return new(
            FormattableString.Invariant($"HP{height}x{t}"), ProfileKind.BulbFlat, height, t, t + c, meanBulb, moments);
    }

    /// <summary>An angle welded by the toe of its first leg. A size outside the standard has square corners.</summary>
    public static Profile Angle(double height, double flange, double t)
    {
        double root = Array.Find(Angles, row => row.Height == height && row.Flange == flange && t < row.Flange / 3).Root;
        double toe = Math.Min(root / 2, t);
        double under = height - t;
        AreaMoments moments = AreaMoments.Polygon(
        [
            new(0, 0),
            .. Corner(new(t - toe, 0), new(t, toe), toe),
            .. Corner(new(t, under - root), new(t + root, under), -root),
            .. Corner(new(flange - toe, under), new(flange, under + toe), toe),
            new(flange, height), new(0, height),
        ]);
        return new(FormattableString.Invariant($"L{height}x{flange}x{t}"), ProfileKind.Angle, height, t, flange, t, moments);
    }

    private static IEnumerable<Point> Corner(Point from, Point to, double radius) =>
        radius == 0 ? [from] : Polyline.Arc(from, to, radius).Prepend(from);
}
