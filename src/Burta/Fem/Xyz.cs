
namespace Burta.Fem;

/// <summary>A point or a direction in space.</summary>
internal readonly record struct Xyz(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Xyz operator +(Xyz a, Xyz b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Xyz operator -(Xyz a, Xyz b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Xyz operator *(Xyz a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>Three values in a row.</summary>
    public static Xyz At(ReadOnlySpan<double> values, int first) => new(values[first], values[first + 1], values[first + 2]);

    public Xyz Unit() => this * (1 / Length);

    public double Dot(Xyz other) => X * other.X + Y * other.Y + Z * other.Z;

    public Xyz Cross(Xyz other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    public void AddTo(Span<double> values, int first)
    {
        values[first] += X;
        values[first + 1] += Y;
        values[first + 2] += Z;
    }
}
