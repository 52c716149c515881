using System.Text.Json.Nodes;
using Burta.Documents.Writing.Html;
using Burta.Documents.Writing.Text;
using Burta.Findings;

namespace Burta.Documents.Writing;

/// <summary>A result of any kind, with its writers.</summary>
/// <param name="Tally">Its findings.</param>
/// <param name="Summary">For the terminal, in colour or not.</param>
/// <param name="Json">The whole; or some members, with their working.</param>
/// <param name="Html">The page.</param>
internal sealed record Reports(
    Tally Tally, Func<bool, string> Summary, Func<IReadOnlyList<MemberFindings>?, JsonObject> Json, Func<string> Html)
{
    public static Reports Of(CheckResult ship) =>
        new(
            ship.Tally,
            colour => ShipText.Summary(ship, colour),
            members => ShipJson.Node(ship, members),
            () => new ShipPage(ship).ToString());

    public static Reports Of(BerthResult berth) =>
        new(
            berth.Tally,
            colour => BerthText.Summary(berth, colour),
            members => BerthJson.Node(berth, members),
            () => BerthPage.Of(berth));
}
