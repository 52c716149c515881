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
    private readonly Dictionary<FloatedCondition, Term?[]> transfers = new(ReferenceEqualityComparer.Instance);

    private (Space Hold, Extent Length, SectionLayout Section)[] Holds => field ??= [
        .. from hold in ship.Ship.Spaces
           where hold is { IsHold: true, From: not null, To: not null }
           let section = ship.Layout.Sections.FirstOrDefault(one => one.Bottom.Above.Any(room => room.Space?.Name == hold.Name))
           where section is not null && !section.WithRole(PanelRole.LongitudinalBulkhead).Any()
           select (hold, new Extent(hold.From!.Value, hold.To!.Value), section),
    ];

    public IReadOnlyList<FloatedCondition> AtSea => field ??= [.. ship.Layout.Conditions.Where(condition => condition.IsAtSea)];

    /// <summary>The size of the greatest moment of one sense at sea: at an x of the file, or anywhere.</summary>
    public Term Moment(Bending bending, double? x)
    {
        int sign = bending == Bending.Hogging ? 1 : -1;
        double Of(FloatedCondition one) =>
            x is { } at ? sign * one.At(at, station => station.Moment) : sign > 0 ? one.Moments.To : -one.Moments.From;
        FloatedCondition worst = AtSea.MaxBy(Of)!;
        return ship.Trace.Derived(Math.Max(Of(worst), 0), "Msl", Unit.KNm, $"{bending.Word()} moment in {worst.Name}")
            .Citing("hull/15.4.1.1");
    }

    public Term Shear(FloatedCondition condition, double x) =>
        ship.Trace.Derived(condition.At(x, station => station.Shear), "Qs", Unit.KN, $"shear force in {condition.Name}")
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
                : ship.Trace.Given(given, "DeltaQs", Unit.KN, $"correction in {condition.Name}").Citing("hull/15.12.1");
        }

        Term At(double place)
        {
            for (int i = 0; i < Holds.Length; i++)
            {
                var (hold, length, section) = Holds[i];
                if (length.From < place && place < length.To)
                {
                    Term?[] known = transfers.GetValueOrDefault(condition) ?? (transfers[condition] = new Term?[Holds.Length]);
                    Term transfer = known[i] ??= Transfer(condition, afloat, hold, length, section);
                    Term share = ship.Trace.Derived(
                        2 * (length.Middle - x) / length.Length, "share", Unit.None, "from 1 aft to −1 forward");
                    return (transfer * share).Named("DeltaQs", Unit.KN, "correction here");
                }
            }

            return 0;
        }

        double shear = condition.At(x, station => station.Shear);
        var (aft, forward) = (At(x - 1e-3), At(x + 1e-3));
        return Math.Abs(shear + forward.Value).CompareTo(Math.Abs(shear + aft.Value)) > 0 ? forward : aft;
    }

    private Term Transfer(FloatedCondition condition, Flotation afloat, Space hold, Extent length, SectionLayout section)
    {
        Term volume = ship.Trace.Derived(ship.Layout.Volume(hold)!.Value, "Vh", Unit.M3, $"volume of {hold.Name}");
        Term h = ship.Trace.Derived(
            section.Compartments.First(room => room.Space == hold).Heights.Length, "h", Unit.M, "height of the hold");
        Term l = ship.Trace.Derived(length.Length, "l", Unit.M, "length of the hold");
        Term b = ship.Trace.Derived(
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
                ship.Trace.Derived(tank.Under, "anp", Unit.M2, $"area of {tank.Space.Name} under the hold"),
                h,
                ship.Trace.Derived(tank.Whole, "an", Unit.M2, $"area of {tank.Space.Name}"),
                ship.Trace.Derived(tanks.Sum(one => one.Under), "ab", Unit.M2, "area of all the tanks under the hold"))
            * ship.Trace.Derived(
                condition.MassIn(tank.Space),
                "Pn",
                Unit.Tonnes,
                $"mass in {tank.Space.Name}")).DefaultIfEmpty(0).Aggregate((sum,
                one) => sum + one);
        Term share = ShearFormulas.TransferShare(ship.B, l);
        return ShearFormulas.ToBulkhead(
            ShearFormulas.LoadTransfer(volume, share, b, l, h),
            ship.Trace.Derived(condition.MassIn(hold), "Ph", Unit.Tonnes, $"mass in {hold.Name}"),
            inTanks,
            ShearFormulas.BuoyancyTransfer(share, b, l),
            ship.Trace.Derived(afloat.Draught(length.Middle), "T1", Unit.M, "draught at the middle of the hold"));
    }
}
