using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

using Burta.Documents.Languages;

namespace Burta.Documents.Writing;

/// <summary>
/// HTML, SVG or MathML. It is made only from interpolated strings, whose holes are escaped, so users' text stays text.
/// The words between its tags are translated.
/// </summary>
internal readonly struct Markup
{
    private readonly string? source;

    private Markup(string source) => this.source = source;

    public static Markup Of(Builder markup) => new(markup.ToString());

    public static Markup Join(IEnumerable<Markup> parts) => new(string.Concat(parts));

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> markup) => Join(items.Select(markup));

    /// <summary>A resource of this assembly, as it stands.</summary>
    public static Markup Resource(string name) => new(Resources.Text(typeof(Markup), name));

    public override string ToString() => source ?? "";

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + 16 * formattedCount);

        /// <summary>Kept apart from the text only where that is to be translated.</summary>
        private readonly List<string?>? holes = Spoken == Language.English ? null : new(formattedCount);

        public void AppendLiteral(string literal) => text.Append(literal);

        public void AppendFormatted(Markup markup) => Hole(markup.source);

        /// <summary>Numbers in markup are coordinates and counts, for which a tenth is enough.</summary>
        public void AppendFormatted(double number) => Hole((Math.Round(number, 1) + 0.0).ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(string? plain) =>
            Hole(plain?.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;"));

        public override string ToString() => holes is null ? text.ToString() : TextRuns.Translate(text.ToString(), holes);

        private void Hole(string? source)
        {
            text.Append(holes is null ? source : $"{{{holes.Count}}}");
            holes?.Add(source);
        }
    }
}
