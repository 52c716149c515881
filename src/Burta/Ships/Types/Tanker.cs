namespace Burta.Ships.Types;

internal enum TankerCargo
{
    CrudeOil,
    OilProducts,
    Chemicals,

    /// <summary>Neither oil, nor chemicals, nor gas.</summary>
    OtherLiquids,
}

/// <summary>What a tanker has beside its spaces and sections.</summary>
internal sealed record Tanker
{
    public required TankerCargo Cargo { get; init; }

    public double? Deadweight { get; init; }

    /// <summary>The least with cargo aboard.</summary>
    public double? LeastDraught { get; init; }

    /// <summary>The z of the propeller's highest point.</summary>
    public required Term PropellerTop { get; init; }

    public Fitted<TankWells> SuctionWells { get; init; }

    public Fitted<PumpRoom> PumpRoom { get; init; }

    public SegregatedBallast? Ballast { get; init; }

    /// <summary>Of the double hull and the peaks, in m³.</summary>
    public double? ProtectiveVolume { get; init; }

    public bool CarriesOil => Cargo is TankerCargo.CrudeOil or TankerCargo.OilProducts;
}

internal sealed record TankWells(Term Clearance);

/// <param name="Floor">The z of its lowest point.</param>
/// <param name="Wells">Its bilge wells.</param>
/// <param name="MayFlood">The cargo and ballast systems still work when it is flooded.</param>
internal sealed record PumpRoom(Term Floor, Fitted<TankWells> Wells, bool MayFlood);

/// <summary>The empty ship with segregated ballast alone, as another program floats it.</summary>
internal sealed record SegregatedBallast(Term AftDraught, Term ForwardDraught, Term Volume);
