using Burta.Geometry;
using Burta.Ships;
using static System.FormattableString;

namespace Burta.Documents.Starters;

/// <summary>
/// Lays out a first midship section from the main dimensions. Its scantlings are rough, for the check to correct.
/// </summary>
internal sealed class FirstSection
{
    private readonly Particulars ship;
    private readonly bool isLongitudinal;
    private readonly double half;
    private readonly double depth;
    private readonly double tankTop;
    private readonly double spacing;
    private readonly double t;
    private readonly List<string> spaces = [];
    private readonly List<string> points = [];
    private readonly List<string> panels = [];

    private FirstSection(Particulars ship, bool isLongitudinal)
    {
        (this.ship, this.isLongitudinal, half, depth) = (ship, isLongitudinal, Round(ship.Breadth / 2), ship.Depth);
        tankTop = Math.Round(Math.Min(Math.Max(0.7, 0.3 + 0.02 * ship.Breadth + 0.05 * ship.Draught) + (IsTanker ? 0.3 : 0),
            0.3 * Math.Min(depth, 2 * half)), 1);
        spacing = ship.Frames?.Ranges[0].Spacing ?? 0.6;
        t = Math.Ceiling(6 + 0.055 * ship.RuleLength);
    }

    private bool IsTanker => ship.Type is ShipType.Tanker or ShipType.GasCarrier;

    private bool HasHatch => ship.Type is ShipType.GeneralCargo or ShipType.Container or ShipType.BulkCarrier;

    private bool HasTweenDeck => !IsTanker && !HasHatch && depth - tankTop > 5.2;

    /// <summary>The spaces and the section, as the rest of a file that has its particulars.</summary>
    public static string Of(Particulars ship, bool isLongitudinal) => new FirstSection(ship, isLongitudinal).Write();

    private static double Round(double metres) => Math.Round(metres, 2);

    private static string Line(double y0, double z0, double y1, double z1) =>
        Invariant($"[[{Round(y0)}, {Round(z0)}], [{Round(y1)}, {Round(z1)}]]");

    private string Write()
    {
        Bottom();
        Sides();
        Deck();
        string Lines(List<string> lines, int indent) => string.Concat(lines.Select(line => $"{new string(' ', indent)}{line}\n"));
        return Invariant($$"""

            spaces:
            {{Lines(spaces, 2)}}
            sections:
              midship:
                x: {{Round(ship.Amidships)}}
                spaces:
            {{Lines(points, 6)}}    floors: {t: {{t}}, spacing: {{Round(spacing * (isLongitudinal ? 3 : 1))}}}
                panels:
            {{Lines(panels, 6)}}
            """);
    }

    private void Bottom()
    {
        double flat = half - tankTop;
        double keel = Round(Math.Min(0.45 + 0.0025 * ship.RuleLength, flat / 2));
        int girders = (int)(flat / 4.5) + (flat > 2.5 ? 1 : 0);
        double[] places = [.. Enumerable.Range(1, girders).Select(i => Math.Round(i * flat / (girders + 1) / spacing) * spacing)
            .Distinct().Where(y => y > 0)];
        string stiffening = isLongitudinal ? Longitudinals(flat, 12 * ship.Draught + 30, places) : "longitudinals: none";
        Space("double-bottom", "ballast", 0.3 * places.DefaultIfEmpty(flat).First(), tankTop / 2);
        Panel("bottom", "bottom", Line(0, 0, flat, 0),
            Invariant($"strakes:\n  keel: {{role: keel, width: {keel}, t: {t + 2}}}\n  outer: {{t: {t}}}"), stiffening);
        Panel("bilge", "bilge", Line(flat, 0, half, tankTop), Invariant($"radius: {tankTop}"), Invariant($"t: {t}"));
        Panel("inner-bottom", "inner-bottom", Line(0, tankTop, half, tankTop), Invariant($"t: {t}"), stiffening);
        Panel("centre-girder", "bottom-girder", Line(0, 0, 0, tankTop), Invariant($"t: {t + 1}"));
        foreach (var (index, y) in places.Index())
        {
            Panel(Invariant($"side-girder-{index + 1}"), "bottom-girder", Line(y, 0, y, tankTop), Invariant($"t: {t}"),
                "tight: false");
        }
    }

