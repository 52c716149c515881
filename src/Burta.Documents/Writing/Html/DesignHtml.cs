using Burta.Documents.Writing.Drawings;
using Burta.Fenders;
using Burta.Findings;
using static Burta.Documents.Writing.Html.ReportPage;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

/// <summary>The tables of a fender design, for a berth's report and for a ship's data sheet.</summary>
internal sealed class DesignHtml(BerthDesign design, FindingsHtml findings)
{
    private IEnumerable<MemberFindings> HullMembers => design.Ledger.Members.Intersect(design.Chosen?.HullMembers ?? []);

    public Markup DataSheet() => Of($"""
        <p>The data on the fenders that 20/P section 1 asks for, at sea state {design.Berth.SeaState ?? 0}.
        The checks under it are not those of the Rules, and do not bear on the mark.</p>
        {Facts(BerthPhrases.Data(design.Chosen!))}{Cases()}{findings.Table(Checked, BerthDesign.SheetPrefix)}
        <h3>Hull under the fender</h3>{Hulls()}
        """);

    public Markup Cases()
    {
        string[] headings = BerthPhrases.CaseHeadings(design);
        Markup Heading(string text) => text.TrimEnd(']').Split(" [") is [var symbol, var unit]
            ? Of($"<th class=\"n\"><math>{MathMl.Symbol(symbol)}</math><br><small>{(unit == "-" ? "" : unit)}</small>")
            : Of($"<th>{text}");
        Markup Row((string[] Cells, Fenders.Energy.Berthing Case) row) => Of($"""
            <tr{(row.Case == design.Governing ? Of($" class=\"chosen\"") : default)}>
            <td>{findings.Link(design.Ledger.Find(row.Case.Id)!.Id, row.Case.Id)}
            {findings.NoteLinks(new Working(row.Case.NormalEnergy, row.Case.DesignEnergy).Remarks)}{Each(row.Cells[1..], cell =>
                Of($"<td class=\"n\">{cell}"))}

            """);
        string highest = design.Chosen is null
            ? ""
            : Tr(" The last column is the highest velocity whose design energy the fender can take.");
        return Of($"""
            <table><thead><tr>{Each(headings, Heading)}</thead>{Each(BerthPhrases.CaseRows(design).Zip(design.Cases), Row)}</table>
            <p class="small">Displacement, draught and velocity; the coefficients of added mass and eccentricity{(design.Berth.IsAtSea ? "" : Tr(", berth configuration and softness"))};
            normal energy, safety factor and design energy. The governing case is set in bold.{highest}</p>
            """);
    }

    public Markup Fender() => design.Chosen is not { } chosen
        ? default
        : Of($"{Facts(BerthPhrases.Data(chosen))}{BerthPlots.Curves(chosen)}");

    /// <param name="action">What ends each row, in the workbench.</param>
    public Markup Ranking(Func<Candidate, Markup>? action = null)
    {
        Markup Row(Candidate one) => Of($"""
            <tr{(one.Rating == design.Chosen?.Fender.Rating ? Of($" class=\"chosen\"") : default)}>
            <td class="clause">{one.Rating.Name}<td>{Tr(one.Rating.Type)}
            <td class="n">{Num(one.Energy)}<td class="n">{Num(one.Reaction)}<td class="n">{Num(one.Energy / one.Reaction, 2)}
            <td>{FindingsHtml.Badge(one.Verdict)}<td>{BerthPhrases.Reason(one)} {action?.Invoke(one) ?? default}

            """);
        return design.Ranking.Count < 2 ? default : Of($"""
            <p>Each model goes through all the checks, with the same panel and parts. Those that pass come first, by their peak reaction.</p>
            <table><thead><tr><th>Model<th>Type<th class="n">Least energy<br><small>kNm</small>
            <th class="n">Peak reaction<br><small>kN</small>
            <th class="n">Efficiency<br><small>m</small><th>Verdict<th>Why it is rejected</thead>{Each(design.Ranking, Row)}</table>
            """);
    }

    public Markup Checks()
    {
        HashSet<MemberFindings?> cases = [.. design.Cases.Select(one => design.Ledger.Find(one.Id))];
        Markup Figures(MemberFindings member) => Each(member.Figures.Index(), figure => Of($"""
            <tr><td>{(figure.Index == 0 ? findings.Link(member.Id) : default)}
            <td>{Phrases.Meaning(figure.Item)}{findings.NoteLinks(new Working(figure.Item).Remarks)}
            <td class="n">{Num(figure.Item.Value)}<td>{MathMl.Typeset(Phrases.UnitOf(figure.Item))}

            """));
        Markup figures = Each(design.Ledger.Members.Where(member => !cases.Contains(member)), Figures);
        Markup others = figures.ToString().Length == 0 ? default : Of($"""
            <h3>Other results</h3><table><thead><tr><th>Part<th>Quantity<th class="n">Value<th>Unit</thead>{figures}</table>
            """);
        return Of($"{(Checked.Any() ? findings.Table(Checked) : default)}{others}");
    }

    public Markup Hulls() => !HullMembers.Any(member => member.Findings.Count > 0) ? default : Of($"""
        <p><strong>An engineering assessment, not a rule.</strong> Each strake and stiffener that the fender touches is held against
        what the plating and frame formulas of Publication 20/P let it carry, for the real patch. Those formulas are plastic, and do
        not rule out a small permanent set. Each row gives the berthing that loads the member most.</p>
        {findings.Table(HullMembers.Where(member => member.Findings.Count > 0), BerthDesign.SheetPrefix)}
        """);

    private IEnumerable<MemberFindings> Checked =>
        design.Ledger.Members.Except(HullMembers).Where(member => member.Findings.Count > 0);
}
