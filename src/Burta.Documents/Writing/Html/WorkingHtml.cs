using Burta.Findings;
using static Burta.Documents.Writing.Expressions;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

/// <summary>
/// The working of every check. A step that many members share is set once, in a table of its own; one that a member
/// uses twice is set the first time. Elsewhere each appears as its value, linked to where it was worked out.
/// </summary>
internal sealed class WorkingHtml
{
    private const int MembersThatMakeCommon = 3;

    private readonly FindingsHtml findings;
    private readonly bool showsAll;
    private readonly Dictionary<Node, string> cellsOf = [];

    /// <summary>The rows of the common table that are worth a link, each with its number.</summary>
    private readonly Dictionary<string, int> shared = [];

    private int stepCount;

    public WorkingHtml(FindingsHtml findings, IEnumerable<MemberFindings> members, bool showsAll)
    {
        (this.findings, this.showsAll) = (findings, showsAll);
        Term[] common =
        [
            .. from member in members
               from step in Shown(member).Select(finding => finding.Working).Append(new(Figures(member)))
                   .SelectMany(working => working.Steps).DistinctBy(step => step.Node)
               where IsComputed(step)
               group step by step.Node into uses
               where uses.Count() >= MembersThatMakeCommon
               select uses.First(),
        ];
        var working = new Working(common);
        Markup table = Table(working, shared);
        Common = common.Length == 0
            ? default
            : Of($"<details><summary>Values that many members share</summary><div>{table}</div></details>\n");
        foreach (Term step in working.Steps.Where(step => !IsComputed(step)))
        {
            shared.Remove(cellsOf[step.Node!]);
        }
    }

    public Markup Common { get; }

    public Markup OfMember(MemberFindings member)
    {
        Dictionary<string, int> set = new(shared);
        Markup Check(Finding finding) => Of($"""
            <h4>{FindingsHtml.Badge(finding.Verdict)} {Cite(finding.Clause)}: {Tr(finding.Quantity)}</h4>
            {Table(finding.Working, set)}<p class="outcome">{Outcome(finding)}{findings.NoteLinks(finding.Notes)}</p>

            """);
        Markup checks = Each(Shown(member), Check);
        var results = new Working(Figures(member));
        Markup figures = Figures(member).Length == 0
            ? default
            : Of($"<h4>Results{findings.NoteLinks(results.Remarks)}</h4>{Table(results, set)}\n");
        Markup badge = member.Findings.Count + member.OpenPoints.Count == 0 ? default : FindingsHtml.Badge(member.Verdict);
        Markup open = Each(
            member.OpenPoints.GroupBy(point => point.Gap, point => Cite(point.Clause)),
            clauses =>
                Of($"<p class=\"gap\">{Phrases.Heading(clauses.Key.Kind)}: {Lack(clauses.Key.Text)} "
                + $"({string.Join(", ", clauses)})</p>\n"));
        return Of($"""
            <details{(member.Verdict == Verdict.Fail
                ? " open" : "")}><summary>{badge} {member.Id} <small>{Tr(member.Scantling)}</small></summary>
            <div id="{findings.AnchorOf(member.Id)}">{checks}{figures}{open}</div></details>

            """);
    }

    // Each strake of a ship has results that no check uses, and they would double the report.
    private Term[] Figures(MemberFindings member) =>
        showsAll || !member.Id.Contains('/') || member.Scantling.Length == 0 ? [.. member.Figures] : [];

    private IEnumerable<Finding> Shown(MemberFindings member) => showsAll ? member.Findings : Phrases.Governing(member);

    public static Markup Outcome(Finding finding)
    {
        Comparison comparison = finding.Comparison;
        Markup mend = finding.Mend is { } advice ? Of($" To mend it: {Tr(advice)}.") : default;
        if (comparison.Sense == Sense.Holds)
        {
            return Of($"{Tr(comparison.IsMet ? "This holds." : "This does not hold.")}{mend}");
        }

        static Markup Side(Term term, Unit unit) => Working.Bare(term).Node is Operation
            ? Of($"<math>{MathMl.Expression(term, numbers: false)}<mo>=</mo>{MathMl.Quantity(term.Value, unit)}</math>")
            : Of($"<math>{MathMl.Quantity(term.Value, unit)}</math>");
        string use = Phrases.Utilisation(finding) is { Length: > 0 } figure ? Tr($"; utilisation {figure}") : "";
        string limit = Tr(comparison.Sense == Sense.AtMost ? "at most" : "at least");
        return Of(
            $"Actual {Side(comparison.Actual, comparison.Unit)}, required {limit} "
                + $"{Side(comparison.Required, comparison.Unit)}{use}.{mend}");
    }

