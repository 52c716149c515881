using Burta.Findings;
using Burta.Mooring;

namespace Burta.Documents.Writing;

/// <summary>The sentences that every kind of report shares.</summary>
internal static class Phrases
{
    public static string Disclaimer => Tr("Burta is not approved by PRS and does not replace its review.");

    public static string Version => typeof(Phrases).Assembly.GetName().Version!.ToString(3);

    public static string Rules(CheckResult result) => Tr($"PRS Hull Rules (Part II), {Tr(result.Layout.Ship.Edition.Month())}");

    /// <summary>A member that fails nothing but is not settled is open; a whole result is incomplete.</summary>
    public static string Word(Verdict verdict, bool ofMember = false) => verdict switch
    {
        Verdict.Pass => Said("verdict: pass"),
        Verdict.Fail => Said("verdict: fail"),
        _ => Said(ofMember ? "verdict: open" : "verdict: incomplete"),
    };

    public static string UnitOf(Finding finding) => finding.Comparison.Unit == Unit.None ? "" : UnitText(finding.Comparison.Unit);

    public static string Subject(CheckResult result) => result.Mooring is null
        ? Tr($"Hull structure to the {Rules(result)}")
        : Tr($"Hull structure to the {Rules(result)}, and Publication 20/P (mooring at sea)");

    public static string Title(CheckResult result) => result.Layout.Particulars.Name ?? Tr("Unnamed ship");

    public static string Name(Ships.Conditions.FloatedCondition one) => one.Variant is null ? one.Name : Tr(one.Name);

    /// <summary>The verdict in a sentence that reads on from its name.</summary>
    public static string Explain(Tally result)
    {
        int failed = result.Checks.Count(check => check.Verdict == Verdict.Fail);
        string open = (result.Count(ClauseStatus.NeedsData), result.Count(ClauseStatus.NotImplemented)) switch
        {
            (var data, 0) => Count(data, "clause needs data", "clauses need data"),
            (0, var absent) => Count(absent, "clause is not implemented", "clauses are not implemented"),
            var (data, absent) =>
                Tr($"{Count(data, "clause needs data", "clauses need data")} and "
                + $"{Count(absent, "is not implemented", "are not implemented")}"),
        };
        return result.Verdict switch
        {
            Verdict.Fail when failed == 1 => Tr($"1 of {result.Checks.Count} checks fails."),
            Verdict.Fail => Tr($"{failed} of {result.Checks.Count} checks fail."),
            Verdict.Incomplete when result.Checks.Count == 0 => Tr($"nothing could be checked; {open}."),
            Verdict.Incomplete => Tr($"none of {result.Checks.Count} checks fails, but {open}."),
            _ => Tr($"all {result.Checks.Count} checks pass."),
        };
    }

    public static string Heading(GapKind kind) => Tr(kind switch
    {
        GapKind.NeedsData => "Needs data",
        GapKind.NotImplemented => "Not implemented",
        _ => "For review",
    });

    public static string Mark(CheckResult result, MooringResult mooring)
    {
        int review = result.Clauses.Count(clause => clause.Entry.Part == "cwm" && clause.Status == ClauseStatus.Review);
        string outcome = mooring.Verdict switch
        {
            Verdict.Fail => Tr("not earned; a requirement of 20/P fails."),
            Verdict.Incomplete => Tr("not shown; nothing in 20/P fails, but it needs more data."),
            _ => Tr($"20/P is met, subject to the review of {Count(review, "clause", "clauses")}."),
        };
        return Tr($"Mark CWM (MS) at sea state {mooring.SeaState}: {outcome}");
    }

    /// <summary>What the Rules hand to other documents, and then each mark of the ship's type.</summary>
    public static IEnumerable<string> Standing(CheckResult result) =>
    [
        .. result.Handovers.Select(one => Tr($"Not checked, as {Cite(one.Clause)} hands it over: {Tr(one.What)}.")),
        .. result.Marks.Select(mark => mark.Verdict switch
        {
            Verdict.Fail => Tr($"Mark {mark.Name}: not earned; one of its requirements fails."),
            Verdict.Incomplete =>
                Tr($"Mark {mark.Name}: not shown; none of its requirements fails, but not all could be checked."),
            _ when result.Verdict == Verdict.Fail => Tr($"Mark {mark.Name}: its own requirements are met, but another fails."),
            _ => Tr($"Mark {mark.Name}: its own requirements are met, subject to the review of {Count(mark.Reviews, "clause", "clauses")}."),
        }),
    ];

    public static string HighestSeaState(MooringResult mooring) => mooring switch
    {
        { WasLoaded: false } => Tr("The sea state that the side is good for cannot be found without more data."),
        { Highest: (var state, Verdict.Pass) } => Tr($"As drawn, the side is good for sea state {state}."),
        { Highest: var (state, _) } => Tr($"As far as the data goes, the side is good for sea state {state}."),
        _ => Tr("As drawn, the ship does not meet 20/P at any sea state."),
    };

