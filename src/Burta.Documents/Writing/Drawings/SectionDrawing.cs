using Burta.Geometry;
using Burta.Hull.HullGirder;
using Burta.Mooring;
using Burta.Ships;
using Burta.Ships.Layout;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Drawings;

/// <summary>A section to scale, as the file draws it, with each member coloured by its utilisation.</summary>
internal sealed class SectionDrawing
{
    private static readonly Point Up = new(0, 1);
    private static readonly Point Right = new(1, 0);

    private readonly CheckResult result;
    private readonly GirderSection girder;
    private readonly SectionLayout section;
    private readonly MemberPen pen;
    private readonly Extent across;
    private readonly Canvas canvas;
    private readonly Look look;

    /// <param name="result">The check.</param>
    /// <param name="girder">One of its sections.</param>
    /// <param name="anchorOf">The id of the element that a member leads to.</param>
    /// <param name="look">Other layers than those of a report.</param>
    public SectionDrawing(CheckResult result, GirderSection girder, Func<string, string> anchorOf, Look? look = null)
    {
        this.look = look ?? new();
        (this.result, this.girder, section) = (result, girder, girder.Layout);
        Point[] points = [.. section.Panels.SelectMany(panel => panel.Line.Points), .. Bulwark(), .. BilgeKeel()];
        across = new Extent(Math.Min(0, points.Min(p => p.Y)), Math.Max(1, points.Max(p => p.Y)));
        var up = new Extent(Math.Min(0, points.Min(p => p.Z)), Math.Max(Particulars.Draught, points.Max(p => p.Z)));
        canvas = new Canvas(across, up, this.look.Room, (70, 30, 260, 56));
        pen = new MemberPen(canvas, result.Ledger, anchorOf, look);
    }

    public static Markup Legend => Of($"""
        Looking aft, in metres; thicknesses in mm. Utilisation: <span class="key u0"></span> under 0.6
        <span class="key u1"></span> 0.6 to 0.85 <span class="key u2"></span> over 0.85 <span class="key failed"></span> ✕ fails.
        Frames show as thin lines at their depth, intermediate frames dashed, and web frames dotted.
        """);

    private Particulars Particulars => result.Layout.Particulars;

    public Markup Draw()
    {
        canvas.Axes(acrossTicks: 8, upTicks: 10, clear: 34);
        Spaces();
        Levels();
        if (look.Flow is { } flow)
        {
            FlowDrawing.Layer(canvas, flow);
        }

        foreach (PanelLayout panel in section.Panels)
        {
            Plating(panel);
        }

        foreach (PanelLayout panel in section.Panels)
        {
            Transverse(panel);
            Lengthwise(panel);
        }

        Fittings();
        foreach (var (name, point) in section.Section.Spaces.Where(_ => look.HasSpaces))
        {
            canvas.Label(
                name, point, Math.Abs(point.Y - across.From) * canvas.Scale < 3 * name.Length ? Right : default, "space");
        }

        return canvas.Svg(Tr($"Section {section.Name}"));
    }

    private void Spaces()
    {
        foreach (Compartment compartment in section.Compartments.Where(_ => look.HasSpaces))
        {
            foreach (IReadOnlyList<Point> outline in compartment.Outlines)
            {
                canvas.Area($"room {compartment.Space?.Kind.Word()}", outline);
            }
        }
    }

