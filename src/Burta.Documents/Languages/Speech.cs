using System.Runtime.CompilerServices;
using System.Text;
using Burta.Findings;

namespace Burta.Documents.Languages;

/// <summary>Words and numbers in the language that is being written. Like a culture, it holds for one flow of control.</summary>
internal static class Speech
{
    private static readonly AsyncLocal<Language> Chosen = new();

    public static Language Spoken => Chosen.Value;

    public static string LanguageCode => Spoken == Language.Polish ? "pl" : "en";

    /// <summary>Parts the items of a list of numbers.</summary>
    public static string ListSeparator => Book is null ? "," : ";";

    private static Phrasebook? Book => Spoken == Language.Polish ? Phrasebook.Polish : null;

    public static Language LanguageOf(string? code) => code == "pl" ? Language.Polish : Language.English;

    public static T Speaking<T>(Language language, Func<T> write)
    {
        Language before = Spoken;
        Chosen.Value = language;
        try
        {
            return write();
        }
        finally
        {
            Chosen.Value = before;
        }
    }

    /// <summary>A phrase of Burta's own, never a user's text.</summary>
    public static string Tr(string english) => Book?.Translate(english) ?? english;

    /// <summary>A phrase whose holes are in the right language already.</summary>
    public static string Tr(Sentence sentence) => sentence.Translated(hole => hole?.ToString() ?? "");

    /// <summary>A word that has other senses too, after the sense that is meant: <c>verdict: open</c>.</summary>
    public static string Said(string word) => Book?.Find(word) is null ? word[(word.IndexOf(':') + 2)..] : Tr(word);

    /// <summary>A choice as a reader would name it.</summary>
    public static string Tr(Enum choice) => Named(choice.Word());

    /// <summary>A key or a choice of the files, in words.</summary>
    public static string Named(string word, string? english = null) => Book?.Find(word) is null
        ? english ?? word.Replace('-', ' ') : Tr(word).Split('|') is [_, var several, _] ? several : Tr(word);

    /// <summary>What a result lacks: a key, which stays as the file spells it, or a phrase.</summary>
    public static string Lack(string text) => text.Contains(' ') ? Tr(text) : text;

    public static string Topic(RegisterEntry clause) => Book?.Find(clause.Id) is null ? clause.Topic : Tr(clause.Id);

    public static string Cite(string source) => Tr(Register.Cite(source));

    public static string Num(double value, int digits = 4) => Local(Words.Figure(value, digits));

    public static string Num(double value, Unit unit, int digits = 4) => unit == Unit.None ? Num(value, digits)
        : $"{Num(value, digits)} {UnitText(unit)}";

    /// <summary>A number that was written with a decimal point.</summary>
    public static string Local(string figure) => Book is null ? figure : Phrasebook.Figures(figure);

    public static string UnitText(Unit unit) => unit is Unit.Days or Unit.Years or Unit.PerYear or Unit.Knots ? Tr(unit.Text())
        : unit.Text();

    /// <summary>Polish has three forms, which the translation of <paramref name="many"/> parts with bars.</summary>
    public static string Count(int count, string one, string many) =>
        Tr(many).Split('|') is [var single, var few, var more]
            ? $"{count} {(count == 1 ? single : count % 10 is >= 2 and <= 4 && count % 100 / 10 != 1 ? few : more)}"
            : $"{count} {(count == 1 ? one : many)}";

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    [InterpolatedStringHandler]
    internal readonly struct Sentence(int literalLength, int formattedCount)
    {
        private readonly StringBuilder english = new(literalLength + 3 * formattedCount);
        private readonly List<object?> holes = new(formattedCount);

        public void AppendLiteral(string literal) => english.Append(literal);

        public void AppendFormatted(object? hole)
        {
            english.Append('{').Append(holes.Count).Append('}');
            holes.Add(hole);
        }

        public string Translated(Func<object?, string> write)
        {
            var (key, values) = (english.ToString(), holes);
            return (Book?.Find(key) ?? new(key, key)).Fill((i, _) => write(values[i]));
        }
    }
}