    /// <summary>A check under the file's edition, and under the other.</summary>
    public static string Change(Change change)
    {
        static string Side(Finding? finding) => finding is null
            ? Tr("not required")
            : $"{$"{Values(finding).Required} {UnitOf(finding)}".TrimEnd()} ({Word(finding.Verdict)})";
        return Tr($"{Tr(change.Quantity)} ({Cite(change.Clause)}): {Side(change.Own)} becomes {Side(change.Other)}");
    }

    /// <summary>What a reported value is.</summary>
    public static string Meaning(Term figure) => Working.Bare(figure).Node switch
    {
        StepNode step => Tr(step.Name.Meaning),
        var input => Tr(((Input)input!).Meaning),
    };

    public static Unit UnitOf(Term figure) => Expressions.NameOf(figure)!.Value.Unit;

    /// <summary>Both values of a check, with as many digits as it takes to tell them apart.</summary>
    public static (string Required, string Actual) Values(Finding finding)
    {
        if (finding.Comparison.Sense == Sense.Holds)
        {
            return (Tr("yes"), finding.Comparison.IsMet ? Tr("yes") : Tr("no"));
        }

        int digits = 4;
        while (
            digits < 10
            && finding.Verdict == Verdict.Fail
            && Num(finding.Required, digits) == Num(finding.Actual, digits))
        {
            digits++;
        }

        return (Num(finding.Required, digits), Num(finding.Actual, digits));
    }

    /// <summary>A check in a few words: <c>13 mm, needs 13.53 (20/P 6.1); use 14</c>.</summary>
    public static string Outcome(Finding finding) =>
        $"{Comparison(finding)} ({Cite(finding.Clause)}){(finding.Mend is { } mend ? "; " + Tr(mend) : "")}";

    /// <summary>The same without its clause and its mend.</summary>
    public static string Comparison(Finding finding)
    {
        var (required, actual) = Values(finding);
        string has = $"{(finding.Quantity == Quantity.Thickness ? "" : Tr(finding.Quantity))} {actual} {UnitOf(finding)}".Trim();
        return finding.Comparison.Sense switch
        {
            Sense.Holds when finding.Comparison.IsMet => Tr(finding.Quantity),
            Sense.Holds => Tr($"required, but not so: {Tr(finding.Quantity)}"),
            Sense.AtMost => Tr($"{has}, at most {required}"),
            _ => Tr($"{has}, needs {required}"),
        };
    }

    /// <summary>The utilisation to two places, never rounded down to 1.00 on a failure; none for a matter of yes or no.</summary>
    public static string Utilisation(Finding finding) =>
        finding.Comparison.Sense == Sense.Holds || finding.Utilisation >= Finding.OffScale
            ? ""
            : Local(FormattableString.Invariant(
                $"{(finding.Verdict == Verdict.Fail ? Math.Max(finding.Utilisation, 1.01) : finding.Utilisation):0.00}"));

    /// <summary>The worst failure of each quantity, as mending that one mends the rest.</summary>
    public static IEnumerable<Finding> Failures(MemberFindings member) =>
        member.Findings.Where(finding => finding.Verdict == Verdict.Fail)
            .GroupBy(finding => finding.Quantity)
            .Select(alike => Finding.Governing(alike)!);

    /// <summary>Its failures, and the check that governs it under each book.</summary>
    public static IEnumerable<Finding> Governing(MemberFindings member) => member.Findings.Intersect(
        member.Findings.GroupBy(finding => finding.Clause.Split('/')[0]).Select(book => Finding.Governing(book)!)
            .Append(member.Findings.MaxBy(finding => finding.Utilisation)!)
            .Concat(member.Findings.Where(finding => finding.Verdict == Verdict.Fail)));

    public static string Word(Origin origin) => origin switch
    {
        Origin.Given => Said("value: given"),
        Origin.Derived => Said("value: derived"),
        Origin.Assumed => Said("value: assumed"),
        _ => Said("value: overridden"),
    };

    /// <summary>The heading for members whose ids start with a name that is neither a section's nor a bulkhead's.</summary>
    public static string Heading(string part) => part switch
    {
        "bulkheads" or "spaces" => Tr("Subdivision"),
        "stem" or "stern" => Tr("Stem and stern"),
        "analysis" => Tr("Analysed stresses"),
        "holds" => Tr("Holds"),
        "welds" => Tr("Weld table"),
        "ship" or "bottom" or "casings" or "coamings" or "deck-girders" or "details" or "hatches" or "helideck" or "openings"
            or "pillars" or "seatings" or "stern-ramp" or "tunnels" => Capital(Named(part)),
        _ => Tr("Superstructures and deckhouses"),
    };

    public static string Headline(Tally result) => $"{Word(result.Verdict)}: {Explain(result)}";

    public static string Word(ClauseStatus status) => Tr(status switch
    {
        ClauseStatus.Checked => "Checked",
        ClauseStatus.NotApplicable => "Not applicable",
        ClauseStatus.NeedsData => "Needs data",
        ClauseStatus.Review => "For review",
        _ => "Not implemented",
    });
}
