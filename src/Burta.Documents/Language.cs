namespace Burta.Documents;

/// <summary>The language of a report. JSON is the same in each.</summary>
public enum Language
{
    /// <summary>British English, with decimal points.</summary>
    English,

    /// <summary>Polish, with decimal commas.</summary>
    Polish,
}
