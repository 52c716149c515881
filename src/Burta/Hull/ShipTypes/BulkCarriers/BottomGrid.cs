using Burta.Geometry;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The floors and girders of a hold, between its hoppers and its stools, and the shear that they can take.</summary>
internal sealed class BottomGrid(BulkShip bulk, SectionMembers section, Hold hold, BottomBook book)
{
    private Trace Trace => bulk.Trace;

    private SectionLayout Layout => section.Layout;

    /// <summary>The members that were gauged, each with its least reading.</summary>
    public List<(string Member, double AsBuilt, double Gauged)> Gauged { get; } = [];

    /// <summary>The net pressure Z.</summary>
    public Term Bearable()
    {
        (PanelLayout Panel, Stretch Stretch)[] floor =
        [
            .. from panel in Layout.Bottom.InnerBottom
               from stretch in panel.Stretches
               where panel.Above(stretch.Girths.Middle)?.Space == hold.Space
               select (panel, stretch),
        ];
        if (floor.Length == 0 || Layout.Section.Floors.Value is not { } floors)
        {
            return Term.Missing(
                floor.Length == 0 ? "a section with a double bottom and its floors" : Layout.Section.Key("floors"));
        }

        var (outer, girth) = floor.SelectMany(
            one => new[] { (one.Panel, Girth: one.Stretch.Girths.From), (one.Panel, Girth: one.Stretch.Girths.To) })
            .MaxBy(end => Math.Abs(end.Panel.Line.At(end.Girth).Y));
        Point knuckle = outer.Line.At(girth);
        double edge = Math.Abs(knuckle.Y);
        Term breadth = Trace.Derived(2 * edge, "BDB", Unit.M, "breadth between the hoppers");
        double lastField = outer.Fields.Where(field => field.Widened(0.01).Contains(girth))
            .MinBy(field => Math.Abs(outer.Line.At(field.Middle).Y)).Length;
        Term s1 = Trace.Derived(
            outer.Longitudinals.Length == 0 ? 0 : lastField, "s1", Unit.M, "spacing of the longitudinals at the hopper");
        Term depth = Trace.Derived(
            1000 * (knuckle.Z - (Layout.Bottom.ShellHeight(edge) ?? Layout.Bottom.Keel)), "h", Unit.Mm,
            "depth of the floors at the hopper");

        Term spacing = PlateFields.FloorSpacing(section.Section, floors);
        double clear = hold.Extent.Length - hold.Stools.Sum(one => one.Stool.BaseWidth.Value / 2);
        Term n = Trace.Overridable(
            hold.Given.Floors, Math.Ceiling(clear / spacing.Value - 0.05) - 1, "n", Unit.None, "floors between the stools");
        if (!spacing.IsKnown || n < 2)
        {
            return spacing.IsKnown ? Term.Unknown(Gap.Review($"'{hold.Name}' has too few floors for this method")) : spacing;
        }

        var (sf1, sf2) = Floors(floors, depth, n);
        var (ng, sg1, sg2) = Girders(edge);
        Term toOpenings = floors.Holes is { IsStated: true, Value: null } ? breadth - s1 : Trace.Given(
            hold.Given.BetweenOpenings, "BDBh", Unit.M, "distance between the outermost openings", hold.Key("between-openings"));
        return book.Bearable(
            book.AtOpenings(n, sf1, sf2, ng, sg1, sg2),
            book.AreaToOpenings(n, spacing, sf1, sf2, breadth, toOpenings, s1),
            book.AtEnds(n, sf1, ng, sg1, sg2),
            book.AreaToEnds(n, spacing, breadth, s1));
    }

    private Term Net(string member, double thickness)
    {
        double? gauged = bulk.Ship.Ship.InService?.Gaugings.Where(one => one.Member == member && one.Part is null)
            .Min(one => (double?)one.Thickness);
        Gauged.AddRange(gauged is { } found ? [(member, thickness, found)] : []);
        Term net = book.Net(
            bulk.Ship, bulk.Ship.Thickness(thickness),
            gauged is { } t ? bulk.Ship.Thickness(t, "thickness as gauged") : (Term?)null);
        return net < 0.1 ? Max(net, 0.1) : net;
    }

