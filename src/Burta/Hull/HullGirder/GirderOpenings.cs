using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.HullGirder;

/// <summary>
/// The openings that a section loses, at the worst cut through those that the file puts in its strakes (15.7.2).
/// </summary>
[Clause("hull/15.7.2.2", None)]
[Clause("hull/15.7.2.5", None)]
internal sealed class GirderOpenings
{
    private const string None = "no opening lies in a strake of the hull girder";

    /// <summary>The shadow of an opening narrows by 15° on each side.</summary>
    private static readonly double Narrowing = 2 * Math.Tan(Math.PI / 12);

    private readonly Dictionary<string, double> lost = [];

    public GirderOpenings(ShipTerms ship, SectionLayout section)
    {
        (Opening Opening, PanelLayout Panel, PlacedStrake Strake)[] all = [
            .. from opening in ship.Ship.Openings.Value ?? []
               where opening.Member.StartsWith(section.Name, StringComparison.Ordinal)
               from panel in section.Panels
               where opening.Member.StartsWith(panel.Id, StringComparison.Ordinal)
               from strake in panel.Strakes
               where strake.Id == opening.Member
               select (opening, panel, strake),
        ];
        Exist = all.Length > 0;
        double Count(PanelLayout panel) => section.Section.IsSymmetric && !panel.IsCentral ? 2 : 1;
        foreach (var flange in all.GroupBy(one => one.Panel.Panel.IsBottom ? PanelRole.Bottom : one.Panel.Role))
        {
            // Small openings count only where they add up to more than the Rules let pass.
            List<(PlacedStrake Strake, double Breadth)> At(double x)
            {
                double Sum(bool large) =>
                    flange.Where(one => IsLarge(one.Opening) == large).Sum(one => Count(one.Panel) * Breadth(one.Opening, x));
                double hatches = flange.Key == PanelRole.StrengthDeck
                    ? section.WithRole(PanelRole.Opening).Select(hatch => Count(hatch) * hatch.Line.Length).DefaultIfEmpty().Max()
                    : 0;
                bool allCount = Sum(large: false) > ModulusFormulas.IgnoredBreadth(ship.B, Sum(large: true) + hatches).Value;
                return [.. flange.Where(one => allCount || IsLarge(one.Opening))
                    .Select(one => (one.Strake, Breadth(one.Opening, x)))];
            }

            foreach (var (strake, breadth)
                in flange.SelectMany(one => new[] { -0.5, 0, 0.5 }.Select(end => At(one.Opening.X + end * Length(one.Opening))))
                .MaxBy(cut => cut.Sum(one => one.Breadth * one.Strake.Strake.Thickness))!)
            {
                lost[strake.Id] = lost.GetValueOrDefault(strake.Id) + breadth;
            }
        }
    }

    public bool Exist { get; }

    /// <summary>The share of a strake's breadth that is left.</summary>
    public double Left(PlacedStrake strake) => Math.Max(1 - lost.GetValueOrDefault(strake.Id) / strake.Girths.Length, 0);

    private static double Length(Opening opening) => opening.Length.IsKnown ? opening.Length.Value : opening.Width.Value;

    private static bool IsLarge(Opening opening) => Length(opening) > 2.5 || opening.Width > 1.2;

    private static double Breadth(Opening opening, double x) =>
        Math.Max(opening.Width.Value - Narrowing * Math.Max(Math.Abs(x - opening.X) - Length(opening) / 2, 0), 0);
}
