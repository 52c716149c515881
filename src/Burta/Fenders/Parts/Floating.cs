using Burta.Fenders.Selection;
using Burta.Findings;

namespace Burta.Fenders.Parts;

/// <summary>A row of the manual's table of foam fenders, in mm, m², kg and kN. The footprint is that at 60 %.</summary>
internal sealed record FoamSize(
    double Diameter,
    double Length,
    double FootHeight,
    double FootLength,
    double Area,
    double Mass,
    double EndPull,
    double[] Draughts);

/// <summary>Where a foam, pneumatic or donut fender floats, and the sizes that the manual tabulates.</summary>
[Clause("fender/donut-freeboard", "the fender is no donut, or its draught is given")]
internal static class Floating
{
    public const string Foam = "fender/foam-footprint";
    public const string Pneumatic = "fender/pneumatic-installation";

    /// <summary>The draughts are those of grades LR, STD and HC.</summary>
    private static readonly FoamSize[] FoamSizes =
    [
        new(700, 1500, 660, 1460, 0.87, 109, 42, [210, 250, 290]),
        new(1000, 1500, 940, 1460, 1.19, 147, 42, [250, 310, 370]),
        new(1000, 2000, 940, 1950, 1.66, 200, 42, [200, 270, 330]),
        new(1200, 2000, 1130, 1940, 1.93, 299, 76, [310, 380, 450]),
        new(1500, 3000, 1410, 2950, 3.77, 653, 107, [280, 380, 470]),
        new(1700, 3000, 1600, 2930, 4.18, 748, 107, [310, 420, 520]),
        new(2000, 3500, 1880, 3430, 5.78, 1161, 151, [330, 470, 590]),
        new(2000, 4000, 1880, 3920, 6.70, 1397, 151, [320, 460, 580]),
        new(2000, 4500, 1880, 4430, 7.66, 1571, 222, [300, 440, 560]),
        new(2500, 4000, 2360, 3910, 8.14, 1925, 311, [400, 580, 730]),
        new(2500, 5500, 2360, 5400, 11.64, 3095, 311, [390, 570, 720]),
        new(3000, 4900, 2830, 4790, 12.00, 3295, 311, [460, 670, 850]),
        new(3000, 6000, 2830, 5900, 15.15, 4370, 489, [430, 640, 830]),
        new(3300, 4500, 3110, 4390, 11.82, 3531, 489, [560, 790, 990]),
        new(3300, 6500, 3110, 6380, 18.02, 5485, 489, [440, 680, 890]),
    ];

    private static readonly double[] PneumaticDiameters = [1.0, 1.2, 1.5, 2.0, 2.5, 3.3, 4.5];
    private static readonly double[] PneumaticDraughts = [0.231, 0.251, 0.306, 0.361, 0.389, 0.602, 0.830];
    private static readonly double[] PneumaticChains = [16, 18, 22, 28, 32, 44, 50];

    public static FoamSize? SizeOf(Rating rating) => rating.Type != FenderType.Foam ? null : Array.Find(
        FoamSizes,
        size => Math.Abs(size.Diameter - 1000 * rating.Size) + Math.Abs(size.Length - 1000 * (rating.Length ?? 0)) < 1);

    /// <summary>The level of the middle of the fender, where its reaction acts.</summary>
    public static Term Axis(Fender fender, Term water) => !fender.Floats
        ? Trace.On.Given(fender.System.Level, "zf", Unit.M, "level of the fender", fender.System.Key("level"))
        : (water + (fender.Rating.Type == FenderType.Donut ? fender.Length : fender.Size) / 2 - Draught(fender))
            .Named("zf", Unit.M, "level of the floating fender's middle");

    public static Term Draught(Fender fender)
    {
        Rating rating = fender.Rating;
        Term Named(Term draught, string clause) => draught.Named("d", Unit.M, "draught of the fender", clause).For(fender.Size);
        Term tabled = rating.Type switch
        {
            FenderType.Pneumatic => Named(Tabulated(fender.Size, PneumaticDiameters, PneumaticDraughts, ""), Pneumatic),
            FenderType.Donut when rating.Grade is FoamGrade.Std => Named(
                fender.Length - PileFormulas.DonutFreeboard(
                    Millimetres(fender.Length, "H"), Millimetres(fender.Size, "DD")) / 1000,
                "fender/donut-freeboard"),
            FenderType.Foam when rating.Grade <= FoamGrade.Hc && SizeOf(rating) is { } size =>
                Named(size.Draughts[(int)rating.Grade] / 1000, Foam),
            _ => double.NaN,
        };
        return rating.Draught is { } given ? Trace.On.Given(given, "d", Unit.M, "draught of the fender")
            : tabled.IsKnown ? tabled
            : rating.Type == FenderType.Pneumatic
                ? Trace.On.GivenOrAssumed(null, 0.23 * rating.Size, "d", Unit.M, "draught of the fender, 0.23 of its diameter")
            : Term.Missing(fender.Key("draught"));
    }

    /// <summary>That of the same size, or of the next larger that the manual has.</summary>
    public static Term PneumaticChain(Fender fender) =>
        Array.FindIndex(PneumaticDiameters, diameter => fender.Size <= diameter + 1e-6) is >= 0 and var row
            ? ((Term)PneumaticChains[row]).Named("dc", Unit.Mm, "mooring chain", Pneumatic).For(fender.Size)
            : Term.Unknown(Gap.Review("the manual has no chain for a pneumatic fender over 4.5 m"));

    private static Term Millimetres(Term metres, string symbol) => (1000 * metres).Named(symbol, Unit.Mm, "the same in mm");
}
