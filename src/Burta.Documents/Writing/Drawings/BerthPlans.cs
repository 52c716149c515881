using Burta.Fenders;
using Burta.Fenders.Energy;
using Burta.Fenders.Layout;
using Burta.Fenders.Selection;
using Burta.Fenders.Vessels;
using Burta.Geometry;
using Burta.Ships;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Drawings;

/// <summary>Plans of a ship at its fenders. The berth lies along the foot of each.</summary>
internal static class BerthPlans
{
    /// <summary>The governing ship as it touches, to scale; its outline is schematic.</summary>
    public static Markup Approach(BerthDesign design)
    {
        var (berth, berthing) = (design.Berth, design.Governing);
        DesignShip ship = berthing.Ship.Ship;
        double length = ship.Lbp.Value;
        double stand = design.Chosen?.Fender.Projection is { IsKnown: true } known ? known.Value : 0.01 * length;
        double contact = ship.Vessel.Approach.Contact
            ?? length * (berth.IsAtSea ? 0.25 : BerthingEnergy.UsualContact(berth.Kind));
        bool isEnd = berth.Kind == BerthKind.End;
        double turn = double.DegreesToRadians(isEnd ? -90 : -berthing.Angle.Value);
        Point pivot = isEnd ? new(length, 0) : new(length - contact, -ship.B.Value / 2);
        Point Turned(Point point) => point - pivot is var (y, z)
            ? new(y * Math.Cos(turn) - z * Math.Sin(turn), y * Math.Sin(turn) + z * Math.Cos(turn))
            : point;

        // The bow starts at the point of contact, which the hull thus meets at the berthing angle.
        Point[] hull = [.. Outline(ship, isEnd ? 0.25 * length : Math.Max(contact, 0.05 * length)).Select(Turned)];
        Point lowest = hull.MinBy(point => point.Z);
        var lift = new Point(turn == 0 ? 0 : -lowest.Y, stand - lowest.Z);
        hull = [.. hull.Select(point => point + lift)];
        Point[] other = berthing.Other?.Ship is { } second
            ? [.. Outline(second, 0.25 * second.Lbp.Value)
            .Select(point => point - new Point(second.Lbp.Value / 2, second.B.Value / 2))]
            : [];
        Point[] all = [.. hull, .. other, new(0, -0.03 * length)];
        var across = new Extent(all.Min(point => point.Y), all.Max(point => point.Y)).Widened(0.04 * length);
        var canvas = new Canvas(
            across, new Extent(all.Min(point => point.Z), all.Max(point => point.Z)), (860, 320), (44, 12, 12, 34));
        canvas.Area("hull", hull);
        if (berthing.Other is { } alongside)
        {
            canvas.Area("hull", other);
            canvas.Label(alongside.Id, new(0, -alongside.Ship.B.Value / 2), new(0, 0), "space");
        }
        else
        {
            Extent face = berth.Kind is BerthKind.Quay or BerthKind.End ? across : new Extent(0, 0).Widened(0.03 * length);
            canvas.Box("structure", face, new Extent(-0.03 * length, 0));
        }

        double half = Math.Max((design.Chosen is { } chosen ? Width(chosen.Fender) : stand) / 2, 1.5 / canvas.Scale);
        IEnumerable<double> places = berth.Spacing is { } pitch ? Enumerable.Range(-300, 601).Select(i => i * pitch) : [0];
        foreach (double y in places.Where(across.Contains))
        {
            canvas.Box("rubber", new Extent(y - half, y + half), new Extent(0, stand));
        }

        Point centre = Turned(new(length - (ship.Vessel.Approach.CentreOfMass ?? length / 2), 0)) + lift;
        canvas.Dot("s0", centre);
        canvas.Label(
            $"{berthing.Ship.Id}, {Num(berthing.Velocity.Value, Unit.MPerS, 3)}", centre, new(-1, 0), "space", gap: 8);
        canvas.Axes(12, 4, 8);
        return Of($"""
            <figure>{canvas.Svg(Tr("Plan of the berthing"))}<figcaption>The governing berthing in plan, in metres, at
            {Num(berthing.Angle.Value)}°. The dot is the centre of mass; the outline is schematic.</figcaption></figure>
            """);
    }

