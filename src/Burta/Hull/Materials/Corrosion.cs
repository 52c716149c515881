using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Materials;

internal interface IAmendsCorrosion
{
    /// <summary>In place of the addition of 2.5, for a panel's plating at a girth.</summary>
    Term OfPlating(ShipTerms ship, PanelLayout panel, Stretch stretch, double girth, Term basic);
}

/// <summary>The corrosion addition of a member, from what lies against its faces.</summary>
[Clause("hull/2.4.5", NoTank)]
[Clause("hull/2.5.1")]
[Clause("hull/2.5.2")]
[Clause("hull/2.5.3", "no stiffener or girder is described")]
[Clause("hull/2.5.4", "no horizontal web or flange lies in a tank or hold")]
[Clause("hull/2.5.5", NoTank)]
[Clause("hull/2.5.6")]
internal static class Corrosion
{
    private const string NoTank = "no member lies in a tank or hold";
    private const double RegionDepth = 1.5;

    private static readonly Table<Medium>[] OneFace = ByRegion(MaterialFormulas.OneFace);
    private static readonly Table<Medium>[] OtherFace = ByRegion(MaterialFormulas.OtherFace);

    /// <summary>Of plating between two compartments, whose highest point is at <paramref name="top"/>.</summary>
    public static Term OfPlating(Trace trace, Compartment one, Compartment other, double top) =>
        MaterialFormulas.OfPlating(Face(trace, one, top, OneFace), Face(trace, other, top, OtherFace)).Citing("hull/2.5.1");

    /// <summary>Of a panel's plating at a girth, with what the ship's type adds.</summary>
    public static Term OfPanel(ShipTerms ship, PanelLayout panel, double girth, double top)
    {
        Stretch stretch = panel.StretchAt(girth);
        Term basic = OfPlating(ship.Trace, stretch.Left, stretch.Right, top);
        return ship.Amending<IAmendsCorrosion>()?.OfPlating(ship, panel, stretch, girth, basic) ?? basic;
    }

    /// <summary>Of a web or flange that stands in a compartment.</summary>
    public static Term OfMember(Trace trace, Compartment inside, double top, bool horizontal) =>
        MaterialFormulas.InsideTank(Face(trace, inside, top, OneFace), horizontal);

    private static Table<Medium>[] ByRegion(Func<Medium, CorrosionRegion, Term> formula) =>
        [new(medium => formula(medium, CorrosionRegion.A)), new(medium => formula(medium, CorrosionRegion.B))];

    private static Term Face(Trace trace, Compartment compartment, double top, Table<Medium>[] tables)
    {
        Medium medium = compartment.Space?.Kind switch
        {
            SpaceKind.Ballast or SpaceKind.FreshWater => Medium.WaterBallast,
            _ when compartment.Space is { HoldsOil: true } => Medium.Oil,
            SpaceKind.DryCargo or SpaceKind.BulkCargo => Medium.DryCargo,
            _ => Medium.SeaOrAir,
        };
        bool nearWeatherDeck = medium != Medium.SeaOrAir && top > compartment.WeatherDeck - RegionDepth + 1e-6;
        Term addition = tables[(int)(nearWeatherDeck ? CorrosionRegion.A : CorrosionRegion.B)][trace, medium]
            .Noting(
                compartment.Space?.Kind == SpaceKind.FreshWater
                    ? "Hull 2.5.6 lists no fresh water; it is taken as water ballast."
                    : null)
            .Lacking(compartment.Gap);
        return medium == Medium.SeaOrAir ? addition : addition.Citing("hull/2.4.5").Citing("hull/2.5.5");
    }
}
