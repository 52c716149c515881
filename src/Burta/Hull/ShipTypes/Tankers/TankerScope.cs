using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Tankers;

/// <summary>Which parts of chapter 21 a tanker's cargo, length and deadweight call for.</summary>
internal static class TankerScope
{
    public const double DoubleHullFrom = 5000;

    private const double CommonRulesFrom = 150;

    public static double? Deadweight(Ship ship) => ship.Tanker?.Deadweight ?? Weighed(ship);

    public static Term Deadweight(ShipTerms ship) => Weighed(ship.Ship) is { } weighed
        ? ship.Trace.Overridable(ship.Ship.Tanker?.Deadweight, weighed, "DWT", Unit.Tonnes, "deadweight as built")
        : ship.Trace.Given(ship.Ship.Tanker?.Deadweight, "DWT", Unit.Tonnes, "deadweight as built", "tanker.deadweight");

    /// <summary>The given deadweight is well under the weighed one, and so may hide clauses that apply.</summary>
    public static bool IsUnderstated(Ship ship) => MayCarryOil(ship) && ship.Tanker?.Deadweight < 0.95 * Weighed(ship);

    public static Term Length(ShipTerms ship) =>
        ship.Trace.Given(ship.Particulars.LoadLineLength, "L", Unit.M, "load line length", "ship.load-line-length");

    /// <summary>By either of its lengths, as 21.1.1.1 does not say which; and while the file names no cargo.</summary>
    public static bool MayFollowCommonRules(Ship ship) =>
        MayCarryOil(ship) && !ship.Sections.Any(section => IsSingleSkinned(ship, section))
        && Math.Max(ship.Particulars.RuleLength, ship.Particulars.LoadLineLength ?? 0) >= CommonRulesFrom;

    /// <summary>Why a clause cannot apply; null if it can, or if the file says too little to tell.</summary>
    public static string? Excludes(Ship ship, string clause)
    {
        bool Under(params string[] headings) => headings.Any(heading => Clauses.IsUnder(clause, heading));
        double? deadweight = Deadweight(ship);
        TankerCargo? cargo = ship.Tanker?.Cargo;
        return clause switch
        {
            _ when Under("hull/21.2", "hull/21.3") && FollowsCommonRules(ship) => "the Common Structural Rules take its place",
            "hull/21.1.2.2" when ship.Tanker?.CarriesOil == true => "applies only to tankers that carry no oil",
            _ when Under("hull/21.3.8", "hull/21.3.9") && (!MayCarryOil(ship) || cargo == TankerCargo.OilProducts) =>
                "applies only to crude oil tankers",
            _ when Under("hull/21.2.2", "hull/21.2.3", "hull/21.2.4", "hull/21.2.5", "hull/21.3.6") && !MayCarryOil(ship) =>
                "applies only to oil tankers",
            _ when Under("hull/21.2.2") && deadweight < 600 => "the deadweight is under 600 t",
            _ when Under("hull/21.2.2.4", "hull/21.2.3", "hull/21.3.6")
                && deadweight < (cargo == TankerCargo.OilProducts ? 30_000 : 20_000) =>
                "segregated ballast is asked from a deadweight of 20 000 t for crude oil, and of 30 000 t for products",
            "hull/21.2.2.10" when deadweight >= DoubleHullFrom => "the deadweight is 5000 t or more",
            _ when deadweight < DoubleHullFrom && Under(
                "hull/21.2.2.2", "hull/21.2.2.3", "hull/21.2.2.6", "hull/21.2.2.7", "hull/21.2.2.8", "hull/21.2.5") =>
                "the deadweight is under 5000 t",
            _ => null,
        };
    }

    private static bool MayCarryOil(Ship ship) => ship.Particulars.Type == ShipType.Tanker && ship.Tanker?.CarriesOil != false;

    // A ship that is 150 m by one length alone is handed over, and checked here as well.
    private static bool FollowsCommonRules(Ship ship) =>
        ship.Tanker is not null && MayFollowCommonRules(ship)
        && Math.Min(ship.Particulars.RuleLength, ship.Particulars.LoadLineLength ?? CommonRulesFrom) >= CommonRulesFrom;

    // Some cargo lies over no inner bottom, or has no wall between it and the side.
    private static bool IsSingleSkinned(Ship ship, Section section) =>
        section.Spaces.Any(point => CargoTanks.Of(ship).Any(tank => tank.Name == point.Space)
            && !(section.Panels.Any(panel => panel.Role == PanelRole.InnerBottom)
                && section.Panels.Any(panel =>
                    panel.IsBulkhead && panel.Corners.Any(corner => Math.Abs(corner.Y) > Math.Abs(point.Point.Y)))));

    private static double? Weighed(Ship ship) =>
        ship.Loading is { Lightship.Count: > 0 } plan
            ? ship.Particulars.Displacement - plan.Lightship.Sum(load => load.Mass)
            : null;
}
