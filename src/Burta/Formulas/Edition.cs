namespace Burta.Formulas;

/// <summary>An edition of the Hull Rules.</summary>
internal enum Edition
{
    July2024,
    January2024,
}

internal static class Editions
{
    /// <summary>As files and the command line name it.</summary>
    public static string Id(this Edition edition) => edition == Edition.July2024 ? "prs-2024-07" : "prs-2024-01";

    public static string Month(this Edition edition) => edition == Edition.July2024 ? "July 2024" : "January 2024";
}
