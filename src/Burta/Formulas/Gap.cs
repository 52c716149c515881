namespace Burta.Formulas;

internal enum GapKind
{
    NeedsData,
    NotImplemented,

    /// <summary>The rules give no value and leave the case to PRS.</summary>
    Review,
}

/// <summary>Why a value is not known. For missing data, the text is the path of the key that would supply it.</summary>
internal sealed record Gap(GapKind Kind, string Text)
{
    public static Gap Key(string path) => new(GapKind.NeedsData, path);

    public static Gap Review(string why) => new(GapKind.Review, why);

    public static Gap NotImplemented(string what) => new(GapKind.NotImplemented, what);
}
