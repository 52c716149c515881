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

    public Fitted<Floors> Floors { get; init; }

    public Fitted<Bulwark> Bulwark { get; init; }

    public Fitted<BilgeKeel> BilgeKeel { get; init; }

    /// <summary>Half-round bars on the bulwark and the side, in way of trawl gallows.</summary>
    public bool? HasChafingBars { get; init; }

    public string Key(string key) => $"sections.{Name}.{key}";
}

internal sealed record SpacePoint(string Space, Point Point);

/// <summary>A face plate, in mm.</summary>
/// <param name="Width">Over all.</param>
/// <param name="Thickness">As built.</param>
/// <param name="TrippingBrackets">The distance between its tripping brackets, in m.</param>
internal sealed record Flange(double Width, double Thickness, double? TrippingBrackets);

/// <summary>The plate floors. Depth and flange belong to a single bottom.</summary>
internal sealed record Floors(double Thickness, double? Spacing, double? Depth, Flange? Flange, Steel? Steel);

internal sealed record Bulwark(
    double Height, double? RuleHeight, double Thickness, Steel? Steel, double? StaySpacing, Clearance Clearance);

internal sealed record BilgeKeel(Point Tip);
