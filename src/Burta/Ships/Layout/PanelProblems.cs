using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>What can be wrong with one panel.</summary>
internal static class PanelProblems
{
    private const double Tolerance = PlanarMap.Tolerance;

    /// <summary>The names that a panel's stiffeners have as members.</summary>
    private static readonly string[] Reserved =
    [
        "frames",
        "intermediate-frames",
        "longitudinals",
        "stringers",
        "web-frames",
        "panting-beams",
        "flange",
    ];

    /// <summary>The faults that leave the panel without a line.</summary>
    public static IEnumerable<Problem> OfLine(Particulars ship, Section section, Panel panel)
    {
        int segments = panel.Corners.Count - 1;
        if (panel.Radii.Count > 0 && panel.Radii.Count != segments)
        {
            yield return At(
                section,
                panel,
                $"the line has {segments} segments, so 'radius' needs a list of {segments}; 0 is straight",
                "radius");
        }

        foreach (var (i, (a, b)) in panel.Corners.Zip(panel.Corners.Skip(1)).Index())
        {
            double radius = Math.Abs(panel.Radii.ElementAtOrDefault(i));
            if (a.DistanceTo(b) < 3 * Tolerance)
            {
                yield return At(section, panel, $"the points {a} and {b} are less than 30 mm apart; remove one", "line");
            }
            else if (radius > 0 && radius < a.DistanceTo(b) / 2 - Tolerance)
            {
                string least = Words.Figure(a.DistanceTo(b) / 2);
                yield return At(
                    section,
                    panel,
                    $"no arc of this radius reaches from {a} to {b}; it must be at least {least} m",
                    "radius");
            }
        }

        foreach (Point point in panel.Corners)
        {
            if (section.IsSymmetric && point.Y < -Tolerance)
            {
                yield return At(
                    section,
                    panel,
                    $"{point} lies to starboard; draw the port half (y ≥ 0), or say 'symmetric: false'",
                    "line");
            }
            else if (Math.Abs(point.Y) > 0.55 * ship.OwnBreadth + 0.5)
            {
                yield return At(
                    section,
                    panel,
                    $"{point} lies far outside the half-breadth of {Words.Figure(ship.OwnBreadth / 2)} m",
                    "line");
            }
        }
    }

    /// <summary>The strakes and stiffeners that do not fit on the line.</summary>
    public static IEnumerable<Problem> OfParts(Section section, Panel panel, Polyline line)
    {
        string length = Words.Figure(line.Length);
        foreach (Problem problem in OfStrakes(panel.Strakes, line.Length))
        {
            yield return At(section, panel, problem.Message, problem.Path);
        }

        foreach (Strake strake in panel.Strakes.Where(strake => !Suits(strake.Role, panel.Role)))
        {
            string message =
                $"a panel whose role is '{panel.Role.Word()}' has no {strake.Role!.Value.Word()} strake; "
                    + "correct one of the roles";
            yield return At(section, panel, message, "strakes", strake.Name!, "role");
        }

        double[] girths = [.. (panel.Longitudinals.Value ?? []).SelectMany(run => run.Girths).Order()];
        if (girths.Length > 0 && girths[^1] > line.Length + Tolerance)
        {
            string message =
                $"the last longitudinal would stand at {Words.Figure(girths[^1])} m on a line of {length} m; reduce 'count'";
            yield return At(section, panel, message, "longitudinals");
        }
        else if (girths.Zip(girths.Skip(1)).Any(pair => pair.Second - pair.First < 5 * Tolerance))
        {
            yield return At(
                section,
                panel,
                "two longitudinals stand in the same place; correct 'first' or 'spacing'",
                "longitudinals");
        }

        string heights =
            $"the panel runs from z = {Words.Figure(line.Bottom)} to {Words.Figure(line.Top)}; give heights above the base line";
        if (
            panel.Stringers.Value is { } stringers
            && (
                stringers.Heights.Any(z => z <= line.Bottom || z >= line.Top)
                || stringers.Heights.Distinct().Count() < stringers.Heights.Count))
        {
            yield return At(
                section,
                panel,
                $"each stringer needs its own height inside the panel: {heights}",
                "stringers",
                "heights");
        }

        if (panel.Frames.Value?.Intermediate is { } frames && (frames.From ?? frames.To) is not null)
        {
            var run = new Extent(frames.From ?? line.Bottom, frames.To ?? line.Top);
            if (run.Length <= 0 || !new Extent(line.Bottom, line.Top).Widened(Tolerance).Covers(run))
            {
                yield return At(
                    section, panel, $"'from' and 'to' must rise within the panel: {heights}", "frames", "intermediate");
            }
        }

        if (panel.IsShell && !panel.IsTight)
        {
            yield return At(section, panel, "the shell must be tight; remove 'tight: false'", "tight");
        }
    }

    /// <summary>Strakes whose widths do not add up to the given length. The paths start at <c>strakes</c>.</summary>
    public static IEnumerable<Problem> OfStrakes(IReadOnlyList<Strake> strakes, double length)
    {
        foreach (Strake strake in strakes.SkipLast(1).Where(strake => strake.Width is null))
        {
            yield return new(
                $"'{strake.Name}' needs a 'width'; only the last strake takes what is left", "strakes", strake.Name!);
        }

        foreach (Strake strake in strakes.Where(strake => Reserved.Contains(strake.Name)))
        {
            yield return new($"'{strake.Name}' names stiffeners; give the strake another name", "strakes", strake.Name!);
        }

        double before = strakes.SkipLast(1).Sum(strake => strake.Width ?? 0);
        if (strakes.Count > 0 && strakes[^1] is { Name: { } name } last)
        {
            if (before > length - Tolerance)
            {
                yield return new(
                    $"the strakes before '{name}' take {Words.Figure(before)} m of {Words.Figure(length)} m, and "
                        + "leave it nothing",
                    "strakes",
                    name);
            }
            else if (Math.Abs(before + last.Width - length ?? 0) > 2 * Tolerance)
            {
                yield return new(
                    $"{Words.Figure(length - before)} m is left for the last strake; correct its 'width' or leave it out",
                    "strakes",
                    name,
                    "width");
            }
        }
    }

    private static bool Suits(StrakeRole? strake, PanelRole panel) => (strake, panel) is (null, _)
        or (StrakeRole.Keel, PanelRole.Bottom)
        or (StrakeRole.Margin, PanelRole.InnerBottom)
        or (StrakeRole.Sheer or StrakeRole.Sternframe, PanelRole.Side)
        or (StrakeRole.DeckStringer, PanelRole.StrengthDeck or PanelRole.Deck);

    private static Problem At(Section section, Panel panel, string message, params string[] keys) =>
        new(message, ["sections", section.Name, "panels", panel.Name, .. keys]);
}
