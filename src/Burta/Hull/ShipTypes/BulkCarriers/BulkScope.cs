using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>Which parts of chapter 20 a ship's length, kind and dates leave in force.</summary>
internal static class BulkScope
{
    public const double Large = 150;

    private const string Csr = "the Common Structural Rules take its place";

    private static readonly string[] Flooding = ["hull/20.6", "hull/20.7", "hull/20.8"];

    /// <summary>January's edition has a date of contract for these; July's keeps those of 20.7 and 20.8 alone.</summary>
    private static readonly (string Heading, int Year, bool InJuly)[] Dates =
    [
        ("hull/20.5", 1998, false), ("hull/20.6", 2006, false), ("hull/20.7", 2006, true), ("hull/20.8", 2006, true),
        ("hull/20.9", 2003, false),
    ];

    private static readonly ILookup<string, string> Feeding = Register.All
        .Where(clause => clause is { Kind: ClauseKind.Numeric or ClauseKind.Input, Part: "hull/20" or "hull/S2" })
        .ToLookup(clause => string.Join('.', clause.Id.Split('.')[..2]), clause => clause.Id);

    public static bool IsUnderCsr(Ship ship) =>
        ship is { BulkCarrier.Kind: BulkCarrierKind.Ordinary, Particulars.RuleLength: >= 90 }
        && !(ship.Edition == Edition.January2024 && IsContractedBefore(ship.BulkCarrier, 2015));

    public static bool Applies(Ship ship, string clause) => Excludes(ship, clause) is null;

    /// <summary>The clauses with a value under a section such as <c>hull/20.7</c>.</summary>
    public static string[] Under(string section) => [.. Feeding[section]];

    public static string? Excludes(Ship ship, string clause)
    {
        var (main, bulk) = (ship.Particulars, ship.BulkCarrier);
        bool Is(params string[] headings) => Array.Exists(headings, heading => Clauses.IsUnder(clause, heading));
        bool isJanuary = ship.Edition == Edition.January2024;
        bool isHeavy = main.Has(Notation.HcAlt) || main.Has(Notation.HcE);
        return true switch
        {
            _ when isJanuary && bulk.Keel < new DateOnly(2009, 7, 1) => "January's chapter 20 is for keels laid from 1 July 2009",
            _ when Is("hull/20.1.1.4") => IsUnderCsr(ship) ? null : "the Common Structural Rules do not cover this ship",
            _ when Is("hull/20.1.1", "hull/20.1.2", "hull/20.1.3") => null,
            _ when IsUnderCsr(ship) => Csr,
            _ when Is([.. Flooding, "hull/20.9", "hull/20.12"]) && main.RuleLength < Large => "the rule length is under 150 m",
            _ when Is([.. Flooding, "hull/20.12"]) && !Carries(ship, 1) => "no bulk cargo has a density of 1 t/m3 or more",
            _ when Array.Exists(Dates, date => Is(date.Heading) && (isJanuary || date.InJuly)
                && IsContractedBefore(bulk, date.Year)) => "the ship was contracted before it took effect",
            _ when Is("hull/20.9.2.2") && isJanuary => "January's edition does not have it",
            _ when Is("hull/20.9.4.3") && main.Has(Notation.NoMp) => "the ship has the mark no MP",
            _ when Is("hull/20.2.4", "hull/20.3.2") && !isHeavy => "the ship has neither of the marks HC/ALT and HC/E",
            _ => null,
        };
    }

    /// <summary>True as well where the file lists no cargoes.</summary>
    public static bool Carries(Ship ship, double density) =>
        ship.BulkCarrier.Cargoes.Count == 0
        || ship.BulkCarrier.Cargoes.Any(cargo => cargo.IsLoose && cargo.Density >= density);

    /// <summary>
    /// Of the load line length, which lies within a few per cent of the other two; null if that cannot settle it.
    /// </summary>
    public static bool? IsAsLongAs(Particulars ship, double limit) =>
        ship.LoadLineLength is { } length ? length >= limit
        : Math.Max(ship.LengthBp ?? 0, ship.RuleLength) < 0.94 * limit ? false
        : ship.RuleLength >= limit ? true
        : null;

    public static Term LoadLineLength(ShipTerms ship) =>
        ship.Trace.Given(ship.Particulars.LoadLineLength, "L", Unit.M, "load line length", "ship.load-line-length");

    // Each date is a 1 July. A keel is laid after its contract, so an early one settles it too.
    private static bool IsContractedBefore(BulkCarrier ship, int year) => (ship.Contract ?? ship.Keel) < new DateOnly(year, 7, 1);
}
