using Burta.Findings;
using Burta.Hull.Bulkheads;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>
/// Half a pitch of a bulkhead under its cases of flooding. Each criterion takes a deduction from every thickness, so that it
/// can say both whether it is met, and how much wastage it would bear.
/// </summary>
internal sealed class Corrugation
{
    private readonly CorrugatedWall wall;
    private readonly CorrugationBook book;
    private readonly Dictionary<(BulkheadPlate, GaugedPart), Term> thicknesses = [];
    private readonly Dictionary<BulkheadPlate, Term> pressures = [];
    private readonly (Term Moment, Term Shear, Term AtPlates)[] cases;
    private readonly Term force;
    private readonly Term webShare;
    private readonly FootPlates? credited;
    private readonly Term lowerYield;
    private readonly Term middleYield;
    private readonly BulkheadPlate[] overPlates;
    private readonly Dictionary<BulkheadPlate, double> upperMargins = [];
    private double? wholeMargin;

    /// <param name="bulk">The ship.</param>
    /// <param name="wall">The bulkhead.</param>
    /// <param name="book">Its formulas.</param>
    /// <param name="loads">Its cases.</param>
    /// <param name="thickness">Of a part, as built or as gauged. Shedders and gussets go with the lowest strake.</param>
    public Corrugation(
        BulkShip bulk,
        CorrugatedWall wall,
        CorrugationBook book,
        WallLoads loads,
        Func<BulkheadPlate, GaugedPart, Term> thickness)
    {
        (this.wall, this.book) = (wall, book);
        HoldBulkhead file = wall.Given;
        Term measured = book.Span(
            wall.Deck, wall.UpperStoolHeight, file.UpperStool?.IsRectangular ?? false, wall.Depth, wall.InnerBottom,
            wall.StoolHeight);
        Span = file.Span is null ? measured : bulk.Trace.Overridable(file.Span, measured.Value, "l", Unit.M, "span");

        // The thickness of a part must hold all over it, so the thinnest strake in it counts.
        double lowerTop = wall.Foot + 0.15 * Span.Value;
        double middleTop = wall.Deck.Value - wall.UpperStoolHeight.Value - 0.3 * Span.Value;
        Lower = Within(new(wall.Foot, lowerTop));
        Middle = Within(new(lowerTop, Math.Max(middleTop, lowerTop + 0.01)));
        (lowerYield, middleYield) = (Yield(Lower), Yield(Middle));
        Upper = [.. wall.Strakes.Where(strake => strake.Heights.To > middleTop).Except(Middle).Except(Lower)];
        foreach (BulkheadPlate strake in wall.Strakes)
        {
            Array.ForEach(Enum.GetValues<GaugedPart>(), part => thicknesses[(strake, part)] = thickness(strake, part));
            double shed = file.Shedders.Value is { } shedders
                ? shedders.Height.Value + (file.Gussets.Value?.Height.Value ?? 0)
                : 0;
            double z = strake.IsLowest ? Math.Min(wall.Foot + shed, strake.Heights.To) : strake.Heights.From;
            pressures[strake] = Max(loads.Greatest(load => load.Pressure(loads.Height(z))), 0);
        }

        double slope = file.LowerStool?.TopSlope ?? 0;
        webShare =
            book.WebShare(file.HasWebBrackets == true, bulk.Trace.Given(slope, "alpha", Unit.Deg, "slope of the stool's top"));
        HasGussets = AreGussetsEffective();
        credited = HasGussets ? file.Gussets.Value : AreSheddersEffective() ? file.Shedders.Value : null;
        IsShedderCredited = credited is not null && !HasGussets && (slope == 0 || file.HasWebBrackets == true);
        double platesTop = wall.Foot + (credited?.Height.Value ?? 0);
        overPlates = Within(new(platesTop, platesTop + 0.01));
        force = loads.Greatest(load => load.Force);
        cases =
        [
            .. loads.All.Select(load => (
                book.Moment(load.Force.LackingAs(force), Span),
                book.Shear(load.Force),
                credited is null ? 0 : load.Pressure(loads.Height(wall.Foot + credited.Height.Value / 2))))
                .Where(one => one.Item1.IsKnown || !force.IsKnown),
        ];
    }

