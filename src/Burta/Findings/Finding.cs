namespace Burta.Findings;

/// <summary>One requirement set against one design value.</summary>
public sealed class Finding
{
    /// <summary>Stands for a ratio that has no finite value, such as that of a part which is not fitted.</summary>
    internal const double OffScale = 99;

    internal Finding(string member, string clause, string quantity, Comparison comparison) =>
        (Member, Clause, Quantity, Comparison, Excess) = (member, clause, quantity, comparison, comparison.Excess);

    /// <summary>The member's path, such as <c>midship/hold-side/belt</c>.</summary>
    public string Member { get; }

    /// <summary>The clause's id, such as <c>cwm/6.1</c>.</summary>
    public string Clause { get; }

    /// <summary>What is compared, in words.</summary>
    public string Quantity { get; }

    /// <summary>The unit of both values; <c>-</c> for a pure number.</summary>
    public string Unit => Comparison.Unit.Text();

    /// <summary>The limit, which may be a least or a greatest value. A matter of yes or no requires 1.</summary>
    public double Required => Comparison.Required.Value;

    /// <summary>The design's value.</summary>
    public double Actual => Comparison.Actual.Value;

    /// <summary>
    /// The share of the limit that is used, from 0 to 99. A pass may lie a little over 1, by the Rules' rounding allowance.
    /// </summary>
    public double Utilisation => Comparison.Utilisation;

    /// <summary>Incomplete where the design meets what could be computed, but missing data might ask for more.</summary>
    public Verdict Verdict => !Comparison.IsMet ? Verdict.Fail : Gaps.Count > 0 ? Verdict.Incomplete : Verdict.Pass;

    /// <summary>The other clauses that the working used.</summary>
    public IReadOnlyList<string> Basis => field ??=
    [
        .. Working.Sources.Select(Register.ClauseOf).Append(AllowedBy).OfType<string>()
            .Where(clause => clause != Clause).Distinct().OrderBy(Register.Place),
    ];

    /// <summary>Doubtful readings, defaults and allowances that the result rests on.</summary>
    public IReadOnlyList<string> Notes => field ??= [.. AllNotes().Distinct()];

    internal Comparison Comparison { get; set; }

    /// <summary>The greatest excess at any place, which need not be the place of the greatest utilisation.</summary>
    internal double Excess { get; set; }

    /// <summary>The sum of the excesses at the places where it is not met, which falls as each is mended.</summary>
    internal double Overrun { get; set; }

    internal Working Working => field ??= new Working(Comparison.Required, Comparison.Actual);

    /// <summary>What is missing, for this place on the member or for another that might have governed.</summary>
    internal IReadOnlyList<Gap> Gaps { get; set; } = [];

    /// <summary>What would make a failing design pass, such as <c>use 14</c>.</summary>
    internal string? Mend =>
        Verdict != Verdict.Fail
            ? null
            : Comparison.Advice
                ?? Comparison.Remedy?.For(Required)
                ?? Comparison switch
                {
                    { Sense: Sense.AtMost } =>
                        $"reduce it to {Words.Figure(Math.Floor(Required * 1000 + 1e-6) / 1000, 6)}",
                    { Unit: Formulas.Unit.Mm } => $"use {Words.Figure(Math.Ceiling(Required * 2 - 1e-6) / 2, 6)}",
                    { Unit: Formulas.Unit.M or Formulas.Unit.Deg } =>
                        $"use {Words.Figure(Math.Ceiling(Required * 100 - 1e-6) / 100, 6)}",
                    _ => Actual > 0 ? $"add {Words.Figure(Math.Ceiling(100 * (Required / Actual - 1)))} %" : "fit it",
                };

    /// <summary>The clause by whose rounding allowance it passes, if it needs one.</summary>
    internal string? AllowedBy => Comparison is { IsWithinAllowance: true, WithholdsAllowance: false } ? AllowanceClause : null;

    private string AllowanceClause => Comparison.Allowance == Allowance.Plate ? "hull/3.1.1.1" : "hull/3.1.1.2";

    /// <summary>The worst failure; or else the most used of the checks on size, before those on widths and spacings.</summary>
    internal static Finding? Governing(IEnumerable<Finding> findings) =>
        findings.OrderByDescending(f => f.Verdict == Verdict.Fail)
            .ThenByDescending(f => f.Comparison.Sense == Sense.AtLeast && f.Quantity is not ("width" or "length"))
            .ThenByDescending(f => f.Utilisation)
            .FirstOrDefault();

    private IEnumerable<string> AllNotes()
    {
        if (Comparison.IsWithinAllowance)
        {
            string allowance = $"the rounding allowance of {Register.Cite(AllowanceClause)}";
            yield return Comparison.WithholdsAllowance
                ? $"The shortfall lies within {allowance}, which Burta does not extend to this clause."
                : $"Passes by {allowance}.";
        }

        foreach (string note in Working.Remarks)
        {
            yield return note;
        }

        foreach (Gap gap in Gaps)
        {
            yield return gap.Kind == GapKind.NeedsData
                ? $"More may be required once {gap.Text} is given."
                : $"Not settled: {gap.Text}.";
        }
    }
}
