using System.Globalization;
using Burta.Geometry;

namespace Burta.Sizing;

/// <summary>The thickness of a plate, or a profile.</summary>
/// <param name="Web">The plate's thickness, or that of the profile's web, in mm.</param>
/// <param name="Profile">Null for a plate.</param>
internal readonly record struct Size(double Web, Profile? Profile)
{
    /// <summary>In m³: of a square metre of the plate, or of a metre of the profile.</summary>
    public double Volume => Profile is null ? Web / 1e3 : Profile.Moments.Area / 1e6;

    /// <summary>A profile has a fillet weld on each side of its web, and two more for a flange that is welded on.</summary>
    public int Fillets => Profile is null ? 0 : Profile is { IsBuilt: true, FlangeThickness: > 0 } ? 4 : 2;

    /// <summary>As a file writes it.</summary>
    public string Name => Profile?.Name ?? Web.ToString("0.######", CultureInfo.InvariantCulture);

    public static Size Of(double thickness) => new(thickness, null);

    public static Size Of(Profile profile) => new(profile.Web, profile);

    /// <summary>It is of the other's family, and exceeds it in no dimension.</summary>
    public bool FitsWithin(Size other) => Web <= other.Web && (Profile is not { } own || (other.Profile is { } theirs
        && own.Kind == theirs.Kind && own.WebHeight <= theirs.WebHeight && own.FlangeWidth <= theirs.FlangeWidth
        && (own.IsRolled || own.FlangeThickness <= theirs.FlangeThickness)));
}
