namespace Burta.Findings;

/// <summary>A finished ledger with the account of its clauses, and the verdict on the two.</summary>
internal sealed class Tally
{
    private readonly int[] counts = new int[Enum.GetNames<ClauseStatus>().Length];

    public Tally(Ledger ledger, Account account, IEnumerable<RegisterEntry> clauses)
    {
        (Ledger, Checks, Clauses) = (ledger, [.. ledger.Findings], [.. clauses.Select(account.Of)]);
        foreach (ClauseAccount clause in Clauses)
        {
            counts[(int)clause.Status]++;
        }

        Verdict = Checks.Any(check => check.Verdict == Verdict.Fail) ? Verdict.Fail
            : Count(ClauseStatus.NeedsData) + Count(ClauseStatus.NotImplemented) > 0 ? Verdict.Incomplete
            : Verdict.Pass;
    }

    public Ledger Ledger { get; }

    public IReadOnlyList<Finding> Checks { get; }

    public IReadOnlyList<ClauseAccount> Clauses { get; }

    public Verdict Verdict { get; }

    /// <summary>The members on which something was checked.</summary>
    public IEnumerable<MemberFindings> Members => Ledger.Members.Where(member => member.Findings.Count > 0);

    /// <summary>Each thing that the file leaves out, with the clauses that wait for it.</summary>
    public IReadOnlyList<(string Key, IReadOnlyList<string> Clauses)> MissingData => field ??=
    [
        .. from point in Ledger.OpenPoints
           where point.Gap.Kind == GapKind.NeedsData
           group point.Clause by point.Gap.Text into clauses
           select (clauses.Key, (IReadOnlyList<string>)[.. clauses.Distinct().OrderBy(Register.Place)]),
    ];

    public int Count(ClauseStatus status) => counts[(int)status];
}
