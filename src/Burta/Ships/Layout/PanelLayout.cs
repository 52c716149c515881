using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>A part of a panel that has the same thing on each side all along. Its extent is in girth.</summary>
internal sealed record Stretch(Extent Girths, Compartment Left, Compartment Right)
{
    public bool IsExposed => Left.IsOutside || Right.IsOutside;

    public Compartment[] Sides { get; } = Left == Right ? [Left] : [Left, Right];
}

/// <summary>A strake in its place along a panel.</summary>
internal sealed record PlacedStrake(Strake Strake, string Id, Extent Girths, Polyline Line, Steel? Steel)
{
    public Extent Heights => new(Line.Bottom, Line.Top);
}

/// <summary>The part of a panel between two of the panels or stringers that hold it.</summary>
/// <param name="Girths">On this panel.</param>
/// <param name="Reach">From support to support, which may lie on the next panels where this one ends unheld.</param>
internal sealed record Bay(Extent Girths, Polyline Reach);

/// <summary>A panel with what the geometry says of it: its line, what lies beside it, and where it is held.</summary>
internal sealed class PanelLayout
{
    private static readonly Lazy<Bay[]> NoSpans = new(() => []);

    public required Section Section { get; init; }

    public required Panel Panel { get; init; }

    public required Polyline Line { get; init; }

    /// <summary>1 if the stiffeners stand to the left of the line, −1 if to the right.</summary>
    public required int Hand { get; init; }

    public required IReadOnlyList<Stretch> Stretches { get; init; }

    public required IReadOnlyList<PlacedStrake> Strakes { get; init; }

    /// <summary>The girths at which other panels or knuckles hold it.</summary>
    public required IReadOnlyList<double> Junctions { get; init; }

    /// <summary>The girths at which its frames are held: the junctions, deck girders and supporting stringers.</summary>
    public IReadOnlyList<double> Supports => field ??=
        [
            .. Junctions.Concat(DeckGirders)
            .Concat(Panel.Stringers.Value is { Kind: StringerKind.Supporting } ? StringerGirths : []).Order(),
        ];

    /// <summary>The girths at which its plating is held, ascending: the supports and the longitudinals.</summary>
    public IReadOnlyList<double> Lines => field ??= [.. Supports.Concat(Array.ConvertAll(Longitudinals, one => one.Girth)).Order()];

    /// <summary>The girths at which deck girders run under it.</summary>
    public IReadOnlyList<double> DeckGirders { get; init; } = [];

    public IEnumerable<double> StringerGirths =>
        (Panel.Stringers.Value?.Heights ?? []).Select(Line.GirthAtHeight).OfType<double>();

    /// <summary>Measured on demand, as few panels have frames, and each span may run on over many panels.</summary>
    public Lazy<Bay[]> FrameSpans { private get; set; } = NoSpans;

    public Lazy<Bay[]> WebFrameSpans { private get; set; } = NoSpans;

    /// <summary>The spans of its frames.</summary>
    public IReadOnlyList<Bay> Bays => FrameSpans.Value;

    /// <summary>The spans of its web frames, which stringers do not hold.</summary>
    public IReadOnlyList<Bay> WebFrameBays => WebFrameSpans.Value;

    /// <summary>
    /// The unstiffened widths between supports and longitudinals, in girth. The end ones may run past the panel.
    /// </summary>
    public Extent[] Fields { get; set; } = [];

    public PanelRole Role => Panel.Role;

    public string Id => field ??= $"{Section.Name}/{Panel.Name}";

    public Extent Girths => new(0, Line.Length);

    public Extent Heights => new(Line.Bottom, Line.Top);

    /// <summary>It stands on the centre plane, and so has no mirror image.</summary>
    public bool IsCentral => SectionLayout.LiesOnCentrePlane(Line);

    /// <summary>A curved bilge with no frames, and one longitudinal at most.</summary>
    public bool IsBareBilge =>
        Role == PanelRole.Bilge
        && Panel.Radii.Any(radius => radius > 0)
        && Panel.Frames.Value is null
        && Longitudinals.Length <= 1;

