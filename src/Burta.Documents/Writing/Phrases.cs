using Burta.Findings;
using Burta.Mooring;

namespace Burta.Documents.Writing;

/// <summary>The sentences that every kind of report shares.</summary>
internal static class Phrases
{
    public const string Disclaimer = "Burta is not approved by PRS and does not replace its review.";

    public static string Version => typeof(Phrases).Assembly.GetName().Version!.ToString(3);

    public static string Rules(CheckResult result) => $"PRS Hull Rules (Part II), {result.Layout.Ship.Edition.Month()}";

    public static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

    public static string Title(CheckResult result) => result.Layout.Particulars.Name ?? "Unnamed ship";

    /// <summary>The verdict in a sentence that reads on from its name.</summary>
    public static string Explain(Tally result)
    {
        int failed = result.Checks.Count(check => check.Verdict == Verdict.Fail);
        string open = (result.Count(ClauseStatus.NeedsData), result.Count(ClauseStatus.NotImplemented)) switch
        {
            (var data, 0) => $"{Count(data, "clause needs", "clauses need")} data",
            (0, var absent) => $"{Count(absent, "clause is", "clauses are")} not implemented",
            var (data, absent) =>
                $"{Count(data, "clause needs", "clauses need")} data and {Count(absent, "is", "are")} not implemented",
        };
        return result.Verdict switch
        {
            Verdict.Fail => $"{failed} of {result.Checks.Count} checks {(failed == 1 ? "fails" : "fail")}.",
            Verdict.Incomplete when result.Checks.Count == 0 => $"nothing could be checked; {open}.",
            Verdict.Incomplete => $"none of {result.Checks.Count} checks fails, but {open}.",
            _ => $"all {result.Checks.Count} checks pass.",
        };
    }

    public static string Heading(GapKind kind) => kind switch
    {
        GapKind.NeedsData => "Needs data",
        GapKind.NotImplemented => "Not implemented",
        _ => "For review",
    };

    public static string Mark(CheckResult result, MooringResult mooring)
    {
        int review = result.Clauses.Count(clause => clause.Entry.Part == "cwm" && clause.Status == ClauseStatus.Review);
        return $"Mark CWM (MS) at sea state {mooring.SeaState}: " + mooring.Verdict switch
        {
            Verdict.Fail => "not earned; a requirement of 20/P fails.",
            Verdict.Incomplete => "not shown; nothing in 20/P fails, but it needs more data.",
            _ => $"20/P is met, subject to the review of {Count(review, "clause", "clauses")}.",
        };
    }

    public static string HighestSeaState(MooringResult mooring) => mooring switch
    {
        { WasLoaded: false } => "The sea state that the side is good for cannot be found without more data.",
        { Highest: (var state, Verdict.Pass) } => $"As drawn, the side is good for sea state {state}.",
        { Highest: var (state, _) } => $"As far as the data goes, the side is good for sea state {state}.",
        _ => "As drawn, the ship does not meet 20/P at any sea state.",
    };

    /// <summary>A check under the file's edition, and under the other.</summary>
    public static string Change(Change change)
    {
        static string Side(Finding? finding) => finding is null
            ? "not required"
            : $"{Values(finding).Required}{(finding.Unit == "-" ? "" : " " + finding.Unit)} ({finding.Verdict.Word()})";
        return $"{change.Quantity} ({Register.Cite(change.Clause)}): {Side(change.Own)} becomes {Side(change.Other)}";
    }

    /// <summary>What a reported value is.</summary>
    public static string Meaning(Term figure) => Working.Bare(figure).Node switch
    {
        StepNode step => step.Name.Meaning,
        var input => ((Input)input!).Meaning,
    };

    public static Unit UnitOf(Term figure) => Expressions.NameOf(figure)!.Value.Unit;

    /// <summary>Both values of a check, with as many digits as it takes to tell them apart.</summary>
    public static (string Required, string Actual) Values(Finding finding)
    {
        if (finding.Comparison.Sense == Sense.Holds)
        {
            return ("yes", finding.Comparison.IsMet ? "yes" : "no");
        }

        int digits = 4;
        while (
            digits < 10
            && finding.Verdict == Verdict.Fail
            && Words.Figure(finding.Required, digits) == Words.Figure(finding.Actual, digits))
        {
            digits++;
        }

        return (Words.Figure(finding.Required, digits), Words.Figure(finding.Actual, digits));
    }

    /// <summary>A check in a few words: <c>13 mm, needs 13.53 (20/P 6.1); use 14</c>.</summary>
    public static string Outcome(Finding finding)
    {
        var (required, actual) = Values(finding);
        string has =
            $"{(finding.Quantity == Quantity.Thickness ? "" : finding.Quantity + " ")}{actual}{(finding.Unit == "-" ? "" : " " + finding.Unit)}";
        string outcome = finding.Comparison.Sense switch
        {
            Sense.Holds => $"{(finding.Comparison.IsMet ? "" : "required, but not so: ")}{finding.Quantity}",
            Sense.AtMost => $"{has}, at most {required}",
            _ => $"{has}, needs {required}",
        };
        return $"{outcome} ({Register.Cite(finding.Clause)}){(finding.Mend is { } mend ? "; " + mend : "")}";
    }

    /// <summary>The utilisation to two places, never rounded down to 1.00 on a failure; none for a matter of yes or no.</summary>
    public static string Utilisation(Finding finding) =>
        finding.Comparison.Sense == Sense.Holds || finding.Utilisation >= Finding.OffScale
            ? ""
            : FormattableString.Invariant(
                $"{(finding.Verdict == Verdict.Fail ? Math.Max(finding.Utilisation, 1.01) : finding.Utilisation):0.00}");

    /// <summary>The worst failure of each quantity, as mending that one mends the rest.</summary>
    public static IEnumerable<Finding> Failures(MemberFindings member) =>
        member.Findings.Where(finding => finding.Verdict == Verdict.Fail)
            .GroupBy(finding => finding.Quantity)
            .Select(alike => Finding.Governing(alike)!);

    /// <summary>The heading for members whose ids start with a name that is neither a section's nor a bulkhead's.</summary>
    public static string Heading(string part) => part switch
    {
        "bulkheads" or "spaces" => "Subdivision",
        "stem" or "stern" => "Stem and stern",
        "analysis" => "Analysed stresses",
        "welds" => "Weld table",
        "ship" or "bottom" or "casings" or "coamings" or "deck-girders" or "details" or "hatches" or "helideck" or "openings"
            or "pillars" or "seatings" or "stern-ramp" or "tunnels" =>
                char.ToUpperInvariant(part[0]) + part[1..].Replace('-', ' '),
        _ => "Superstructures and deckhouses",
    };
}
