using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>Finds the closed regions of a section, and the space that each one holds.</summary>
internal sealed class Compartments
{
    private readonly Section section;
    private readonly PlanarMap map;
    private readonly Groups regions;
    private readonly Dictionary<int, Compartment> byRegion = [];

    // The map's lines are the section's panels, and then the stretches of the centre plane that no panel covers.
    public Compartments(Ship ship, Section section, PlanarMap map, List<Problem> problems)
    {
        (this.section, this.map) = (section, map);
        regions = new Groups(map.FaceCount);
        foreach (int edge in Edges().Where(edge => PanelOf(edge) is { IsTight: false } && !IsOnCentrePlane(edge)))
        {
            regions.Join(map.LeftFace(edge), map.RightFace(edge));
        }

        Dictionary<int, Space> spaces = Place(ship, problems);
        foreach (int region in Enumerable.Range(0, map.FaceCount).Select(regions.Of).Distinct())
        {
            byRegion[region] = IsOutside(region) ? Compartment.Outside : Describe(region, spaces.GetValueOrDefault(region));
        }
    }

    public IEnumerable<Compartment> Closed => byRegion.Values.Where(compartment => !compartment.IsOutside);

    /// <summary>What lies to the left and right of an edge. Across the centre plane lies the mirror image.</summary>
    public (Compartment Left, Compartment Right) Beside(int edge)
    {
        var (left, right) = (byRegion[regions.Of(map.LeftFace(edge))], byRegion[regions.Of(map.RightFace(edge))]);
        Compartment port = left.IsOutside ? right : left;
        return IsOnCentrePlane(edge) ? (port, port) : (left, right);
    }

    private IEnumerable<int> Edges() => Enumerable.Range(0, map.Edges.Count);

    private Panel? PanelOf(int edge) => section.Panels.ElementAtOrDefault(map.Edges[edge].Line);

    private bool IsOnCentrePlane(int edge) => section.IsSymmetric && SectionLayout.LiesOnCentrePlane(map.Edges[edge].Path);

    private bool IsOutside(int face) => regions.Of(face) == regions.Of(map.Outside);

    private IEnumerable<int> Round(int region) =>
        Edges().Where(edge => regions.Of(map.LeftFace(edge)) == region || regions.Of(map.RightFace(edge)) == region);

    private Dictionary<int, Space> Place(Ship ship, List<Problem> problems)
    {
        Dictionary<int, Space> spaces = [];
        foreach (var (name, point) in section.Spaces)
        {
            void Refuse(string message) => problems.Add(new(message, "sections", section.Name, "spaces", name));
            Space? space = ship.Spaces.FirstOrDefault(s => s.Name == name);
            int region = regions.Of(map.FaceAt(Inward(point)));
            if (space is null)
            {
                Refuse(
                    $"no space '{name}' is listed under 'spaces'; {Words.Suggest(name, ship.Spaces.Select(s => s.Name))}");
            }
            else if (section.X < space.From - PlanarMap.Tolerance || section.X > space.To + PlanarMap.Tolerance)
            {
                Refuse(
                    $"the section lies at x = {Words.Figure(section.X)}, outside the length of '{name}'; "
                        + "correct its 'from' or 'to'");
            }
            else if (
                map.Edges.Any(edge =>
                    edge.Path.Nearest(point).Distance < PlanarMap.Tolerance && edge.Line < section.Panels.Count))
            {
                Refuse($"the point {point} of '{name}' lies on a panel; move it well inside the space");
            }
            else if (IsOutside(region))
            {
                Refuse($"'{name}' is not closed: from {point} it is open to the outside{Leaks(region)}");
            }
            else if (!spaces.TryAdd(region, space))
            {
                Refuse($"'{name}' leaks into '{spaces[region].Name}': no tight panel parts them{Leaks(region)}");
            }
        }

        return spaces;
    }

    // A point on the centre plane belongs to the space that spans it.
    private Point Inward(Point point) => section.IsSymmetric && Math.Abs(point.Y) < 1e-3 ? point with { Y = 1e-3 } : point;

    private string Leaks(int region)
    {
        List<string> leaks = [];
        foreach (int edge in Round(region))
        {
            if (PanelOf(edge) is { IsTight: false } loose)
            {
                leaks.Add($"'{loose.Name}' is not tight");
            }
            else if (PanelOf(edge) is { Role: not (PanelRole.BottomGirder or PanelRole.Stringer) } panel)
            {
                leaks.AddRange(new[] { map.Edges[edge].Start, map.Edges[edge].End }
                    .Where(node => map.EdgesAt(node).Count() == 1)
                    .Select(node => $"'{panel.Name}' ends free at {map.Nodes[node]}"));
            }
        }

        return leaks.Count > 0
            ? $" ({string.Join("; ", leaks.Distinct().Take(4))}); close the gap, with an 'opening' panel if it is a hatch"
            : "; move the point, or add the missing panel";
    }

    private Compartment Describe(int region, Space? space)
    {
        IReadOnlyList<Point>[] outlines =
        [
            .. Enumerable.Range(0, map.FaceCount).Where(f => regions.Of(f) == region).Select(map.Outline),
        ];
        Point[] points = [.. outlines.SelectMany(outline => outline)];
        int[] round = [.. Round(region)];
        bool spansBothSides = round.Any(edge => IsOnCentrePlane(edge) && PanelOf(edge) is null or { IsTight: false });
        double outboard = points.Max(point => point.Y);
        var heights = new Extent(points.Min(point => point.Z), points.Max(point => point.Z));
        double[] top = [.. points.Where(point => point.Z >= heights.To - 0.1 * heights.Length).Select(point => point.Y)];
        return new Compartment
        {
            Space = space,
            Gap = space is null ? Gap.Key(section.Key("spaces")) : null,
            Outlines = outlines,
            Heights = heights,
            Breadths = new Extent(spansBothSides ? -outboard : points.Min(point => point.Y), outboard),
            TopBreadth = spansBothSides ? 2 * top.Max() : top.Max() - top.Min(),
            WeatherDeck = round
                .Where(edge => PanelOf(edge) is { IsDeck: true } or { Role: PanelRole.Opening })
                .Where(edge => IsOutside(map.LeftFace(edge)) || IsOutside(map.RightFace(edge)))
                .Min(edge => (double?)map.Edges[edge].Path.Bottom),
            Hatches =
            [
                .. from edge in round
                   let path = map.Edges[edge].Path
                   where PanelOf(edge) is { Role: PanelRole.Opening } && path.Bottom > heights.Middle
                   select new Extent(Math.Min(path.Start.Y, path.End.Y), Math.Max(path.Start.Y, path.End.Y)),
            ],
            IsDoubleBottom = round.Any(edge => PanelOf(edge) is { Role: PanelRole.Bottom or PanelRole.Bilge })
                && round.Any(edge => PanelOf(edge) is { Role: PanelRole.InnerBottom }),
        };
    }
}
