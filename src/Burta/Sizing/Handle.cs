using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Sizing;

/// <summary>A part of a ship, with where the file has it and the way to make a ship with another in its stead.</summary>
/// <param name="Member">Its id in the findings.</param>
/// <param name="Entry">The keys that lead to it in the file.</param>
/// <param name="Value">The part.</param>
/// <param name="Change">Works on any ship that has the same parts, whatever their sizes.</param>
internal sealed record Handle<T>(string Member, string[] Entry, T Value, Func<Ship, Func<T, T>, Ship> Change)
{
    public Handle<TPart> To<TPart>(string? name, string[] keys, Func<T, TPart> get, Func<T, TPart, T> set) => new(
        name is null ? Member : Member.Length == 0 ? name : $"{Member}/{name}",
        [.. Entry, .. keys],
        get(Value),
        (ship, change) => Change(ship, whole => set(whole, change(get(whole)))));

    /// <summary>A part that goes by the same name in the findings and the file; nothing if it is not fitted.</summary>
    public IEnumerable<Handle<TPart>> Maybe<TPart>(string name, Func<T, TPart?> get, Func<T, TPart, T> set)
        where TPart : class => get(Value) is null ? [] : [To(name, [name], whole => get(whole)!, set)];

    /// <summary>The items of a list, each with its name in the findings and its keys in the file.</summary>
    public IEnumerable<Handle<TItem>> Each<TItem>(
        Func<T, IReadOnlyList<TItem>?> get, Func<T, IReadOnlyList<TItem>, T> set,
            Func<TItem, (string? Name, string[] Keys)> where) =>
        (get(Value) ?? []).Select((item, i) => To(where(item).Name, where(item).Keys, whole => get(whole)![i], (whole, other) =>
        {
            TItem[] items = [.. get(whole)!];
            items[i] = other;
            return set(whole, items);
        }));
}

internal static class Handles
{
    public static Handle<Ship> Of(Ship ship) => new("", [], ship, (whole, change) => change(whole));

    public static IEnumerable<Handle<Section>> Sections(Ship ship) => Of(ship).Each(
        whole => whole.Sections, (whole, all) => whole with { Sections = all }, one => (one.Name, ["sections", one.Name]));

    public static IEnumerable<Handle<Bulkhead>> Bulkheads(Ship ship) => Of(ship).Each(
        whole => whole.Bulkheads, (whole, all) => whole with { Bulkheads = all }, one => (one.Name, ["bulkheads", one.Name]));

    public static IEnumerable<Handle<Panel>> Panels(this Handle<Section> section) => section.Each(
        whole => whole.Panels, (whole, all) => whole with { Panels = all }, one => (one.Name, ["panels", one.Name]));

    /// <summary>Each panel of steel, with its geometry.</summary>
    public static IEnumerable<(Handle<Panel> Handle, PanelLayout Layout)> Panels(ShipLayout layout) =>
        Sections(layout.Ship).SelectMany((section, i) => section.Panels().Zip(layout.Sections[i].Panels))
            .Where(one => one.First.Value.IsSteel);
}
