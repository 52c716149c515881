using Burta.Fenders;
using Burta.Findings;

namespace Burta;

/// <summary>The energy that one ship brings to a fender, in one loading and at one water level.</summary>
public sealed class BerthingCase
{
    internal BerthingCase(string id, double normalEnergy, double designEnergy) =>
        (Id, NormalEnergy, DesignEnergy) = (id, normalEnergy, designEnergy);

    /// <summary>Its path, such as <c>aframax/laden/low</c>; at sea, the other ship and its loading stand for the level.</summary>
    public string Id { get; }

    /// <summary>In kNm.</summary>
    public double NormalEnergy { get; }

    /// <summary>With the safety factor, in kNm.</summary>
    public double DesignEnergy { get; }
}

/// <summary>The berthing energies of a berth, and the checks of its fender.</summary>
public sealed class BerthResult
{
    internal BerthResult(Berth berth)
    {
        Design = new BerthDesign(berth);
        var account = new Account(Design.Ledger, Design.Excludes, unreached: null);
        Tally = new Tally(Design.Ledger, account, Register.All.Where(clause => clause.Part == "fender"));
        Cases = [.. Design.Cases.Select(one => new BerthingCase(one.Id, one.NormalEnergy.Value, one.DesignEnergy.Value))];
    }

    /// <summary>The verdict on the fender; incomplete if the file describes none.</summary>
    public Verdict Verdict => Tally.Verdict;

    /// <summary>Every ship, loading and water level.</summary>
    public IReadOnlyList<BerthingCase> Cases { get; }

    /// <summary>The model that the file names, or else the best of the ranking; null if the file describes no fender.</summary>
    public string? Fender => Design.Chosen?.Fender.Rating.Name;

    /// <summary>The checks of that model.</summary>
    public IReadOnlyList<Finding> Checks => Tally.Checks;

    /// <summary>Every clause of fender design.</summary>
    public IReadOnlyList<ClauseAccount> Clauses => Tally.Clauses;

    internal BerthDesign Design { get; }

    internal Tally Tally { get; }

    internal TitleBlock Block { get; init; } = new();
}
