using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Details;
using Burta.Hull.Girders;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;

namespace Burta.Hull.Decks;

/// <summary>One span of a deck girder.</summary>
/// <param name="Girder">The girder.</param>
/// <param name="Between">Its supports, in x or in y.</param>
/// <param name="Spot">The deck over its middle.</param>
/// <param name="Span">As it is checked.</param>
/// <param name="Breadth">Of the deck that it carries, with that which other girders put on it.</param>
internal sealed record GirderSpan(DeckGirder Girder, Extent Between, DeckSpot Spot, Term Span, Term Breadth)
{
    public (double X, double Y) At(double along) => Girder.IsLongitudinal ? (along, Girder.Y.From) : (Girder.X.From, along);

    /// <summary>The deck area that it hands on at a point, or null if it does not end there.</summary>
    public Term? AreaAt(double x, double y, double z)
    {
        double own = Girder.Y.Widened(DeckGirders.Near).Contains(y) ? y : -y;
        if (Math.Abs(z - Girder.Z) > DeckSpot.Reach
            || new[] { At(Between.From), At(Between.To) }.All(end => double.Hypot(end.X - x, end.Y - own) > DeckGirders.Near))
        {
            return null;
        }

        // A transverse that starts on the centre plane meets its twin there.
        bool isPair = !Girder.IsLongitudinal && Math.Abs(y) <= DeckGirders.Near && Girder.Y.From * Girder.Y.To >= 0;
        return (Breadth * Between.Length / (isPair ? 1 : 2)).Named("A", Unit.M2, $"deck that {Girder.Name} hands on");
    }
}

/// <summary>Deck girders and hatch end beams, as simple girders between their pillars and bulkheads (8.3.3.1).</summary>
[Clause("hull/3.2.2.7", "no deck girder runs along a hatch")]
internal sealed class DeckGirders
{
    /// <summary>Two members meet if their positions agree this well, in m.</summary>
    public const double Near = 0.15;

    private readonly HullCheck hull;
    private readonly IReadOnlyList<DeckGirder> girders;

    public DeckGirders(HullCheck hull)
    {
        this.hull = hull;
        girders = Ship.DeckGirders.Each(hull.Ledger.Ship, "deck-girders", SimpleGirders.ModulusId, "hull/8.3.3.4");
        GirderSpan[] alone = [.. girders.SelectMany(SpansOf)];
        Spans = [.. alone.Select(span => WithResting(span, alone, depth: 3))];
        foreach (GirderSpan span in Spans)
        {
            Check(span);
        }
    }

    public IReadOnlyList<GirderSpan> Spans { get; }

    private Ship Ship => hull.Ship.Ship;

    /// <summary>The deck's loads, and that of any hatch cover which rests there.</summary>
    public static LoadCase[] Loads(Ship ship, DeckSpot spot, double x, double y, double z) => [
        .. spot.Loads,
        .. from hatch in ship.Hatches.Value ?? []
           where hatch.Load is not null && hatch.Extent.Widened(Near).Contains(x) && Math.Abs(y) <= hatch.Breadth / 2 + Near
               && Math.Abs(hatch.Z - z) <= DeckSpot.Reach
           select new LoadCase(LoadKind.Internal, site =>
               CargoFormulas.GeneralCargo(
                   site.Acceleration,
                   spot.Section.Ship.Trace.Given(hatch.Load!.Value, "q", Unit.TonnesPerM2, $"cargo on {hatch.Name}"))),
    ];

    private MemberFindings FindingsOf(DeckGirder girder) =>
        hull.Ledger.For($"deck-girders/{girder.Name}", girder.Set.Profile.Name);

    private IEnumerable<double> Supports(DeckGirder girder)
    {
        Pillar[] pillars =
            [.. (Ship.Pillars.Value ?? []).Where(pillar => Math.Abs(pillar.Heights.To - girder.Z) <= DeckSpot.Reach)];
        return girder.IsLongitudinal
            ? pillars.Where(pillar => Math.Abs(Math.Abs(pillar.Y) - Math.Abs(girder.Y.From)) <= Near).Select(pillar => pillar.X)
                .Concat(
                    Ship.Bulkheads.Where(
                        one => one.Heights.From < girder.Z - DeckSpot.Reach
                            && one.Heights.To >= girder.Z - DeckSpot.Reach).Select(one => one.X))
            : pillars.Where(pillar => Math.Abs(pillar.X - girder.X.From) <= Near)
                .SelectMany(pillar => new[] { pillar.Y, -pillar.Y });
    }

