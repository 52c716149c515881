using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Members;

internal enum Run
{
    Longitudinal,

    /// <summary>Level, across the ship.</summary>
    Transverse,

    Vertical,
}

/// <summary>The load points of one span.</summary>
internal sealed record SpanPoints(Site Middle, Site? Start = null, Site? End = null);

/// <summary>One span of a stiffener or simple girder, with its loads, wherever in the ship it stands.</summary>
internal sealed record Stiffener
{
    // Shared with its copies, so that a trial of another profile finds the pressures known.
    private readonly List<(LoadCase Load, SpanPoints[] Points, Term Pressure)> pressures = [];

    public required MemberFindings Findings { get; init; }

    /// <summary>The path of its entry in the file.</summary>
    public required string Key { get; init; }

    public required Beam Beam { get; init; }

    public required Run Run { get; init; }

    public required Term Span { get; init; }

    /// <summary>The breadth of plating whose load it takes.</summary>
    public required Term Spacing { get; init; }

    public required Ends? Ends { get; init; }

    /// <summary>The places where the span may lie; more than one where supports divide it that the file does not place.</summary>
    public required SpanPoints[] Points { get; init; }

    public required LoadCase[] Loads { get; init; }

    /// <summary>The space that it stands in.</summary>
    public required Compartment Inside { get; init; }

    /// <summary>The permissible stress of a member that shares in the hull girder's bending.</summary>
    public Func<LoadKind, Term>? GirderStress { get; init; }

    /// <summary>The checks of a girder, to be run on a copy with a trial profile.</summary>
    public Action<Stiffener>? CheckAgain { get; init; }

    public bool IsUnderDeck { get; init; }

    /// <summary>A strut joins it at mid-span to its like across the double bottom (6.3.3.3).</summary>
    public bool IsStrutted { get; init; }

    public bool IsMainFrame { get; init; }

    public bool IsOnCollisionBulkhead { get; init; }

    public string BracketsKey => $"{Key}.ends (each bracket's arm, depth and t)";

    public ShipTerms Ship => Beam.Ship;

    /// <summary>The pressure at mid-span, or the mean of those at the ends if that is greater (13.1.3).</summary>
    public Term Pressure(LoadCase load)
    {
        foreach (var (known, points, pressure) in pressures)
        {
            if (ReferenceEquals(known, load) && points == Points)
            {
                return pressure;
            }
        }

        pressures.Add((load, Points, Greatest(load)));
        return pressures[^1].Pressure;
    }

    private Term Greatest(LoadCase load)
    {
        Term greatest = Over(Points[0], load);
        for (int i = 1; i < Points.Length; i++)
        {
            greatest = Governing(greatest, Over(Points[i], load));
        }

        return greatest;
    }

    private static Term Over(SpanPoints span, LoadCase load)
    {
        Term middle = load.At(span.Middle);
        Term mean = span is { Start: { } start, End: { } end } ? (load.At(start) + load.At(end)) / 2 : middle;
        return mean > middle.Value * (1 + 1e-9) ? mean.Named("p", Unit.KPa, "mean of the pressures at the ends", "hull/13.1.3") : middle;
    }
}

/// <summary>A stiffener or girder in its place on a panel.</summary>
/// <param name="Member">The stiffener.</param>
/// <param name="Panel">Its panel.</param>
/// <param name="Plates">The strakes that it stands on.</param>
/// <param name="Heights">The heights of the plating that it holds.</param>
/// <param name="Girth">Where it stands along the panel; for a frame, the middle of its bay.</param>
/// <param name="Bay">The span of a frame or web frame.</param>
internal sealed record PanelStiffener(
    Stiffener Member, PanelLayout Panel, IReadOnlyList<Plate> Plates, Extent Heights, double Girth, Bay? Bay)
{
    public MemberFindings Findings => Member.Findings;

    public Beam Beam => Member.Beam;

    public Surroundings Section => Plates[0].Section;

    /// <summary>The spacing of the panel's main frames, whether or not intermediate ones stand between them.</summary>
    public Term MainSpacing => PlateFields.FrameSpacing(Section, Panel.Panel.Frames.Value!);
}