    public static Markup Value(Term term, Func<Term, Markup, Markup>? link = null) => NameOf(term) is var (_, unit)
        ? Of($"<math>{MathMl.Expression(term, numbers: false, link)}<mo>=</mo>{MathMl.Quantity(term.Value, unit)}</math>")
        : default;

    /// <summary>A step's meaning and its formula, as two cells.</summary>
    public static Markup Cells(Term term, Func<Term, Markup, Markup>? link = null)
    {
        var step = (StepNode)term.Node!;
        Markup[] conditions =
            [.. step.Choices.Select(choice => Of($"{Choice(choice)}")), .. Conditions(step).Select(key => Value(key, link))];
        Markup Side(Markup side) => Of($" <math displaystyle=\"true\"><mo>=</mo>{side}</math>");
        Markup symbols = HasSymbols(step) ? Side(MathMl.Expression(step.Body, numbers: false, link)) : default;
        Markup numbers = Working.Bare(step.Body).Node is Operation ? Side(MathMl.Expression(step.Body, numbers: true)) : default;
        Markup when = Each(
            conditions.Index(), condition => Of($"{(condition.Index == 0 ? Tr(" for ") : ListSeparator + " ")}{condition.Item}"));
        string? source = step.Name.Source is { } id ? Cite(id) : null;
        Markup result = Side(MathMl.Quantity(term.Value, step.Name.Unit));
        return Of(
            $"<td>{Tr(step.Name.Meaning)}<cite>{source}</cite><td><math>{MathMl.Symbol(
                step.Name.Symbol)}</math>{symbols}{numbers}{result}<small>{when}</small>\n");
    }

    private static bool IsComputed(Term step) => Working.Bare(((StepNode)step.Node!).Body).Node is Operation;

    // The inputs and steps that a term names directly.
    public static IEnumerable<Term> Leaves(Term term) => Working.Bare(term) switch
    {
        { Node: Operation operation } => Leaves(operation.Left).Concat(Leaves(operation.Right)),
        { Node: null } => [],
        var named => [named],
    };

    private Markup Table(Working working, Dictionary<string, int> set)
    {
        List<Markup> rows = [];
        List<Term> used = [];
        Dictionary<Node, int> earlier = [];
        int first = stepCount;
        foreach (Term term in working.Steps)
        {
            var step = (StepNode)term.Node!;
            string cells = cellsOf.GetValueOrDefault(step) ?? (cellsOf[step] = Cells(term).ToString());
            if (set.TryAdd(cells, stepCount + 1))
            {
                rows.Add(Of($"<tr id=\"s{++stepCount}\">{Cells(term)}"));
                used.AddRange(Leaves(step.Body).Concat(step.Keys.SelectMany(Leaves)));
            }
            else if (set[cells] <= first)
            {
                earlier[step] = set[cells];
            }
        }

        Markup Given(Term term) => term.Node switch
        {
            Input { Origin: Origin.Assumed or Origin.Overridden } input =>
                Of($"<li>{Value(term)} {Tr(input.Meaning)} <em>({Phrases.Word(input.Origin)})</em>"),
            Input input => Of($"<li>{Value(term)} {Tr(input.Meaning)}"),
            StepNode step when earlier.TryGetValue(step, out int row) =>
                Of($"<li>{Value(term)} <a href=\"#s{row}\">{Tr(step.Name.Meaning)}</a>"),
            _ => default,
        };
        Markup given = Join(used.Concat(working.Roots.SelectMany(Leaves)).Select(Given).DistinctBy(item => item.ToString()));
        return Of(
            $"<ul class=\"given\">{given}</ul>{(rows.Count > 0 ? Of($"<table class=\"working\">{Join(rows)}</table>") : default)}");
    }
}