    private void Levels()
    {
        double bands = across.To + 120 / canvas.Scale;
        foreach (Zone zone in (look.HasZones ? result.Mooring : null)?.Zones.At(section.X, section.DeckHeight) ?? [])
        {
            var heights = zone.Heights with { From = Math.Max(zone.Heights.From, 0) };
            canvas.Box($"zone {zone.Name}", new Extent(bands, bands + 24 / canvas.Scale), heights);
            canvas.Label(
                zone.Name.ToString(), new(bands + 12 / canvas.Scale, heights.From + 0.85 * heights.Length), default, "strong");
        }

        void Level(string style, string name, double? z)
        {
            if (z is { } height)
            {
                var end = new Point(bands + 30 / canvas.Scale, height);
                canvas.Line(style, new(across.From, height), end);
                canvas.Label($"{name} {Num(height, 3)}", end, Right, style);
            }
        }

        canvas.Line(
            "centre", new(0, -12 / canvas.Scale), new(0, section.Panels.Max(panel => panel.Line.Top) + 12 / canvas.Scale));
        Level("water", Tr("load line"), Particulars.Draught);
        Level("water", Said("waterline: ballast"), Particulars.BallastDraught);
        Level("centre", Tr("neutral axis"), girder.IsWhole ? girder.NeutralAxis : null);
    }

    private void Plating(PanelLayout panel)
    {
        if (!panel.Panel.IsSteel)
        {
            canvas.Line("opening", panel.Line.Points);
        }

        foreach (PlacedStrake strake in panel.Strakes)
        {
            pen.Member(strake.Id, panel.Panel.IsTight ? "plate" : "plate loose", strake.Line.Points);
            if (strake != panel.Strakes[0])
            {
                Point seam = panel.Normal(strake.Girths.From) * (6 / canvas.Scale);
                canvas.Line("seam", strake.Line.Start - seam, strake.Line.Start + seam);
            }

            string steel = strake.Steel is null ? "" : $" {strake.Steel.Grade}";
            Point side = panel.Normal(strake.Girths.Middle) * (panel.IsCentral ? 1 : -1);
            pen.Name(
                strake.Id,
                $"{strake.Strake.Name} {Num(strake.Strake.Thickness)}{steel}".Trim(),
                panel.Line.At(strake.Girths.Middle),
                side,
                "strong");
        }
    }

    private void Transverse(PanelLayout panel)
    {
        void Run(string name, string style, Profile profile, Extent girths, double labelAt)
        {
            Point Edge(double girth) => panel.Line.At(girth) + panel.Normal(girth) * (profile.Height / 1000);
            double[] stations =
                [girths.From + 1e-6, .. panel.Line.Girths.Where(girths.Widened(-1e-6).Contains), girths.To - 1e-6];
            pen.Member($"{panel.Id}/{name}", style, stations.Select(Edge));
            double at = girths.From + labelAt * girths.Length;
            pen.Name(
                $"{panel.Id}/{name}", profile.Name + (name == "intermediate-frames" ? Tr(" int.") : ""), Edge(at),
                    panel.Normal(at));
        }

        if (panel.Panel.Frames.Value is { } frames)
        {
            Run("frames", "frame", frames.Profile, panel.Girths, 0.55);
        }

        if (panel.Intermediates is { } run)
        {
            Run("intermediate-frames", "frame intermediate", panel.Panel.Frames.Value!.Intermediate!.Profile, run, 0.4);
        }

        if (panel.Panel.WebFrames.Value is { } webs)
        {
            Run("web-frames", "frame web", webs.Profile, panel.Girths, 0.72);
        }
    }

