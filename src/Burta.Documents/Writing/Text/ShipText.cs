using Burta.Findings;

namespace Burta.Documents.Writing.Text;

/// <summary>A ship's check for the terminal.</summary>
internal static class ShipText
{
    private const int MemberWidth = 36;
    private const int KeysShown = 12;

    public static string Summary(CheckResult result, bool colour)
    {
        var page = new Page(colour);
        page.Wrap($"{Phrases.Title(result)}: {Phrases.Rules}{(result.Mooring is null ? "" : ", and Publication 20/P")}");
        page.Wrap(
            $"{result.Verdict.Word().ToUpperInvariant()}: {Phrases.Explain(result)}", style: Page.Style(result.Verdict));
        if (result.Mooring is { } mooring)
        {
            page.Wrap(Phrases.Mark(result, mooring));
            page.Wrap(Phrases.HighestSeaState(mooring));
        }

        Failures(page, result);
        Members(page, [.. result.Members]);
        Clauses(page, result);
        page.Blank();
        page.Wrap(
            $"'--member ID' shows a member's working; '-o report.html' writes all of it, with the review list. {Phrases.Disclaimer}",
            hanging: 0);
        return page.ToString();
    }

    /// <summary>Every check of some members, with its working.</summary>
    public static string Working(IEnumerable<MemberFindings> members, bool colour)
    {
        var page = new Page(colour);
        var working = new WorkingText(page);
        foreach (MemberFindings member in members)
        {
            page.Heading(
                $"{member.Id}{(member.Scantling.Length > 0 ? ", " : "")}{member.Scantling}: {member.Verdict.Word()}");
            foreach (Finding finding in member.Findings)
            {
                working.Write(finding);
            }

            foreach (var open in member.OpenPoints.GroupBy(point => point.Gap, point => Register.Cite(point.Clause)))
            {
                page.Blank();
                page.Wrap(
                    $"{Phrases.Heading(open.Key.Kind)}: {open.Key.Text} ({string.Join(", ", open)})",
                    style: Page.Style(Verdict.Incomplete));
            }
        }

        return page.ToString().TrimStart('\n');
    }

    private static void Failures(Page page, CheckResult result)
    {
        Finding[] failures = [.. result.Members.SelectMany(Phrases.Failures)];
        if (failures.Length > 0)
        {
            page.Heading("Failures");
            Array.ForEach(failures, failure => page.Wrap($"{failure.Member}: {Phrases.Outcome(failure)}", 2));
        }
    }

    private static void Members(Page page, MemberFindings[] members)
    {
        static string Cells(
            string member, string size, string clause, string required, string actual, string unit, string use) =>
            $"{member,-MemberWidth} {(size.Length > 14 ? size[..12] + ".." : size),-14} {clause,-13} {required,8} {actual,8} {unit,-3} {use,5}";
        if (members.Length == 0)
        {
            return;
        }

        page.Blank();
        page.Row(page.Styled(Cells("Member", "Size", "Governed by", "Limit", "Actual", "", "Used"), "1"));
        foreach (MemberFindings member in members)
        {
            Finding governing = Finding.Governing(member.Findings)!;
            var (required, actual) = Phrases.Values(governing);
            string unit = governing.Unit == "-" ? "" : governing.Unit;
            if (Math.Max(required.Length, actual.Length) > 8 && governing.Comparison.Unit is Unit.Cm3 or Unit.Cm4)
            {
                double scale = governing.Comparison.Unit == Unit.Cm3 ? 1e-6 : 1e-8;
                (required, actual, unit) = (
                    Words.Figure(governing.Required * scale), Words.Figure(governing.Actual * scale), unit[1..]);
            }

            if (member.Id.Length > MemberWidth)
            {
                page.Wrap(member.Id);
            }

            string cells = Cells(
                member.Id.Length > MemberWidth ? "" : member.Id,
                member.Scantling,
                Register.Cite(governing.Clause),
                required,
                actual,
                unit,
                Phrases.Utilisation(governing));
            string verdict = member.Verdict switch { Verdict.Fail => "FAIL", Verdict.Pass => "pass", _ => "open" };
            page.Row($"{cells} {page.Styled(verdict, Page.Style(member.Verdict))}");
        }

        if (members.Any(member => member.Verdict == Verdict.Incomplete))
        {
            page.Wrap("open: nothing fails, but a check of the member needs data or is not implemented.");
        }
    }

    private static void Clauses(Page page, CheckResult result)
    {
        if (result.MissingData.Count > 0)
        {
            page.Heading("Data that the file leaves out");
            foreach (
                var (key, clauses) in result
                    .MissingData.OrderByDescending(missing => missing.Clauses.Count)
                    .Take(KeysShown))
            {
                string more = clauses.Count > 2 ? $" and {clauses.Count - 2} more" : "";
                page.Wrap($"{key} ({string.Join(", ", clauses.Take(2).Select(Register.Cite))}{more})", 2);
            }

            page.Wrap(
                result.MissingData.Count > KeysShown
                    ? $"and {result.MissingData.Count - KeysShown} more, which the HTML and JSON reports list"
                    : "",
                2);
        }

        page.Blank();
        page.Wrap(
            $"Clauses: {result.Count(ClauseStatus.Checked)} checked, {result.Count(ClauseStatus.NeedsData)} need data, "
                + $"{result.Count(ClauseStatus.Review)} for review, {result.Count(ClauseStatus.NotImplemented)} not implemented, "
                + $"{result.Count(ClauseStatus.NotApplicable)} not applicable.");
    }
}
