using System.Globalization;
using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Sizing;

/// <summary>Finds the thicknesses and profiles that sizing chooses, and measures how much there is of each.</summary>
internal sealed class Slots
{
    /// <summary>Stands for a spacing that the file leaves out, in m. It weighs in the mass, and in no check.</summary>
    private const double UsualSpacing = 0.6;

    private readonly ShipLayout layout;
    private readonly List<Slot> slots = [];

    // What the slots that are being added have in common.
    private (string[] Keys, string? Section, Steel? Steel) panel = ([], null, null);

    private Slots(ShipLayout layout) => this.layout = layout;

    private Particulars Particulars => layout.Particulars;

    public static List<Slot> Of(ShipLayout layout)
    {
        var found = new Slots(layout);
        foreach (var (section, geometry) in Handles.Sections(layout.Ship).Zip(layout.Sections))
        {
            found.OfSection(section, geometry);
        }

        Handles.Bulkheads(layout.Ship).ToList().ForEach(found.OfBulkhead);
        found.OfOtherParts(Handles.Of(layout.Ship));
        return found.slots;
    }

    /// <summary>The length that a section stands for: halfway to its neighbours, or to the perpendiculars.</summary>
    public static double LengthOf(ShipLayout layout, SectionLayout section)
    {
        double[] xs = [.. layout.Sections.Select(other => other.X)];
        double from = xs.Where(x => x < section.X).Max(x => (double?)(x + section.X) / 2) ?? Math.Min(0, section.X);
        double to = xs.Where(x => x > section.X).Min(x => (double?)(x + section.X) / 2)
            ?? Math.Max(layout.Particulars.LengthBp ?? layout.Particulars.RuleLength, section.X);
        return (to - from) / xs.Count(x => x == section.X);
    }

    private static (string?, string[]) Where(Strake strake) => (strake.Name, strake.Name is null ? [] : ["strakes", strake.Name]);

    private void OfSection(Handle<Section> section, SectionLayout geometry)
    {
        double length = LengthOf(layout, geometry) * (section.Value.IsSymmetric ? 2 : 1);
        double frames = Particulars.Frames?.SpacingAt(geometry.X) ?? UsualSpacing;
        foreach (var (handle, line) in section.Panels().Zip(geometry.Panels))
        {
            panel = (handle.Entry, geometry.Name, handle.Value.Steel);
            OfPanel(handle, line, section.Value.IsSymmetric && line.IsCentral ? length / 2 : length, frames,
                geometry.Effectiveness(line) > 0);
        }

        foreach (Handle<Floors> floors in section.Maybe(
            "floors", one => one.Floors.Value, (one, part) => one with { Floors = new(true, part) }))
        {
            double depth = geometry.Bottom.Depth ?? 0.055 * Particulars.OwnBreadth;
            double breadth = geometry.Bottom.HalfBreadth(geometry.Bottom.Keel + depth / 2) ?? Particulars.OwnBreadth / 2;
            double area = depth * breadth * 2 * LengthOf(layout, geometry) / (floors.Value.Spacing ?? frames);
            panel = (floors.Entry, geometry.Name, null);
            Plate(floors, floors.Value.Thickness, floors.Value.Steel, area, (one, t) => one with { Thickness = t },
                (one, steel) => one with { Steel = steel });
        }

        foreach (Handle<Bulwark> wall in section.Maybe(
            "bulwark", one => one.Bulwark.Value, (one, part) => one with { Bulwark = new(true, part) }))
        {
            panel = (wall.Entry, geometry.Name, null);
            Plate(wall, wall.Value.Thickness, wall.Value.Steel, wall.Value.Height * 2 * LengthOf(layout, geometry),
                (one, t) => one with { Thickness = t });
        }
    }

