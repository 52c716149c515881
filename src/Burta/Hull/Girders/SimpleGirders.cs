using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using static Burta.Hull.Girders.GirderFormulas;

namespace Burta.Hull.Girders;

/// <summary>Web frames, transverses and stringers as simple girders (13.6.2, 13.6.3).</summary>
[Clause("hull/3.2.2.1", NoGirder)]
[Clause("hull/3.2.2.3", NoGirder)]
[Clause("hull/3.2.3", NoGirder)]
[Clause("hull/13.6.2.1", NoGirder)]
[Clause("hull/13.6.2.2", NoGirder)]
[Clause("hull/13.6.3.1", NoGirder)]
[Clause("hull/13.6.3.2", NoGirder)]
internal static class SimpleGirders
{
    public const string ModulusId = "hull/13.6.2.1";

    public const string NoGirder = "no girder, web frame or supporting stringer is described";
    public const string EndAreaName = "web area at the ends";

    /// <param name="girder">The girder.</param>
    /// <param name="cutOuts">The depth of web that is lost at its ends, in mm.</param>
    public static void Check(Stiffener girder, Term cutOuts)
    {
        Beam beam = girder.Beam;
        Trace trace = beam.Ship.Trace;
        Term hs = Max(trace.Given(beam.Profile.WebHeight, "h", Unit.Mm, "depth of the web") - cutOuts, 0)
            .Named("hs", Unit.Mm, "net depth of the web");
        Term m = EndsOf(girder) == BeamEnds.FixedFixed
            ? trace.Derived(10, "m", Unit.None, "bending moment factor")
            : BeamFormulas.MomentFactor(ShapeOf(girder), EndsOf(girder));
        GirderEnd end = girder.Run switch
        {
            _ when girder.IsUnderDeck => GirderEnd.Deck,
            Run.Vertical => GirderEnd.VerticalLowerEnd,
            _ => GirderEnd.Horizontal,
        };
        foreach (LoadCase load in girder.Loads)
        {
            Term p = girder.Pressure(load);
            Term sigma = girder.GirderStress?.Invoke(load.Kind)
                ?? (160 * beam.K).Named("sigma", Unit.MPa, "permissible stress of a transverse girder");
            if (PressurePlating.HasStress(girder.Findings, ModulusId, sigma))
            {
                girder.Findings.Require(
                    ModulusId,
                    Quantity.Modulus,
                    beam.Carries(Modulus(girder.Span, girder.Spacing, p, m, sigma).Citing("hull/13.6.2.2")));
            }

            Term c = AreaFactor(girder.IsOnCollisionBulkhead ? GirderCase.CollisionBulkhead
                : load.Kind == LoadKind.Flooding ? GirderCase.FloodedBulkhead
                : GirderCase.Other);
            Term area = EndArea(c, ShearFactor(end), girder.Span, girder.Spacing, p, beam.Material.K, hs, beam.WebCorrosion);
            girder.Findings.Require("hull/13.6.3.1", EndAreaName, WebArea(hs, beam.Web).AtLeast(area, Unit.Cm2));
            girder.Findings.Require(
                "hull/13.6.3.2",
                "web area at mid-span",
                WebArea(hs, beam.Web).AtLeast((0.5 * area).Named("A", Unit.Cm2, "half the area at the ends"), Unit.Cm2));
        }

        if (beam.Profile.FlangeThickness > 0)
        {
            Term flange = trace.Derived(
                beam.Profile.FlangeWidth * beam.Profile.FlangeThickness / 100, "Am", Unit.Cm2, "area of the flange");
            girder.Findings.Require(
                "hull/3.2.2.1",
                "area of attached plating",
                StiffenerFormulas.AttachedArea(beam.Breadth, beam.Plating).AtLeast(flange, Unit.Cm2));
        }
    }

    /// <summary>The slots that the file gives, or else those for the stiffeners that pass through the web.</summary>
    public static Term CutOuts(Trace trace, double? given, IEnumerable<StiffenerSet> passing) =>
        trace.GivenOrAssumed(
            given,
            passing.Select(group => group.Profile.Height).DefaultIfEmpty().Max(),
            "hc",
            Unit.Mm,
            "depth of the slots in the web");

    public static Term AttachedBreadth(Ends? ends, Term span, Term b1, Term b2, Term b, Term carried) =>
        GirderFormulas.AttachedBreadth(
            BreadthFactor(
                ReducedSpan(
                    span,
                    ends is { Lower.IsFixed: false, Upper.IsFixed: false } ? GirderEnds.BothPinned : GirderEnds.BothFixed),
                b,
                carried),
            b1,
            b2);

    public static Term LongitudinalStress(Surroundings section, double z, Term k, Term? x = null)
    {
        GirderLevel level = section.Level(z);
        return PlatingFormulas.AlongShip(
            GirderFormulas.LongitudinalStress(k, level.F, level.Zalpha, level.Zn),
            k,
            x ?? section.X,
            section.Ship.L0,
            flooded: false);
    }

    public static LoadShape ShapeOf(Stiffener girder) => girder.Run == Run.Vertical ? LoadShape.Triangular : LoadShape.Uniform;

    public static BeamEnds EndsOf(Stiffener girder) => girder.Ends switch
    {
        null or { AreFixed: true } => BeamEnds.FixedFixed,
        { Lower.IsFixed: false, Upper.IsFixed: false } => BeamEnds.PinnedPinned,
        _ => BeamEnds.PinnedFixed,
    };
}
