namespace Burta.Fenders.Selection;

/// <summary>The sizes of ISO 17357-1, at 60 % deflection.</summary>
internal static class PneumaticFormulas
{
    private const string SecondHand = "The ISO 17357-1 ratings are taken at second hand; confirm them with the maker.";

    /// <summary>Diameter and length in mm; then energy, reaction and hull pressure at 50 kPa, and the same at 80 kPa.</summary>
    private static readonly double[][] Rows =
    [
        [500, 1000, 6, 64, 132, 8, 85, 174],
        [600, 1000, 8, 74, 126, 11, 98, 166],
        [700, 1500, 17, 137, 135, 24, 180, 177],
        [1000, 1500, 32, 182, 122, 45, 239, 160],
        [1000, 2000, 45, 257, 132, 63, 338, 174],
        [1200, 2000, 63, 297, 126, 88, 390, 166],
        [1350, 2500, 102, 427, 130, 142, 561, 170],
        [1500, 3000, 153, 579, 132, 214, 761, 174],
        [1700, 3000, 191, 639, 128, 267, 840, 168],
        [2000, 3500, 308, 875, 128, 430, 1150, 168],
        [2500, 4000, 663, 1381, 137, 925, 1815, 180],
        [2500, 5500, 943, 2019, 148, 1317, 2653, 195],
        [3300, 4500, 1175, 1884, 130, 1640, 2476, 171],
        [3300, 6500, 1814, 3015, 146, 2532, 3961, 191],
        [3300, 10600, 3067, 5257, 158, 4281, 6907, 208],
        [4500, 9000, 4752, 5747, 146, 6633, 7551, 192],
        [4500, 12000, 6473, 7984, 154, 9037, 10490, 202],
    ];

    public static IEnumerable<(double Diameter, double Length)> Sizes => Rows.Select(row => (row[0], row[1]));

    [Formula("fender/pneumatic-rating-energy", "GEA", Unit.KNm, "guaranteed energy", Doubt = SecondHand)]
    public static Term Energy([Mm] Term D, [Mm] Term L, [KPa] Term P) => Step(Cell(D, L, P, 0)).For(D, L, P);

    [Formula("fender/pneumatic-rating-reaction", "R", Unit.KN, "rated reaction", Doubt = SecondHand)]
    public static Term Reaction([Mm] Term D, [Mm] Term L, [KPa] Term P) => Step(Cell(D, L, P, 1)).For(D, L, P);

    [Formula("fender/pneumatic-rating-pressure", "HP", Unit.KPa, "rated hull pressure", Doubt = SecondHand)]
    public static Term Pressure([Mm] Term D, [Mm] Term L, [KPa] Term P) => Step(Cell(D, L, P, 2)).For(D, L, P);

    private static Term Cell(Term D, Term L, Term P, int column) =>
        Array.Find(Rows, row => row[0] == D.Value && row[1] == L.Value) is { } row && P.Value is 50 or 80
            ? row[(P.Value == 50 ? 2 : 5) + column]
            : Term.Unknown(Gap.Review("ISO 17357-1 has no such size, or the pressure is neither 50 nor 80 kPa"));
}
