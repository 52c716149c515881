using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Loads;

/// <summary>Finds the pressures on a panel from what lies on each side of it.</summary>
[Clause("hull/16.1.3.1")]
internal static class PanelLoads
{
    public static LoadCase[] On(SectionLayout section, PanelLayout panel, double girth)
    {
        Stretch stretch = panel.StretchAt(girth);
        bool parts = panel.Panel.IsTight && (stretch.Left != stretch.Right || panel.IsCentral || stretch.IsExposed);
        List<LoadCase> loads = parts
            ? [.. stretch.Sides.SelectMany(side => From(side, section, panel, girth)), .. WhenFlooded(panel, stretch)]
            : [];
        if ((panel.Panel.IsDeck || panel.Role == PanelRole.InnerBottom) && panel.Above(girth) is { } above
            && CargoLoads.OnFloor(above, panel.Role == PanelRole.InnerBottom) is { } cargo)
        {
            loads.Add(cargo);
        }

        if (!parts && panel.Role == PanelRole.LongitudinalBulkhead && stretch.Left.IsTank)
        {
            loads.Add(new(LoadKind.Internal, site => TankLoads.OnWashBulkhead(stretch.Left, site.Ship, isTransverse: false)));
        }

        if (!parts && stretch.Left.Gap is { } gap && panel.Panel.IsDeck)
        {
            loads.Add(LoadCase.Unknown(gap));
        }

        return [.. loads.Select(load => load with { At = site => load.At(site).Citing("hull/16.1.3.1") })];
    }

    /// <summary>The pressure that a compartment puts on an upright wall, if it puts any.</summary>
    public static IEnumerable<LoadCase> OnWall(Compartment side, double slope = 90) => side switch
    {
        { Gap: { } gap } => [LoadCase.Unknown(gap)],
        { IsTank: true } => [new(LoadKind.Internal, site => TankLoads.In(side, site))],
        { Space.Kind: SpaceKind.BulkCargo } => [new(LoadKind.Internal, site => CargoLoads.OfBulk(side, slope, site))],
        _ => [],
    };

    private static IEnumerable<LoadCase> From(Compartment side, SectionLayout section, PanelLayout panel, double girth)
    {
        bool isAbove = panel.Above(girth) == side;
        if (side.IsOutside && panel.Panel.IsDeck && isAbove)
        {
            bool isFreeboardDeck = !section.IsSuperstructure(panel);
            return panel.Panel.Load is { } load
                ?
                [
                    new(LoadKind.Sea, SeaLoads.OnDeck),
                    new(LoadKind.Internal, site => CargoLoads.OnOpenDeck(load, isFreeboardDeck, site)),
                ]
                : [new(LoadKind.Sea, SeaLoads.OnDeck)];
        }

        if (side.IsOutside)
        {
            return [new(LoadKind.Sea, site => SeaLoads.OnShell(site, section.ShellTop))];
        }

        if (side.IsTank && panel.Panel.IsShell && panel.StretchAt(girth).IsExposed)
        {
            return [new(LoadKind.Internal, site => SeaLoads.LessCounterPressure(TankLoads.In(side, site), site))];
        }

        return OnWall(
            side, isAbove ? double.RadiansToDegrees(Math.Acos(Math.Min(Math.Abs(panel.Line.Tangent(girth).Y), 1))) : 90);
    }

    private static IEnumerable<LoadCase> WhenFlooded(PanelLayout panel, Stretch stretch)
    {
        if (
            panel.Role == PanelRole.InnerBottom
            || (panel.Role == PanelRole.BottomGirder && stretch.Sides.Any(side => side.IsDoubleBottom && side.IsTank)))
        {
            yield return new(LoadKind.Internal, site => SeaFormulas.FloodedDoubleBottom(site.Ship.Ts));
        }

        if (panel.Panel.IsWatertight)
        {
            yield return new(LoadKind.Flooding, site => SeaLoads.Flooding(site).Citing("hull/9.5.3.1"));
        }

        // A deck that bounds a tank must also do as a watertight bulkhead (8.3.1.1).
        if (
            !stretch.IsExposed
            && (panel.Panel.IsBulkhead || (panel.Role == PanelRole.Deck && stretch.Sides.Any(side => side.IsTank))))
        {
            yield return new(LoadKind.Flooding, SeaLoads.Flooding);
        }
    }
}
