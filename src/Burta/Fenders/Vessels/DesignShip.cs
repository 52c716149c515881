using Burta.Findings;
using Burta.Hull;
using Burta.Ships;

namespace Burta.Fenders.Vessels;

/// <summary>A ship's dimensions, from the berth file, its own ship file or the tables, in that order.</summary>
internal sealed class DesignShip
{
    private readonly TypicalShip? typical;

    private DesignShip(Vessel vessel, VesselType type, TypicalShip? typical)
    {
        (Vessel, Type, this.typical) = (vessel, type, typical);
        Particulars? own = vessel.Hull?.Particulars;
        Term Of(double? given, Dimension dimension, string symbol, string meaning) =>
            Find(given, dimension, symbol, Unit.M, meaning) ?? Term.Missing(vessel.Key(dimension.Word()));
        Lbp = Of(vessel.LengthBp ?? own?.LengthBp ?? own?.RuleLength, Dimension.LengthBp, "LBP", "length between perpendiculars");
        Loa = Of(vessel.LengthOverall, Dimension.LengthOverall, "LOA", "length overall");
        B = Of(vessel.Breadth ?? own?.Breadth, Dimension.Breadth, "B", "breadth");
        Depth = Of(vessel.Depth ?? own?.Depth, Dimension.Depth, "HM", "depth");
        Deadweight = Find(vessel.Deadweight, Dimension.Deadweight, "DWT", Unit.Tonnes, "deadweight")
            ?? Term.Missing(vessel.Key("deadweight"));
        Flare = Trace.On.Given(vessel.Flare, "beta", Unit.Deg, "flare at the point of contact", vessel.Key("flare"));
    }

    public Vessel Vessel { get; }

    public VesselType Type { get; }

    public string Name => Vessel.Name;

    public bool IsTypical => typical is not null;

    public Term Lbp { get; }

    public Term Loa { get; }

    public Term B { get; }

    public Term Depth { get; }

    public Term Deadweight { get; }

    public Term Flare { get; }

    public Term LadenBlock { get; private set; }

    public IReadOnlyList<Afloat> Loadings { get; private set; } = [];

    /// <summary>Its ship file's members, with their plating and spans worked out.</summary>
    public HullCheck? Structure =>
        field ??= Vessel.Hull is { } layout ? new HullCheck(new ShipTerms(layout, Trace.On), new Ledger()) : null;

    /// <summary>Null if the description cannot be completed; <paramref name="problems"/> then says why.</summary>
    public static DesignShip? Of(Vessel vessel, Term density, List<Problem> problems)
    {
        int before = problems.Count;
        if ((vessel.Type ?? TypeOf(vessel.Hull?.Particulars.Type)) is not { } type)
        {
            problems.Add(new("give the ship's 'type', or the 'file' that describes it", vessel.Path));
            return null;
        }

        bool isEntered = vessel.Hull is not null || vessel.LengthBp is not null;
        var ship = new DesignShip(vessel, type, isEntered ? null : TypicalShip.For(vessel, type, problems));
        if (isEntered && !ship.B.IsKnown)
        {
            problems.Add(new("a ship that gives its 'length-bp' is not taken from the tables; give its 'breadth'", vessel.Path));
        }

        if (ship.Loa < ship.Lbp)
        {
            problems.Add(
                new("the length overall is less than the length between perpendiculars", [.. vessel.Path, "length-overall"]));
        }

        if (problems.Count == before)
        {
            var loadings = new Loadings(ship, density, problems);
            (ship.LadenBlock, ship.Loadings) = (loadings.LadenBlock, loadings.All);
        }

        return problems.Count == before ? ship : null;
    }

    /// <summary>The value given, or else that of the tables.</summary>
    public Term? Find(double? given, Dimension dimension, string symbol, Unit unit, string meaning) =>
        given is { } value ? Trace.On.Given(value, symbol, unit, meaning) : typical?.Of(dimension, symbol, unit, meaning);

    private static VesselType? TypeOf(ShipType? type) => type switch
    {
        null => null,
        ShipType.Fishing or ShipType.FishFactory or ShipType.WhaleFactory => VesselType.Fishing,
        ShipType.Passenger => VesselType.Ferry,
        ShipType.Supply => VesselType.Tug,
        _ => (VesselType)Words.Parse(typeof(VesselType), type.Word())!,
    };
}