    private void OfPanel(Handle<Panel> handle, PanelLayout line, double length, double frameSpacing, bool counts)
    {
        foreach (var (strake, placed) in handle.Each(one => one.Strakes, (one, all) => one with { Strakes = all }, Where)
            .Zip(line.Strakes))
        {
            Strake(strake, placed.Girths.Length * length);

            // Panting beams are of their panel's steel, which is what a file gives for plating without strakes.
            bool isBound = strake.Value.Name is null && handle.Value.PantingBeams.Value is not null;
            slots[^1] =
                slots[^1] with { InGirder = counts ? placed.Heights : null, WithSteel = isBound ? null : slots[^1].WithSteel };
        }

        foreach (Handle<Frames> frames in handle.Maybe(
            "frames", one => one.Frames.Value, (one, part) => one with { Frames = new(true, part) }))
        {
            double count = length / (frames.Value.Spacing ?? frameSpacing);
            Set(frames, line.Line.Length * count);
            if (line.Intermediates is { } run)
            {
                slots.Add(slots[^1] with
                {
                    Member = $"{handle.Member}/intermediate-frames",
                    Entry = [.. frames.Entry, "intermediate"],
                    Size = Size.Of(frames.Value.Intermediate!.Profile),
                    Amount = run.Length * count,
                    WithSize = (ship, size) =>
                        frames.Change(
                            ship, one => one with { Intermediate = one.Intermediate! with { Profile = size.Profile! } }),
                    WithSteel = null,
                    WithSpacing = null,
                });
            }
        }

        foreach (var (i, group) in handle.Each(
            one => one.Longitudinals.Value,
            (one, all) => one with { Longitudinals = new(true, all) },
            one => ("longitudinals", ["longitudinals", one.Entry.ToString(CultureInfo.InvariantCulture)])).Index())
        {
            Longitudinals run = group.Value;
            bool IsAlone(double girth) =>
                line.Section.IsSymmetric && !line.IsCentral && Math.Abs(line.Line.At(girth).Y) < PlanarMap.Tolerance;
            Set(group, length * run.Girths.Sum(girth => IsAlone(girth) ? 0.5 : 1));
            slots[^1] = slots[^1] with
            {
                Run = run,
                Split = handle.Value.Longitudinals.Value!.Take(i).Count(other => other.Entry == run.Entry),
                InGirder = counts ? line.HeightsOf(new(run.First, run.Girths.Last())) : null,
            };
        }

        foreach (Handle<Stringers> set in handle.Maybe(
            "stringers", one => one.Stringers.Value, (one, part) => one with { Stringers = new(true, part) }))
        {
            Set(set, set.Value.Heights.Count * length);
        }

        foreach (Handle<WebFrames> set in handle.Maybe(
            "web-frames", one => one.WebFrames.Value, (one, part) => one with { WebFrames = new(true, part) }))
        {
            Set(set, line.Line.Length * length / (set.Value.Spacing ?? 4 * frameSpacing));
        }
    }

    private void OfBulkhead(Handle<Bulkhead> handle)
    {
        Bulkhead bulkhead = handle.Value;
        double breadth = 2 * layout.Sections.MinBy(section => Math.Abs(section.X - bulkhead.X))?.Bottom.HalfBreadth(
            bulkhead.Heights.Middle) ?? Particulars.OwnBreadth;
        double area = breadth * bulkhead.Heights.Length;
        double folded = bulkhead.Corrugations is var (flange, web, depth, _, _, _)
            ? ((flange + web) / (flange + Sqrt(Square(web) - Square(depth)))).Value : 1;
        double rest = bulkhead.Heights.Length - bulkhead.Strakes.SkipLast(1).Sum(strake => strake.Width ?? 0);
        panel = (handle.Entry, null, bulkhead.Steel);
        foreach (Handle<Strake> strake in handle.Each(one => one.Strakes, (one, all) => one with { Strakes = all }, Where))
        {
            Strake(strake, folded * breadth * (strake.Value.Width ?? rest));
        }

        Spread(handle.Maybe("stiffeners", one => one.Stiffeners, (one, part) => one with { Stiffeners = part }), area);
        Spread(handle.Maybe("webs", one => one.Webs, (one, part) => one with { Webs = part }), area);
        foreach (Handle<Stringers> set in handle.Maybe(
            "stringers", one => one.Stringers, (one, part) => one with { Stringers = part }))
        {
            Set(set, set.Value.Heights.Count * breadth);
        }
    }

