using System.Text.Json;
using Burta.Findings;
using Burta.Formulas;

namespace Burta.Tests.Formulas;

/// <summary>The catalogue against values from a separate, model-written implementation.</summary>
public class VectorTests
{
    /// <summary>The books and chapters of which every formula is in the catalogue.</summary>


    private static readonly Dictionary<string, JsonElement> Vectors = Directory.GetFiles(Repository.Data("vectors"))
        .SelectMany(file => JsonElement.Parse(File.ReadAllText(file)).EnumerateArray())
        .ToDictionary(vector => $"{Id(vector)}{(IsJanuary(vector) ? " (January)" : "")}");

    public static TheoryData<string> Implemented => [.. Vectors.Keys.Where(key => Catalogue.Find(Id(Vectors[key])) is not null)];

    [Theory]
    [MemberData(nameof(Implemented))]
    public void Formula_GivesTheReferenceValues(string key)
    {
        JsonElement vector = Vectors[key];
        Formula formula = Catalogue.Find(Id(vector))!;
        Assert.All(vector.GetProperty("cases").EnumerateArray(), row =>
        {
            var inputs = row.GetProperty("inputs").EnumerateObject().ToDictionary(p => p.Name, p => (object)p.Value.ToString());
            JsonElement expected = row.GetProperty("expected");
            formula.Evaluate(inputs, IsJanuary(vector) ? Edition.January2024 : Edition.July2024).Value.Is(
                expected.ValueKind switch
                {
                    JsonValueKind.Number => expected.GetDouble(),
                    JsonValueKind.String => Array.IndexOf(formula.About.Answers!.Split(' '), expected.GetString()),
                    _ => expected.GetBoolean() ? 1 : 0,
                },
                1e-5);
        });
    }

    [Fact]
    public void Catalogue_HasEveryFormula() => Assert.DoesNotContain(
        Vectors.Values.Select(Id),
        id => Catalogue.Find(id) is null);

    [Fact]
    public void Catalogue_CitesOnlyClausesOfTheRegister() => Assert.All(Catalogue.All, formula => Assert.True(
        Register.ClauseOf(formula.About.Id) is not null
        || Register.All.Any(clause => Burta.Hull.Clauses.IsUnder(clause.Id, formula.About.Id.Split(':')[0])),
        formula.About.Id));

    [Fact]
    public void Checks_ClaimOnlyClausesOfTheRegister() =>
        Assert.All(Register.Implemented.Keys, clause => Assert.True(Register.Find(clause) is not null, clause));

    private static string Id(JsonElement vector) => vector.GetProperty("id").GetString()!;

    private static bool IsJanuary(JsonElement vector) =>
        vector.TryGetProperty("edition", out JsonElement edition) && edition.GetString() == "2024-01";
}
