using System.Globalization;
using System.Text.Json;
using Burta.Geometry;

namespace Burta.Tests.Geometry;

public class ProfileTests
{
    [Fact]
    public void Tee_WithPlating_HasTheModulusOfThreeRectangles()
    {
        // Plate 600 × 10, web 400 × 10, flange 150 × 15; heights from the plate's top.
        (double B, double H, double Z)[] parts = [(600, 10, -5), (10, 400, 200), (150, 15, 407.5)];
        double axis = parts.Sum(p => p.B * p.H * p.Z) / parts.Sum(p => p.B * p.H);
        double inertia = parts.Sum(p => p.B * p.H * (p.H * p.H / 12 + (p.Z - axis) * (p.Z - axis)));
        Profile.Built(ProfileKind.Tee, 400, 10, 150, 15).ModulusWith(600, 10).Is(inertia / (415 - axis));
    }

    [Fact]
    public void FlatBar_Alone_HasTheModulusOfARectangle() => Profile.FlatBar(100, 10).ModulusWith(0, 0).Is(10 * 100 * 100 / 6.0);

    /// <summary>The table is that of fib's structuralcodes (Apache-2.0), printed to three or four digits.</summary>
    [Fact]
    public void Angles_AgreeWithThePublishedTable()
    {
        var pairs = (
            from line in File.ReadLines(Repository.Outside("profiles", "unequal-angles.jsonl"))
            let row = JsonElement.Parse(line)
            join profile in RolledProfiles.Standard on row.GetProperty("ProfileName").GetString() equals profile.Name
            select (Row: row, Profile: profile)).ToList();
        Assert.True(pairs.Count >= 15, $"{pairs.Count} sizes compared");
        Assert.All(pairs, pair =>
        {
            AreaMoments moments = pair.Profile.Moments;
            (moments.Area / 100).Is(pair.Row.GetProperty("A_cm2").GetDouble(), 0.005);
            ((pair.Profile.Height - moments.Centroid.Z) / 10).Is(pair.Row.GetProperty("zs_cm").GetDouble(), 0.005);
            (moments.Inertia / 1e4).Is(pair.Row.GetProperty("Iy_cm4").GetDouble(), 0.005);
        });
    }

    /// <summary>The table is that of Audun Arnesen Nyhus's ANYstructure (MIT), which gives a bulb as an equal angle.</summary>
    [Fact]
    public void BulbFlats_HaveThePublishedAreas()
    {
        double[][] rows =
        [
            .. File.ReadLines(Repository.Outside("profiles", "ship-profile-dimensions.csv"))
                .Where(line => line.EndsWith("L-bulb", StringComparison.Ordinal))
                .Select(
                    line =>
                        line.Split(',')[..4].Select(cell => 1000 * double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()),
        ];
        Assert.All(RolledProfiles.Standard.Where(profile => profile.Kind == ProfileKind.BulbFlat), bulb =>
        {
            double[] row = rows.First(r =>
                Math.Abs(r[0] - bulb.Height) + Math.Abs(r[1] - bulb.Web) + Math.Abs(r[2] - bulb.FlangeWidth) < 1e-6);
            bulb.Moments.Area.Is((row[0] - row[3]) * row[1] + row[2] * row[3], 0.002);
        });
    }
}