    public Term Span { get; }

    public BulkheadPlate[] Lower { get; }

    public BulkheadPlate[] Middle { get; }

    public BulkheadPlate[] Upper { get; }

    /// <summary>They are fitted and effective.</summary>
    public bool HasGussets { get; }

    public bool IsShedderCredited { get; }

    public Term Thickness(BulkheadPlate strake, GaugedPart part) => thicknesses[(strake, part)];

    public Comparison Bending(Term loss)
    {
        var (lower, middle) = (LowerModulus(loss), Modulus(Middle, loss));
        Term atPlates = AtPlates(loss);
        return cases.Select(one => book.Usage(
            one.Moment, lower, middle, lowerYield, middleYield, credited is not null, Cap(atPlates, one.Shear, one.AtPlates)))
            .Aggregate(Governing).AtMost(book.UsageLimit, Unit.None).Mended("thicken the flanges, or deepen the corrugations");
    }

    public Comparison UpperPart(BulkheadPlate strake, Term loss)
    {
        Term lower = LowerModulus(loss), atPlates = AtPlates(loss);
        Term middle = cases.Select(one => CorrugationFormulas.MiddleRequired(
            one.Moment, credited is null ? lower : Min(lower, Cap(atPlates, one.Shear, one.AtPlates)), lowerYield,
            middleYield))
            .Aggregate(Governing);
        return Modulus([strake], loss)
            .AtLeast(CorrugationFormulas.UpperRequired(middle, middleYield, strake.Material.Re), Unit.Cm3);
    }

    public bool IsAtEnd(BulkheadPlate strake) => Lower.Contains(strake) || strake == wall.Strakes[^1];

    public Comparison ShearYield(BulkheadPlate strake, Term loss) =>
        ShearStress(strake, loss).AtMost(book.PermissibleShear(strake.Material.Re), Unit.MPa).Mended("thicken the webs");

    public Comparison ShearBuckling(BulkheadPlate strake, Term loss) => ShearStress(strake, loss)
        .AtMost(book.CriticalShear(book.ElasticShear(Net(strake, GaugedPart.Web, loss), wall.Web), strake.Material.Re), Unit.MPa)
        .Mended("thicken the webs");

    public Comparison Local(BulkheadPlate strake, GaugedPart part, Term loss)
    {
        bool isFlange = part == GaugedPart.Flange;
        var (own, other) = (Net(strake, part, loss), Net(strake, isFlange ? GaugedPart.Web : GaugedPart.Flange, loss));
        var (width, beside) = isFlange ? (wall.Flange, wall.Web) : (wall.Web, wall.Flange);
        var (p, re) = (pressures[strake], strake.Material.Re);
        return own.AtLeast(
            width < beside ? book.Narrower(width, p, re)
            : own.Value == other.Value ? book.Local(width, p, re)
            : book.Wider(width, p, re, other),
            Unit.Mm);
    }

    /// <summary>What a plate's own criteria bear: pressure and, for a web at an end, shear. In mm.</summary>
    public double LocalMargin(BulkheadPlate strake, GaugedPart part) => Margin(loss => Local(strake, part, loss).IsMet
        && (part != GaugedPart.Web || !IsAtEnd(strake) || (ShearYield(strake, loss).IsMet && ShearBuckling(strake, loss).IsMet)));

    /// <summary>
    /// What bending bears, taken off every plate alike. Strips can make it good, so it is charged to the flanges.
    /// </summary>
    public double BendingMargin(BulkheadPlate strake, GaugedPart part) =>
        part != GaugedPart.Flange ? double.PositiveInfinity
        : !Upper.Contains(strake) ? wholeMargin ??= Margin(loss => Bending(loss).IsMet)
        : book.IsForNewShips ? UpperMargin(strake)
        : double.PositiveInfinity;

    private static double Margin(Func<Term, bool> holds)
    {
        var (met, unmet) = (-64.0, 64.0);
        for (int step = 0; step < 24; step++)
        {
            double middle = (met + unmet) / 2;
            (met, unmet) = holds(Trace.Off.Take(middle)) ? (middle, unmet) : (met, middle);
        }

        return met;
    }

