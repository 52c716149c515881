using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>A bulk carrier's holds and cargoes, as its checks see them.</summary>
internal sealed class BulkShip(ShipTerms ship)
{
    private readonly HullCheck? hull;

    public BulkShip(HullCheck hull)
        : this(hull.Ship) => this.hull = hull;

    /// <summary>The loads ask for the holds and cargoes before there is one.</summary>
    public HullCheck Hull => hull ?? throw new InvalidOperationException();

    public ShipTerms Ship { get; } = ship;

    public Trace Trace => Ship.Trace;

    public BulkCarrier Given => Ship.Ship.BulkCarrier;

    public MemberFindings Findings => Hull.Ledger.Ship;

    /// <summary>Those that have their ends and a section, from the bow.</summary>
    public Hold[] Holds => field ??=
    [
        .. Spaces.Where(space => space is { From: not null, To: not null }).Select(space => new Hold(Ship, space))
            .Where(hold => hold.Section is not null).OrderByDescending(hold => hold.Extent.From),
    ];

    public CargoPlans Plans => field ??= new(this);

    public IEnumerable<(SectionMembers Section, Hold Hold)> CheckedSections =>
        from section in Hull.Sections
        from hold in Holds
        where section.Layout.Compartments.Any(room => room.Space == hold.Space)
        select (section, hold);

    /// <summary>What the file lacks to show every hold.</summary>
    public IEnumerable<string> Unshown =>
    [
        .. Spaces.Where(space => Holds.All(hold => hold.Space != space)).Select(space =>
            space.From is null ? space.Key("from") : space.To is null ? space.Key("to") : Undescribed.SectionThrough(space)),
        .. FillsCargoArea ? (string[])[] : ["spaces (each hold, of kind bulk-cargo)"],
    ];

    public Term Water => Trace.Derived(1.025, "rho", Unit.TonnesPerM3, "density of sea water");

    public Term Depth => Trace.Given(Ship.Particulars.Depth, "D", Unit.M, "depth to the freeboard deck");

    public Term Deadweight => Trace.Given(
        Given.Deadweight ?? (Ship.Ship.Loading is { Lightship.Count: > 0 } plan
            ? Ship.Particulars.Displacement - plan.Lightship.Sum(load => load.Mass)
            : null),
        "DWT",
        Unit.Tonnes,
        "deadweight",
        BulkCarrier.Key("deadweight"));

    private IEnumerable<Space> Spaces => Ship.Ship.Spaces.Where(space => space.Kind == SpaceKind.BulkCargo);

    // A file that shows some holds alone would make an uneven loading look homogeneous.
    private bool FillsCargoArea => Spaces.OrderBy(space => space.From).Aggregate(
        Ship.Particulars.Amidships - 0.2 * Ship.L0.Value,
        (x, space) => space.From <= x + 0.05 * Ship.L0.Value && space.To > x ? space.To.Value : x)
        > Ship.Particulars.Amidships + 0.25 * Ship.L0.Value;

    /// <summary>A single side, or an inner side near enough to be breached with it (20.6.1).</summary>
    private bool IsBreached => Holds.Select(hold => hold.Section!).Any(section =>
        Hold.HasSingleSide(section) || !Hold.InnerSides(section).Any() || Hold.InnerSides(section).Any(wall =>
            (section.Bottom.HalfBreadth(Ship.T.Value) ?? 0) - wall.Line.Reach <= BulkFormulas.Penetration(Ship.B).Value + 1e-6));

    public bool Applies(string clause) => BulkScope.Applies(Ship.Ship, clause);

    public bool Floods(string section) => Applies(section) && IsBreached;

    /// <summary>
    /// A flooding level, from the deadweight and whether the freeboard is of type B. What the file leaves out is taken at its
    /// best, so that a check can fail but not pass.
    /// </summary>
    public Term Level(Func<Term, bool, Term> formula)
    {
        Term deadweight = Deadweight;
        bool isSettled = deadweight >= FloodFormulas.SmallDeadweight || Given.Freeboard == AssignedFreeboard.Reduced;
        Term level = formula(deadweight.IsKnown ? deadweight : 0, Given.Freeboard != AssignedFreeboard.Reduced);
        return isSettled
            ? level
            : level.LackingAs(deadweight).Lacking(Given.Freeboard is null ? Gap.Key(BulkCarrier.Key("freeboard")) : null);
    }

    public Term InnerBottom(Hold hold) => Trace.Derived(hold.Bottom, "hDB", Unit.M, "height of the double bottom");

    public Term Density(BulkCargo cargo) => Trace.Given(cargo.Density, "rhoc", Unit.TonnesPerM3, $"density of {cargo.Name}");

    public Term Permeability(BulkCargo? cargo) =>
        Trace.GivenOrAssumed(cargo?.Permeability, 0.3, "perm", Unit.None, "permeability of the cargo");

    public Term Repose(BulkCargo? cargo) => Trace.GivenOrAssumed(cargo?.Repose, 20, "phi", Unit.Deg, "angle of repose");
}