    private IEnumerable<GirderSpan> SpansOf(DeckGirder girder)
    {
        Extent run = girder.IsLongitudinal ? girder.X : girder.Y;
        double[] stops = [run.From, .. Supports(girder).Where(run.Widened(-Near).Contains).Distinct().Order(), run.To];
        foreach (Extent between in stops.Zip(stops.Skip(1), (from, to) => new Extent(from, to)))
        {
            double x = girder.IsLongitudinal ? between.Middle : girder.X.From;
            if (DeckSpot.At(hull, x, girder.IsLongitudinal ? girder.Y.From : null, girder.Z) is not { } spot)
            {
                FindingsOf(girder).Need(DeckSpot.Missing(x, girder.Z), SimpleGirders.ModulusId);
                continue;
            }

            var (b1, b2) = Neighbours(girder, spot, x);
            Term breadth = girder.IsLongitudinal
                ? hull.Ship.Trace.Overridable(girder.Breadth, (b1 + b2) / 2, "b", Unit.M, "loaded breadth")
                : hull.Ship.Trace.Given(girder.Breadth, "b", Unit.M, "loaded breadth", $"{girder.Key}.breadth");
            yield return new(
                girder, between, spot,
                hull.Ship.Trace.Overridable(girder.Set.Span, between.Length, "l", Unit.M, "span"), breadth);
        }
    }

    // The distances to the next lines of support on each side of a longitudinal girder.
    private (double Inboard, double Outboard) Neighbours(DeckGirder girder, DeckSpot spot, double x)
    {
        double y = Math.Abs(girder.Y.From);
        double[] lines = [
            .. Walls(spot)
                .Concat(
                    girders.Where(
                        other => other.IsLongitudinal && other.X.Contains(x)
                            && Math.Abs(other.Z - girder.Z) <= DeckSpot.Reach).Select(other => other.Y.From))
                .SelectMany(line => new[] { line, -line }),
        ];
        return (y - lines.Where(line => line < y - Near).DefaultIfEmpty(y).Max(),
            lines.Where(line => line > y + Near).DefaultIfEmpty(y).Min() - y);
    }

    // Where the side or a longitudinal bulkhead holds the deck from below.
    private static IEnumerable<double> Walls(DeckSpot spot)
    {
        double z = spot.Panel.Line.At(spot.Girth).Z;
        return spot.Section.Layout.Panels.Where(
            panel => panel.Panel.IsBulkhead && panel.Line.Bottom < z - DeckSpot.Reach && panel.Line.Top >= z - DeckSpot.Reach)
            .Select(panel => panel.Line.At(panel.Line.Nearest(new Point(0, z)).Girth).Y).Append(spot.Edge);
    }

    // A point load P is taken as a spread load of 2 P, which gives no less moment and no less shear.
    private static GirderSpan WithResting(GirderSpan span, GirderSpan[] all, int depth)
    {
        Term[] areas = [
            .. from other in depth > 0 ? all : []
               where other.Girder.IsLongitudinal != span.Girder.IsLongitudinal
               from along in (
                   other.Girder.IsLongitudinal
                       ? new[] { other.Girder.Y.From, -other.Girder.Y.From }
                       : [other.Girder.X.From]).Distinct()
               let point = span.At(along)
               where span.Between.Widened(-Near).Contains(along) && other.AreaAt(point.X, point.Y, span.Girder.Z) is not null
               select WithResting(other, all, depth - 1).AreaAt(point.X, point.Y, span.Girder.Z)!.Value,
        ];
        return areas.Length == 0 ? span : span with
        {
            Breadth = (span.Breadth + 2 * areas.Aggregate((sum, area) => sum + area) / span.Between.Length)
                .Named("b", Unit.M, "loaded breadth, with the girders that rest on it"),
        };
    }

