using Burta.Fenders;
using Burta.Findings;

namespace Burta.Documents.Writing.Text;

/// <summary>A berth's design for the terminal.</summary>
internal static class BerthText
{
    private const int PassesShown = 5;
    private const int RejectsShown = 3;

    public static string Summary(BerthResult result, bool colour)
    {
        var (page, design) = (new Page(colour), result.Design);
        page.Wrap($"{BerthPhrases.Title(design.Berth)}: {BerthPhrases.Subject(design.Berth)}");
        FindingsText.Headline(page, result.Tally);
        BerthPhrases.Headlines(design).ToList().ForEach(line => page.Wrap(line));
        FindingsText.Failures(page, result.Tally);
        Cases(page, design);
        Ranking(page, design);
        Checks(page, design);
        foreach (MemberFindings rare
            in design.Ledger.Members.Where(member => member.Id.StartsWith("berth/events/", StringComparison.Ordinal)))
        {
            page.Blank();
            page.Wrap(
                $"{rare.Id}: {string.Join("; ", rare.Figures.Select(f =>
                    $"{Phrases.Meaning(f)} {Num(f.Value, Phrases.UnitOf(f), 3)}"))}");
        }

        Notes(page, design);
        FindingsText.Clauses(page, result.Tally);
        page.Blank();
        page.Wrap(
            Tr($"'--member ID' shows the working of a case or a part; '-o report.html' writes all of it. {BerthPhrases.Notice}"),
            hanging: 0);
        return page.ToString();
    }

    public static void DataSheet(Page page, BerthDesign design)
    {
        page.Heading(Tr("Fender data sheet (20/P section 1)"));
        foreach (var (name, value) in BerthPhrases.Data(design.Chosen!).Where(row => row.Value is not null))
        {
            page.Wrap($"{Tr(name),-25} {value}", 2);
        }

        Cases(page, design);
        Checks(page, design);
        Notes(page, design);
    }

    private static void Cases(Page page, BerthDesign design)
    {
        string[][] headings = [.. BerthPhrases.CaseHeadings(design).Select(heading => heading.TrimEnd(']').Split(" ["))];
        string[] units = [.. headings.Select(parts => parts is [_, not "-" and var unit] ? unit : "")];
        page.Table([.. headings.Select(parts => parts[0])], BerthPhrases.CaseRows(design).Prepend(units), left: 1);
    }

    private static void Ranking(Page page, BerthDesign design)
    {
        if (design.Ranking.Count < 2)
        {
            return;
        }

        ILookup<bool, Candidate> rejected = design.Ranking.ToLookup(one => one.IsRejected);
        Candidate[] shown = [.. rejected[false].Take(PassesShown), .. rejected[true].Take(RejectsShown)];
        page.Table(
            ["Model", "Least energy, kNm", "Peak reaction, kN", "Efficiency, m"],
            shown.Select(one => new[] { one.Rating.Name, Num(one.Energy), Num(one.Reaction), Num(one.Energy / one.Reaction, 2) }),
            left: 1,
            row => FindingsText.Badge(page, shown[row].Verdict),
            row => BerthPhrases.Reason(shown[row]));
        page.Wrap(
            shown.Length < design.Ranking.Count
                ? Tr($"and {design.Ranking.Count - shown.Length} more, which the HTML and JSON reports list")
                : "");
    }

    private static void Checks(Page page, BerthDesign design)
    {
        Finding[] checks = [.. BerthPhrases.Governing(design)];
        string[] Row(Finding finding)
        {
            var (required, actual) = Phrases.Values(finding);
            string member = finding.Member.Replace(BerthDesign.SheetPrefix, "", StringComparison.Ordinal);
            return [member, Tr(finding.Quantity), required, actual, Phrases.UnitOf(finding), Phrases.Utilisation(finding)];
        }

        if (checks.Length > 0)
        {
            page.Table(
                ["Governing case, or part", "Check", "Limit", "Actual", "", "Used"],
                checks.Select(Row),
                left: 2,
                row => FindingsText.Badge(page, checks[row].Verdict));
        }
    }

    private static void Notes(Page page, BerthDesign design)
    {
        string[] notes = [.. BerthPhrases.Notes(design)];
        if (notes.Length > 0)
        {
            page.Heading(Tr("Notes"));
            Array.ForEach(notes, note => page.Wrap($"- {Tr(note)}"));
        }
    }
}
