using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bulkheads;

/// <summary>
/// The shaft tunnel and other watertight tunnels and trunks, which must be as strong as bulkheads (9.5.1, 9.5.3.1).
/// </summary>
[Clause("hull/9.5.1.1", "the ship has no shaft tunnel")]
[Clause(UnderHatch, "no bare tunnel lies under a cargo hatch")]
[Clause("hull/9.5.3.1", "no deck, tunnel or trunk is watertight")]
internal static class Tunnels
{
    private const string UnderHatch = "hull/9.5.1.2";

    public static void Check(HullCheck hull)
    {
        foreach (Tunnel tunnel in hull.Ship.Ship.Tunnels.Each(hull.Ledger.Ship, "tunnels", Register.Of(typeof(Tunnels))))
        {
            Compartment[] around = [
                .. hull.Ship.Layout.Sections.SelectMany(section => section.Compartments)
                .Where(room => room.Space is { From: { } from, To: { } to }
                    && tunnel.Extent.Overlaps(new(from, to))
                    && room.Heights.Overlaps(tunnel.Heights.Widened(-0.05))).DistinctBy(room => room.Space),
            ];
            foreach (Compartment room
                in around.DefaultIfEmpty(Compartment.Unknown($"a section through the spaces round '{tunnel.Name}'")))
            {
                Check(hull, tunnel, room);
            }
        }
    }

    private static void Check(HullCheck hull, Tunnel tunnel, Compartment room)
    {
        var (ship, set, key) = (hull.Ship, tunnel.Stiffeners, $"tunnels.{tunnel.Name}.stiffeners");
        string clause = tunnel.IsShaftTunnel ? "hull/9.5.1.1" : "hull/9.5.3.1";
        Material material = ship.MaterialOf(tunnel.Steel);
        Term corrosion = Corrosion.OfPlating(hull.Ship.Trace, room, Compartment.Outside, tunnel.Heights.To);
        Term s = ship.Trace.Given(set.Spacing, "s", Unit.M, "spacing of the stiffeners", $"{key}.spacing");
        Term l = ship.Trace.Overridable(set.Span, tunnel.Heights.Length, "l", Unit.M, "span");
        BulkheadSpace space = MinimumThickness.BulkheadSpaceOf([room]);
        Term least = MinimumThickness.Of(
            ship, MinimumFormulas.BulkheadBase(space), MinimumFormulas.BulkheadFactor(space), material, corrosion);
        Site At(double z) => hull.Motions.At(tunnel.Extent.From, new Point(0, z));
        LoadCase[] Loads(double slope) => [new(LoadKind.Flooding, SeaLoads.Flooding), .. PanelLoads.OnWall(room, slope)];
        Term Plating(double z, double slope) => Loads(slope).Select(load => PlatingFormulas.Thickness(
            PlatingFormulas.AspectFactor(s, l),
            s,
            load.At(At(z)),
            PlatingFormulas.OtherStress(
                load.Kind == LoadKind.Flooding ? PlatingCase.FloodedTransverseBulkhead : PlatingCase.Intact, material.K),
            corrosion)).Append(least).Aggregate(Governing);
        hull.Ledger.For($"tunnels/{tunnel.Name}", tunnel.Thickness.Size())
            .Require(clause, Quantity.Thickness, tunnel.Thickness.AsThickAs(Plating(tunnel.Heights.From, 90)));

        Term top = tunnel.Top.IsKnown ? tunnel.Top : tunnel.Thickness;
        Term required = Plating(tunnel.Heights.To, 0);
        required = tunnel is { IsShaftTunnel: true, IsTopCurved: true }
            ? (0.9 * required).Named("t", Unit.Mm, "rounded top")
            : required;
        MemberFindings roof = hull.Ledger.For($"tunnels/{tunnel.Name}/top", top.Size());
        roof.Require(clause, Quantity.Thickness, top.AsThickAs(required));
        if (tunnel is { IsShaftTunnel: true, IsSheathed: false } && room.Space is { IsHold: true }
            && ship.Ship.Hatches.Each(roof, "hatches", UnderHatch).Any(hatch => hatch.Extent.Overlaps(tunnel.Extent)))
        {
            roof.Require(UnderHatch, Quantity.Thickness, top.AsThickAs(required + 2, "bare top under a hatch"));
        }

        var member = new Stiffener
        {
            Findings = hull.Ledger.For($"tunnels/{tunnel.Name}/stiffeners", set.Profile.Name),
            Key = key,
            Beam = Beam.Bare(
                ship,
                set,
                StiffenerFormulas.AttachedBreadth(l, s, s),
                tunnel.Thickness,
                material) with
            { PlatingCorrosion = corrosion },
            Run = Run.Vertical,
            Span = l,
            Spacing = s,
            Ends = set.Ends,
            Points = [new(At(tunnel.Heights.From + Math.Min(l.Value, tunnel.Heights.Length) / 2))],
            Loads = Loads(90),
            Inside = room,
        };
        MinimumThickness.Check(member, "hull/13.2.5.2", 5, MinimumFormulas.BulkheadFactor(space));
        Array.ForEach(Loads(90), load => StiffenerStrength.Require(member, clause, load));
        hull.Stiffeners.Add(member);
    }
}
