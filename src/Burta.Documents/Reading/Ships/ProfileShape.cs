using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Burta.Documents.Reading.Shapes;
using Burta.Geometry;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;

namespace Burta.Documents.Reading.Ships;

/// <summary>Profiles and steels, as a file names them.</summary>
internal static partial class ProfileShape
{
    private const string Forms = "HP220x10, FB100x10, L150x90x10, T400x10/150x15 or L300x10/100x15";

    private static readonly Profile StandIn = Profile.FlatBar(100, 10);

    private static readonly Shape<Steel> Grade = Scalars.Choice([.. Steel.All.Select(steel => (steel.Grade, steel))]);

    public static Shape<Profile> ByName { get; } =
        Scalars.Of(
            (text, state) =>
                state.Profiles.FirstOrDefault(own => own.Name == text) is { } own
                    ? (own, null)
                    : Parse(text, state.Profiles),
            () =>
                new JsonObject
                {
                    ["type"] = "string",
                    ["examples"] = new JsonArray("HP220x10", "FB100x10", "L150x90x10", "T400x10/150x15"),
                },
            StandIn,
            $"a profile such as {Forms}");

    public static Shape<IReadOnlyList<Profile>> Own { get; } = Named(OwnProfile);

    public static Steel? SteelOf(
        Keys keys,
        string meaning = "The steel's grade, if it is not that of the part it belongs to."
    ) => keys.Optional("steel", Grade, meaning);

    private static (Profile, string?) Parse(string text, IReadOnlyList<Profile> own)
    {
        Match match = Designation().Match(text);
        double[] sizes =
        [
            .. match.Groups["size"].Captures.Select(size => double.Parse(size.Value, CultureInfo.InvariantCulture)),
        ];
        bool IsPlate(double width, double t) => t is >= 2 and <= 100 && width > t && width <= 5000;
        Profile? profile = (match.Groups["kind"].Value, sizes, text.Contains('/')) switch
        {
            ("HP", [var h, var t], _) when t >= 3 && t <= h / 8 => RolledProfiles.BulbFlat(h, t),
            ("FB", [var h, var t], _) when IsPlate(h, t) => Profile.FlatBar(h, t),
            ("L", [var h, var b, var t], _) when IsPlate(h, t) && IsPlate(b, t) => RolledProfiles.Angle(h, b, t),
            ("T" or "L", [var h, var t, var b, var tf], true) when IsPlate(h, t) && IsPlate(b, tf) && b > t =>
                Profile.Built(text[0] == 'T' ? ProfileKind.Tee : ProfileKind.BuiltAngle, h, t, b, tf),
            _ => null,
        };
        string ownHint = Words.Nearest(text, own.Select(one => one.Name)) is { } nearest
            ? $"; did you mean '{nearest}'?"
            : "";
        return profile is not null
            ? (profile, null)
            : (
                StandIn,
                text.Contains(',') ? "has a decimal comma; write a point"
                : text.StartsWith("HP", StringComparison.Ordinal)
                && sizes.Length == 2
                && !RolledProfiles.BulbHeights.Contains(sizes[0])
                    ? $"is no standard bulb flat; the heights are {string.Join(", ", RolledProfiles.BulbHeights)}"
                : $"is no possible profile; write it in mm, as {Forms}, or define it under 'profiles'{ownHint}");
    }

    private static Profile OwnProfile(string name, Keys keys)
    {
        double height = keys.Required("height", Millimetres(20, 5000), "Its height over all, mm.");
        double web = keys.Required("web", Thickness, "The thickness of its web, mm.");
        double width = keys.Optional(
            "flange-width",
            Millimetres(2, 2000),
            "The width of its flange or bulb, the web included, mm."
        ) ?? web;
        double flange = keys.Optional("flange-t", Thickness, "The mean thickness of its flange or bulb, mm.") ?? 0;
        double area = 100 * keys.Required("area", In(Unit.Cm2, 0.5, 5000), "Its area without plating, cm2.");
        double centroid = keys.Required(
            "centroid", Millimetres(5, 5000), "The height of its centroid above the plating, mm.");
        double inertia =
            1e4
            * keys.Required(
                "inertia",
                In(Unit.Cm4, 0.1, 1e8),
                "Its own moment of inertia, about the axis parallel to the plating, cm4.");
        keys.RefuseIf(centroid >= height, "centroid", "the centroid must lie below the profile's height");
        keys.RefuseIf(
            area < 0.95 * height * web || area > 1.05 * height * Math.Max(width, 2 * web),
            "area",
            "this area does not fit the height, web and flange; it is in cm2");
        keys.RefuseIf(
            centroid < height && inertia > area * centroid * (height - centroid),
            "inertia",
            "no shape of this area and height has so much inertia; it is in cm4, without plating");
        keys.RefuseIf(
            Designation().IsMatch(name), "height", $"'{name}' reads as a built-in profile; give yours another name");
        return new Profile(
            name,
            ProfileKind.Own,
            height,
            web,
            width,
            flange,
            AreaMoments.Lumped(area, new Point(0, centroid), inertia, new Point(0, 1)));
    }

    [GeneratedRegex(
        @"^(?<kind>HP|FB|L|T)(?<size>[0-9]{1,4}(\.[0-9]{1,2})?)x(?<size>[0-9]{1,4}(\.[0-9]{1,2})?)(x(?<size>[0-9]{1,4}(\.[0-9]{1,2})?)|/(?<size>[0-9]{1,4}(\.[0-9]{1,2})?)x(?<size>[0-9]{1,4}(\.[0-9]{1,2})?))?$"
    )]
    private static partial Regex Designation();
}
