using System.Runtime.CompilerServices;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>A bulk hold: its place among the others, its sides, and its volume against height.</summary>
internal sealed class Hold(ShipTerms ship, Space space)
{
    private const int Layers = 80;

    // Sizing checks one geometry many thousand times, and scantlings do not change it.
    private static readonly ConditionalWeakTable<Compartment, (double Z, double Volume)[]> Tables = [];

    private double? lowest;

    public Space Space { get; } = space;

    public string Name => Space.Name;

    public BulkHold Given { get; } = ship.Ship.BulkCarrier.Holds.FirstOrDefault(one => one.Name == space.Name) ?? new(space.Name);

    public Extent Extent { get; } = new(space.From!.Value, space.To!.Value);

    /// <summary>A file that shows one hold amidships does not make it the foremost.</summary>
    public bool IsForemost =>
        !ship.Ship.Spaces.Any(other => other.IsHold && other.From >= Extent.To - 0.05)
        && ship.Particulars.Station(Extent.To) > 0.25;

    public bool IsAftmost =>
        !ship.Ship.Spaces.Any(other => other.IsHold && other.To <= Extent.From + 0.05)
            && ship.Particulars.Station(Extent.From) < -0.15;

    /// <summary>The section through it that lies nearest its middle.</summary>
    public SectionLayout? Section => field ??= ship.Layout.Sections
        .Where(section => section.Compartments.Any(room => room.Space == Space))
        .MinBy(section => Math.Abs(section.X - Extent.Middle));

    /// <summary>The same object in every layout that differs from this one in its scantlings alone.</summary>
    public Compartment Shape => Rooms.First();

    /// <summary>The z of its inner bottom.</summary>
    public double Bottom => lowest ??= Rooms.Min(room => room.Heights.From);

    /// <summary>The z of the deck on the centre plane.</summary>
    public double Deck => Section!.WithRole(PanelRole.StrengthDeck).Select(deck => deck.Line.Top)
        .Append(Rooms.Max(room => Section.WithRole(PanelRole.Coaming).Any() ? 0 : room.Heights.To))
        .Append(ship.Particulars.Depth).Max();

    public double Top => Table[^1].Z;

    public double Capacity => Table[^1].Volume;

    /// <summary>To the top of its coamings.</summary>
    public Term Volume => ship.Trace.Derived(
        Space.Volume ?? Space.Stowage?.Volume.Value ?? Capacity + Trunks, "V", Unit.M3, $"volume of {Name}");

    /// <summary>The most that it may carry.</summary>
    public Term GreatestMass => Space.Stowage is { } stowage ? ship.Trace.Take(stowage.Mass) : DesignMass;

    /// <summary>What the pressures of chapter 16 on its plating and stiffeners stand for.</summary>
    public Term DesignMass => Space is { Density: null, Stowage: { } stowage } && HoldDensity.Derived(ship, Space) is null
        ? ship.Trace.Take(stowage.Mass)
        : (HoldDensity.Of(ship, Space, "stowage") * Volume).Named("Md", Unit.Tonnes, "design mass of the hold");

    public IEnumerable<Hatch> Hatches =>
        (ship.Ship.Hatches.Value ?? []).Where(hatch => hatch.Extent.Overlaps(Extent) && hatch.Z >= ship.Particulars.Depth - 0.05);

    private IEnumerable<Compartment> Rooms => Section!.Compartments.Where(room => room.Space == Space);

    private double Trunks => Hatches.Sum(hatch =>
        hatch.Extent.Within(Extent).Length * hatch.Breadth * Math.Max(
            hatch.Z + (hatch.Coaming.Value?.Height.Value ?? 0) - Top, 0))
        is var volume && double.IsFinite(volume) ? volume : 0;

    private (double Z, double Volume)[] Table =>
        field ??= Tables.GetValue(Shape, _ => Given.Capacity is { } given ? Continued(given) : Measured());

    public static bool Bounds(Stretch stretch) => Array.Exists(stretch.Sides, side => side.Space is { IsHold: true });

    /// <summary>The shell itself bounds a hold somewhere in the section.</summary>
    public static bool HasSingleSide(SectionLayout section) => section.Sides.Any(side => side.Stretches.Any(Bounds));

