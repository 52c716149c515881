using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The width of a double side, and the room to pass through it (20.11).</summary>
[Clause(Stiffeners, None)]
[Clause(Width, None)]
[Clause(Clearance, None)]
[Clause(Use, None)]
internal static class DoubleSides
{
    private const string Stiffeners = "hull/20.11.2.1";
    private const string Width = "hull/20.11.2.2";
    private const string Clearance = "hull/20.11.2.3";
    private const string Use = "hull/20.11.3.2";
    private const string None = "no hold has a double side";

    /// <param name="section">One through a hold.</param>
    /// <param name="passage">The clear width past pipes and ladders, in mm.</param>
    /// <param name="key">The key that gives it.</param>
    /// <param name="clause">Another chapter's clause that asks for all this.</param>
    public static void Check(SectionMembers section, double? passage, string key, string? clause = null)
    {
        SectionLayout layout = section.Layout;
        Trace trace = section.Ship.Trace;
        foreach (PanelLayout wall in Hold.InnerSides(layout))
        {
            MemberFindings findings = section.Part("double-side");
            Compartment[] within =
                [.. wall.Stretches.SelectMany(stretch => stretch.Sides).Where(side => side.Space is not { IsHold: true })];
            PanelLayout[] shell = [.. layout.Sides.Where(side => side.Heights.Overlaps(wall.Heights))];
            PanelStiffener[] inner =
                [.. section.Stiffeners.Concat(section.WebFrames).Concat(section.Stringers).Where(one => one.Panel == wall)];
            findings.Require(
                clause ?? Stiffeners,
                "the stiffeners stand clear of the hold",
                !inner.Any(one => one.Member.Inside.Space is { IsHold: true }),
                "put them inside the double side");

            // 20.1.2.3 lets an ore and oil carrier use its wing tanks for cargo.
            findings.Require(
                clause ?? Use,
                "the double side carries no cargo",
                section.Ship.Ship.BulkCarrier.Kind == BulkCarrierKind.OreOil || !wall.Stretches.Any(stretch =>
                    stretch.Sides.Count(side => side.Space is { IsCargo: true }) > 1),
                "keep it for ballast, or void");
            findings.Need(
                wall.Key("longitudinals"), inner.Length == 0 && !wall.Panel.Longitudinals.IsStated ? [clause ?? Clearance] : []);
            Term width = shell.Length == 0
                ? Term.Missing(layout.Section.Key("panels") + " (a side)")
                : trace.Derived(1000 * LeastWidth(layout, wall), "A", Unit.Mm, "least width of the double side").Citing(Width);
            findings.Require(clause ?? Width, "width", width.AtLeast(1000, Unit.Mm).Mended("widen the double side"));

            PanelStiffener[] Standing(IEnumerable<PanelLayout> panels) =>
                [.. section.Stiffeners.Where(
                    one => panels.Contains(one.Panel) && within.Contains(one.Member.Inside)
                        && one.Heights.Overlaps(wall.Heights))];
            Term Deepest(PanelStiffener[] members, string meaning) =>
                trace.Given(members.Select(one => one.Beam.Profile.Height).Append(0).Max(), "h", Unit.Mm, meaning);
            var (outer, own) = (Standing(shell), Standing([wall]));
            bool isParallel = layout.Sides.Max(side => (double?)side.Line.Reach) >= section.Ship.B.Value / 2 - 0.01;
            bool isLongitudinal = outer.Any(one => one.Bay is null) && own.Any(one => one.Bay is null);
            Term clear =
                (width - Deepest(outer, "deepest stiffener of the shell") - Deepest(own, "deepest stiffener of the inner side"))
                .Named("b", Unit.Mm, "clear width between the stiffeners", Clearance);
            findings.Require(
                clause ?? Clearance,
                "clear width between the stiffeners",
                clear.AtLeast(isParallel && isLongitudinal ? 800 : 600, Unit.Mm).Mended("widen the double side"));
            findings.Require(
                clause ?? Clearance,
                "clear width past pipes and ladders",
                trace.Given(passage, "b", Unit.Mm, "clear width past pipes and ladders", key).AtLeast(600, Unit.Mm));
        }
    }

    /// <summary>From the shell beside it, in m. Two lines come nearest at a corner of one of them.</summary>
    public static double LeastWidth(SectionLayout layout, PanelLayout wall) => layout.Panels
        .Where(panel => panel.Role is PanelRole.Side or PanelRole.Bilge && panel.Heights.Overlaps(wall.Heights))
        .SelectMany(side => wall.Line.Points.Select(point => side.Line.Nearest(point).Distance)
            .Concat(
                side.Line.Points.Where(point => wall.Heights.Contains(point.Z))
                    .Select(point => wall.Line.Nearest(point).Distance)))
        .DefaultIfEmpty(0).Min();
}
