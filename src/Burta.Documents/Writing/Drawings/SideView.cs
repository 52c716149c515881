using Burta.Geometry;
using Burta.Mooring;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Documents.Writing.Drawings;

/// <summary>The ship from the side, with its mooring zones and the places of its sections. A point's Y is x here.</summary>
internal sealed class SideView
{
    private static readonly Point Up = new(0, 1);

    private readonly CheckResult result;
    private readonly Ship ship;
    private readonly double depth;
    private readonly double top;
    private readonly Extent hull;
    private readonly Canvas canvas;
    private readonly MemberPen pen;

    public SideView(CheckResult result, Func<string, string> anchorOf)
    {
        (this.result, ship, depth) = (result, result.Layout.Ship, result.Layout.Particulars.Depth);
        double length = ship.Particulars.LengthBp ?? ship.Particulars.RuleLength;
        double[] places =
            [-0.02 * length, 1.04 * length, ship.SternRamp.Value?.LowerEnd.X ?? 0, .. ship.Sections.Select(section => section.X)];
        hull = new Extent(places.Min(), places.Max());
        top = Houses.Select(house => (house.Bottom ?? depth) + house.Height).Append(ship.Helideck.Value?.Z ?? 0)
            .Concat(result.Layout.Sections.Select(section => section.ShellTop)).Append(depth).Max();
        canvas = new Canvas(hull, new Extent(0, top), (800, 260), (40, 52, 90, 36));
        pen = new MemberPen(canvas, result.Ledger, anchorOf);
    }

    private IEnumerable<Superstructure> Houses => (ship.Superstructures.Value ?? []).Concat(ship.Deckhouses.Value ?? []);

    public Markup Draw()
    {
        canvas.Axes(acrossTicks: 14, upTicks: 4, clear: 8);
        Particulars particulars = ship.Particulars;
        double forward = particulars.LengthBp ?? particulars.RuleLength;
        Point[] outline =
        [
            new(hull.From, depth), new(hull.From, 0.85 * particulars.Draught), new(0.05 * forward, 0.7 * particulars.Draught),
            new(0.06 * forward, 0), new(0.96 * forward, 0), new(forward, particulars.Draught), new(hull.To, depth),
        ];
        canvas.Area("room void", outline);
        Spaces();
        Zones();

        // Hides the zones where they pass the hull's ends.
        canvas.Area("paper", [.. outline[1..4], new(hull.From, 0)]);
        canvas.Area("paper", [.. outline[4..], new(hull.To, 0)]);
        canvas.Area("outline", outline);
        foreach (Superstructure superstructure in Houses)
        {
            canvas.Box(
                "outline",
                superstructure.Extent.Within(hull),
                new Extent(superstructure.Bottom ?? depth, (superstructure.Bottom ?? depth) + superstructure.Height));
        }

        Parts();
        Waterline(Tr("load line"), particulars.Draught);
        Waterline(Said("waterline: ballast"), particulars.BallastDraught);
        foreach (SectionLayout section in result.Layout.Sections)
        {
            canvas.Line("centre", new(section.X, 0), new(section.X, top + 6 / canvas.Scale));
            canvas.Label(section.Name, new(section.X, top), Up, gap: 8);
        }

        return canvas.Svg(Tr("Side view"));
    }

    private void Spaces()
    {
        foreach (Space space in ship.Spaces)
        {
            if (space is { From: { } from, To: { } to } && result.Layout.Shapes(space).FirstOrDefault() is { } shape)
            {
                canvas.Box($"room {space.Kind.Word()}", new Extent(from, to).Within(hull), shape.Heights);
                canvas.Line(
                    "axis", new(Math.Max(from, hull.From), shape.Heights.To), new(Math.Min(to, hull.To), shape.Heights.To));
                if (result.Mooring is null && shape.Heights.Length * canvas.Scale > 14
                    && (to - from) * canvas.Scale > 6 * space.Name.Length)
                {
                    canvas.Label(
                        space.Name, new((from + to) / 2, shape.Heights.From + 0.25 * shape.Heights.Length), default, "space");
                }
            }
        }
    }

