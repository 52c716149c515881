namespace Burta.Geometry;

/// <summary>A point or a direction in a cross-section: y to port, z up.</summary>
internal readonly record struct Point(double Y, double Z)
{
    public double Length => Math.Sqrt(Y * Y + Z * Z);

    public Point Direction => this * (1 / Length);

    /// <summary>This direction turned a quarter anticlockwise.</summary>
    public Point Left => new(-Z, Y);

    public Point Mirrored => new(-Y, Z);

    public static Point operator +(Point a, Point b) => new(a.Y + b.Y, a.Z + b.Z);

    public static Point operator -(Point a, Point b) => new(a.Y - b.Y, a.Z - b.Z);

    public static Point operator *(Point a, double factor) => new(a.Y * factor, a.Z * factor);

    public static Point Polar(double radius, double angle) => new(radius * Math.Cos(angle), radius * Math.Sin(angle));

    public double Dot(Point other) => Y * other.Y + Z * other.Z;

    public double Cross(Point other) => Y * other.Z - Z * other.Y;

    public double DistanceTo(Point other) => (other - this).Length;

    public override string ToString() => FormattableString.Invariant($"[{Y + 0.0:0.###}, {Z + 0.0:0.###}]");
}
