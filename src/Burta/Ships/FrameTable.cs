namespace Burta.Ships;

internal sealed record FrameRange(double From, double To, double Spacing);

/// <summary>
/// The frame spacing along the ship. The ranges follow each other, and the first and the last run on without end.
/// </summary>
internal sealed record FrameTable(IReadOnlyList<FrameRange> Ranges, double FrameZero = 0)
{
    public static FrameTable Uniform(double spacing) => new([new FrameRange(0, 1, spacing)]);

    public double X(double frame) => FrameZero + FromFirst(frame) - FromFirst(0);

    /// <summary>On a frame where the spacing changes, the wider of the two.</summary>
    public double SpacingAt(double x) => Ranges
        .Where((range, i) => (i == 0 || x >= X(range.From) - 1e-6) && (i == Ranges.Count - 1 || x <= X(range.To) + 1e-6))
        .Select(range => range.Spacing)
        .DefaultIfEmpty(Ranges.Max(range => range.Spacing))
        .Max();

    private double FromFirst(double frame) =>
        Ranges
            .Select(
                (range, i) =>
                {
                    double reached = Math.Min(
                        i == 0 ? frame : Math.Max(frame, range.From), i == Ranges.Count - 1 ? double.MaxValue : range.To);
                    return (reached - range.From) * range.Spacing;
                })
            .Sum();
}
