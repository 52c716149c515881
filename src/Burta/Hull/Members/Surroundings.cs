using Burta.Geometry;
using Burta.Hull.HullGirder;
using Burta.Hull.Loads;
using Burta.Ships.Layout;

namespace Burta.Hull.Members;

/// <summary>Where a point lies in the hull girder, in the symbols of 13.1.2.</summary>
/// <param name="Above">It lies above the neutral axis.</param>
/// <param name="F">The stress factor of the deck or the bottom, whichever is on its side of the axis.</param>
/// <param name="Zalpha">Its distance from that deck or bottom.</param>
/// <param name="Zn">The axis's distance from the same.</param>
internal readonly record struct GirderLevel(bool Above, Term F, Term Zalpha, Term Zn);

/// <summary>What the members of one section share, worked out before any of them is checked.</summary>
internal sealed class Surroundings(Motions motions, GirderStrength strength, GirderSection girder)
{
    // Trials on several threads share these, so each is held by one reference.
    private readonly Moments?[] moments = new Moments?[2];
    private Loaded? latest;

    public ShipTerms Ship => motions.Ship;

    public Trace Trace => Ship.Trace;

    public SectionLayout Layout => girder.Layout;

    public Term X { get; } = motions.Ship.X(girder.Layout.X);

    public Term FrameSpacing { get; } = motions.Ship.FrameSpacing(girder.Layout.X);

    public Term DeckFactor => strength.DeckFactor;

    public Term BottomFactor => strength.BottomFactor;

    /// <summary>The distance forward of amidships, as a share of the rule length.</summary>
    public double Station => Ship.Particulars.Station(Layout.X);

    public double NeutralAxis => girder.NeutralAxis;

    public GirderSection Girder => girder;

    public GirderLoads Loads => strength.Loads;

    public Term Inertia => girder.Inertia;

    /// <summary>
    /// The hull girder's compression at a height: in sagging above the neutral axis, in hogging below (13.3.2.7).
    /// </summary>
    public Term Compression(double z, Term k)
    {
        Bending bending = z > NeutralAxis ? Bending.Sagging : Bending.Hogging;
        Term lever = Trace.Derived(Math.Abs(z - NeutralAxis), "z", Unit.M, "distance from the neutral axis");
        var (still, wave) = moments[(int)bending] ??= new(Loads.StillWater(bending, X), Loads.Wave(bending, X));
        return Buckling.BucklingFormulas.Compression(still, wave, Inertia, lever, k);
    }

    /// <summary>Narrows the hull girder's capacity to the moment that gives this compression at a height.</summary>
    public void Withstands(double z, Term stress)
    {
        if (Math.Abs(z - NeutralAxis) > 1e-3)
        {
            Term lever = Trace.Derived(Math.Abs(z - NeutralAxis), "z", Unit.M, "distance from the neutral axis");
            girder.Capacity.LimitBending(
                z > NeutralAxis ? Bending.Sagging : Bending.Hogging, stress * Inertia / (100_000 * lever));
        }
    }

    /// <summary>The pressures at a girth, which are those of its neighbour if both lie alike between the same spaces.</summary>
    public LoadCase[] LoadsOn(PanelLayout panel, double girth)
    {
        var (stretch, tangent) = (panel.StretchAt(girth), panel.Line.Tangent(girth));
        return latest is { } known && known.Panel == panel && ReferenceEquals(known.Stretch, stretch) && known.Tangent == tangent
            ? known.Loads
            : (latest = new(panel, stretch, tangent, PanelLoads.On(Layout, panel, girth))).Loads;
    }

    public Site At(Point point) => motions.At(Layout.X, point);

    public GirderLevel Level(double z)
    {
        bool above = z > girder.NeutralAxis;
        Term distance = Trace.Derived(
            Math.Max(above ? Layout.DeckHeight - z : z - girder.Keel, 0),
            "zalpha",
            Unit.M,
            above ? "depth under the deck" : "height above the keel");
        Term axis = !girder.IsWhole ? girder.Inertia : above ? girder.ToDeck : girder.ToKeel;
        return new GirderLevel(above, above ? DeckFactor : BottomFactor, distance, axis);
    }

    private sealed record Moments(Term Still, Term Wave);

    private sealed record Loaded(PanelLayout Panel, Stretch Stretch, Point Tangent, LoadCase[] Loads);
}
