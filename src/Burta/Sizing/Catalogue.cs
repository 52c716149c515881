using System.Collections.Concurrent;
using Burta.Geometry;
using Burta.Ships;

namespace Burta.Sizing;

/// <summary>The sizes on offer, the lightest first.</summary>
internal sealed class Catalogue(SizingPlan plan)
{
    private static readonly (double Width, double Thickness)[] Flanges =
    [
        (50, 8), (60, 10), (80, 8), (80, 10), (80, 12), (100, 10), (100, 12), (100, 15), (120, 10), (120, 12), (120, 15),
            (150, 12), (150, 15),
        (150, 20), (180, 14), (200, 15), (200, 20), (200, 25), (250, 20), (250, 25), (300, 25), (300, 30), (350, 25), (350, 30),
            (400, 30), (400, 40), (500, 40), (600, 50),
    ];

    private static readonly double[] Webs = [.. Steps(6, 16, 1), .. Steps(18, 30, 2)];

    private readonly ConcurrentDictionary<(ProfileKind? Family, bool IsGirder), Size[]> ladders = [];

    public Size[] Plates { get; } = [.. (plan.Plates ?? Steps(3, 100, 0.5)).Distinct().Order().Select(Size.Of)];

    public IReadOnlyList<double> Spacings { get; } = [.. (plan.Spacings ?? Steps(0.5, 1, 0.05)).Distinct().Order()];

    /// <summary>The cheapest first.</summary>
    public IReadOnlyList<Steel> Steels { get; } =
        [.. (plan.Steels ?? Steel.All.Where(steel => steel.YieldStress <= 355)).Distinct().OrderBy(plan.Prices.Of)
            .ThenBy(steel => steel.YieldStress)];

    /// <summary>The profiles of a family. Without one: tees for a girder; else bulb flats, and tees beyond the largest.</summary>
    public Size[] Profiles(ProfileKind? family, bool isGirder) => ladders.GetOrAdd((family, isGirder), _ =>
        [.. Offered(family, isGirder).Distinct().OrderBy(profile => profile.Moments.Area).Select(Size.Of)]);

    /// <summary>Whether a profile that the file gives may stay, though it is not on offer.</summary>
    public bool Tolerates(Profile profile) => plan.Profiles.All(stocked => stocked.Kind != profile.Kind);

    private static double[] Steps(double from, double to, double step) =>
        [.. Enumerable.Range(0, (int)Math.Round((to - from) / step) + 1).Select(i => Math.Round(from + i * step, 3))];

    private static IEnumerable<Profile> Built(ProfileKind kind) =>
        from h in (double[])[.. Steps(100, 400, 25), .. Steps(450, 1000, 50), .. Steps(1100, 2000, 100),
            .. Steps(2250, 3000, 250)]
        from tw in Webs
        where h / tw is >= 12 and <= 130
        from flange in Flanges
        where flange.Width <= 0.7 * h && flange.Width >= 0.1 * h && flange.Thickness >= 0.8 * tw && flange.Thickness <= 2.5 * tw
        select Profile.Built(kind, h, tw, flange.Width, flange.Thickness);

    private static IEnumerable<Profile> FlatBars() =>
        from h in (double[])[.. Steps(50, 160, 10), .. Steps(180, 300, 20), .. Steps(325, 500, 25), 550, 600]
        from t in (double[])[5, .. Webs, 35, 40, 45, 50]
        where h / t is >= 5 and <= 25
        select Profile.FlatBar(h, t);

    private IEnumerable<Profile> Offered(ProfileKind? family, bool isGirder)
    {
        if (plan.Free.Contains(Freedom.Profiles))
        {
            return isGirder ? Family(ProfileKind.Tee).Concat(Family(family ?? ProfileKind.Tee))
                : plan.Profiles.Count > 0 ? plan.Profiles
                : new[] { ProfileKind.BulbFlat, ProfileKind.Angle, ProfileKind.FlatBar, ProfileKind.Tee,
                    ProfileKind.Own }.SelectMany(Family);
        }

        if (family is not null || isGirder)
        {
            return Family(family ?? ProfileKind.Tee);
        }

        double largest = Family(ProfileKind.BulbFlat).Max(profile => profile.Moments.Area);
        return Family(ProfileKind.BulbFlat).Concat(Family(ProfileKind.Tee).Where(tee => tee.Moments.Area > largest));
    }

    private IEnumerable<Profile> Family(ProfileKind kind) => kind switch
    {
        _ when plan.Profiles.Any(stocked => stocked.Kind == kind) => plan.Profiles.Where(stocked => stocked.Kind == kind),
        ProfileKind.FlatBar => FlatBars(),
        ProfileKind.Tee or ProfileKind.BuiltAngle => Built(kind),
        ProfileKind.Own => plan.OwnProfiles,
        _ => RolledProfiles.Standard.Where(profile => profile.Kind == kind),
    };
}
