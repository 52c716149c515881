namespace Burta.Formulas;

/// <summary>An edition of the Hull Rules.</summary>
internal enum Edition
{
    July2024,
    January2024,
}
