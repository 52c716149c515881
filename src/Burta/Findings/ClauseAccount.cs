namespace Burta.Findings;

/// <summary>What became of a clause in one check of a ship.</summary>
public enum ClauseStatus
{
    /// <summary>A check applied the clause, or used it in its working.</summary>
    Checked,

    /// <summary>The clause asks nothing of this ship.</summary>
    NotApplicable,

    /// <summary>The file leaves out something that the clause needs.</summary>
    NeedsData,

    /// <summary>A person must judge it.</summary>
    Review,

    /// <summary>Burta cannot check it, or not all of it.</summary>
    NotImplemented,
}

/// <summary>One clause of the register, and what became of it.</summary>
public sealed class ClauseAccount
{
    internal ClauseAccount(RegisterEntry entry, ClauseStatus status, string reason) =>
        (Entry, Status, Reason) = (entry, status, reason);

    /// <summary>The clause's id, such as <c>cwm/6.1</c>.</summary>
    public string Clause => Entry.Id;

    /// <summary>What became of it.</summary>
    public ClauseStatus Status { get; }

    /// <summary>Why, in words; for missing data, the keys that would supply it.</summary>
    public string Reason { get; }

    internal RegisterEntry Entry { get; }

    /// <summary>
    /// The drawing that the file cites for it. This settles no clause but one for review, and changes no verdict.
    /// </summary>
    internal string? SignOff { get; init; }
}
