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
            switch (part.HasGaps && seen.Add(part.Node!) ? part.Node : null)
            {
                case Operation operation:
                    Collect(operation.Left);
                    Collect(operation.Right);
                    break;
                case StepNode step:
                    foreach (Term key in step.Keys)
                    {
                        Collect(key);
                    }

                    Collect(step.Body);
                    break;
                case Remark remark:
                    if (remark.Gap is { } gap && !gaps.Contains(gap))
                    {
                        gaps.Add(gap);
                    }

                    Collect(remark.Body);
                    break;
            }
        }
    }

    /// <summary>The <see cref="Sources"/> of a great many terms, in no order.</summary>
    public static HashSet<string> SourcesOf(IEnumerable<Term> terms)
    {
        HashSet<string> sources = [];
        HashSet<Node> seen = [];
        foreach (Term term in terms)
        {
            // Neighbours share the most steps, and a set of them all would grow large enough to bring on a full collection.
            if (seen.Count > 1000)
            {
                seen.Clear();
            }

            Collect(term);
        }

        return sources;

        void Collect(Term part)
        {
            switch (part.Node)
            {
                case Operation operation:
                    Collect(operation.Left);
                    Collect(operation.Right);
                    break;
                case StepNode step when seen.Add(step):
                    foreach (Term key in step.Keys)
                    {
                        Collect(key);
                    }

                    Collect(step.Body);
                    Add(step.Name.Source);
                    break;
                case Remark remark:
                    Collect(remark.Body);
                    Add(remark.Clause);
                    break;
            }
        }

        void Add(string? source)
        {
            if (source is not null)
            {
                sources.Add(source);
            }
        }
    }

    /// <summary>The term under any remarks.</summary>
    public static Term Bare(Term term) => term.Node is Remark remark ? Bare(remark.Body) : term;

    private static void AddOnce(List<string> list, string? text)
    {
        if (text is not null && !list.Contains(text))
        {
            list.Add(text);
        }
    }

    // Operations and remarks are many and seldom shared, so it costs less to walk one again than to remember each.
    private void Visit(Term term)
    {
        switch (term.Node)
        {
            case Operation operation:
                Visit(operation.Left);
                Visit(operation.Right);
                break;
            case Input input when seen.Add(input):
                Inputs.Add(term);
                break;
            case StepNode step when seen.Add(step):
                foreach (Term key in step.Keys)
                {
                    Visit(key);
                }

                Visit(step.Body);
                Steps.Add(term);
                AddOnce(Sources, step.Name.Source);
                AddOnce(Notes, step.Name.Doubt);
                break;
            case Remark remark:
                Visit(remark.Body);
                AddOnce(Sources, remark.Clause);
                AddOnce(Notes, remark.Note);
                break;
        }
    }
}
