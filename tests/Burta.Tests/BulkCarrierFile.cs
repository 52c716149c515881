using System.Text.Json;
using Burta.Geometry;
using static System.FormattableString;

namespace Burta.Tests;

/// <summary>
/// Konstantinos Rekoumis's midship section of a 242 m bulk carrier, as a ship file. The spaces' lengths and heads, the loads and
/// the
/// transverse structure are made up, so that every check of a section has its data.
/// </summary>
internal static class BulkCarrierFile
{
    public static string From(string path) => $$$"""
        format: 1
        ship:
          {type: bulk-carrier, rule-length: 237.8, breadth: 45, depth: 22.5, draught: 15.3, ballast-draught: 7.5, speed: 14.5,
           block-coefficient: 0.843, frame-spacing: 0.92, still-water-moments: {hogging: 2600000, sagging: 2400000},
           still-water-shear: 45000, bow-flare: {deck-area: 1500, waterplane-area: 1400, deck-height: 9}}
        spaces:
          hold: {kind: bulk-cargo, from: 105, to: 133, density: 1.0}
          bottom: {kind: ballast, from: 105, to: 133, air-pipe: 24, partly-filled: false}
          wing: {kind: ballast, from: 105, to: 133, air-pipe: 24, partly-filled: false}
          duct: {kind: void, from: 105, to: 133}
        sections:
          midship:
            x: 119
            spaces: {hold: [5, 10], bottom: [7, 1], wing: [20, 21], duct: [1, 1]}
            floors: {t: 16, spacing: 2.76}
            panels:
        {{{string.Concat(JsonElement.Parse(File.ReadAllText(path)).GetProperty("geometry").EnumerateArray().Select(Panel))}}}
        """;

    private static string Panel(JsonElement entry)
    {
        JsonElement plate = entry.GetProperty("plate");

        // The deck overshoots the hatch side by 10 mm.
        Point At(int i) => new(plate[i][0].GetDouble() is 9.7 ? 9.71 : plate[i][0].GetDouble(), plate[i][1].GetDouble());
        string start = $"      p{entry.GetProperty("id")}: {{line: [{At(0)}, {At(1)}], role: ";
        string role = plate[4].GetString() switch
        {
            "Shell" => At(0).Z == At(1).Z ? "bottom" : "side",
            "Bilge" => "bilge, radius: 2.5",
            "InnerBottom" => "inner-bottom",
            "Girder" => At(0).Y < 3 ? "bottom-girder" : "bottom-girder, tight: false",
            "Hopper" => "hopper",
            "Wing" => "topside",
            _ => "strength-deck",
        };
        string framing = entry.GetProperty("stiffeners").TryGetProperty("dimensions", out JsonElement sizes)
            ? $"longitudinals: [{Longitudinals(entry, sizes, At(0).DistanceTo(At(1)))}]"
            : role == "side" ? "frames: {profile: T600x14/200x20, ends: bracketed}" : "longitudinals: none";
        return entry.TryGetProperty("null", out _) ? $"{start}opening}}\n"
            : Invariant($"{start}{role}, t: {plate[2].GetDouble():F1}, steel: EH{plate[3].GetString()![2..]}, {framing}}}\n");
    }

    // Where a girder takes the place of a longitudinal, a new group starts.
    private static string Longitudinals(JsonElement entry, JsonElement sizes, double length)
    {
        double Metres(string key) => entry.GetProperty(key).GetDouble() / 1000;
        double[] d = [.. sizes.EnumerateArray().Select(size => Math.Round(size.GetDouble(), 1))];
        string profile = d.Length == 2 ? Invariant($"FB{d[0]}x{d[1]}") : Invariant($"T{d[0]}x{d[1]}/{d[2]}x{d[3]}");
        var (skip, pad, spacing) = (entry.GetProperty("skip").GetInt32(), Metres("s_pad"), Metres("spacing"));
        return string.Join(", ",
            from i in Enumerable.Range(1, (int)((length - pad - Metres("e_pad")) / spacing + 1e-9))
            where skip == 0 || i % skip != 1
            group i by skip == 0 ? 0 : (i - 1) / skip into run
            let place = Invariant($"first: {pad + run.First() * spacing:F3}, spacing: {spacing:F3}, count: {run.Count()}")
            select Invariant($"{{profile: {profile}, {place}, span: {entry.GetProperty("PSM_spacing").GetDouble()}}}"));
    }
}
