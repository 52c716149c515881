namespace Burta.Findings;

/// <summary>A clause that could not be settled for a member.</summary>
internal sealed record OpenPoint(string Member, string Clause, Gap Gap);

/// <summary>The findings of one member: for each clause and quantity, the place and load that govern.</summary>
/// <param name="id">The member's path.</param>
/// <param name="scantling">Its size in a few characters, such as <c>12 mm A</c>.</param>
internal sealed class MemberFindings(string id, string scantling)
{
    /// <summary>
    /// Without working, nothing says why a value is unknown; but a search must still see that its check is open.
    /// </summary>
    private static readonly Gap Untold = Gap.Key("");

    private readonly List<Finding> findings = [];
    private readonly List<OpenPoint> openPoints = [];
    private readonly List<Unsettled> unsettled = [];
    private readonly List<Term> figures = [];
    private readonly List<Finding> referred = [];
    private bool isUntraced;

    public string Id { get; } = id;

    public string Scantling { get; } = scantling;

    public IReadOnlyList<Finding> Findings => findings;

    public IReadOnlyList<OpenPoint> OpenPoints => openPoints;

    /// <summary>Named results that are reported with their working, but held against no limit.</summary>
    public IReadOnlyList<Term> Figures => figures;

    /// <summary>The limits that are passed, but left to PRS and so no failures.</summary>
    public IReadOnlyList<Finding> Referred => referred;

    /// <summary>The greatest of its checks: over 0 if one is not met.</summary>
    public double Excess { get; private set; } = double.NegativeInfinity;

    /// <summary>False for a trial, of which only <see cref="Excess"/> is wanted.</summary>
    public bool Keeps { get; init; } = true;

    public bool IsEmpty => findings.Count + figures.Count == 0;

    public Verdict Verdict =>
        findings.Exists(f => f.Verdict == Verdict.Fail) ? Verdict.Fail
        : IsEmpty || (findings.Count == 0 && openPoints.Count > 0) || findings.Exists(f => f.Verdict == Verdict.Incomplete)
            || openPoints.Exists(point => point.Gap.Kind != GapKind.Review) ? Verdict.Incomplete
        : Verdict.Pass;

    public void Require(string clause, string quantity, in Comparison comparison)
    {
        var (required, actual) = (comparison.Required, comparison.Actual);
        bool hasGaps = required.HasGaps || actual.HasGaps;
        if (hasGaps)
        {
            Unsettle(clause, quantity, Working.Gaps(required + actual));
        }

        if (double.IsFinite(required.Value) && double.IsFinite(actual.Value))
        {
            Keep(clause, quantity, comparison);
        }
        else if (required.IsUntraced || actual.IsUntraced)
        {
            isUntraced = true;
            Leave(clause, Untold);
        }
        else
        {
            HasNoValue(clause, quantity, required + actual);
        }

        if (unsettled.Count > 0 && Find(clause, quantity) is { } kept && (hasGaps || kept.Gaps.Count == 0))
        {
            kept.Gaps = GapsOf(clause, quantity);
        }
    }

    /// <summary>Forgets what it has found, to serve for another trial.</summary>
    public void Clear()
    {
        findings.Clear();
        openPoints.Clear();
        unsettled.Clear();
        Excess = double.NegativeInfinity;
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
        foreach (Finding finding in findings)
        {
            if (finding.Quantity == quantity && clauses?.Invoke(finding.Clause) != false)
            {
                Term required = finding.Comparison.Required.Citing(finding.Clause);
                greatest = greatest is { } other ? Governing(other, required) : required;
            }
        }

        Term result = greatest ?? new Term(double.NaN, isUntraced ? Node.Untraced : null);
        foreach (Unsettled open in unsettled)
        {
            result = open.Quantity == quantity && clauses?.Invoke(open.Clause) != false ? result.Lacking(open.Gap) : result;
        }

        return result;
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
            foreach (Gap gap in value.IsUntraced ? [Untold] : Working.Gaps(value))
            {
                Leave(clause, gap);
            }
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
            referred.Add(new(Id, clause, quantity, comparison));
        }
    }

    public void Refer(string clause, string why) => Leave(clause, Gap.Review(why));

    public void Leave(string clause, Gap gap)
    {
        foreach (OpenPoint point in openPoints)
        {
            if (point.Clause == clause && point.Gap == gap)
            {
                return;
            }
        }

        openPoints.Add(new(Id, clause, gap));
    }

    private void Unsettle(string clause, string quantity, List<Gap> gaps)
    {
        foreach (Gap gap in gaps)
        {
            Leave(clause, gap);
            if (!unsettled.Contains(new(clause, quantity, gap)))
            {
                unsettled.Add(new(clause, quantity, gap));
            }
        }
    }

    private void HasNoValue(string clause, string quantity, Term both)
    {
        if (both.HasGaps)
        {
            LeaveBasis(both);
        }
        else
        {
            const string Advice = "the formula has no value for this design; look at its dimensions";
            Keep(clause, $"{quantity} can be computed", Comparison.That(false, Advice));
        }
    }

    private Gap[] GapsOf(string clause, string quantity) =>
        [.. unsettled.Where(u => u.Clause == clause && u.Quantity == quantity).Select(u => u.Gap)];

    private Finding? Find(string clause, string quantity)
    {
        // The latest is the likeliest.
        for (int i = findings.Count - 1; i >= 0; i--)
        {
            if (findings[i].Quantity == quantity && findings[i].Clause == clause)
            {
                return findings[i];
            }
        }

        return null;
    }

    private void Keep(string clause, string quantity, in Comparison comparison)
    {
        double excess = comparison.Excess;
        Excess = Math.Max(Excess, excess);
        if (!Keeps)
        {
            return;
        }

        if (Find(clause, quantity) is not { } kept)
        {
            findings.Add(new(Id, clause, quantity, comparison) { Overrun = Math.Max(excess, 0) });
            return;
        }

        kept.Excess = Math.Max(kept.Excess, excess);
        kept.Overrun += Math.Max(excess, 0);
        if (comparison.IsMet == kept.Comparison.IsMet ? comparison.Utilisation > kept.Utilisation : !comparison.IsMet)
        {
            kept.Comparison = comparison;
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

    private sealed record Unsettled(string Clause, string Quantity, Gap Gap);
}
