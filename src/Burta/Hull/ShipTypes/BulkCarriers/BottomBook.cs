namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The formulas for a flooded double bottom, which chapter 20 and the supplement each number in their own way.</summary>
internal sealed record BottomBook
{
    public static BottomBook NewShips { get; } = new()
    {
        Section = "hull/20.8",
        Limit = "hull/20.8.1.1",
        Level = (D, foremost, deadweight, typeB) => HoldBottomFormulas.HoldLevel(D, foremost, deadweight, typeB),
        Net = (_, t, gauged) => gauged is { } found ? Min(HoldBottomFormulas.Net(t), found) : HoldBottomFormulas.Net(t),
        Permissible = HoldBottomFormulas.Permissible,
        FloorEnd = HoldBottomFormulas.FloorEnd,
        FloorOpening = HoldBottomFormulas.FloorOpening,
        GirderEnd = HoldBottomFormulas.GirderEnd,
        GirderOpening = HoldBottomFormulas.GirderOpening,
        AtOpenings = HoldBottomFormulas.AtOpenings,
        AtEnds = HoldBottomFormulas.AtEnds,
        AreaToOpenings = HoldBottomFormulas.AreaToOpenings,
        AreaToEnds = HoldBottomFormulas.AreaToEnds,
        Bearable = HoldBottomFormulas.Bearable,
        FloodedDraught = HoldBottomFormulas.FloodedDraught,
        CargoPressure = HoldBottomFormulas.CargoPressure,
        CargoHeight = HoldBottomFormulas.CargoHeight,
        Mass = HoldBottomFormulas.Mass,
    };

    public required string Section { get; init; }

    /// <summary>The clause that holds the cargo to the intact design mass too.</summary>
    public required string Limit { get; init; }

    public required Func<Term, bool, Term, bool, Term> Level { get; init; }

    /// <summary>From the thickness as built, and as gauged if it was.</summary>
    public required Func<ShipTerms, Term, Term?, Term> Net { get; init; }

    public required Func<Term, Term, Term, bool, Term> Permissible { get; init; }

    public required Func<Term, Term, Term> FloorEnd { get; init; }

    public required Func<Term, Term, bool, Term> FloorOpening { get; init; }

    public required Func<Term, Term, Term> GirderEnd { get; init; }

    public required Func<Term, Term, bool, Term> GirderOpening { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term> AtOpenings { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term> AtEnds { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term, Term> AreaToOpenings { get; init; }

    public required Func<Term, Term, Term, Term, Term> AreaToEnds { get; init; }

    public required Func<Term, Term, Term, Term, Term> Bearable { get; init; }

    public required Func<Term, Term, Term> FloodedDraught { get; init; }

    public required Func<HoldLoad, Term, Term, Term, Term, Term, Term, Term> CargoPressure { get; init; }

    public required Func<Term, Term, Term> CargoHeight { get; init; }

    public required Func<HoldLoad, Term, Term, Term> Mass { get; init; }
}