    // The two end floors count half each, and may skip the buckling term; the mean over all then stands for each.
    private (Term AtEnd, Term AtOpening) Floors(Floors floors, Term depth, Term n)
    {
        Section file = Layout.Section;
        Term net = Net($"{Layout.Name}/floors", floors.Thickness), re = bulk.Ship.MaterialOf(floors.Steel).Re;
        Term s = !floors.Stiffeners.IsStated ? Term.Missing(file.Key("floors.stiffeners"))
            : floors.Stiffeners.Value is { } stiffeners ? Min(1000 * stiffeners.Spacing, depth)
            : depth;
        var (inner, end) = (book.Permissible(re, s, net, false), book.Permissible(re, s, net, true));
        Term tau = inner.Value == end.Value ? inner
            : (((n - 2) * inner + end) / (n - 1)).Named("taua", Unit.MPa, "mean over the floors, with the two end ones at half");
        Term atEnd = book.FloorEnd((depth * net).Named("Af", Unit.Mm2, "net area of a floor"), tau);
        Term hole = floors.Holes.IsStated ? floors.Holes.Value?.Height ?? 0 : Term.Missing(file.Key("floors.holes"));
        return (atEnd, hole.Value == 0 ? atEnd : book.FloorOpening(
            (Max(depth - hole, 0) * net).Named("Afh", Unit.Mm2, "net area of a floor at its opening"), tau,
            hold.Given.AreOpeningsReinforced));
    }

    // Girders that differ are counted by their mean, each at the weaker of its two sections.
    private (Term Count, Term AtEnd, Term Weakest) Girders(double edge)
    {
        Term hole =
            Trace.Given(hold.Given.GirderOpenings, "ho", Unit.Mm, "height of the girders' openings", hold.Key("girder-openings"));
        List<(double Count, Term AtEnd, Term Weakest)> girders = [];
        foreach (PanelLayout panel in Layout.Bottom.Girders.Where(panel => panel.Line.Reach < edge - 0.05))
        {
            var (atEnd, weakest) = section.Plates.Where(plate => plate.Panel == panel).Select(plate => Girder(plate, hole))
                .ToList()
                .MinBy(one => one.Weakest.Value);
            double count = (Layout.Section.IsSymmetric && !panel.IsCentral ? 2 : 1)
                * (hold.Given.PartialGirders.Value?.Contains(panel.Panel.Name) == true ? 0.5 : 1);
            girders.Add((count, atEnd, weakest));
        }

        Term ng = Trace.Derived(girders.Sum(one => one.Count), "ng", Unit.None, "girders between the hoppers")
            .Lacking(
                (hold.IsForemost || hold.IsAftmost) && !hold.Given.PartialGirders.IsStated
                    ? Gap.Key(hold.Key("partial-girders"))
                    : null);
        Term Mean(Func<(double Count, Term AtEnd, Term Weakest), Term> value, string symbol) => girders.Count == 0 ? 0
            : (girders.Select(one => one.Count * value(one)).Aggregate((sum, one) => sum + one) / ng)
                .Named(symbol, Unit.KN, "mean over the girders");
        return (ng, Mean(one => one.AtEnd, "Sg1"), Mean(one => one.Weakest, "Sg2"));
    }

    private (Term AtEnd, Term Weakest) Girder(Plate plate, Term hole)
    {
        Term net = Net(plate.Findings.Id, plate.Thickness.Value);
        Term depth = Trace.Derived(1000 * plate.Panel.Heights.Length, "h", Unit.Mm, $"depth of {plate.Panel.Id}");
        Term s = 1000 * plate.Fields.Select(field => field.Spacing).Aggregate(Max);
        Term tau = book.Permissible(plate.Material.Re, s, net, false);
        Term atEnd = book.GirderEnd((depth * net).Named("Ag", Unit.Mm2, "net area of a girder"), tau);
        return (atEnd, hole.Value == 0 ? atEnd : Min(atEnd, book.GirderOpening(
            (Max(depth - hole, 0) * net).Named("Agh", Unit.Mm2, "net area of a girder at its opening"), tau,
            hold.Given.AreOpeningsReinforced)));
    }
}
