using Burta.Hull;
using Burta.Hull.HullGirder;
using Burta.Ships.Layout;

namespace Burta;

/// <summary>A property of a section as built and less its corrosion additions; NaN where it has none.</summary>
/// <param name="Key">Its field in JSON.</param>
/// <param name="Name">For people.</param>
/// <param name="Unit">Of both values.</param>
/// <param name="Gross">As built.</param>
/// <param name="Net">Less the additions of Hull 2.5.</param>
internal sealed record SectionFigure(string Key, string Name, string Unit, double Gross, double Net);

/// <summary>The greatest shear flow of a strake for a force of 1, in 1/m, and its stress in MPa for each MN.</summary>
internal sealed record StrakeFlow(string Member, double Thickness, double Flow, double Stress);

/// <summary>The properties and the shear flow of one section.</summary>
internal sealed class SectionResult
{
    public SectionResult(ShipTerms ship, SectionLayout layout)
    {
        Girder = new GirderSection(ship, layout);
        NetSection net = NetSection.Local(Girder);
        Lacks = [.. Working.Gaps(net.Gaps).Select(gap => gap.Text)];
        SectionFigure Both(string key, string name, string unit, Func<SectionProperties, double> of) =>
            new(key, name, unit, of(Girder.Steel), Lacks.Count == 0 ? of(net.Steel) : double.NaN);

        // Without a strength deck, the highest steel stands for it.
        double top = layout.DeckEdge?.Z ?? Girder.Steel.Walls.Select(panel => panel.Line.Top).DefaultIfEmpty(double.NaN).Max();
        double Modulus(SectionProperties steel, double lever) => lever > 1e-6 ? steel.Moments.Inertia / lever : double.NaN;
        Figures = [
            Both("area", "Area", "m2", steel => steel.Moments.Area),
            Both("neutralAxis", "Neutral axis above the base line", "m", steel => steel.Moments.Centroid.Z),
            Both("inertia", "Moment of inertia", "m4", steel => steel.Moments.Inertia),
            Both("lateralInertia", "Moment of inertia about the vertical", "m4", steel => steel.Moments.LateralInertia),
            Both("deckModulus", "Modulus at the deck", "m3", steel => Modulus(steel, top - steel.Moments.Centroid.Z)),
            Both("keelModulus", "Modulus at the keel", "m3", steel => Modulus(steel, steel.Moments.Centroid.Z - Girder.Keel)),
            Both("coamingModulus", "Modulus at the coaming", "m3", steel => Modulus(steel, Girder.AboveDeck()
                .Select(
                    point => ModulusFormulas.CoamingLever(
                        top - steel.Moments.Centroid.Z, point.Z - top, Math.Abs(point.Y), ship.B).Value).DefaultIfEmpty().Max())),
            Both(
                "firstMoment",
                "First moment at the neutral axis",
                "m3",
                steel => steel.Flow?.FirstMoment(steel.Flow.NeutralAxis) ?? double.NaN),
            new("massPerMetre", "Mass of plating and longitudinals", "t/m", new SectionProperties(layout).Mass, double.NaN),
        ];
        Flows = [
            .. from panel in Girder.Steel.Walls
               from strake in panel.Strakes
               let peak = Girder.Steel.PeakIn(panel, strake)
               where peak is not null
               select new StrakeFlow(
                   strake.Id, strake.Strake.Thickness, peak.Value.Greatest, peak.Value.Greatest / peak.Value.Thickness),
        ];
    }

    public GirderSection Girder { get; }

    public SectionLayout Layout => Girder.Layout;

    public int Cells => Girder.Steel.Flow?.Cells ?? 0;

    public IReadOnlyList<SectionFigure> Figures { get; }

    public IReadOnlyList<StrakeFlow> Flows { get; }

    /// <summary>The keys without which there are no net values.</summary>
    public IReadOnlyList<string> Lacks { get; }

    public static IReadOnlyList<SectionResult> Of(ShipLayout layout)
    {
        var ship = new ShipTerms(layout, Trace.On);
        return [.. layout.Sections.Select(section => new SectionResult(ship, section))];
    }
}