    private void OfOtherParts(Handle<Ship> ship)
    {
        foreach (Handle<DeckGirder> girder in ship.Each(
            one => one.DeckGirders.Value, (one, all) => one with { DeckGirders = new(true, all) }, one =>
                ($"deck-girders/{one.Name}", ["deck-girders", one.Name])))
        {
            var (x, y) = (girder.Value.X, girder.Value.Y);
            panel = (girder.Entry, null, null);
            Set(girder.To(null, [], one => one.Set, (one, set) => one with { Set = set }),
                (x.Length + y.Length) * (y.From >= 0 && y.To > 0 ? 2 : 1));
        }

        foreach (Handle<Tunnel> tunnel in ship.Each(
            one => one.Tunnels.Value, (one, all) => one with { Tunnels = new(true, all) }, one =>
                ($"tunnels/{one.Name}", ["tunnels", one.Name])))
        {
            double area = 2 * tunnel.Value.Extent.Length * tunnel.Value.Heights.Length;
            panel = (tunnel.Entry, null, tunnel.Value.Steel);
            Plate(tunnel, tunnel.Value.Thickness.Value, null, area, (one, t) => one with { Thickness = t });
            Spread(tunnel.Maybe("stiffeners", one => one.Stiffeners, (one, part) => one with { Stiffeners = part }), area);
        }

        ship.Each(one => one.Superstructures.Value, (one, all) => one with { Superstructures = new(true, all) },
            one => (one.Name, ["superstructures", one.Name]))
            .Concat(ship.Each(one => one.Deckhouses.Value, (one, all) => one with { Deckhouses = new(true, all) },
                one => (one.Name, ["deckhouses", one.Name])))
            .ToList().ForEach(OfHouse);
    }

    private void OfHouse(Handle<Superstructure> house)
    {
        foreach (Handle<Wall> wall in house.Maybe(
            "front", one => one.Front.Value, (one, part) => one with { Front = new(true, part) })
            .Concat(house.Maybe("aft", one => one.Aft.Value, (one, part) => one with { Aft = new(true, part) }))
            .Concat(house.Maybe("sides", one => one.Sides.Value, (one, part) => one with { Sides = new(true, part) })))
        {
            double area = house.Value.Height
                * (wall.Entry[^1] == "sides" ? 2 * house.Value.Extent.Length : house.Value.Breadth ?? Particulars.OwnBreadth);
            panel = (wall.Entry, null, wall.Value.Steel);
            Plate(wall, wall.Value.Thickness.Value, null, area, (one, t) => one with { Thickness = t });
            Spread(wall.Maybe("stiffeners", one => one.Stiffeners, (one, part) => one with { Stiffeners = part }), area);
        }
    }

    private void Strake(Handle<Strake> strake, double area) => Plate(
        strake, strake.Value.Thickness, strake.Value.Steel, area, (one, t) => one with { Thickness = t }, (one, steel) =>
            one with { Steel = steel });

    private void Plate<T>(
        Handle<T> plate, double t, Steel? steel, double area, Func<T, double, T> resize, Func<T, Steel, T>? regrade = null) =>
        Add(plate, Size.Of(t), steel, area, (one, size) => resize(one, size.Web), regrade);

    private void Spread<T>(IEnumerable<Handle<T>> sets, double area)
        where T : StiffenerSet
    {
        foreach (Handle<T> set in sets)
        {
            Set(set, area / (set.Value.Spacing ?? (set.Value is GirderSet ? 4 : 1) * UsualSpacing));
        }
    }

    private void Set<T>(Handle<T> set, double length)
        where T : StiffenerSet
    {
        Add(set, Size.Of(set.Value.Profile), set.Value.Steel, length, (one, size) => one with { Profile = size.Profile! },
            (one, steel) => one with { Steel = steel });
        slots[^1] = slots[^1] with
        {
            Spacing = set.Value.Spacing,
            WithSpacing = set.Value is { Spacing: null } or GirderSet or Longitudinals ? null : (ship, spacing) =>
                set.Change(ship, one => one with { Spacing = spacing }),
        };
    }

    private void Add<T>(Handle<T> part, Size size, Steel? steel, double amount, Func<T, Size, T> resize,
        Func<T, Steel, T>? regrade) => slots.Add(new()
        {
            Member = part.Member,
            Entry = part.Entry,
            Size = size,
            Amount = amount,
            Steel = steel ?? panel.Steel ?? Particulars.Steel ?? Steel.Mild,
            WithSize = (ship, other) => part.Change(ship, one => resize(one, other)),
            WithSteel = regrade is null ? null : (ship, other) => part.Change(ship, one => regrade(one, other)),
            Section = panel.Section,
            Panel = panel.Keys,
            IsGirder = part.Value is GirderSet,
        });
}
