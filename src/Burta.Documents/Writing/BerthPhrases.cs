using Burta.Fenders;
using Burta.Fenders.Energy;
using Burta.Fenders.Selection;
using Burta.Findings;

namespace Burta.Documents.Writing;

/// <summary>The sentences and tables that the reports on fenders share.</summary>
internal static class BerthPhrases
{
    public static string Notice => Tr("Confirm a fender's rating and factors with its maker.");

    public static string Title(Berth berth) => berth.Name ?? Tr("Unnamed berth");

    public static string Subject(Berth berth) => Tr(berth.Kind switch
    {
        BerthKind.Quay => "fenders for a quay",
        BerthKind.Dolphins => "fenders for dolphins",
        BerthKind.End => "fenders for end berthing",
        BerthKind.Lock => "fenders for a lock's entrance",
        _ => "fenders between two ships",
    }) + (berth.PartialFactors is null ? "" : Tr(", with the user's partial factors"));

    /// <summary>The governing case, the fender, and the velocity that it allows.</summary>
    public static IEnumerable<string> Headlines(BerthDesign design)
    {
        yield return Tr(
            $"Governing case: {design.Governing.Id}, with a design energy of {Num(design.Governing.DesignEnergy.Value)} kNm.");
        if (design.Chosen is not { } chosen)
        {
            yield return Tr("The file describes no fender, so the energies alone are reported.");
            yield break;
        }

        string how = chosen.Fender.System.Named is not null ? ""
            : design.Ranking[0].IsRejected ? " " + Tr($"(the nearest of {design.Ranking.Count}; none passes)")
            : " " + Tr($"(the best of {design.Ranking.Count})");
        yield return Tr($"Fender: {Model(chosen.Fender)}{how}. Least energy {Num(chosen.Softest.Least.Value)} kNm, "
            + $"peak reaction {Num(chosen.Stiffest.Greatest.Value)} kN.");
        Performance governing = chosen.Governing;
        if (governing.HighestVelocity() is { IsKnown: true } highest)
        {
            yield return Tr($"By its energy, it takes {governing.Berthing.Id} at up to {Velocity(highest.Value)} m/s, "
                + $"against the design's {Num(governing.Berthing.Velocity.Value, 3)} m/s.");
        }
    }

    public static string Model(Fender fender) =>
        (fender.Units > 1 ? $"{Num(fender.Units.Value)} x " : "") + fender.Rating.Name;

    /// <summary>Why a model is rejected, or null.</summary>
    public static string? Reason(Candidate candidate) => candidate.Failure is { } failure
        ? $"{failure.Member}: {Phrases.Comparison(failure)}"
        : candidate.Unsettled is { } why ? Tr(why).Split(';')[0] : null;

    /// <summary>The columns of the table of cases, with the units in brackets.</summary>
    public static string[] CaseHeadings(BerthDesign design) =>
    [
        Tr("Case"), "MD [t]", "D [m]", "v [m/s]", "CM [-]", "CE [-]", .. design.Berth.IsAtSea ? [] : new[] { "CC [-]", "CS [-]" },
        "EN [kNm]", "eta [-]", "EA [kNm]", .. design.Chosen is null ? [] : new[] { "vmax [m/s]" },
    ];

    public static IEnumerable<string[]> CaseRows(BerthDesign design) => design.Cases.Select(string[] (Berthing one, int i) =>
    [
        one.Id, Fixed(one.Ship.Displacement, 0), Fixed(one.Ship.Draught, 2), Fixed(one.Velocity, 3), Fixed(one.AddedMass, 3),
        Fixed(one.Eccentricity, 3), .. design.Berth.IsAtSea ? [] : new[] { Fixed(one.Configuration, 2), Fixed(one.Softness, 2) },
        Fixed(one.NormalEnergy, 1), Fixed(one.SafetyFactor, 2), Fixed(one.DesignEnergy, 1),
        .. design.Chosen is null ? [] : new[] { Velocity(design.Chosen.Cases[i].HighestVelocity().Value) },
    ]);

    /// <summary>What Publication 20/P, section 1, asks to be told of the fenders.</summary>
    public static (string Name, string? Value)[] Data(Assessment chosen)
    {
        var (fender, rating) = (chosen.Fender, chosen.Fender.Rating);
        static string? Of(double? value, Unit unit) =>
            value is { } known && double.IsFinite(known) ? Num(known, unit) : null;
        return
        [
            ("Model", Model(fender)),
            ("Type", Tr(rating.Type)),
            ("Number of fenders", Of(fender.System.Count, Unit.None)),
            (rating.TakesPanel ? "Height" : "Diameter", Of(rating.Size, Unit.M)),
            ("Length", Of(rating.Length, Unit.M)),
            ("Initial pressure", Of(rating.IsoPressure, Unit.KPa)),
            ("Rated deflection", Of(fender.Stroke.Value, Unit.M)),
            (fender.Basis == RatingBasis.Guaranteed ? "Guaranteed energy" : "Rated energy", Of(fender.Energy.Value, Unit.KNm)),
            ("Rated reaction", Of(fender.Reaction.Value, Unit.KN)),
            ("Rated hull pressure", Of(rating.HullPressure, Unit.KPa)),
            ("Least energy in service", Of(chosen.Softest.Least.Value, Unit.KNm)),
            ("Peak reaction in service", Of(chosen.Stiffest.Greatest.Value, Unit.KN)),
        ];
    }

    /// <summary>Of each check that every case has, the one that governs; then the checks of the parts and the hulls.</summary>
    public static IEnumerable<Finding> Governing(BerthDesign design)
    {
        HashSet<MemberFindings?> cases = [.. design.Cases.Select(one => design.Ledger.Find(one.Id))];
        ILookup<bool, MemberFindings> members = design.Ledger.Members.ToLookup(cases.Contains);
        return members[true].SelectMany(member => member.Findings).GroupBy(finding => (finding.Clause, finding.Quantity))
            .Select(
                alike =>
                    alike.OrderByDescending(finding => finding.Verdict).ThenByDescending(finding => finding.Utilisation).First())
            .Concat(members[false].SelectMany(member => member.Findings));
    }

    /// <summary>Every note of a design: generic data, doubtful readings and defaults.</summary>
    public static IEnumerable<string> Notes(BerthDesign design) => new Working(
        [.. design.Ledger.Findings.SelectMany(finding => finding.Working.Roots),
            .. design.Ledger.Members.SelectMany(member => member.Figures)]).Remarks;

    private static string Fixed(Term term, int places) =>
        term.IsKnown ? Local(term.Value.ToString($"F{places}", System.Globalization.CultureInfo.InvariantCulture)) : "?";

    // A limit is rounded down.
    private static string Velocity(double highest) => Fixed(Math.Floor(highest * 1000) / 1000, 3);
}
