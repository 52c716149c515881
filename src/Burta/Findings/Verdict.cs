namespace Burta.Findings;

/// <summary>The outcome of one check, or of all of them.</summary>
public enum Verdict
{
    /// <summary>Everything that applies was checked, and holds.</summary>
    Pass,

    /// <summary>Nothing fails, but something that applies needs data or is not implemented.</summary>
    Incomplete,

    /// <summary>A requirement is not met.</summary>
    Fail,
}