    public (Longitudinals Group, double Girth)[] Longitudinals => field ??=
        [.. from run in Panel.Longitudinals.Value ?? [] from girth in run.Girths select (run, girth)];

    /// <summary>The girths over which intermediate frames run, if there are any.</summary>
    public Extent? Intermediates
    {
        get
        {
            if (Panel.Frames.Value?.Intermediate is not { } frames)
            {
                return null;
            }

            var (low, high) = Line.Start.Z <= Line.End.Z ? (0, Line.Length) : (Line.Length, 0.0);
            double from = frames.From > Line.Bottom ? Line.GirthAtHeight(frames.From.Value) ?? high : low;
            double to = frames.To < Line.Top ? Line.GirthAtHeight(frames.To.Value) ?? low : high;
            return new Extent(Math.Min(from, to), Math.Max(from, to));
        }
    }

    /// <summary>The girths, ascending, at which a space beside it or its intermediate frames begin or end.</summary>
    public double[] Changes => field ??=
    [
        .. Stretches.Select(stretch => stretch.Girths.To).Concat(Intermediates is { } run ? [run.From, run.To] : [])
            .Distinct().Order(),
    ];

    public PanelLayout Resized(Section section, Panel panel) => new()
    {
        Section = section,
        Panel = panel,
        Line = Line,
        Hand = Hand,
        Stretches = Stretches,
        Strakes = ReferenceEquals(panel, Panel) ? Strakes
            : [.. Strakes.Select(
                (strake, i) => strake with { Strake = panel.Strakes[i], Steel = panel.Strakes[i].Steel ?? panel.Steel })],
        Junctions = Junctions,
        DeckGirders = DeckGirders,
        FrameSpans = FrameSpans,
        WebFrameSpans = WebFrameSpans,
        Fields = Fields,
    };

    public bool HasSameLines(PanelLayout other) =>
        ReferenceEquals(Panel, other.Panel)
        || Longitudinals.Select(one => one.Girth).SequenceEqual(other.Longitudinals.Select(one => one.Girth));

    public string Key(string key) => Section.Key($"panels.{Panel.Name}.{key}");

    /// <summary>The direction in which a stiffener's web stands.</summary>
    public Point Normal(double girth) => Line.Tangent(girth).Left * Hand;

    public Stretch StretchAt(double girth)
    {
        int i = 0;
        while (i < Stretches.Count - 1 && !(girth <= Stretches[i].Girths.To))
        {
            i++;
        }

        return Stretches[i];
    }

    /// <summary>What the stiffeners stand in.</summary>
    public Compartment Inside(double girth) => Hand > 0 ? StretchAt(girth).Left : StretchAt(girth).Right;

    /// <summary>What rests on the panel here, or null if the panel is upright.</summary>
    public Compartment? Above(double girth) => Line.Tangent(girth).Y switch
    {
        > 0.01 => StretchAt(girth).Left,
        < -0.01 => StretchAt(girth).Right,
        _ => null,
    };

    public Extent HeightsOf(Extent girths)
    {
        var (bottom, top) = Line.HeightsBetween(girths.From, girths.To);
        return new Extent(bottom, top);
    }

    /// <summary>The fields on the two sides of a stiffener; the same one twice at an end of the panel.</summary>
    public (Extent Before, Extent After) FieldsBeside(double girth)
    {
        int first = -1, last = -1;
        for (int i = 0; i < Fields.Length; i++)
        {
            (first, last) = Fields[i].Widened(PlanarMap.Tolerance).Contains(girth) ? (first < 0 ? i : first, i) : (first, last);
        }

        return (Fields[first], Fields[last]);
    }

    public bool HasLongitudinalAt(double girth) => Array.Exists(Longitudinals, one => Math.Abs(one.Girth - girth) <= PlanarMap.Tolerance);

    public bool IsHeldAt(double girth) => Supports.Any(support => Math.Abs(support - girth) <= PlanarMap.Tolerance);
}
