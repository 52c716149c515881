using Burta.Findings;

namespace Burta.Documents;

/// <summary>Finds clauses, with their formulas, by number or by words of their topics.</summary>
internal static class RuleSearch
{
    public static (RegisterEntry Clause, Formula[] Formulas)[] Find(string[] words)
    {
        ILookup<string, Formula> formulas =
            Catalogue.All.ToLookup(formula => Register.ClauseOf(formula.About.Id) ?? FirstUnder(formula.About.Id));
        return [
            .. from clause in Register.All
               where words.All(word => Matches(word, clause.Id, $"{clause.Topic} {Topic(clause)}")
                   || formulas[clause.Id].Any(f => Matches(word, f.About.Id, $"{f.About.Meaning} {Tr(f.About.Meaning)}")))
               select (clause, formulas[clause.Id].ToArray()),
        ];
    }

    // A number finds that clause and those under it, so that 6.1 does not find 16.1.
    private static bool Matches(string word, string id, string topic) =>
        (topic.Contains(word, StringComparison.OrdinalIgnoreCase) && !char.IsAsciiDigit(word[0]))
        || new[] { id, id[(id.IndexOf('/') + 1)..], Cite(id) }.Any(name =>
            name.StartsWith(word, StringComparison.OrdinalIgnoreCase)
            && (name.Length == word.Length || !char.IsAsciiDigit(name[word.Length]) || !char.IsAsciiDigit(word[^1])));

    // A formula that serves a whole heading, such as hull/13.2.2:t0, is listed with the heading's first clause.
    private static string FirstUnder(string formula) =>
        Register.All.First(clause => clause.Id.StartsWith(formula.Split(':')[0] + ".", StringComparison.Ordinal)).Id;
}
