namespace Burta.Findings;

/// <summary>Accounts for every clause of the register, so that none is passed over in silence.</summary>
internal sealed class Account
{
    private const int KeysNamed = 6;

    private readonly HashSet<string> reached;
    private readonly ILookup<string, OpenPoint> open;
    private readonly Func<RegisterEntry, string?> outOfScope;
    private readonly Gap? unreached;

    /// <param name="ledger">The findings.</param>
    /// <param name="outOfScope">Why a clause cannot apply to this ship, or null if it can.</param>
    /// <param name="unreached">What keeps the checks from the structure, if the file describes too little of it.</param>
    public Account(Ledger ledger, Func<RegisterEntry, string?> outOfScope, Gap? unreached)
    {
        List<Term> terms = [];
        reached = [];
        foreach (MemberFindings member in ledger.Members)
        {
            terms.AddRange(member.Figures);
            foreach (Finding finding in member.Findings)
            {
                terms.Add(finding.Comparison.Required);
                terms.Add(finding.Comparison.Actual);
                reached.Add(finding.Clause);
                reached.Add(finding.AllowedBy ?? finding.Clause);
            }
        }

        reached.UnionWith(Working.SourcesOf(terms).Select(Register.ClauseOf).OfType<string>());
        open = ledger.OpenPoints.ToLookup(point => point.Clause);
        (this.outOfScope, this.unreached) = (outOfScope, unreached);
    }

    /// <summary>The references that the file gives, by clause.</summary>
    public ILookup<string, string>? SignOffs { get; init; }

    public ClauseAccount Of(RegisterEntry entry)
    {
        var (status, reason) = Open(entry.Id, GapKind.NeedsData) is { } keys ? (ClauseStatus.NeedsData, $"give {keys}")
            : Open(entry.Id, GapKind.NotImplemented) is { } what ? (ClauseStatus.NotImplemented, what)
            : Open(entry.Id, GapKind.Review) is { } why ? (ClauseStatus.Review, why)
            : !reached.Contains(entry.Id) && outOfScope(entry) is { } scope ? (ClauseStatus.NotApplicable, scope)
            : InScope(entry);
        return new ClauseAccount(
            entry,
            status,
            reason)
        { SignOff = SignOffs?.Contains(entry.Id) == true ? string.Join("; ", SignOffs[entry.Id]) : null };
    }

    private (ClauseStatus, string) InScope(RegisterEntry entry)
    {
        ClauseAttribute? check = Register.Implemented.GetValueOrDefault(entry.Id);
        return (entry.Kind, check) switch
        {
            (_, { Except: { } rest }) => (ClauseStatus.NotImplemented, $"not checked for {rest}"),
            (_, not null) when reached.Contains(entry.Id) => (ClauseStatus.Checked, ""),
            (_, not null) when unreached is not null => (ClauseStatus.NeedsData, $"give {unreached.Text}"),
            (_, { Otherwise: { } why }) => (ClauseStatus.NotApplicable, why),
            (_, not null) => (ClauseStatus.NeedsData, "give the members that it applies to, under sections"),
            (ClauseKind.None, _) => (ClauseStatus.NotApplicable, "states no requirement of its own"),
            (ClauseKind.Review, _) => (ClauseStatus.Review, "a person must judge it from the drawings"),
            _ => (ClauseStatus.NotImplemented, "Burta does not check this clause"),
        };
    }

    private string? Open(string clause, GapKind kind)
    {
        if (!open.Contains(clause))
        {
            return null;
        }

        string[] texts = [.. open[clause].Where(point => point.Gap.Kind == kind).Select(point => point.Gap.Text).Distinct()];
        string rest = texts.Length > KeysNamed ? $"; and {texts.Length - KeysNamed} more" : "";
        return texts.Length == 0 ? null : string.Join("; ", texts.Take(KeysNamed)) + rest;
    }
}
