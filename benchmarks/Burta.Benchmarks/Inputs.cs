using Burta.Tests;
using static System.FormattableString;

namespace Burta.Benchmarks;

/// <summary>The ships that are timed.</summary>
internal static class Inputs
{
    public static string BulkCarrier => BulkCarrierFile.From(Path.Combine(
        Environment.GetEnvironmentVariable("BURTA_REFERENCE_DATA")
            ?? throw new InvalidOperationException("Set BURTA_REFERENCE_DATA."),
        "sections", "bulk-carrier-242m.json"));

    /// <summary>
    /// A barge with some like sections, each with some girders, and a strake and a longitudinal between each two.
    /// </summary>
    public static string Barge(int sections, int girders)
    {
        double bay = 20.0 / girders;
        string Plating(string name, string role, double z) => string.Concat(Enumerable.Range(0, girders).Select(i => Invariant(
            $"      {name}-{i}: {{role: {role}, line: [[{i * bay:F3}, {z}], [{(i + 1) * bay:F3}, {z}]], t: 20, longitudinals: {{profile: HP300x12, first: {bay / 2:F3}, count: 1, span: 2.4}}}}\n")));
        string panels = Plating("bottom", "bottom", 0) + Plating("top", "inner-bottom", 2) + Plating("deck", "strength-deck", 12)
            + string.Concat(Enumerable.Range(0, girders).Select(i => Invariant(
                $"      girder-{i}: {{role: bottom-girder, tight: false, line: [[{i * bay:F3}, 0], [{i * bay:F3}, 2]], t: 14}}\n")))
            + "      side: {role: side, line: [[20, 0], [20, 12]], t: 16, frames: {profile: HP400x14}}\n";
        return """
            format: 1
            ship: {type: general-cargo, rule-length: 180, breadth: 40, depth: 12, draught: 8, block-coefficient: 0.9, speed: 10, frame-spacing: 0.8}
            spaces:
              hold: {kind: dry-cargo, from: 20, to: 160}
              tank: {kind: ballast, from: 20, to: 160, air-pipe: 13}
            sections:

            """ + string.Concat(Enumerable.Range(0, sections).Select(i => Invariant(
                $"  s{i}:\n    x: {60 + 60.0 * i / sections:F2}\n    spaces: {{hold: [0.05, 6], tank: [0.05, 1]}}\n    floors: {{t: 12, spacing: 2.4}}\n    panels:\n{panels}")));
    }
}
