using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Ships;
using static Burta.Fenders.Vessels.VesselFormulas;

namespace Burta.Fenders.Vessels;

/// <summary>A ship in one state of loading.</summary>
internal sealed record Afloat(DesignShip Ship, Loading Loading, Term Displacement, Term Draught, Term Block, Term Freeboard)
{
    public string Id => $"{Ship.Name}/{Loading.Name}";

    public string[] Path => [.. Ship.Vessel.Path, "loadings", Loading.Name];
}

/// <summary>Completes a ship's loadings from its laden state.</summary>
[Clause("fender/block-coefficient", "no ship's displacement is given")]
[Clause("fender/block-ranges", "no ship's type has a usual range")]
[Clause("fender/ballast-draught", "no ballast draught has to be estimated")]
[Clause("fender/part-load-block", "each loading has its displacement")]
[Clause("fender/displacement", "each loading has its displacement")]
internal sealed class Loadings
{
    private readonly DesignShip ship;
    private readonly Term density;
    private readonly List<Problem> problems;
    private readonly Term ladenDraught;
    private readonly Term? ladenMass;

    public Loadings(DesignShip ship, Term density, List<Problem> problems)
    {
        (this.ship, this.density, this.problems) = (ship, density, problems);
        Vessel vessel = ship.Vessel;
        Particulars? own = vessel.Hull?.Particulars;
        Loading[] whole = [.. vessel.Loadings?.Where(one => one is { Displacement: not null, Draught: not null }) ?? []];
        Term? draught = ship.Find(own?.Draught, Dimension.Draught, "DL", Unit.M, "laden draught");
        Loading? laden = Array.Find(whole, one => one.Name == Loading.Laden)
            ?? (draught is null ? whole.MaxBy(one => one.Draught) : null);
        if (laden is null && draught is null)
        {
            problems.Add(new("give 'loadings', the deepest with its 'displacement' and 'draught'", [.. vessel.Path, "loadings"]));
            return;
        }

        ladenDraught = laden is null
            ? InThisWater(draught!.Value)
            : Trace.On.Given(laden.Draught!.Value, "DL", Unit.M, "laden draught");
        ladenMass = ship.Find(
            laden?.Displacement ?? vessel.Displacement ?? own?.Displacement,
            Dimension.Displacement,
            "MD",
            Unit.Tonnes,
            "laden displacement");
        LadenBlock = Compared(ladenMass is { } mass
            ? BlockCoefficient(mass, ship.Lbp, ship.B, ladenDraught, density)
            : Trace.On.Given(own!.BlockCoefficient, "CB", Unit.None, "block coefficient"));
        Loading[] usual = TabledBallast is null ? [new(Loading.Laden)] : [new(Loading.Laden), new(Loading.Ballast)];
        All = [.. (vessel.Loadings ?? usual).Select(Complete).OfType<Afloat>()];
    }

    public Term LadenBlock { get; }

    public IReadOnlyList<Afloat> All { get; } = [];

    private Term? TabledBallast =>
        ship.Find(ship.Vessel.Hull?.Particulars.BallastDraught, Dimension.BallastDraught, "DB", Unit.M, "ballast draught");

    // The tables and a ship file give draughts in sea water.
    private Term InThisWater(Term draught) => density.Value == Constants.SeaWater
        ? draught
        : (draught * Constants.SeaWater / density).Named("D", Unit.M, "draught in the water of the berth");

    private Afloat? Complete(Loading loading)
    {
        string[] path = [.. ship.Vessel.Path, "loadings", loading.Name];
        Afloat? Refuse(string why)
        {
            problems.Add(new($"loading '{loading.Name}' of '{ship.Name}' {why}", path));
            return null;
        }

        Term draught = loading switch
        {
            { Draught: { } given } => Trace.On.Given(given, "D", Unit.M, "draught"),
            { Name: Loading.Laden } => ladenDraught,
            { Name: Loading.Ballast } => InThisWater(TabledBallast ?? BallastDraught(ship.Loa)),
            _ => double.NaN,
        };
        if (!draught.IsKnown || (loading.Draught is null && draught > ladenDraught))
        {
            return Refuse("needs its 'draught'");
        }

        HullForm form = ship.Type switch
        {
            VesselType.Tanker => HullForm.Tanker,
            VesselType.BulkCarrier => HullForm.BulkCarrier,
            _ => HullForm.Other,
        };
        bool isLaden = draught.Value == ladenDraught.Value && (loading.Displacement ?? ladenMass?.Value) == ladenMass?.Value;
        Term? mass = isLaden ? ladenMass
            : loading.Displacement is { } tonnes ? Trace.On.Given(tonnes, "MD", Unit.Tonnes, "displacement")
            : (Term?)null;
        Term block = isLaden ? LadenBlock
            : mass is { } known ? BlockCoefficient(known, ship.Lbp, ship.B, draught, density)
            : PartLoadBlock(form, LadenBlock, draught, ladenDraught);
        Term freeboard = loading.Freeboard is { } above
            ? Trace.On.Given(above, "F", Unit.M, "freeboard")
            : (ship.Depth - draught).Named("F", Unit.M, "freeboard");
        return block > 1.0001 || block < 0.2
                ? Refuse($"has a block coefficient of {Words.Figure(block.Value, 3)}; correct its displacement or a dimension")
            : freeboard <= 0
                ? Refuse($"has a draught of {Words.Figure(draught.Value)} m, which is not less than the ship's depth")
            : new Afloat(
                ship, loading, mass ?? Displacement(block, ship.Lbp, ship.B, draught, density), draught, block, freeboard);
    }

    // Each range spans those of the three codes that the manual quotes.
    private Term Compared(Term block)
    {
        Extent? usual = ship.Type switch
        {
            VesselType.Tanker => new(0.72, 0.85),
            VesselType.BulkCarrier => new(0.72, 0.87),
            VesselType.GasCarrier => new(0.52, 0.79),
            VesselType.Container => new(0.60, 0.80),
            VesselType.RoRo => new(0.57, 0.80),
            VesselType.GeneralCargo => new(0.56, 0.85),
            VesselType.CarCarrier => new(0.56, 0.66),
            VesselType.Cruise or VesselType.Ferry => new(0.50, 0.70),
            VesselType.FastFerry => new(0.36, 0.49),
            _ => null,
        };
        return usual is not { } range ? block : block.Citing("fender/block-ranges").Noting(
            ship.IsTypical || range.Contains(block.Value)
                ? null
                : $"The block coefficient of '{ship.Name}', {Words.Figure(block.Value, 3)}, lies outside the usual "
                    + $"{Words.Figure(range.From)} to {Words.Figure(range.To)} of its type; check its displacement.");
    }
}