    /// <summary>The walls that part a hold from the side. An ore carrier's are its longitudinal bulkheads.</summary>
    public static IEnumerable<PanelLayout> InnerSides(SectionLayout section) => section.Panels.Where(panel =>
        panel is { Role: PanelRole.InnerSide or PanelRole.LongitudinalBulkhead, IsCentral: false, Panel.IsTight: true }
        && panel.Stretches.Any(stretch => Bounds(stretch) && stretch.Left != stretch.Right));

    public string Key(string key) => BulkCarrier.Key($"holds.{Name}.{key}");

    public double VolumeUnder(double z) => Between(z, row => row.Z, row => row.Volume);

    public double LevelOf(double volume) => Between(volume, row => row.Volume, row => row.Z);

    public double BreadthAt(double z) => (Section!.Section.IsSymmetric ? 2 : 1) * Rooms.SelectMany(room => room.Outlines).Sum(
        outline => Math.Abs(outline.Zip(outline.Skip(1).Append(outline[0])).Where(edge => edge.First.Z <= z != edge.Second.Z <= z)
            .Sum(edge => Math.Sign(edge.Second.Z - edge.First.Z)
                * (edge.First.Y + (edge.Second.Y - edge.First.Y) * (z - edge.First.Z) / (edge.Second.Z - edge.First.Z)))));

    /// <summary>The corrugated bulkhead at one of its ends that stands on a stool, with that stool.</summary>
    public IEnumerable<(Bulkhead Bulkhead, LowerStool Stool)> Stools =>
        from bulkhead in ship.Ship.Bulkheads
        where Math.Min(Math.Abs(bulkhead.X - Extent.From), Math.Abs(bulkhead.X - Extent.To)) < 0.05
        let stool = ship.Ship.BulkCarrier.Bulkheads.FirstOrDefault(one => one.Name == bulkhead.Name)?.LowerStool
        where stool is not null && bulkhead.Heights.From > Bottom
        select (bulkhead, stool);

    private double Between(double at, Func<(double Z, double Volume), double> from, Func<(double Z, double Volume), double> to)
    {
        int next = Array.FindIndex(Table, row => from(row) > at);
        if (next <= 0)
        {
            return double.IsNaN(at) ? at : to(next == 0 ? Table[0] : Table[^1]);
        }

        var (low, high) = (Table[next - 1], Table[next]);
        return to(low) + (to(high) - to(low)) * (at - from(low)) / (from(high) - from(low));
    }

    // A table that stops under the deck would hold the cargo's level down.
    private (double Z, double Volume)[] Continued(IReadOnlyList<(double Z, double Volume)> given)
    {
        (double Z, double Volume)[] above = [.. Measured().Where(row => row.Z >= given[^1].Z)];
        return [.. given, .. above.Skip(1).Select(row => (row.Z, given[^1].Volume + row.Volume - above[0].Volume))];
    }

    // A prism of its section, less half of each stool, and shrunk to the stated volume where the hull narrows.
    private (double Z, double Volume)[] Measured()
    {
        double bottom = Bottom, step = (Rooms.Max(room => room.Heights.To) - bottom) / Layers;
        (Bulkhead Bulkhead, LowerStool Stool)[] stools = [.. Stools];
        double Taken(double z) => stools.Where(one => z < one.Bulkhead.Heights.From).Sum(one => double.Lerp(
            one.Stool.BaseWidth.Value, one.Stool.TopWidth.Value, (z - bottom) / (one.Bulkhead.Heights.From - bottom)) / 2);

        var table = new (double Z, double Volume)[Layers + 1];
        table[0] = (bottom, 0);
        for (int i = 1; i <= Layers; i++)
        {
            double z = bottom + (i - 0.5) * step;
            table[i] = (bottom + i * step, table[i - 1].Volume + step * BreadthAt(z) * Math.Max(Extent.Length - Taken(z), 0.01));
        }

        double share = Math.Min((Space.Volume ?? Space.Stowage?.Volume.Value) / table[^1].Volume ?? 1, 1);
        return Array.ConvertAll(table, row => (row.Z, share * row.Volume));
    }
}