    private void Lengthwise(PanelLayout panel)
    {
        void Stand(string name, Profile profile, IReadOnlyList<double> girths)
        {
            Point Top(double girth) => panel.Line.At(girth) + panel.Normal(girth) * (profile.Height / 1000);
            foreach (double girth in girths)
            {
                Point flange = panel.Line.Tangent(girth) * (profile.FlangeThickness > 0 ? profile.FlangeWidth / 1000 : 0);
                Point toe = Top(girth) + flange * (profile.Kind == ProfileKind.Tee ? 0.5 : 1);
                pen.Member($"{panel.Id}/{name}", "stiffener", [panel.Line.At(girth), Top(girth), toe, toe - flange]);
            }

            double middle = girths[girths.Count / 3];
            pen.Name($"{panel.Id}/{name}", profile.Name, Top(middle), panel.Normal(middle));
        }

        foreach (Longitudinals group in panel.Panel.Longitudinals.Value ?? [])
        {
            Stand("longitudinals", group.Profile, [.. group.Girths]);
        }

        if (panel.Panel.Stringers.Value is { } stringers)
        {
            Stand("stringers", stringers.Profile, [.. panel.StringerGirths]);
        }

        foreach (DeckGirder under
            in (result.Layout.Ship.DeckGirders.Value ?? []).Where(one => one.IsLongitudinal && one.X.Contains(section.X)))
        {
            foreach (double girth in panel.DeckGirders.Where(girth =>
                panel.Line.At(girth).DistanceTo(new(Math.Abs(under.Y.From), under.Z)) <= Hull.Decks.DeckSpot.Reach))
            {
                var (
                    foot,
                    wide) = (panel.Line.At(girth) - Up * (under.Set.Profile.Height / 1000),
                    Right * (under.Set.Profile.FlangeWidth / 2000));
                pen.Member($"deck-girders/{under.Name}", "stiffener", panel.Line.At(girth), foot, foot - wide, foot + wide);
                pen.Name($"deck-girders/{under.Name}", under.Set.Profile.Name, foot, Up * -1);
            }
        }

        if (panel.Panel.Flange is { } face)
        {
            var (top, half) = (panel.Line.Points.MaxBy(point => point.Z), Right * (face.Width / 2000));
            pen.Member($"{panel.Id}/flange", "stiffener", [top - half, top + half]);
        }
    }

    private void Fittings()
    {
        if (Bulwark() is [var foot, var top])
        {
            pen.Member($"{section.Name}/bulwark", "stiffener", [foot, top]);
            pen.Name(
                $"{section.Name}/bulwark",
                Num(section.Section.Bulwark.Value!.Thickness),
                (foot + top) * 0.5,
                Right,
                "strong");
        }

        pen.Member($"{section.Name}/bilge-keel", "stiffener", BilgeKeel());
        if (section.Section.Floors.Value is { } floors && section.WithRole(PanelRole.Bottom).Any())
        {
            double keel = section.WithRole(PanelRole.Bottom).Min(panel => panel.Line.Bottom);
            double depth = section.WithRole(PanelRole.InnerBottom).Min(panel => (double?)panel.Line.Bottom - keel) ?? floors.Depth
                ?? 0.5;
            double Reach(double z) => section.Panels.Where(panel => panel.Panel.IsShell)
                .Max(panel => panel.Line.GirthAtHeight(z) is { } girth ? panel.Line.At(girth).Y : 0);
            if (!section.HasDoubleBottom && floors.Depth is not null)
            {
                pen.Member(
                    $"{section.Name}/floors", "frame", [new(across.From, keel + depth), new(Reach(keel + depth), keel + depth)]);
            }

            pen.Name(
                $"{section.Name}/floors",
                Tr($"floors {Num(floors.Thickness)}"),
                new(0.65 * Reach(keel + 0.6 * depth), keel + 0.65 * depth),
                default);
        }
    }

    private Point[] Bulwark()
    {
        if (section.Section.Bulwark.Value is not { } bulwark || !section.Sides.Any())
        {
            return [];
        }

        Point foot = section.Sides.SelectMany(side => side.Line.Points)
            .MaxBy(p => (p.Z, p.Y)) - Right * (bulwark.Clearance.SetIn ?? 0);
        return [foot, foot + Up * bulwark.Height - Right * (bulwark.Clearance.TumbleHome ?? 0)];
    }

    private Point[] BilgeKeel() =>
        section.Section.BilgeKeel.Value is { Tip: var tip }
            && section.Panels.Where(p => p.Panel.IsShell).MinBy(p => p.Line.Nearest(tip).Distance) is { } shell
            ? [shell.Line.At(shell.Line.Nearest(tip).Girth), tip]
            : [];
}
