using Burta.Findings;
using Burta.Ships;

namespace Burta.Hull;

/// <summary>Parts that the file may describe, call <c>none</c>, or leave out.</summary>
internal static class Parts
{
    /// <summary>The part if it is described. If the file is silent, the clauses wait for <paramref name="key"/>.</summary>
    public static T? OrNeed<T>(this Fitted<T> part, MemberFindings findings, string key, params ReadOnlySpan<string> clauses)
        where T : class
    {
        findings.Need(key, part.IsStated ? [] : clauses);
        return part.Value;
    }

    /// <summary>A thickness as a member's scantling.</summary>
    public static string Size(this Term thickness) => thickness.IsKnown ? $"{Words.Figure(thickness.Value)} mm" : "";

    /// <summary>Each of a list of parts. If the file is silent, the clauses wait for <paramref name="key"/>.</summary>
    public static IReadOnlyList<T> Each<T>(
        this Fitted<IReadOnlyList<T>> parts, MemberFindings findings, string key, params ReadOnlySpan<string> clauses) =>
        parts.OrNeed(findings, key, clauses) ?? [];
}
