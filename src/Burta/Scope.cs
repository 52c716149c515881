using Burta.Findings;
using Burta.Hull;
using Burta.Ships;

namespace Burta;

/// <summary>Which books and chapters apply to a ship.</summary>
internal static class Scope
{
    /// <summary>Why a clause cannot apply, or null if it can.</summary>
    public static string? Excludes(Ship ship, RegisterEntry clause)
    {
        ShipType type = ship.Particulars.Type;
        static string? Only(bool applies, string ships) => applies ? null : $"applies only to {ships}";
        return clause.Part switch
        {
            "cwm" => ship.Mooring is null ? "the file does not ask for mooring at sea" : null,
            "fender" => "belongs to the design of a berth",
            _ when clause.Id == "hull/16.4.3.2" => Only(type == ShipType.BulkCarrier, "bulk carriers"),
            _ when Clauses.IsUnder(clause.Id, "hull/15.13") =>
                Only((ship.Particulars.LoadLineLength ?? ship.Particulars.RuleLength) >= 65, "ships of 65 m or more"),
            _ when Clauses.IsUnder(clause.Id, "hull/15.14") && ship.Edition != Edition.July2024 =>
                "January's edition does not have it",
            "hull/18" => Only(type is ShipType.Container or ShipType.GeneralCargo, "ships that carry containers"),
            "hull/19" => Only(type is ShipType.RoRo or ShipType.Passenger, "ro-ro and passenger ships"),
            "hull/20" => Only(type == ShipType.BulkCarrier, "bulk carriers"),
            "hull/21" => Only(type is ShipType.Tanker or ShipType.GasCarrier, "tankers"),
            "hull/22" => Only(ship.Particulars.IsFishingFleet, "fishing vessels and factory ships"),
            "hull/23" => Only(type is ShipType.Tug or ShipType.Supply, "tugs and supply vessels"),
            "hull/24" => Only(false, "dredgers, hopper barges and floating cranes"),
            "hull/25" => Only(false, "catamarans"),
            "hull/26" => Only(ship.Particulars.IceClass is not null, "ships with a class mark for ice or special strengthening"),
            "hull/27" => Only(type == ShipType.GeneralCargo, "dry cargo ships that carry bulk cargo at times"),
            "hull/29" => Only(false, "oil and chemical recovery vessels"),
            var part when part.StartsWith("hull/S", StringComparison.Ordinal) => Only(
                type is ShipType.BulkCarrier or ShipType.GeneralCargo, "existing cargo ships"),
            _ => null,
        };
    }
}