    private static Term Yield(BulkheadPlate[] strakes) =>
        (strakes is [var only] ? only : strakes.MinBy(strake => strake.Material.Re.Value)!).Material.Re;

    private double UpperMargin(BulkheadPlate strake) => upperMargins.TryGetValue(strake, out double margin)
        ? margin
        : upperMargins[strake] = Margin(loss => UpperPart(strake, loss).IsMet);

    private BulkheadPlate[] Within(Extent heights) =>
        [.. wall.Strakes.Where(strake => strake.Heights.Overlaps(heights)).DefaultIfEmpty(wall.Strakes[^1])];

    private Term Net(BulkheadPlate strake, GaugedPart part, Term loss)
    {
        Term net = Thickness(strake, part) - loss;
        return (net < 0.01 ? Max(net, 0.01) : net).Named(
            part switch { GaugedPart.Flange => "tf", GaugedPart.Web => "tw", GaugedPart.Shedder => "tsh", _ => "tgu" },
            Unit.Mm,
            "net thickness");
    }

    private Term Thinnest(BulkheadPlate[] strakes, GaugedPart part, Term loss) =>
        strakes.Select(strake => Net(strake, part, loss)).Aggregate((a, b) => b < a ? b.LackingAs(a) : a.LackingAs(b));

    private Term Effective(BulkheadPlate[] strakes, Term flange) => book.EffectiveWidth(
        book.FlangeShare(book.Slenderness(wall.Flange, flange, Yield(strakes))), wall.Flange);

    private Term Modulus(BulkheadPlate[] strakes, Term loss)
    {
        Term flange = Thinnest(strakes, GaugedPart.Flange, loss);
        return book.Modulus(
            wall.Flange, Effective(strakes, flange), wall.Web, wall.Angle, flange, Thinnest(strakes, GaugedPart.Web, loss));
    }

    private Term LowerModulus(Term loss)
    {
        Term flange = Thinnest(Lower, GaugedPart.Flange, loss);
        Term credit = HasGussets
            ? book.GussetCredit(credited!.Height, credited.Width, Net(wall.Strakes[0], GaugedPart.Gusset, loss), flange)
            : IsShedderCredited ? book.ShedderCredit(
                wall.Flange, flange, Net(wall.Strakes[0], GaugedPart.Shedder, loss), wall.MaterialOf(credited!.Steel).Re,
                lowerYield)
            : 0;
        return book.LowerModulus(
            wall.Flange, Effective(Lower, flange), wall.Web, wall.Angle, flange, Thinnest(Lower, GaugedPart.Web, loss), webShare,
            credit);
    }

    private Term AtPlates(Term loss) => credited is null ? 0 : Modulus(overPlates, loss);

    private Term Cap(Term modulus, Term shear, Term pressure) =>
        credited is null ? 0 : book.LowerCap(modulus, shear, credited.Height, wall.HalfPitch, pressure, lowerYield);

    // The Rules give no force for the upper end; a pressure that grows downward puts at most half of F there.
    private Term ShearStress(BulkheadPlate strake, Term loss) => book.ShearStress(
        Lower.Contains(strake)
            ? book.Shear(force)
            : (0.5 * force).Named("Q", Unit.KN, "bound on the shear force at the upper end"),
        wall.Web,
        Net(strake, GaugedPart.Web, loss),
        wall.Angle);

    private bool IsAsStrong(FootPlates plates, double share) =>
        plates.Thickness >= share * wall.Thickness(wall.Strakes[0], GaugedPart.Flange) - 1e-9
        && wall.MaterialOf(plates.Steel).Re >= wall.Strakes[0].Material.Re;

    private bool AreSheddersEffective() =>
        wall.Given.Shedders.Value is { IsInLine: true, Slope: >= 45 } shedders
            && (!book.IsForNewShips || IsAsStrong(shedders, 0.75));

    private bool AreGussetsEffective() => wall.Given.Gussets.Value is { IsInLine: true } gussets && (book.IsForNewShips
        ? IsAsStrong(gussets, 1) && gussets.Height >= wall.Flange.Value / 2 - 1e-9
            && wall.Given.Shedders.Value is { IsInLine: true } shedders && IsAsStrong(shedders, 0.75)
        : IsAsStrong(gussets, 0));
}
