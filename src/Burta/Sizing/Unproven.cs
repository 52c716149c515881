using Burta.Findings;
using Burta.Ships.Layout;

namespace Burta.Sizing;

/// <summary>Finds the members whose strength cannot be checked. Silence is no leave to make them lighter.</summary>
internal static class Unproven
{
    private const string Bending = "hull/15.2.1";

    private static readonly string[] Lateral = ["hull/13.4.2.1", "hull/13.5.2.1", "hull/13.6.2.1", "hull/10.3.1.1",
        "hull/10.3.2.1", "hull/6.3.4.1", "cwm/5.1", "cwm/6.1", "hull/19.4.2", "hull/19.4.3.1", "hull/19.5.3"];

    public static Dictionary<string, Gap> Of(ShipLayout layout, IEnumerable<Slot> slots)
    {
        var ledger = new Ledger();
        ShipCheck.Run(layout, Trace.On, ledger);
        Dictionary<string, Gap> found = [];
        foreach (Slot slot in slots)
        {
            Gap? gap = Lack(ledger.Find(slot.Member), Lateral)
                ?? (slot.InGirder is null ? null : Lack(ledger.Find(slot.Section!), [Bending]));
            if (gap is not null)
            {
                found[slot.Member] = gap;
            }
        }

        return found;
    }

    /// <summary>The missing data that may raise what a checked ship's plates and profiles need.</summary>
    public static IEnumerable<string> Doubts(IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.Clause == Bending || Lateral.Contains(finding.Clause))
            .SelectMany(finding => finding.Gaps)
            .Where(gap => gap.Kind == GapKind.NeedsData).Select(gap => gap.Text).Distinct();

    // A clause that could be computed at all, if only for its least load, has not been silent.
    private static Gap? Lack(MemberFindings? member, string[] clauses) => member?.OpenPoints
        .Where(point => clauses.Contains(point.Clause) && point.Gap.Kind != GapKind.Review
            && member.Findings.All(finding => finding.Clause != point.Clause))
        .Select(point => point.Gap).FirstOrDefault();
}
