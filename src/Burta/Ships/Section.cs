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

    public Fitted<Floors> Floors { get; init; }

    public Fitted<Bulwark> Bulwark { get; init; }

    public Fitted<BilgeKeel> BilgeKeel { get; init; }

    /// <summary>Half-round bars on the bulwark and the side, in way of trawl gallows.</summary>
    public bool? HasChafingBars { get; init; }

    public string Key(string key) => $"sections.{Name}.{key}";
}

internal sealed record SpacePoint(string Space, Point Point);

internal sealed record BilgeKeel(Point Tip);
