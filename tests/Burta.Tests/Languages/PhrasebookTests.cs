using System.Text.Json.Nodes;
using Burta.Documents.Languages;
using Burta.Documents.Reading.Berths;
using Burta.Documents.Reading.Ships;
using Burta.Findings;
using Burta.Formulas;

namespace Burta.Tests.Languages;

public class PhrasebookTests
{
    private static readonly (string English, string Translation)[] Rows = [.. Phrasebook.Rows("pl/")];

    /// <summary>The keys and choices of the files, and the rows of the formulas' tables.</summary>
    private static IEnumerable<SourcePhrase> Terms =>
        new[] { ShipShape.Schema(), BerthShape.Schema() }.SelectMany(schema => TermsOf(JsonNode.Parse(schema), ""))
            .Concat(Catalogue.All.SelectMany(
            formula => formula.Inputs.SelectMany(input => input.Choices.Select(word => (word, formula.About.Meaning)))))
            .Where(term => term.Item1.Length > 1 && term.Item1.All(
            c => char.IsAsciiLetterLower(c) || c == '-' || char.IsAsciiDigit(c)) && char.IsLetter(term.Item1[0]))
            .Select(term => new SourcePhrase(term.Item1, "terms", [term.Item2], true));

    private static IEnumerable<SourcePhrase> Topics =>
        Register.All.Select(clause => new SourcePhrase(clause.Id, "topics", [clause.Topic], true));

    // The list of what is missing is written beside the tests, as a translator needs it: file, phrase, holes.
    [Fact]
    public void EveryPhrase_HasItsPolish()
    {
        SourcePhrase[] missing = [
            .. Terms.Concat(Topics).Concat(SourcePhrases.All)
            .Where(phrase => phrase.IsProse && Phrasebook.Polish.Find(phrase.Text) is null).DistinctBy(phrase => phrase.Text),
        ];
        File.WriteAllLines(Path.Combine(AppContext.BaseDirectory, "untranslated.tsv"),
            missing.Select(phrase => string.Join('\t', [phrase.File, phrase.Text, .. phrase.Holes])));
        Assert.Empty(missing.Select(phrase => phrase.Text));
    }

    [Fact]
    public void EveryTranslation_KeepsItsHoles() => Assert.Empty(
        Rows.Where(row => !Holes(row.English).SetEquals(Holes(row.Translation)) || row.Translation.Length == 0)
            .Select(row => row.English));

    [Fact]
    public void NoPhrase_IsTranslatedTwice() =>
        Assert.Empty(Rows.CountBy(row => row.English).Where(count => count.Value > 1).Select(count => count.Key));

    // A pattern may be spelt out for one filling, where Polish must inflect it; a lone word may be a choice in the code.
    [Fact]
    public void NoTranslation_OutlivesItsPhrase()
    {
        HashSet<string> said = [.. Terms.Concat(Topics).Concat(SourcePhrases.All).Select(phrase => phrase.Text)];
        Pattern[] patterns = [.. SourcePhrases.All.Where(phrase => phrase is { IsProse: true, Holes.Length: > 0 })
            .Select(phrase => new Pattern(phrase.Text, ""))];
        Assert.Empty(Rows.Select(row => row.English).Where(english => !said.Contains(english) && english.Contains(' ')
            && !patterns.Any(pattern => pattern.Match(english) is not null)).ToList());
    }

    private static HashSet<string> Holes(string text) => [.. Pattern.Marked().Matches(text).Select(hole => hole.Groups[1].Value)];

    private static IEnumerable<(string, string)> TermsOf(JsonNode? node, string meaning) => node switch
    {
        JsonObject schema => schema.SelectMany(entry => entry switch
        {
            { Key: "properties", Value: JsonObject keys } => keys.SelectMany(
                key => TermsOf(key.Value, $"a choice of {key.Key}").Prepend((key.Key, $"{key.Value!["description"]}"))),
            { Key: "enum", Value: JsonArray words } => words.Select(word => ($"{word}", meaning)),
            _ => TermsOf(entry.Value, meaning),
        }),
        JsonArray items => items.SelectMany(item => TermsOf(item, meaning)),
        _ => [],
    };
}
