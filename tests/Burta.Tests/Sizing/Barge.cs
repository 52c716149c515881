using static System.FormattableString;

namespace Burta.Tests.Sizing;

/// <summary>A box with one small section, and so short a stock list that every design can be tried.</summary>
internal sealed record Barge(int Length, int Moment, int Spacing, int Span)
{
    public static readonly double[] Plates = [8, 9, 10, 11, 12, 14, 16, 20];
    public static readonly string[] Profiles = ["HP100x7", "HP120x8", "HP140x8", "HP160x9", "HP180x10", "HP220x11"];

    public Sample Sample => new(Invariant($$"""
        format: 1
        ship: {type: general-cargo, rule-length: {{Length}}, breadth: 10, depth: 4.5, draught: 3.2, block-coefficient: 0.85, speed: 10,
          frame-spacing: 0.6, steel: E, still-water-moments: {hogging: {{Moment}}, sagging: {{Moment}}} }
        spaces: {hold: {kind: void, from: 5, to: {{Length - 5}}} }
        sections:
          midship:
            x: {{Length / 2}}
            spaces: {hold: [1, 2]}
            panels:
              bottom: {role: bottom, line: [[0, 0], [5, 0]], t: 12, longitudinals: {{Run}} }
              side: {role: side, line: [[5, 0], [5, 4.5]], t: 12, longitudinals: {profile: FB220x16, first: 0.75, spacing: 0.75, count: 5, span: 2} }
              deck: {role: strength-deck, line: [[0, 4.5], [5, 4.5]], t: 12, longitudinals: {{Run}} }
        sizing:
          plates: [{{string.Join(", ", Plates)}}]
          profiles: [{{string.Join(", ", Profiles)}}]
          locked: midship/side/longitudinals

        """));

    private string Run =>
        Invariant(
            $"{{profile: HP160x9, first: {Spacing / 2000.0}, spacing: {Spacing / 1000.0}, count: {(5000 - Spacing / 2 - 100) / Spacing + 1}, span: {Span / 10.0}}}");
}
