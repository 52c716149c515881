using Burta.Fenders.Energy;
using Burta.Findings;
using Burta.Ships;

namespace Burta.Fenders;

/// <summary>One line of the ranking.</summary>
/// <param name="Rating">The model.</param>
/// <param name="Energy">Its least energy, in kNm; NaN where a table does not reach.</param>
/// <param name="Reaction">Its peak reaction, in kN.</param>
/// <param name="Failure">Its worst failure.</param>
/// <param name="Unsettled">What keeps its energy from being checked.</param>
/// <param name="IsWhole">No check on it waits for data.</param>
internal sealed record Candidate(Rating Rating, double Energy, double Reaction, Finding? Failure, string? Unsettled, bool IsWhole)
{
    public bool IsRejected => Failure is not null || Unsettled is not null;

    public Verdict Verdict => Failure is not null ? Verdict.Fail : IsWhole ? Verdict.Pass : Verdict.Incomplete;
}

/// <summary>The energies of a berth, the ranking of the fenders, and the checks of the one that is named or best.</summary>
[Clause("fender/risk", "no rare event is described")]
internal sealed class BerthDesign
{
    /// <summary>The start of the ids of a data sheet's members, which stand among those of its ship.</summary>
    public const string SheetPrefix = "mooring-at-sea/";

    private static readonly Dictionary<string, FenderType> OfOneType = new()
    {
        ["fender/wheel-fenders"] = FenderType.Wheel,
        ["fender/foam-mooring"] = FenderType.Foam,
        ["fender/donut-cases"] = FenderType.Donut,
        ["fender/hydro-pneumatic"] = FenderType.Pneumatic,
    };

    /// <param name="berth">The berth, in which <see cref="Problems"/> has found none.</param>
    /// <param name="withParts">False for a ship's data sheet, which leaves out the structure and the fittings.</param>
    public BerthDesign(Berth berth, bool withParts = true)
    {
        Fleet = new Fleet(berth, []);
        Assessment Assess(Rating rating) =>
            withParts
                ? new Assessment(Fleet, rating).CheckBerthings().CheckBerth()
                : new Assessment(Fleet, rating, SheetPrefix).CheckBerthings();
        Ranking =
        [
            .. (berth.Fender?.Candidates ?? []).Select(rating => Summary(Assess(rating)))
                .OrderBy(one => one.Unsettled is not null ? 2 : one.Failure is not null ? 1 : 0)
                .ThenBy(one => one.Failure is { } failure ? failure.Utilisation : one.IsWhole ? 0 : 1)
                .ThenBy(one => one.Reaction),
        ];
        Chosen = berth.Fender is { } system ? Assess(system.Named ?? Ranking[0].Rating) : null;
        Chosen?.Complete(withParts);
        Ledger = Chosen?.Ledger ?? new Ledger();
        Cases = Chosen is null ? Fleet.Berthings(null, []) : [.. Chosen.Cases.Select(one => one.Berthing)];
        Governing = Chosen is { Governing.Capacity.IsKnown: true }
            ? Chosen.Governing.Berthing
            : Cases.MaxBy(one => one.DesignEnergy.Value)!;
        if (Chosen is null)
        {
            EnergiesAlone();
        }

        if (berth.IsAtSea)
        {
            Ledger.For("fender").Show(QuickTable.For(Governing, berth.SeaState));
        }

        foreach (RareEvent rare in berth.Events)
        {
            Risk(rare);
        }
    }

    public Fleet Fleet { get; }

    public Berth Berth => Fleet.Berth;

    public IReadOnlyList<Berthing> Cases { get; }

    /// <summary>The case that uses most of the fender; with no fender, that of the greatest energy.</summary>
    public Berthing Governing { get; }

    /// <summary>Those that pass come first, by their peak reaction; then the rest, by how near they come.</summary>
    public IReadOnlyList<Candidate> Ranking { get; }

    public Assessment? Chosen { get; }

    public Ledger Ledger { get; }

    /// <summary>What makes a berth impossible, or lies outside a table.</summary>
    public static List<Problem> Problems(Berth berth)
    {
        List<Problem> problems = [];
        var fleet = new Fleet(berth, problems);
        fleet.Berthings(null, problems);
        if (problems.Count == 0 && berth.Fender is { } system)
        {
            // Where Burta chooses, a model beyond the tables is only passed over, unless all are.
            List<Problem> Of(Rating rating) => new Assessment(fleet, rating).Problems;
            Rating[] ratings = system.Named is { } named ? [named] : [.. system.Candidates];
            problems.AddRange(
                ratings.Any(rating => Of(rating).Count == 0) ? [] : Of(ratings[0]).DistinctBy(one => string.Join('.', one.Path)));
        }

        return problems;
    }

    /// <summary>Why a clause that nothing reached does not apply, where its own reason would mislead.</summary>
    public string? Excludes(RegisterEntry clause) => clause switch
    {
        { Id: "fender/ship-to-ship" } when !Berth.IsAtSea => BerthingEnergy.AtSea,
        { Id: "fender/wg211" } when Berth.PartialFactors is null => "no partial factors are given",
        { Kind: ClauseKind.Input } when Chosen is null => "the energies do not use it, and no fender is described",
        _ when Chosen is { Fender.Rating.Type: var type } && OfOneType.TryGetValue(clause.Id, out FenderType only)
            && type != only =>
            $"applies only to fenders of type {only.Word()}",
        _ => null,
    };

    private static Candidate Summary(Assessment one) => new(
        one.Fender.Rating,
        one.Softest.Least.Value,
        one.Stiffest.Greatest.Value,
        one.WorstFailure,
        one.Problems.Count > 0 ? one.Problems[0].Message : null,
        one.Ledger.OpenPoints.All(point => point.Gap.Kind == GapKind.Review));

    private void EnergiesAlone()
    {
        foreach (Berthing berthing in Cases)
        {
            Ledger.For(berthing.Id).Show(berthing.NormalEnergy, berthing.DesignEnergy);
        }

        // Any of the other clauses may apply to the fender that is still to come.
        IEnumerable<string> waiting = Register.All
            .Where(clause => clause is { Part: "fender", Kind: ClauseKind.Numeric })
            .Select(clause => clause.Id)
            .Except([Berth.IsAtSea ? "fender/required-energy" : "fender/sts-energy"]);
        Ledger.For("fender").Need("fender", [.. waiting]);
    }

    private void Risk(RareEvent rare)
    {
        static Term OnceIn(double? count, string symbol, string what) =>
            Trace.On.Given(count ?? 1, symbol, Unit.None, $"{what} comes once in so many");
        Term period = EnergyFormulas.ReturnPeriod(
            Trace.On.Given(rare.Berthings, "n", Unit.PerYear, "berthings"),
            OnceIn(rare.Velocity, "speed", "the highest velocity"),
            OnceIn(rare.Angle, "angle", "the greatest angle"),
            OnceIn(rare.Tide, "tide", "the extreme water level"));
        Ledger.For($"berth/events/{rare.Name}")
            .Show(period, EnergyFormulas.Risk(period, Trace.On.Given(rare.Life, "N", Unit.Years, "service life")));
    }
}
