using Burta.Documents.Writing;
using Burta.Documents.Writing.Drawings;
using Burta.Documents.Writing.Html;
using Burta.Findings;
using Burta.Hull.HullGirder;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Workbench.Forms;

namespace Burta.Workbench.Views;

/// <summary>What a section's drawing is coloured by, and what is laid over it.</summary>
internal sealed class Layers
{
    private const int Shades = 6;
    private static readonly string[] Colourings = ["utilisation", "thickness", "steel", "pressure"];

    private readonly Scene scene;
    private readonly Dictionary<string, (double Rank, string Text)> values = [];
    private readonly (double Rank, string Text)[] scale;

    public Layers(CheckResult result, GirderSection section, Scene scene)
    {
        this.scene = scene;
        foreach (PlacedStrake strake in section.Layout.Panels.SelectMany(panel => panel.Strakes))
        {
            Steel steel = strake.Steel ?? result.Layout.Particulars.Steel ?? Steel.All[0];
            double pressure = (result.Ledger.Find(strake.Id)?.Findings ?? [])
                .Where(finding => finding.Quantity == Quantity.Thickness)
                .SelectMany(finding => Pressures(finding.Comparison.Required)).DefaultIfEmpty().Max();
            (double, string)? value = scene.Layer switch
            {
                "thickness" => (strake.Strake.Thickness, Num(strake.Strake.Thickness, Unit.Mm)),
                "steel" => (steel.YieldStress + steel.Grade[0] / 1000.0, steel.Grade),
                "pressure" when pressure > 0 => (Math.Round(pressure), Num(Math.Round(pressure), Unit.KPa)),
                _ => null,
            };
            if (value is { } known)
            {
                values[strake.Id] = known;
            }
        }

        scale = [.. values.Values.Distinct().Order()];
        Look = new()
        {
            Room = (470, 440),
            Selected = scene.Member,
            StyleOf = scene.Layer == Colourings[0] ? null : id => values.TryGetValue(id, out var value) ? $"k{Shade(value)}"
                : "unchecked",
            RemarkOf = id => scene.Layer == "pressure" && values.TryGetValue(id, out var value) ? $"· {value.Text}" : null,
            HasSpaces = scene.Overlays.Contains("spaces"),
            HasZones = scene.Overlays.Contains("zones"),
            Flow = scene.Overlays.Contains("flow") ? SectionResult.Of(result.Layout).First(one => one.Layout == section.Layout)
                : null,
        };
    }

    public Look Look { get; }

    public Markup Switches()
    {
        static Markup Switch(string id, object change, bool isOn, string text) =>
            Of($"<button data-id=\"{id}\" data-go=\"{Controls.Json(change)}\" "
                + $"aria-pressed=\"{(isOn ? "true" : "false")}\">{text}</button>");
        Markup Overlay(string name, string text) =>
            Switch(name, new
            {
                overlays = scene.Overlays.Contains(name) ? scene.Overlays.Except([name])
                : scene.Overlays.Append(name)
            }, scene.Overlays.Contains(name), text);
        string[] titles = [Tr("Utilisation"), Tr("Thickness"), Tr("Steel"), Tr("Pressure")];
        return Of($"""
            <span class="group">{Each(Colourings.Zip(titles), layer => Switch(layer.First, new { layer = layer.First },
                layer.First == scene.Layer, layer.Second))}</span>
            <span class="group">{Overlay("spaces", Tr("Spaces"))}{Overlay("zones", Tr("Mooring zones"))}{Overlay("flow",
                Tr("Shear flow"))}</span>
            """);
    }

    public Markup Legend()
    {
        static string Range(IEnumerable<(double Rank, string Text)> alike) => alike.Count() == 1 ? alike.First().Text
            : $"{alike.First().Text} – {alike.Last().Text}";
        Markup flow = Look.Flow is null ? default : Of($" <span>Shear flow in kN/m, for 1 MN.</span>");
        return scene.Layer == Colourings[0]
            ? Of($"{SectionDrawing.Legend}{flow}")
            : Of($"{Each(scale.GroupBy(Shade), shade =>
                Of($"<span class=\"key k{shade.Key}\"></span> {Range(shade)} "))}<span>✕ fails.</span>{flow}");
    }

    // The pressures that a requirement uses, and not those that they in turn come from.
    private static IEnumerable<double> Pressures(Term term) => WorkingHtml.Leaves(term).SelectMany(leaf =>
        Phrases.UnitOf(leaf) == Unit.KPa ? [leaf.Value] : leaf.Node is StepNode step ? Pressures(step.Body) : []);

    private int Shade((double, string) value) =>
        (int)Math.Round(Array.IndexOf(scale, value) * (Shades - 1.0) / Math.Max(scale.Length - 1, 1));
}