    private void Sides()
    {
        double foot = HasTweenDeck ? Round(depth - 2.5) : tankTop;
        double lower = Round(depth - foot - Math.Min(0.9 + 0.005 * ship.RuleLength, (depth - foot) / 2));
        bool isDouble = IsTanker || ship.Type == ShipType.Container;
        double inner = isDouble ? Round(half - Math.Clamp(0.07 * ship.Breadth, Math.Min(1, half / 4), 2.5)) : half;
        string Framing(double height) => isLongitudinal && isDouble ? Longitudinals(height, 10 * depth, [])
            : $"frames: {{profile: {Profile(height, 8 * ship.Draught + 15)}, ends: bracketed}}";
        Space(IsTanker ? "cargo-tank" : "hold", IsTanker ? "cargo-oil" : ship.Type == ShipType.BulkCarrier ? "bulk-cargo"
            : "dry-cargo", 0.4 * inner, (tankTop + (HasTweenDeck ? foot : depth)) / 2);
        if (HasTweenDeck)
        {
            Space("tween-deck", ship.IsFishingFleet ? "processing" : ship.Type == ShipType.Passenger ? "accommodation"
                : "dry-cargo", 0.4 * half, foot + 1.2);
            Panel("lower-side", "side", Line(half, tankTop, half, foot), Invariant($"t: {t}"), Framing(foot - tankTop));
            Panel("second-deck", "deck", Line(0, foot, half, foot), Invariant($"t: {t - 2}"), Beams(half, 25));
        }

        Panel("side", "side", Line(half, foot, half, depth),
            Invariant($"strakes:\n  lower: {{width: {lower}, t: {t}}}\n  sheer: {{role: sheer, t: {t + 1}}}"),
                Framing(depth - foot));
        if (isDouble)
        {
            Space("wing-tank", "ballast", (inner + half) / 2, (tankTop + depth) / 2);
            Panel("inner-side", "inner-side", Line(inner, tankTop, inner, depth), Invariant($"t: {t}"), Framing(depth - tankTop));
        }
    }

    private void Deck()
    {
        double edge = HasHatch ? Round(0.58 * half) : 0;
        if (HasHatch)
        {
            Panel("hatch", "opening", Line(0, depth, edge, depth));
        }

        Panel("deck", "strength-deck", Line(edge, depth, half, depth), Invariant($"t: {t + (HasHatch ? 3 : -1)}"), isLongitudinal
            ? Longitudinals(half - edge, 45, []) : Beams(half - edge, 30));
    }

    private string Beams(double breadth, double pressure) =>
        Invariant($"frames: {{profile: {Profile(Math.Min(breadth, 3), pressure)}, span: {Round(Math.Min(breadth, 3))}}}");

    // One group between each two girders.
    private string Longitudinals(double girth, double pressure, double[] girders)
    {
        string[] groups = [
            .. from gap in girders.Prepend(0).Zip(girders.Append(girth))
               let count = (int)Math.Round((gap.Second - gap.First) / spacing) - 1
               where count > 0
               select Invariant($"\n  - {{profile: {Profile(3 * spacing, 1.5 * pressure)}, first: {Round(gap.First + spacing)}, ")
                   + Invariant($"spacing: {spacing}, count: {count}, span: {Round(3 * spacing)}}}"),
        ];
        return $"longitudinals:{(groups.Length == 0 ? " none" : string.Concat(groups))}";
    }

    // As a beam with fixed ends at 150 MPa.
    private string Profile(double span, double pressure)
    {
        Profile[] bulbs = [.. RolledProfiles.Standard.Where(profile => profile.Kind == ProfileKind.BulbFlat && profile.Web >= 7)];
        return (Array.Find(bulbs, bulb =>
            bulb.ModulusWith(1000 * spacing, t) >= 1e6 * pressure * spacing * span * span / (10 * 150)) ?? bulbs[^1]).Name;
    }

    private void Space(string name, string kind, double y, double z)
    {
        double reach = Math.Min(0.1 * ship.RuleLength, 12);
        string pipe = kind is "ballast" or "cargo-oil" ? Invariant($", air-pipe: {Round(depth + 0.8)}") : "";
        var (from, to) = (Math.Round(ship.Amidships - reach, 1), Math.Round(ship.Amidships + reach, 1));
        spaces.Add(Invariant($"{name}: {{kind: {kind}, from: {from}, to: {to}{pipe}}}"));
        points.Add(Invariant($"{name}: [{Round(y)}, {Round(z)}]"));
    }

    private void Panel(string name, string role, string line, params string[] keys) =>
        panels.AddRange([$"{name}:", .. new[] { $"role: {role}", $"line: {line}" }.Concat(keys).SelectMany(key => key.Split('\n'))
            .Select(key => $"  {key}")]);
}
