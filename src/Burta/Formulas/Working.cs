namespace Burta.Formulas;

/// <summary>Everything that lies behind some terms, each part once, and every step after the steps that it uses.</summary>
internal sealed class Working
{
    private readonly HashSet<Node> seen = [];

    public Working(params ReadOnlySpan<Term> terms)
    {
        Roots = [.. terms];
        foreach (Term term in terms)
        {
            Visit(term);
        }
    }

    /// <summary>The terms whose working this is.</summary>
    public IReadOnlyList<Term> Roots { get; }

    /// <summary>Terms whose node is an <see cref="Input"/>.</summary>
    public List<Term> Inputs { get; } = [];

    /// <summary>Terms whose node is a <see cref="StepNode"/>.</summary>
    public List<Term> Steps { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>The notes, and a line for each default and each value given in place of a derived one.</summary>
    public IEnumerable<string> Remarks => Notes.Concat(
        from term in Inputs
        let input = (Input)term.Node!
        where input.Origin is Origin.Assumed or Origin.Overridden
        let value = Words.Figure(term.Value, input.Unit)
        select input.Origin == Origin.Assumed ? $"Assumed: {input.Meaning}, {input.Symbol} = {value}."
            : $"Given in place of the derived value: {input.Meaning}, {input.Symbol} = {value}.").Distinct();

    /// <summary>Formula ids and clause ids.</summary>
    public List<string> Sources { get; } = [];

    public static List<Gap> Gaps(Term term)
    {
        List<Gap> gaps = [];
        HashSet<Node> seen = [];
        Collect(term);
        return gaps;

        void Collect(Term part)
        {
            if (part.HasGaps && seen.Add(part.Node!))
            {
                if (part.Node is Remark { Gap: { } gap } && !gaps.Contains(gap))
                {
                    gaps.Add(gap);
                }

                Array.ForEach(Parts(part), Collect);
            }
        }
    }

    /// <summary>The term under any remarks.</summary>
    public static Term Bare(Term term) => term.Node is Remark remark ? Bare(remark.Body) : term;

    private static Term[] Parts(Term term) => term.Node switch
    {
        Operation operation => [operation.Left, operation.Right],
        StepNode step => [.. step.Keys, step.Body],
        Remark remark => [remark.Body],
        _ => [],
    };

    private static void AddOnce(List<string> list, string? text)
    {
        if (text is not null && !list.Contains(text))
        {
            list.Add(text);
        }
    }

    private void Visit(Term term)
    {
        if (term.Node is null || !seen.Add(term.Node))
        {
            return;
        }

        Array.ForEach(Parts(term), Visit);
        switch (term.Node)
        {
            case Input:
                Inputs.Add(term);
                break;
            case StepNode step:
                Steps.Add(term);
                AddOnce(Sources, step.Name.Source);
                AddOnce(Notes, step.Name.Doubt);
                break;
            case Remark remark:
                AddOnce(Sources, remark.Clause);
                AddOnce(Notes, remark.Note);
                break;
        }
    }
}
