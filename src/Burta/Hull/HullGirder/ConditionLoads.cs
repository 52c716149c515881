using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Conditions;
using Burta.Ships.Layout;

namespace Burta.Hull.HullGirder;

/// <summary>A shear force on the hull girder, with its sign. The correction is that of 15.12.1.</summary>
internal readonly record struct ShearForce(Term Still, Term Wave, Term Correction);

/// <summary>The still-water moments and shear forces of the loading conditions, as terms.</summary>
[Clause("hull/15.9.1")]
[Clause("hull/15.12.1", "no shear force of a loading condition governs in a hold over a double bottom")]
internal sealed class ConditionLoads(ShipTerms ship)
{
    private readonly Dictionary<(FloatedCondition, Space), Term> transfers = [];

    private IReadOnlyList<(Space Hold, Extent Length, SectionLayout Section)> Holds => field ??= [
        .. from hold in ship.Ship.Spaces
           where hold is { IsHold: true, From: not null, To: not null }
           let section = ship.Layout.Sections.FirstOrDefault(one => one.Bottom.Above.Any(room => room.Space == hold))
           where section is not null && !section.WithRole(PanelRole.LongitudinalBulkhead).Any()
           select (hold, new Extent(hold.From!.Value, hold.To!.Value), section),
    ];

    public IReadOnlyList<FloatedCondition> AtSea => field ??= [.. ship.Layout.Conditions.Where(condition => condition.IsAtSea)];

    /// <summary>The size of the greatest moment of one sense at sea: at an x of the file, or anywhere.</summary>
    public Term Moment(Bending bending, double? x)
    {
        int sign = bending == Bending.Hogging ? 1 : -1;
        double Of(FloatedCondition one) =>
            x is { } at ? sign * one.At(at, station => station.Moment) : one.Curves.Max(station => sign * station.Moment);
        FloatedCondition worst = AtSea.MaxBy(Of)!;
        return Trace.On.Derived(Math.Max(Of(worst), 0), "Msl", Unit.KNm, $"{bending.Word()} moment in {worst.Name}")
            .Citing("hull/15.4.1.1");
    }

    public static Term Shear(FloatedCondition condition, double x) =>
        Trace.On.Derived(condition.At(x, station => station.Shear), "Qs", Unit.KN, $"shear force in {condition.Name}")
            .Citing("hull/15.9.1");

    /// <summary>
    /// What the double bottom takes straight to the bulkheads never passes through the sides. It is added at a hold's aft end,
    /// taken off at its forward end, and linear between. At a bulkhead the worse of its two sides counts.
    /// </summary>
    public Term Correction(FloatedCondition condition, double x)
    {
        if (condition.Afloat is not { } afloat)
        {
            double given = condition.At(x, station => station.Correction);
            return given == 0
                ? 0
                : Trace.On.Given(given, "DeltaQs", Unit.KN, $"correction in {condition.Name}").Citing("hull/15.12.1");
        }

        Term At(double place) =>
            Holds.FirstOrDefault(one => one.Length.From < place && place < one.Length.To) is { Hold: not null } found
            ? (Transfer(condition, afloat, found.Hold, found.Length, found.Section) * Trace.On.Derived(2 * (found.Length.Middle - x) / found.Length.Length, "share", Unit.None, "from 1 aft to −1 forward"))
                .Named("DeltaQs", Unit.KN, "correction here")
            : 0;
        double shear = condition.At(x, station => station.Shear);
        return new[] { At(x - 1e-3), At(x + 1e-3) }.MaxBy(correction => Math.Abs(shear + correction.Value));
    }

    private Term Transfer(FloatedCondition condition, Flotation afloat, Space hold, Extent length, SectionLayout section)
    {
        if (transfers.TryGetValue((condition, hold), out Term known))
        {
            return known;
        }

        Term volume = Trace.On.Derived(ship.Layout.Volume(hold)!.Value, "Vh", Unit.M3, $"volume of {hold.Name}");
        Term h = Trace.On.Derived(
            section.Compartments.First(room => room.Space == hold).Heights.Length, "h", Unit.M, "height of the hold");
        Term l = Trace.On.Derived(length.Length, "l", Unit.M, "length of the hold");
        Term b = Trace.On.Derived(
            section.Bottom.InnerBottom.Sum(panel => panel.Line.Length) * (section.Section.IsSymmetric ? 2 : 1),
            "b",
            Unit.M,
            "breadth of the inner bottom");
        var tanks = (
            from room in section.Compartments
            where room is { IsDoubleBottom: true, Space: { IsTank: true, From: not null, To: not null } }
            let extent = new Extent(room.Space!.From!.Value, room.Space.To!.Value)
            let breadth = room.Breadths.Length * (room.Breadths.From >= 0 && section.Section.IsSymmetric ? 2 : 1)
            select (
                room.Space, Whole: breadth * extent.Length, Under: breadth * Math.Max(extent.Within(length).Length, 0))).ToList();
        Term inTanks = tanks.Where(tank => tank.Under > 0).Select(tank => ShearFormulas.TankWeight(
                volume,
                Trace.On.Derived(tank.Under, "anp", Unit.M2, $"area of {tank.Space.Name} under the hold"),
                h,
                Trace.On.Derived(tank.Whole, "an", Unit.M2, $"area of {tank.Space.Name}"),
                Trace.On.Derived(tanks.Sum(one => one.Under), "ab", Unit.M2, "area of all the tanks under the hold"))
            * Trace.On.Derived(
                condition.MassIn(tank.Space),
                "Pn",
                Unit.Tonnes,
                $"mass in {tank.Space.Name}")).DefaultIfEmpty(0).Aggregate((sum,
                one) => sum + one);
        Term share = ShearFormulas.TransferShare(ship.B, l);
        return transfers[(condition, hold)] = ShearFormulas.ToBulkhead(
            ShearFormulas.LoadTransfer(volume, share, b, l, h),
            Trace.On.Derived(condition.MassIn(hold), "Ph", Unit.Tonnes, $"mass in {hold.Name}"),
            inTanks,
            ShearFormulas.BuoyancyTransfer(share, b, l),
            Trace.On.Derived(afloat.Draught(length.Middle), "T1", Unit.M, "draught at the middle of the hold"));
    }
}
