using Burta.Documents.Reading.Shapes;
using Burta.Documents.Reading.Yaml;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Documents.Reading.Ships;

/// <summary>Turns the text of a ship file into a laid-out ship, or into every error that it has.</summary>
internal static class ShipReader
{
    /// <summary>An error in one of these leaves a section's geometry fit to be examined for more.</summary>
    private static readonly string[] Scantlings = ["t", "profile", "steel", "span", "ends"];

    public static ShipLayout Read(string text, string name)
    {
        var state = new ReadState(name);
        YamlValue root = YamlLoader.Load(text, state.Refuse) ?? throw state.Exception();
        if (
            root is YamlMap map
            && map.Find("format")?.Value is YamlScalar format
            && int.TryParse(format.Text, out int version)
            && version > ShipShape.Format)
        {
            state.Refuse(
                format.Place,
                $"this file has format {version}, and this Burta reads format {ShipShape.Format}; install a newer Burta");
            throw state.Exception();
        }

        Ship ship = ShipShape.File.Read(root, state);
        if (ship.Particulars is null)
        {
            throw state.Exception();
        }

        bool IsSound(string group, string part) =>
            !state.ErrorPaths.Any(path =>
                path.Length > 0
                && path[0] == group
                && (path.Length == 1 || (path[1] == part && !Scantlings.Contains(path[^1]))));
        bool IsWhole(string group) => !state.ErrorPaths.Any(path => path.Length > 0 && path[0] == group);
        bool spacesRead = !state.ErrorPaths.Any(path => path is ["spaces"]);
        Ship sound = ship with
        {
            Sections =
            [
                .. ship
                    .Sections.Where(section => IsSound("sections", section.Name))
                    .Select(section => spacesRead ? section : section with { Spaces = [] }),
            ],
            Bulkheads = [.. ship.Bulkheads.Where(bulkhead => IsSound("bulkheads", bulkhead.Name))],
            HalfBreadths = IsWhole("half-breadths") ? ship.HalfBreadths : null,
        };
        List<Problem> problems = [];
        ShipLayout? layout = ShipLayout.Build(sound, problems);
        problems.ForEach(problem => state.Refuse(Locate(root, problem.Path), problem.Message));
        return state.HasErrors ? throw state.Exception() : layout!;
    }

    private static Place Locate(YamlValue value, string[] path)
    {
        Place place = value.Place;
        foreach (string key in path)
        {
            if ((value as YamlMap)?.Find(key) is not { } entry)
            {
                break;
            }

            (value, place) = (entry.Value, entry.Value is YamlScalar ? entry.Value.Place : entry.Key.Place);
        }

        return place;
    }
}
