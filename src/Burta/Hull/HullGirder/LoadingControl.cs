using Burta.Findings;
using Burta.Ships;

namespace Burta.Hull.HullGirder;

/// <summary>What the ship's size and shape call for: PRS's own look at it, a loading manual, and a loading instrument.</summary>
internal static class LoadingControl
{
    public static void Check(ShipTerms ship, MemberFindings findings)
    {
        Particulars main = ship.Particulars;
        bool isOpen = (ship.Ship.Hatches.Value ?? []).Select(hatch => hatch.Breadth)
            .Concat(
                ship.Layout.Sections.SelectMany(section => section.WithRole(PanelRole.Opening))
                    .Select(hatch => 2 * hatch.Line.Points.Max(point => Math.Abs(point.Y))))
            .Any(breadth => breadth > 0.6 * main.OwnBreadth);
        string[] features = [
            .. new (bool Has, string What)[] {
                (main.RuleLength < 5 * main.Breadth, "L0/B under 5"),
                (main.Breadth > 2.5 * main.Depth, "B/H over 2.5"),
                (main.BlockCoefficient < 0.6, "a block coefficient under 0.6"),
                (isOpen, "large deck openings"),
            }.Where(feature => feature.Has).Select(feature => feature.What),
        ];
        if (features.Length > 0)
        {
            findings.Refer("hull/15.1.1.2", $"PRS considers the strength of a ship with {string.Join(", and ", features)}");
        }

        if (main is { RuleLength: > 120, Speed: > 17 })
        {
            findings.Refer("hull/15.1.1.5", "at this length and speed, the sections of the forebody must be checked too");
        }

        double length = main.LoadLineLength ?? main.RuleLength;
        bool loadsUnevenly =
            main.Type is ShipType.GeneralCargo or ShipType.BulkCarrier or ShipType.Tanker or ShipType.Container or ShipType.RoRo;
        if (length >= 65)
        {
            double? deadweight = main.Displacement - ship.Ship.Loading?.Lightship.Sum(load => load.Mass);
            findings.Refer("hull/15.13.1.1", isOpen || main.Type == ShipType.GasCarrier || (loadsUnevenly && length >= 120)
                ? "category I: the ship needs a loading manual and a loading instrument"
                : length < 90 && deadweight <= 0.3 * main.Displacement
                    ? "category II, under 90 m, with a deadweight of at most 30 % of its displacement: "
                        + "the ship needs no loading manual"
                    : "category II, unless it carries chemicals: the ship needs a loading manual");
        }
    }
}
