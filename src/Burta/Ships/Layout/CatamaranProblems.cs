using Burta.Ships.Types;

namespace Burta.Ships.Layout;

/// <summary>What a catamaran's dimensions cannot be.</summary>
internal static class CatamaranProblems
{
    public static IEnumerable<Problem> Of(Ship ship)
    {
        if (ship.Catamaran is not { } twin)
        {
            yield break;
        }

        if (2 * twin.HullBreadth >= ship.Particulars.Breadth)
        {
            yield return new(
                "two hulls must be narrower than the ship's 'breadth', which is taken over both", [Catamaran.Id, "hull-breadth"]);
        }

        if (twin.LeastDraught > ship.Particulars.Depth)
        {
            yield return new("this cannot be more than the depth", [Catamaran.Id, "least-forward-draught"]);
        }

        if (ship.Loading is not null)
        {
            yield return new("Burta does not float a catamaran; give its 'still-water-moments' instead", ["loading"]);
        }

        foreach (var (name, _) in twin.Deadrise.Where(one => ship.Sections.All(section => section.Name != one.Section)))
        {
            yield return new("there is no section of this name", [Catamaran.Id, "deadrise", name]);
        }

        foreach (var (index, bay) in twin.Bridge.Index())
        {
            string? fault = bay.Depth < 0.05 ? "the wet deck must lie under the deck"
                : Math.Min(bay.Underside.Aft, bay.Underside.Forward) <= ship.Particulars.Draught
                    ? "the bridge must lie above the waterline"
                : twin.Bridge.Take(index).Any(other => other.Extent.Overlaps(bay.Extent))
                    ? "this overlaps another length of the bridge"
                : bay.Extent.From < -0.15 * ship.Particulars.RuleLength || bay.Extent.To > 1.3 * ship.Particulars.RuleLength
                    ? "this reaches beyond the ship's ends"
                : null;
            if (fault is not null)
            {
                yield return new(fault, [Catamaran.Id, "bridge", bay.Name]);
            }
        }
    }
}
