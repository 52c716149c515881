using Burta.Documents;
using Burta.Findings;
using Burta.Formulas;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Sizing;

namespace Burta.Tests.Sizing;

internal static class Sized
{
    public static SizedShip Size(this Sample sample, SizingRequest? request = null) =>
        SizedShip.Of(sample.Text, sample.Name, new(), request ?? new(), _ => { }, TestContext.Current.CancellationToken);

    public static SizedShip Size(this Sample sample, params Freedom[] free) => sample.Size(new SizingRequest { Free = free });

    public static Slot Of(this SizedShip ship, string member) => ship.Result.Slots.First(slot => slot.Member == member);

    /// <summary>Each check that is not met, strictly, and each point that is left open.</summary>
    public static HashSet<string> Faults(ShipLayout layout, Ship ship)
    {
        var ledger = new Ledger();
        ShipCheck.Run(layout.Resized(ship), Trace.Off, ledger);
        return
        [
            .. ledger.Findings.Where(finding => finding.Excess > 0)
                .Select(finding => $"{finding.Member} {finding.Clause} {finding.Quantity}"),
            .. ledger.Members.SelectMany(member => member.OpenPoints.Select(point => $"{member.Id} {point.Clause}")),
        ];
    }
}