    private void Check(GirderSpan span)
    {
        var (girder, spot, set) = (span.Girder, span.Spot, span.Girder.Set);
        var (x, y) = span.At(span.Between.Middle);
        MemberFindings findings = FindingsOf(girder);
        foreach (double end in new[] { span.Between.From, span.Between.To }.Where(end => !IsHeld(span, end)))
        {
            findings.Need(
                $"pillars (one at x = {Words.Figure(span.At(end).X)}, y = {Words.Figure(span.At(end).Y)}, for '{girder.Name}')",
                SimpleGirders.ModulusId);
        }

        Panel panel = spot.Panel.Panel;
        StiffenerSet[] passing = girder.IsLongitudinal
            ? [.. new[] { panel.Frames.Value }.OfType<StiffenerSet>()]
            : [.. panel.Longitudinals.Value ?? []];
        Beam beam = Beam.On(
            spot.Plates.MinBy(plate => plate.Thickness.Value)!,
            set.Profile,
            hull.Ship.MaterialOf(set.Steel),
            Attached(span, x, y),
            Corrosion.OfMember(hull.Ship.Trace, spot.Below, girder.Z, horizontal: false)) with
        {
            FlangeCorrosion = Corrosion.OfMember(hull.Ship.Trace, spot.Below, girder.Z, horizontal: true),
            CurvedFlange = GirderProportions.CurvedFlange(set),
        };
        var member = new Stiffener
        {
            Findings = findings,
            Key = girder.Key,
            Beam = beam,
            Run = girder.IsLongitudinal ? Run.Longitudinal : Run.Transverse,
            Span = span.Span,
            Spacing = span.Breadth,
            Ends = set.Ends,
            Points = [new(hull.Motions.At(x, new Point(y, girder.Z)))],
            Loads = Loads(Ship, spot, x, y, girder.Z),
            Inside = spot.Below,
            IsUnderDeck = true,
            GirderStress = girder.IsLongitudinal ? _ =>
                SimpleGirders.LongitudinalStress(spot.Section.Section, girder.Z, beam.K, hull.Ship.X(x)) : null,
        };
        MinimumThickness.Check(member, "hull/13.2.4.4", 5, MinimumFormulas.GirderFactor(MinimumThickness.SpaceOf(spot.Below)));
        hull.CheckGirder(member, set, passing, "hull/13.2.4.4", onDeckOrBottom: true);
    }

    private Term Attached(GirderSpan span, double x, double y)
    {
        DeckGirder girder = span.Girder;
        if ((Ship.Hatches.Value ?? [])
            .Any(
                hatch => Math.Abs(hatch.Z - girder.Z) <= DeckSpot.Reach && hatch.Extent.Widened(Near).Contains(x)
                    && Math.Abs(y) <= hatch.Breadth / 2 + Near))
        {
            double beside = girder.IsLongitudinal ? Neighbours(girder, span.Spot, x).Outboard : girder.Breadth ?? 0;
            return DetailFormulas.OfCoaming(
                span.Span, hull.Ship.Trace.Derived(beside, "d", Unit.M, "breadth of the deck beside the hatch"));
        }

        var (b1, b2) = Neighbours(girder, span.Spot, x);
        Term own = girder.IsLongitudinal
            ? hull.Ship.Trace.Derived((b1 + b2) / 2, "b", Unit.M, "breadth of its deck")
            : hull.Ship.Trace.Given(girder.Breadth, "b", Unit.M, "loaded breadth", $"{girder.Key}.breadth");
        return SimpleGirders.AttachedBreadth(girder.Set.Ends, span.Span, own, own, own, 0);
    }

    private bool IsHeld(GirderSpan span, double end)
    {
        var (x, y) = span.At(end);
        DeckGirder girder = span.Girder;
        return Supports(girder).Any(at => Math.Abs(at - end) <= Near)
            || (!girder.IsLongitudinal && Walls(span.Spot).Any(wall => Math.Abs(Math.Abs(wall) - Math.Abs(y)) <= DeckSpot.Reach))
            || girders.Any(
                other => other.IsLongitudinal != girder.IsLongitudinal && Math.Abs(other.Z - girder.Z) <= DeckSpot.Reach
                && other.X.Widened(Near).Contains(x)
                && (other.Y.Widened(Near).Contains(y) || other.Y.Widened(Near).Contains(-y)));
    }
}
