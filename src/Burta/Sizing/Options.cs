using Burta.Ships;

namespace Burta.Sizing;

/// <summary>One change to the arrangement of a panel, a bulkhead or a wall.</summary>
internal sealed record Rearrangement(string[] Panel, Func<Ship, Ship> Apply);

/// <summary>The arrangements that can be tried. Each option changes every panel that it can in the same way.</summary>
internal static class Options
{
    /// <summary>
    /// The ship's frame spacing places its bulkheads, so frames move only where they have a spacing of their own.
    /// </summary>
    public static IEnumerable<Rearrangement[]> Spacings(Design design) =>
        design.Brief.Catalogue.Spacings.Select(spacing => (Rearrangement[])
    [
        // Always from the file's own groups, so that they are not split more often than they must be.
        .. from panel in Handles.Panels(design.Brief.Layout)
           where panel.Layout.Longitudinals.Length > 0 && IsFree(design, $"{panel.Handle.Member}/longitudinals")
           let groups = Respacing.Of(panel.Layout, spacing)
           select new Rearrangement(panel.Handle.Entry, ship => panel.Handle.Change(ship, now => now with
           {
               Longitudinals = new(true,
               [
                   .. groups.Select(run => now.Longitudinals.Value!.First(own => own.Entry == run.Entry)
 with { First = run.First, Spacing = run.Spacing, Count = run.Count }),
               ]),
           })),
        .. from slot in design.Slots
           where slot.WithSpacing is not null && design.Brief.IsFree(slot)
           select new Rearrangement(slot.Panel, ship => slot.WithSpacing!(ship, spacing)),
    ]);

    /// <summary>With them on every side that has frames, and without them anywhere.</summary>
    public static IEnumerable<Rearrangement[]> IntermediateFrames(Design design) =>
        from fits in (bool[])[true, false]
        select (Rearrangement[])
        [
            .. from panel in Handles.Panels(design.Layout).Select(one => one.Handle)
               where panel.Value.Frames.Value is { } frames && fits == (frames.Intermediate is null)
                   && (!fits || panel.Value.Role == PanelRole.Side)
                   && IsFree(design, $"{panel.Member}/frames") && IsFree(design, $"{panel.Member}/intermediate-frames")
               select new Rearrangement(panel.Entry, ship => panel.Change(ship, now => now with
               {
                   Frames = new(true, now.Frames.Value! with { Intermediate = fits ? new(now.Frames.Value!.Profile) : null }),
               })),
        ];

    private static bool IsFree(Design design, string member) =>
        !design.Brief.Plan.Locks(member) && !design.Brief.Held.ContainsKey(member);
}
