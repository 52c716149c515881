using Burta.Documents.Reading.Yaml;

namespace Burta.Documents.Editing;

/// <summary>Where a file describes the things that results name.</summary>
internal static class MemberPaths
{
    /// <summary>The keys that a member's id leaves out.</summary>
    private static readonly string[] Groups =
        ["sections", "bulkheads", "superstructures", "deckhouses", "ships", "panels", "strakes", "conditions"];

    /// <summary>The deepest part of the file that holds the member.</summary>
    public static string[] Of(string member, YamlValue? root)
    {
        string[] path = [];
        foreach (string name in member.Split('/'))
        {
            string[][] ways = name == "intermediate-frames" && root.At([.. path, "frames"]) is not null
                ? [["frames", "intermediate"]]
                : [.. Groups.Select(group => new[] { group, name }), [name]];
            if (Array.Find(ways, way => root.At([.. path, .. way]) is not null) is not { } found)
            {
                break;
            }

            path = [.. path, .. found];
        }

        return path;
    }

    /// <summary>
    /// The path of what a result asks for, such as <c>ship.speed</c>. Its last key may be absent from the file.
    /// </summary>
    public static string[] OfGap(string gap, YamlValue? root)
    {
        string rest = gap.Split(" (")[0];
        string[] path = [];

        // A name may hold a full stop.
        while (root.At(path).Children().Select(child => child.Key)
            .Where(key => $"{rest}.".StartsWith($"{key}.", StringComparison.Ordinal)).MaxBy(key => key.Length) is { } name)
        {
            (path, rest) = ([.. path, name], rest[Math.Min(name.Length + 1, rest.Length)..]);
        }

        if (rest.Length == 0 || !rest.Contains(' '))
        {
            return rest.Length == 0 ? path : [.. path, rest.Split('.')[0]];
        }

        string[] named = gap.Contains("section", StringComparison.Ordinal) || gap.Split('\'') is not [_, var quoted, ..] ? []
            : Of(quoted, root);
        return path.Length > 0 ? path : named.Length > 0 ? named : [root.At("berth") is null ? "sections" : "fender"];
    }

    /// <summary>The path of the innermost key or value that starts at a place.</summary>
    public static string[]? At(Place place, YamlValue? value) =>
        value.Children().Select(child => At(place, child.Value) is { } rest ? [child.Key, .. rest] : (string[]?)null)
            .FirstOrDefault(path => path is not null)
            ?? ((value as YamlMap)?.Entries.FirstOrDefault(entry => entry.Key.Place == place) is { } entry ? [entry.Key.Text]
            : value?.Place == place ? [] : null);
}
