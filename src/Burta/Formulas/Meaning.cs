using System.Runtime.CompilerServices;

namespace Burta.Formulas;

/// <summary>What a value means, in words that are put together only if its working is wanted.</summary>
[InterpolatedStringHandler]
internal struct Meaning
{
    private string? text;

    public Meaning(int literalLength, int formattedCount, Trace trace, out bool isWanted)
        : this(literalLength, formattedCount, new Term(0, trace.IsOn ? null : Node.Untraced), out isWanted)
    {
    }

    public Meaning(int literalLength, int formattedCount, Term term, out bool isWanted) =>
        isWanted = !term.IsUntraced && literalLength + formattedCount > 0;

    public readonly string Text => text ?? "";

    public static implicit operator Meaning(string text) => new() { text = text };

    public void AppendLiteral(string literal) => text += literal;

    public void AppendFormatted<T>(T value) => text += value;
}
