using Burta.Findings;
using Burta.Geometry;

namespace Burta.Documents.Writing.Drawings;

/// <summary>Draws members in the colour of their utilisation, each leading to its working.</summary>
/// <param name="canvas">What it draws on.</param>
/// <param name="ledger">The findings.</param>
/// <param name="anchorOf">The id of the element that a member leads to.</param>
/// <param name="look">Other colours and labels than those of a report.</param>
internal sealed class MemberPen(Canvas canvas, Ledger ledger, Func<string, string> anchorOf, Look? look = null)
{
    public void Member(string id, string style, params IEnumerable<Point> points)
    {
        if (id == look?.Selected)
        {
            canvas.Line("halo", points);
        }

        Finding? finding = Governing(id);
        string use = look?.StyleOf?.Invoke(id) ?? finding switch
        {
            null => "unchecked",
            { Verdict: Verdict.Fail } => "failed",
            { Utilisation: < 0.6 } => "u0",
            { Utilisation: <= 0.85 } => "u1",
            _ => "u2",
        };
        if (finding is null && look is null)
        {
            canvas.Line($"{style} {use}", points);
        }
        else
        {
            canvas.Link($"{style} {use}", points, finding is null ? id : $"{id}: {Phrases.Outcome(finding)}", anchorOf(id));
        }
    }

    public void Name(string id, string size, Point at, Point side, string style = "")
    {
        bool fails = Governing(id)?.Verdict == Verdict.Fail;
        size = $"{size} {look?.RemarkOf?.Invoke(id)}".TrimEnd();
        canvas.Label(fails ? $"{size} ✕" : size, at, side, fails ? "strong failed" : style, gap: 5);
    }

    private Finding? Governing(string id) => Finding.Governing(ledger.Find(id)?.Findings ?? []);
}
