using System.Runtime.CompilerServices;
using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Conditions;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>A hold that takes ballast is a tank too: its boundaries must bear the water up to its hatch (20.9.4.5.1).</summary>
internal static class BallastHold
{
    private const string Id = "hull/20.9.4.5.1";

    private static readonly string[] Pressed =
        ["hull/13.4.2.1", "hull/13.5.2.1", "hull/13.6.2.1", "hull/13.6.3.1", "hull/13.6.3.2", "hull/9.5.1.1", "hull/9.5.3.1"];

    // Sizing checks one geometry many thousand times, and scantlings do not change it.
    private static readonly ConditionalWeakTable<Compartment, ShipLayout?> Filled = [];

    // The basic checks know a space by one kind, so they run again on a ship in which this hold is a full tank.
    public static void Check(BulkShip bulk, Hold hold)
    {
        ShipLayout layout = bulk.Ship.Layout;
        double? top = hold.Hatches.Max(hatch => hatch.Z + hatch.Coaming.Value?.Height.Value);
        if (top is not { } z || !double.IsFinite(z))
        {
            bulk.Findings.Need("hatches", Id);
            return;
        }

        if (Filled.GetValue(hold.Shape, _ => AsTank(bulk, hold, z)) is not { } first)
        {
            bulk.Findings.Leave(Id, Gap.NotImplemented($"'{hold.Name}' as a tank"));
            return;
        }

        ShipLayout asTank = first.Resized(
            layout.Ship with { Spaces = first.Ship.Spaces, Loading = null, Particulars = first.Particulars });
        HullCheck again = HullCheck.Around(new ShipTerms(asTank, bulk.Trace), hold.Name);
        bool IsTank(Compartment side) => side.Space?.Name == hold.Name;
        IEnumerable<PanelStiffener> stiffeners =
            again.Sections.SelectMany(one => one.Stiffeners.Concat(one.WebFrames).Concat(one.Stringers));
        string[] bulkheads = [.. again.Bulkheads.Where(one => one.Sides.Any(IsTank)).Select(one => one.Bulkhead.Name)];
        HashSet<string> bounding =
        [
            .. again.Plates.Where(piece => piece.Sides.Any(IsTank)).Select(piece => piece.Id),
            .. stiffeners.Where(one => one.Panel.StretchAt(one.Girth).Sides.Any(IsTank)).Select(one => one.Findings.Id),
            .. (layout.Ship.Tunnels.Value ?? [])
                .Where(one => one.Extent.Overlaps(hold.Extent) && one.Heights.To > hold.Bottom + 0.05)
                .Select(one => $"tunnels/{one.Name}").SelectMany(id => (string[])[id, $"{id}/top", $"{id}/stiffeners"]),
        ];
        foreach (MemberFindings member in again.Ledger.Members.Where(
            one => bounding.Contains(one.Id) || bulkheads.Contains(one.Id.Split('/')[0])))
        {
            bulk.Hull.Ledger.For(member.Id, member.Scantling).Repeat(member, Id, Pressed.Contains);
        }
    }

    private static ShipLayout? AsTank(BulkShip bulk, Hold hold, double top)
    {
        ShipLayout layout = bulk.Ship.Layout;
        var tank = new Space
        {
            Name = hold.Name,
            Kind = SpaceKind.Ballast,
            From = hold.Extent.From,
            To = hold.Extent.To,
            Top = Math.Max(top, hold.Top),
            AirPipe = Math.Max(top, layout.Shapes(hold.Space).Max(layout.Top)),
            IsPartlyFilled = false,
        };

        // The other holds keep the densities that the whole ship's cargo gives them.
        Space Kept(Space space) =>
            HoldDensity.Derived(bulk.Ship, space) is { IsKnown: true } density ? space with { Density = density.Value } : space;
        FloatedCondition[] atSea = [.. layout.Conditions.Where(one => one.IsAtSea)];
        StillWaterMoments? given = layout.Particulars.StillWaterMoments;
        Ship filled = layout.Ship with
        {
            Spaces = [.. layout.Ship.Spaces.Select(space => space == hold.Space ? tank : Kept(space))],
            Loading = null,
            Particulars = atSea.Length == 0 ? layout.Particulars : layout.Particulars with
            {
                StillWaterMoments = new(
                    Math.Max(given?.Hogging ?? 0, atSea.Max(one => one.Moments.To)),
                    Math.Max(given?.Sagging ?? 0, atSea.Max(one => -one.Moments.From))),
            },
        };
        return ShipLayout.Build(filled, []);
    }
}
