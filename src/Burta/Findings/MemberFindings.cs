namespace Burta.Findings;

/// <summary>A clause that could not be settled for a member.</summary>
internal sealed record OpenPoint(string Member, string Clause, Gap Gap);

/// <summary>The findings of one member: for each clause and quantity, the place and load that govern.</summary>
/// <param name="id">The member's path.</param>
/// <param name="scantling">Its size in a few characters, such as <c>12 mm A</c>.</param>
internal sealed class MemberFindings(string id, string scantling)
{
    private readonly List<Finding> findings = [];
    private readonly List<OpenPoint> openPoints = [];
    private readonly List<(string Clause, string Quantity, Gap Gap)> unsettled = [];
    private readonly List<Term> figures = [];

    public string Id { get; } = id;

    public string Scantling { get; } = scantling;

    public IReadOnlyList<Finding> Findings => findings;

    public IReadOnlyList<OpenPoint> OpenPoints => openPoints;

    /// <summary>Named results that are reported with their working, but held against no limit.</summary>
    public IReadOnlyList<Term> Figures => figures;

    public bool IsEmpty => findings.Count + figures.Count == 0;

    public Verdict Verdict =>
        findings.Exists(f => f.Verdict == Verdict.Fail) ? Verdict.Fail
        : IsEmpty || findings.Exists(f => f.Verdict == Verdict.Incomplete)
            || openPoints.Exists(point => point.Gap.Kind != GapKind.Review) ? Verdict.Incomplete
        : Verdict.Pass;

    public void Require(string clause, string quantity, Comparison comparison)
    {
        var (required, actual) = (comparison.Required, comparison.Actual);
        List<Gap> gaps = required.HasGaps || actual.HasGaps ? Working.Gaps(required + actual) : [];
        gaps.ForEach(gap => Leave(clause, gap));
        if (double.IsFinite(required.Value) && double.IsFinite(actual.Value))
        {
            Keep(new Finding(Id, clause, quantity, comparison));
        }
        else if (gaps.Count > 0)
        {
            LeaveBasis(required + actual);
        }
        else if (!required.IsUntraced && !actual.IsUntraced)
        {
            const string Advice = "the formula has no value for this design; look at its dimensions";
            Keep(new Finding(Id, clause, $"{quantity} can be computed", Comparison.That(false, Advice)));
        }

        unsettled.AddRange(gaps.Select(gap => (clause, quantity, gap)));
        if (unsettled.Count > 0 && findings.Find(f => f.Clause == clause && f.Quantity == quantity) is { } kept)
        {
            kept.Gaps.Clear();
            kept.Gaps.AddRange(
                unsettled.Where(u => u.Clause == clause && u.Quantity == quantity).Select(u => u.Gap).Distinct());
        }
    }

    /// <summary>Reports those of the values that could be computed.</summary>
    public void Show(params IEnumerable<Term> values) => figures.AddRange(values.Where(value => double.IsFinite(value.Value)));

    /// <summary>Asks again, under another clause, for what the findings of some clauses ask.</summary>
    public void Repeat(MemberFindings basic, string clause, Func<string, bool> clauses)
    {
        foreach (Finding finding in basic.findings.Where(f => clauses(f.Clause)).ToList())
        {
            Term required = finding.Gaps.Aggregate(finding.Comparison.Required, (term, gap) => term.Lacking(gap));
            Require(clause, finding.Quantity, finding.Comparison with { Required = required.Citing(finding.Clause) });
        }

        basic.openPoints.FindAll(point => clauses(point.Clause)).ForEach(point => Leave(clause, point.Gap));
    }

    /// <summary>The greatest value that the clauses so far require of a quantity, for those that build on it.</summary>
    public Term Greatest(string quantity, Func<string, bool>? clauses = null)
    {
        Term? greatest = null;
        foreach (Finding finding in findings.Where(f => f.Quantity == quantity && clauses?.Invoke(f.Clause) != false))
        {
            Term required = finding.Comparison.Required.Citing(finding.Clause);
            greatest = greatest is { } other ? Governing(other, required) : required;
        }

        return unsettled.Where(u => u.Quantity == quantity && clauses?.Invoke(u.Clause) != false)
            .Aggregate(greatest ?? double.NaN, (term, u) => term.Lacking(u.Gap));
    }

    /// <summary>Says that some clauses cannot be settled until the file gives <paramref name="key"/>.</summary>
    public void Need(string key, params ReadOnlySpan<string> clauses)
    {
        foreach (string clause in clauses)
        {
            Leave(clause, Gap.Key(key));
        }
    }

    /// <summary>Whether the value is known; if not, the clauses wait for what it lacks.</summary>
    public bool Knows(Term value, params ReadOnlySpan<string> clauses)
    {
        foreach (string clause in value.IsKnown ? [] : clauses)
        {
            Working.Gaps(value).ForEach(gap => Leave(clause, gap));
        }

        return value.IsKnown;
    }

    /// <summary>A requirement that is met or not, as the file says; null leaves it waiting for the key.</summary>
    public void Require(string clause, string quantity, bool? holds, string advice, string key = "")
    {
        if (holds is { } known)
        {
            Require(clause, quantity, Comparison.That(known, advice));
        }
        else
        {
            Need(key, clause);
        }
    }

    /// <summary>A limit beyond which the Rules do not refuse a design, but leave it to PRS.</summary>
    public void OrRefer(string clause, string quantity, Comparison comparison, string why)
    {
        if (comparison.IsMet || !(comparison.Actual + comparison.Required).IsKnown)
        {
            Require(clause, quantity, comparison);
        }
        else
        {
            Refer(clause, why);
        }
    }

    public void Refer(string clause, string why) => Leave(clause, Gap.Review(why));

    public void Leave(string clause, Gap gap)
    {
        var point = new OpenPoint(Id, clause, gap);
        if (!openPoints.Contains(point))
        {
            openPoints.Add(point);
        }
    }

    private void Keep(Finding finding)
    {
        int place = findings.FindIndex(f => f.Clause == finding.Clause && f.Quantity == finding.Quantity);
        if (place < 0)
        {
            findings.Add(finding);
        }
        else if (finding.Comparison.IsMet == findings[place].Comparison.IsMet
            ? finding.Utilisation > findings[place].Utilisation
            : !finding.Comparison.IsMet)
        {
            findings[place] = finding;
        }
    }

    // The formulas that stopped for want of data apply to this ship, though no finding cites them.
    private void LeaveBasis(Term term)
    {
        foreach (Term step in new Working(term).Steps.Where(step => !step.IsKnown))
        {
            if (((StepNode)step.Node!).Name.Source is { } source && Register.ClauseOf(source) is { } clause)
            {
                Working.Gaps(step).ForEach(gap => Leave(clause, gap));
            }
        }
    }
}
