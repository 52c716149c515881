using Burta.Geometry;

namespace Burta.Ships;

/// <summary>A cross-section: the port half, unless it is not symmetric.</summary>
internal sealed record Section
{
    public required string Name { get; init; }

    public required double X { get; init; }

    public bool IsSymmetric { get; init; } = true;

    public IReadOnlyList<SpacePoint> Spaces { get; init; } = [];

    public required IReadOnlyList<Panel> Panels { get; init; }

    /// <summary>Between the centre plane and the waterlines above the load line, in degrees.</summary>
    public double? WaterlineAngle { get; init; }

    /// <summary>The greatest of its members, by the Common Structural Rules.</summary>
    public double? BucklingUtilisation { get; init; }

    public ShearCorrections? ShearCorrections { get; init; }

    public Fitted<Floors> Floors { get; init; }

    public Fitted<Bulwark> Bulwark { get; init; }

    public Fitted<BilgeKeel> BilgeKeel { get; init; }

    /// <summary>Half-round bars on the bulwark and the side, in way of trawl gallows.</summary>
    public bool? HasChafingBars { get; init; }

    public string Key(string key) => $"sections.{Name}.{key}";
}

/// <summary>What an analysis adds to the shear force in a side and in a longitudinal bulkhead.</summary>
internal sealed record ShearCorrections(Term Side, Term Bulkhead);

internal sealed record SpacePoint(string Space, Point Point);

internal sealed record BilgeKeel(Point Tip);
