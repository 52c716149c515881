using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>How far a compartment keeps from the shell of its section, and from its neighbours.</summary>
internal static class ShellDistances
{
    public static Extent AnyHeight { get; } = new(-1e3, 1e3);

    public static IEnumerable<(Point A, Point B)> Shell(SectionLayout section, params PanelRole[] roles) =>
        roles.SelectMany(section.WithRole).SelectMany(panel => panel.Line.Segments);

    /// <summary>
    /// The least distance, at right angles to the plating, to the part of the compartment between two heights; null if no
    /// such line meets it.
    /// </summary>
    public static double? Square(IEnumerable<(Point A, Point B)> plating, Compartment room, Extent heights)
    {
        (Point A, Point B)[] walls = [.. Walls(room).SelectMany(wall => Clipped(wall, point => point.Z, heights))];
        return (
            from plate in plating
            let along = (plate.B - plate.A).Direction
            from wall in walls
            from part in Clipped(wall, point => (point - plate.A).Dot(along), new Extent(0, plate.A.DistanceTo(plate.B)))
            select (double?)Math.Min(Math.Abs(along.Cross(part.A - plate.A)), Math.Abs(along.Cross(part.B - plate.A)))).Min();
    }

    /// <summary>
    /// Athwartships from the side, at a waterline. A compartment that lies wholly above or under it counts at its widest.
    /// </summary>
    public static double? FromSide(SectionLayout section, Compartment room, double z)
    {
        double widest = Walls(room).SelectMany(wall => Clipped(wall, point => point.Z, new Extent(z - 1e-6, z + 1e-6)))
            .Max(wall => (double?)Math.Max(Math.Abs(wall.A.Y), Math.Abs(wall.B.Y)))
            ?? Math.Max(-room.Breadths.From, room.Breadths.To);
        return section.Bottom.HalfBreadth(z) is { } side ? Math.Max(Math.Round(side - widest, 5), 0) : null;
    }

    /// <summary>The least distance between two compartments of one section.</summary>
    public static double Between(Compartment one, Compartment other)
    {
        static double From(Compartment corners, Compartment walls) =>
            walls.Outlines.Select(outline => new Polyline([.. outline, outline[0]]))
                .Min(line => corners.Outlines.SelectMany(outline => outline).Min(point => line.Nearest(point).Distance));
        return Math.Min(From(one, other), From(other, one));
    }

    /// <summary>Whether a panel of one of these roles parts the compartment from the sea.</summary>
    public static bool Touches(SectionLayout section, Compartment room, params PanelRole[] roles) =>
        roles.SelectMany(section.WithRole).SelectMany(panel => panel.Stretches)
            .Any(stretch => stretch.IsExposed && stretch.Sides.Contains(room));

    private static IEnumerable<(Point A, Point B)> Walls(Compartment room) =>
        room.Outlines.SelectMany(outline => outline.Zip(outline.Skip(1).Append(outline[0])));

    // The part of a straight wall, if any, over which a linear measure lies within a range.
    private static IEnumerable<(Point A, Point B)> Clipped((Point A, Point B) wall, Func<Point, double> measure, Extent range)
    {
        var (a, b) = (measure(wall.A), measure(wall.B));
        if (Math.Max(a, b) < range.From - 1e-9 || Math.Min(a, b) > range.To + 1e-9)
        {
            return [];
        }

        Point At(double value) => wall.A + (wall.B - wall.A) * ((Math.Clamp(value, range.From, range.To) - a) / (b - a));
        return [Math.Abs(a - b) < 1e-9 ? wall : (At(a), At(b))];
    }
}
