using System.Runtime.CompilerServices;

namespace Burta.Geometry;

/// <summary>An area with its first and second moments about the axes y = 0 and z = 0. Parts add up.</summary>
internal readonly record struct AreaMoments(double Area, double Sy, double Sz, double Syy, double Szz)
{
    public Point Centroid => new(Sy / Area, Sz / Area);

    /// <summary>The moment of inertia about the horizontal axis through the centroid.</summary>
    public double Inertia => Szz - Sz * Sz / Area;

    /// <summary>The moment of inertia about the vertical axis through the centroid.</summary>
    public double LateralInertia => Syy - Sy * Sy / Area;

    public AreaMoments Mirrored => this with { Sy = -Sy };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AreaMoments operator +(AreaMoments a, AreaMoments b) =>
        new(a.Area + b.Area, a.Sy + b.Sy, a.Sz + b.Sz, a.Syy + b.Syy, a.Szz + b.Szz);

    public static AreaMoments operator *(AreaMoments a, double share) =>
        new(a.Area * share, a.Sy * share, a.Sz * share, a.Syy * share, a.Szz * share);

    /// <summary>An area whose own inertia acts along one direction, as that of a stiffener does along its web.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AreaMoments Lumped(double area, Point centroid, double inertia = 0, Point along = default) => new(
        area,
        area * centroid.Y,
        area * centroid.Z,
        area * centroid.Y * centroid.Y + inertia * along.Y * along.Y,
        area * centroid.Z * centroid.Z + inertia * along.Z * along.Z);

    /// <summary>A rectangle whose middle line runs from a to b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AreaMoments Strip(Point a, Point b, double thickness)
    {
        double length = a.DistanceTo(b);
        double area = length * thickness;
        Point along = (b - a).Direction;
        return Lumped(area, (a + b) * 0.5, area * length * length / 12, along)
            + Lumped(0, default, area * thickness * thickness / 12, along.Left);
    }

    /// <summary>A polygon whose corners run anticlockwise; clockwise, its area is negative.</summary>
    public static AreaMoments Polygon(IReadOnlyList<Point> corners)
    {
        AreaMoments sum = default;
        for (int i = 0; i < corners.Count; i++)
        {
            var (a, b) = (corners[i], corners[(i + 1) % corners.Count]);
            sum += new AreaMoments(
                1.0 / 2,
                (a.Y + b.Y) / 6,
                (a.Z + b.Z) / 6,
                (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12,
                (a.Z * a.Z + a.Z * b.Z + b.Z * b.Z) / 12) * a.Cross(b);
        }

        return sum;
    }

    // The generated one would print the properties of this same type for ever.
    public override string ToString() => nameof(AreaMoments);
}
