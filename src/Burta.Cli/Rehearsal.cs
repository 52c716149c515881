using Burta.Documents.Writing;
using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Cli;

/// <summary>
/// Most of a short run goes on compiling code at its first use. So while the user's file is read, another core checks a small
/// made-up ship, whose result is thrown away.
/// </summary>
internal static class Rehearsal
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(() => Run()) { IsBackground = true }.Start();
        }
    }

    public static string Run()
    {
        var bars = new StiffenerSet { Profile = Profile.FlatBar(150, 10), Spacing = 0.6, Span = 2.4 };
        Panel Plating(PanelRole role, Point start, Point end) => new()
        {
            Name = role.ToString(),
            Role = role,
            Corners = new[] { start, end },
            Strakes = [new(null, 10)],
            Frames = new(true, role == PanelRole.Side ? new(bars) : null),
            Longitudinals = new(true, role == PanelRole.Side ? null : [new(bars) { First = 0.6, Count = 2 }]),
        };
        var section = new Section
        {
            Name = "midship",
            X = 30,
            Spaces = [new("tank", new(1, 0.5)), new("hold", new(1, 3))],
            Floors = new(true, new(10, 2.4, null, null, null)),
            Panels =
            [
                Plating(PanelRole.Bottom, new(0, 0), new(5, 0)),
                Plating(PanelRole.InnerBottom, new(0, 1), new(5, 1)),
                Plating(PanelRole.Side, new(5, 0), new(5, 5)),
                Plating(PanelRole.StrengthDeck, new(0, 5), new(5, 5)),
            ],
        };
        var ship = new Ship
        {
            Particulars = new()
            {
                Type = ShipType.Fishing,
                RuleLength = 60,
                Breadth = 10,
                Depth = 5,
                Draught = 4,
                BlockCoefficient = 0.6,
                Speed = 12,
                Frames = FrameTable.Uniform(0.6),
            },
            Spaces =
            [
                new() { Name = "tank", Kind = SpaceKind.Ballast, From = 20, To = 40, AirPipe = 6 },
                new() { Name = "hold", Kind = SpaceKind.DryCargo, From = 20, To = 40 },
            ],
            Sections = [section],
        };
        ShipLayout layout = ShipLayout.Build(ship, [])!;

        // First the checks that follow those of the sections, since the main thread will be busy with these by now.
        Reports.Of(new CheckResult(ShipLayout.Build(ship with { Sections = [] }, [])!)).Summary(false);
        return Reports.Of(new CheckResult(layout)).Summary(false);
    }
}
