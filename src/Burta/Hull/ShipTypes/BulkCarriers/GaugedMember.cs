using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

internal enum GaugedOutcome
{
    Sound,
    CoatOrGaugeYearly,
    Reinforce,
    Renew,

    /// <summary>Data is missing, or these Rules have no criterion for the member.</summary>
    Open,
}

/// <summary>What the least reading of a plate calls for. Thicknesses are in mm.</summary>
/// <param name="Id">The plate, in one corrugation if the readings tell them apart.</param>
/// <param name="Member">The member that the readings name.</param>
/// <param name="Clause">The clause that judges it; null if none does.</param>
/// <param name="AsBuilt">NaN if it is not known.</param>
/// <param name="Gauged">The least reading.</param>
/// <param name="Outcome">What to do.</param>
internal sealed record GaugedMember(
    string Id, string Member, string? Clause, double AsBuilt, double Gauged, GaugedOutcome Outcome)
    : Exhibit
{
    public GaugedPart? Part { get; init; }

    public string Corrugation { get; init; } = "";

    /// <summary>Under this it must be renewed or reinforced.</summary>
    public double? RenewalThickness { get; init; }

    /// <summary>The least thickness of new steel.</summary>
    public double? NewThickness { get; init; }
}
