using Burta.Findings;
using Burta.Geometry;

namespace Burta.Documents.Writing.Drawings;

/// <summary>Draws members in the colour of their utilisation, each leading to its working.</summary>
/// <param name="canvas">What it draws on.</param>
/// <param name="ledger">The findings.</param>
/// <param name="anchorOf">The id of the element that a member leads to.</param>
internal sealed class MemberPen(Canvas canvas, Ledger ledger, Func<string, string> anchorOf)
{
    public void Member(string id, string style, params IEnumerable<Point> points)
    {
        if (Governing(id) is not { } finding)
        {
            canvas.Line($"{style} unchecked", points);
            return;
        }

        string use = finding.Verdict == Verdict.Fail
            ? "failed"
            : finding.Utilisation switch { < 0.6 => "u0", <= 0.85 => "u1", _ => "u2" };
        canvas.Link($"{style} {use}", points, $"{id}: {Phrases.Outcome(finding)}", anchorOf(id));
    }

    public void Name(string id, string size, Point at, Point side, string style = "")
    {
        bool fails = Governing(id)?.Verdict == Verdict.Fail;
        canvas.Label(fails ? $"{size} ✕" : size, at, side, fails ? "strong failed" : style, gap: 5);
    }

    private Finding? Governing(string id) => Finding.Governing(ledger.Find(id)?.Findings ?? []);
}