    /// <summary>The bow of the governing ship in the row of fenders, pressed in by its design energy.</summary>
    public static Markup Bow(BerthDesign design)
    {
        if (design.Chosen?.Governing is not
            {
                Line: { IsKnown: true } line, Least.IsKnown: true,
                Fender.Projection.IsKnown: true
            } governing)
        {
            return default;
        }

        Markup Draw(bool odd) =>
            Bow(governing, line, line.Contact(odd, governing.Berthing.DesignEnergy.Value, governing.Least.Value));
        return Of($"""
            <figure><div class="pair">{Draw(odd: true)}{Draw(odd: false)}</div>
            <figcaption>The bow of {governing.Berthing.Id}, of radius
            {Num(line.Radius.Value, Unit.M, 3)}, on the fenders at their softest: with its deepest point on a fender, and between two.
            In metres; the distance from the quay is drawn to a larger scale.</figcaption></figure>
            """);
    }

    private static Markup Bow(Performance governing, FenderLine line, BowContact contact)
    {
        var (pitch, radius, stand) = (line.Pitch.Value, line.Radius.Value, governing.Fender.Projection.Value);
        double reach = contact.Fenders.Select(one => one.At).DefaultIfEmpty(pitch / 2).Max() + 1.3 * pitch;
        double Hull(double y) => stand - contact.Depth + radius - Math.Sqrt(Math.Max(radius * radius - y * y, 0));
        double top = 2 * stand;
        var canvas = new Canvas(
            new Extent(-reach, reach), new Extent(-0.15 * stand, top), (390, 170), (44, 12, 12, 34), toScale: false);
        canvas.Box("structure", new Extent(-reach, reach), new Extent(-0.15 * stand, 0));
        IEnumerable<double> stations = Enumerable.Range(-40, 81).Select(i => reach * i / 40);
        canvas.Area("hull", [new(-reach, top), .. stations.Select(y => new Point(y, Math.Min(Hull(y), top))), new(reach, top)]);
        double half = Math.Min(Width(governing.Fender), 0.6 * pitch) / 2;
        foreach (double y
            in Enumerable.Range(-25, 51).Select(i => (i + (contact.IsOdd ? 0 : 0.5)) * pitch).Where(y => Math.Abs(y) < reach))
        {
            canvas.Box("rubber", new Extent(y - half, y + half), new Extent(0, Math.Clamp(Hull(y), 0, stand)));
            canvas.Box("unloaded", new Extent(y - half, y + half), new Extent(0, stand));
            if (Hull(y) < stand)
            {
                canvas.Label(Num(stand - Hull(y), 2), new(y, stand), new(0, 1));
            }
        }

        canvas.Label(Tr(contact.IsOdd ? "odd contact, with each deflection" : "even contact, with each deflection"), new(0, top),
            new(0, -1), "space");
        canvas.Axes(6, 4, 8);
        return canvas.Svg(Tr("Plan of the bow"));
    }

    private static double Width(Fender fender) =>
        fender.Panel?.Width ?? (fender.Rating.IsRoll ? fender.Rating.Length : null) ?? fender.Rating.Size;

    // From the aft perpendicular forward, about the centre line.
    private static IEnumerable<Point> Outline(DesignShip ship, double bow)
    {
        var (length, half) = (ship.Lbp.Value, ship.B.Value / 2);
        bow = Math.Min(bow, 0.85 * length);
        Point[] side =
        [
            new(0, 0.75 * half),
            new(0.1 * length, half),
            .. Enumerable.Range(0, 25).Select(i => i / 24.0)
            .Select(u => new Point(length - bow + u * bow, half * (1 - Math.Pow(u, 2.2)))),
        ];
        return side.Concat(Enumerable.Reverse(side).Select(point => point with { Z = -point.Z }));
    }
}