    private void Zones()
    {
        foreach (Zone zone in (result.Mooring?.Zones.All ?? []).Where(zone => zone.Heights.Length > 0))
        {
            var (length, heights) = (zone.Length.Within(hull), zone.Heights.Within(new Extent(0, top)));
            canvas.Box($"zone {zone.Name}", length, heights);
            canvas.Label(zone.Name.ToString(), new(length.From + 0.42 * length.Length, heights.Middle), default, "strong");
        }

        foreach (Extent fenders in ship.Mooring?.FenderZones ?? [])
        {
            canvas.Line("gear", new(fenders.From, ship.Particulars.Draught), new(fenders.To, ship.Particulars.Draught));
            canvas.Label(Tr("fenders"), new(fenders.From + 0.75 * fenders.Length, ship.Particulars.Draught), Up);
        }
    }

    private void Parts()
    {
        foreach (Bulkhead bulkhead in ship.Bulkheads)
        {
            pen.Member(
                bulkhead.Strakes[0].Name is { } strake ? $"{bulkhead.Name}/{strake}" : bulkhead.Name,
                "stiffener",
                new(bulkhead.X, bulkhead.Heights.From),
                new(bulkhead.X, bulkhead.Heights.To));
        }

        foreach (Pillar pillar in ship.Pillars.Value ?? [])
        {
            pen.Member($"pillars/{pillar.Name}", "frame", new(pillar.X, pillar.Heights.From), new(pillar.X, pillar.Heights.To));
        }

        foreach (DeckGirder girder in (ship.DeckGirders.Value ?? []).Where(girder => girder.IsLongitudinal))
        {
            double z = girder.Z - girder.Set.Profile.Height / 1000;
            pen.Member($"deck-girders/{girder.Name}", "frame", new(girder.X.From, z), new(girder.X.To, z));
        }

        foreach (Hatch hatch in ship.Hatches.Value ?? [])
        {
            var (aft, forward, z) = (hatch.Extent.From, hatch.Extent.To, hatch.Z + (hatch.Coaming.Value?.Height.Value ?? 0.1));
            pen.Member(
                $"hatches/{hatch.Name}", "stiffener", new(aft, hatch.Z), new(aft, z), new(forward, z), new(forward, hatch.Z));
        }

        if (ship.Helideck.Value is { } deck)
        {
            pen.Member(
                "helideck",
                "stiffener",
                new(deck.X - deck.Diameter.Value / 2, deck.Z),
                new(deck.X + deck.Diameter.Value / 2, deck.Z));
        }

        if (ship.SternRamp.Value is { } ramp)
        {
            canvas.Line("gear", new(ramp.LowerEnd.X, ramp.LowerEnd.Z), new(ramp.UpperEnd.X, ramp.UpperEnd.Z));
            canvas.Label(
                Tr("ramp"), new((ramp.LowerEnd.X + ramp.UpperEnd.X) / 2, (ramp.LowerEnd.Z + ramp.UpperEnd.Z) / 2),
                    new(-0.7, 0.7));
        }

        foreach (Extent gallows in (ship.Gallows.Value ?? []).Select(one => one.Extent))
        {
            canvas.Line("gear", new(gallows.From, depth), new(gallows.Middle, top), new(gallows.To, depth));
            canvas.Label(Tr("gallows"), new(gallows.To, (depth + top) / 2), new(1, 0));
        }
    }

    private void Waterline(string name, double? draught)
    {
        if (draught is { } z)
        {
            canvas.Line("water", new(hull.From, z), new(hull.To, z));
            canvas.Label($"{name} {Num(z, 3)}", new(hull.To, z), new(1, 0), "water");
        }
    }
}
