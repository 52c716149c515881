using Burta.Ships;

namespace Burta.Hull;

/// <summary>A mark in the class symbol, with the clauses that earn it.</summary>
/// <param name="Name">As PRS writes it.</param>
/// <param name="Headings">Chapters or sections, such as <c>hull/26.2</c>.</param>
internal sealed record ClassMark(string Name, params string[] Headings)
{
    /// <summary>Burta checks none of its requirements, so it cannot show that they are met.</summary>
    public bool IsForReview { get; init; }
}

/// <summary>A part of the ship that these Rules hand to another document, which Burta does not check.</summary>
/// <param name="Clause">The clause that hands it over.</param>
/// <param name="What">The part, and the document.</param>
internal sealed record Handover(string Clause, string What);

/// <summary>A result of an addendum that is no check, such as a curve, for the reports to show.</summary>
internal abstract record Exhibit;

/// <summary>
/// What the Rules add for one kind of ship. It adds checks through its methods. It changes what a basic check takes by
/// implementing an interface that the basic subject declares, and asks for through <see cref="ShipTerms.Amending"/>.
/// </summary>
internal abstract class Addendum
{
    /// <summary>Its chapters or sections, such as <c>hull/21</c>.</summary>
    public abstract string[] Headings { get; }

    /// <summary>The ships that it applies to, in words.</summary>
    public abstract string Ships { get; }

    public abstract bool AppliesTo(Ship ship);

    /// <summary>Why one of its clauses cannot apply to a ship that it applies to; null if it can.</summary>
    public virtual string? Excludes(Ship ship, string clause) => null;

    /// <summary>Why a basic clause gives way to its own, or to another document; null if it does not.</summary>
    public virtual string? Replaces(Ship ship, string clause) => null;

    public virtual IEnumerable<ClassMark> Marks(Ship ship) => [];

    public virtual IEnumerable<Handover> Handovers(Ship ship) => [];

    /// <summary>
    /// Runs after the basic checks. Sizing may run it with one section, whose failures must be those of the whole ship.
    /// </summary>
    public virtual void CheckSections(HullCheck hull)
    {
    }

    /// <summary>Runs next, and only where the whole ship is checked.</summary>
    public virtual void CheckShip(HullCheck hull)
    {
    }
}
