using Burta.Hull.Bulkheads;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>A watertight bulkhead of a hold with upright corrugations, between its stools.</summary>
internal sealed class CorrugatedWall
{
    /// <summary>A corrugation that starts less far above the inner bottom stands on it, in m.</summary>
    private const double NoStool = 0.05;

    private readonly BulkShip bulk;

    private CorrugatedWall(BulkShip bulk, BulkheadMembers members, Hold[] holds)
    {
        (this.bulk, Members, Holds) = (bulk, members, holds);
        Given = bulk.Given.Bulkheads.FirstOrDefault(one => one.Name == Bulkhead.Name) ?? new(Bulkhead.Name);
        Corrugations waves = Bulkhead.Corrugations!;
        Trace trace = bulk.Trace;
        Flange = trace.Given(waves.Flange.Value, "a", Unit.M, "width of a flange");
        Web = trace.Given(waves.Web.Value, "c", Unit.M, "width of a web, along its slope");
        Depth = trace.Given(waves.Depth.Value, "d", Unit.M, "depth of the corrugations");
        Angle = Asin(Depth / Web).Named("phi", Unit.Deg, "angle of the corrugations");
        HalfPitch = (Flange + Web * Cos(Degrees(Angle))).Named("s1", Unit.M, "half the pitch of the corrugations");
        Hold lowest = holds.MinBy(hold => hold.Bottom)!;
        InnerBottom = bulk.InnerBottom(lowest);
        StoolHeight = trace.Derived(Foot - lowest.Bottom, "hLS", Unit.M, "height of the lower stool");
        HasLowerStool = Foot > holds.Max(hold => hold.Bottom) + NoStool;
        Deck = trace.Derived(
            Math.Max(holds.Max(hold => hold.Deck), Bulkhead.Heights.To),
            "zdeck",
            Unit.M,
            "height of the deck on the centre plane");
        HasUpperStool = Given.UpperStool is not null || UpperStoolSides.Any();
        UpperStoolHeight =
            trace.Derived(HasUpperStool ? Deck.Value - Bulkhead.Heights.To : 0, "hUS", Unit.M, "height of the upper stool")
            .Lacking(HasUpperStool && Given.UpperStool is null ? Gap.Key(Given.Key("upper-stool")) : null);
    }

    public BulkheadMembers Members { get; }

    public Bulkhead Bulkhead => Members.Bulkhead;

    public HoldBulkhead Given { get; }

    /// <summary>On one side of it or both, the forward one first.</summary>
    public Hold[] Holds { get; }

    public List<BulkheadPlate> Strakes => Members.Plates;

    public Term Flange { get; }

    public Term Web { get; }

    public Term Depth { get; }

    public Term Angle { get; }

    public Term HalfPitch { get; }

    public Term InnerBottom { get; }

    public Term StoolHeight { get; }

    public Term Deck { get; }

    public Term UpperStoolHeight { get; }

    public bool HasLowerStool { get; }

    public bool HasUpperStool { get; }

    /// <summary>The z of the corrugations' lower end.</summary>
    public double Foot => Math.Max(Bulkhead.Heights.From, Holds.Min(hold => hold.Bottom));

    public IEnumerable<BulkheadMembers> LowerStoolSides =>
        HasLowerStool
            ? Beside.Where(one => one.Bulkhead.Heights.Overlaps(new(Holds.Max(hold => hold.Bottom) + NoStool, Foot)))
            : [];

    public IEnumerable<BulkheadMembers> UpperStoolSides =>
        Beside.Where(one => one.Bulkhead.Heights.From >= Bulkhead.Heights.To - NoStool
        && one.Bulkhead.Heights.From < Holds.Max(hold => hold.Deck) - NoStool);

    /// <summary>The strake that carries the corrugations' flanges: of the stool's side, or of a tight floor.</summary>
    public BulkheadPlate? Under =>
        Beside.Select(one => one.Plates[^1])
            .FirstOrDefault(plate => Math.Abs(plate.Heights.To - Bulkhead.Heights.From) < NoStool);

    /// <summary>The first key that the file leaves out, of those that can only add strength.</summary>
    public string? Unstated => Given.HasWebBrackets is null ? Given.Key("web-brackets")
        : !Given.Shedders.IsStated ? Given.Key("shedders")
        : !Given.Gussets.IsStated ? Given.Key("gussets")
        : null;

    private IEnumerable<BulkheadMembers> Beside =>
        bulk.Hull.Bulkheads.Where(
            one => one != Members && one.Bulkhead.Corrugations is null && Math.Abs(one.Bulkhead.X - Bulkhead.X) < 0.05);

    public static IEnumerable<CorrugatedWall> All(BulkShip bulk) =>
        from members in bulk.Hull.Bulkheads
        where members.Bulkhead is { IsWatertight: true, IsHorizontal: false, Corrugations: not null }
        let holds = Array.FindAll(bulk.Holds, hold => members.Sides.Any(side => side.Space == hold.Space))
        where holds.Length > 0
        select new CorrugatedWall(bulk, members, holds);

    /// <summary>As built, in mm.</summary>
    public double Thickness(BulkheadPlate strake, GaugedPart part)
    {
        string? name = Bulkhead.Strakes[Strakes.IndexOf(strake)].Name;
        return part switch
        {
            GaugedPart.Shedder => Given.Shedders.Value?.Thickness.Value ?? double.NaN,
            GaugedPart.Gusset => Given.Gussets.Value?.Thickness.Value ?? double.NaN,
            _ => Math.Max(
                (part == GaugedPart.Flange ? Given.Flanges : Given.Webs).FirstOrDefault(one => one.Strake == name).Thickness,
                strake.Thickness.Value),
        };
    }

    public Material MaterialOf(Steel? own) => bulk.Ship.MaterialOf(own ?? Bulkhead.Steel);

    /// <summary>The thickness and yield stress of what carries the flanges.</summary>
    public (Term Thickness, Term Re) Support()
    {
        Section section = Holds[0].Section!.Section;
        return Under is { } plate ? (plate.Thickness, plate.Material.Re)
            : HasLowerStool ? (Term.Missing(NoSide), Term.Missing(NoSide))
            : section.Floors.Value is { } floors
                ? (bulk.Ship.Thickness(floors.Thickness, "thickness of the floors"), bulk.Ship.MaterialOf(floors.Steel).Re)
            : (Term.Missing(section.Key("floors")), Term.Missing(section.Key("floors")));
    }

    public string NoSide => $"bulkheads (the side of each stool of '{Bulkhead.Name}', at the same x)";
}
