namespace Burta.Geometry;

/// <summary>The section of a member that is pressed along its length. Sizes are in mm.</summary>
/// <param name="Name">As the file writes it.</param>
/// <param name="Area">In mm².</param>
/// <param name="Inertia">About its weakest axis, in mm⁴.</param>
/// <param name="Width">A tube's outer diameter, or the width of the most slender wall or web.</param>
/// <param name="Wall">The thickness of that.</param>
/// <param name="IsTube">It is round.</param>
internal sealed record Strut(string Name, double Area, double Inertia, double Width, double Wall, bool IsTube = false)
{
    public static Strut Tube(double d, double t) => new(
        FormattableString.Invariant($"CHS{d}x{t}"),
        Math.PI * (d - t) * t,
        Math.PI / 64 * (Math.Pow(d, 4) - Math.Pow(d - 2 * t, 4)),
        d,
        t,
        IsTube: true);

    public static Strut Box(double h, double b, double t)
    {
        var (wide, thin) = (Math.Max(h, b), Math.Min(h, b));
        double inertia = (wide * Math.Pow(thin, 3) - (wide - 2 * t) * Math.Pow(thin - 2 * t, 3)) / 12;
        return new(FormattableString.Invariant($"RHS{h}x{b}x{t}"), 2 * t * (h + b - 2 * t), inertia, wide - 2 * t, t);
    }

    /// <summary>A web between two like flanges.</summary>
    public static Strut Beam(double h, double t, double b, double tf) =>
        OfPlates(
            FormattableString.Invariant($"I{h}x{t}/{b}x{tf}"),
            h,
            t,
            (0, 0, t, h),
            (0, (h + tf) / 2, b, tf),
            (0, -(h + tf) / 2, b, tf));

    /// <summary>A stiffener's profile without plating, taken as its web and its flange.</summary>
    public static Strut Of(Profile profile)
    {
        var (tf, b, t) = (profile.FlangeThickness, profile.FlangeWidth, profile.Web);
        double h = profile.Height - tf;
        return OfPlates(
            profile.Name, h, t, (0, 0, t, h), (profile.Kind == ProfileKind.Tee ? 0 : (b - t) / 2, (h + tf) / 2, b, tf));
    }

    // Rectangles by their centre, width and height. An angle's weakest axis is skew.
    private static Strut OfPlates(
        string name, double width, double wall, params (double Y, double Z, double B, double H)[] plates)
    {
        double area = plates.Sum(p => p.B * p.H);
        var (y, z) = (plates.Sum(p => p.B * p.H * p.Y) / area, plates.Sum(p => p.B * p.H * p.Z) / area);
        double iy = plates.Sum(p => p.B * p.H * (p.H * p.H / 12 + Math.Pow(p.Z - z, 2)));
        double iz = plates.Sum(p => p.B * p.H * (p.B * p.B / 12 + Math.Pow(p.Y - y, 2)));
        double product = plates.Sum(p => p.B * p.H * (p.Y - y) * (p.Z - z));
        return new(name, area, (iy + iz) / 2 - double.Hypot((iy - iz) / 2, product), width, wall);
    }
}
