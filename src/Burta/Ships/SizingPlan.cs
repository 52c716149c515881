using Burta.Geometry;

namespace Burta.Ships;

/// <summary>What sizing may vary beside thicknesses and profiles of the same family.</summary>
internal enum Freedom
{
    /// <summary>The family of each profile.</summary>
    Profiles,
    Spacing,
    Steel,
    IntermediateFrames,
}

internal enum Objective { Mass, Cost }

/// <summary>In any one currency.</summary>
internal sealed record Prices
{
    /// <summary>Of a tonne, by grade.</summary>
    public IReadOnlyDictionary<string, double> Steel { get; init; } = new Dictionary<string, double>();

    /// <summary>Of a metre of one fillet weld.</summary>
    public double? Weld { get; init; }

    public double OfWeld => Weld ?? 15;

    /// <summary>A grade without a price goes by that of grade A, with made-up extras for strength and toughness.</summary>
    public double Of(Steel steel) => Steel.TryGetValue(steel.Grade, out double price) ? price
        : Steel.GetValueOrDefault("A", 1000)
            * (steel.Alloy is null ? 1 + 0.02 * steel.Rank + (steel.YieldStress - 235) / 1200 : 5);
}

/// <summary>What a file asks of the search for its scantlings.</summary>
internal sealed record SizingPlan
{
    public Objective Objective { get; init; }

    public IReadOnlyList<Freedom> Free { get; init; } = [];

    /// <summary>The thicknesses in stock, in mm; null for any, in steps of 0.5.</summary>
    public IReadOnlyList<double>? Plates { get; init; }

    /// <summary>The profiles in stock. A family of which there is none comes from the catalogue.</summary>
    public IReadOnlyList<Profile> Profiles { get; init; } = [];

    /// <summary>The file's own profiles, which are one family.</summary>
    public IReadOnlyList<Profile> OwnProfiles { get; init; } = [];

    /// <summary>The grades in stock; null for all up to a yield stress of 355 MPa.</summary>
    public IReadOnlyList<Steel>? Steels { get; init; }

    /// <summary>The spacings to try, in m; null for 0.5 to 1 in steps of 0.05.</summary>
    public IReadOnlyList<double>? Spacings { get; init; }

    /// <summary>Members that stay as they are, each as a pattern for <see cref="Covers"/>.</summary>
    public IReadOnlyList<string> Locked { get; init; } = [];

    /// <summary>In each, the plates get one thickness and the stiffeners one profile.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Groups { get; init; } = [];

    public Prices Prices { get; init; } = new();

    /// <summary>A pattern is the start of a member's path, in which * stands for any one name.</summary>
    public static bool Covers(string pattern, string member)
    {
        var (wanted, names) = (pattern.TrimEnd('/').Split('/'), member.Split('/'));
        return wanted.Length <= names.Length && wanted.Zip(names).All(pair => pair.First == "*" || pair.First == pair.Second);
    }

    public bool Locks(string member) => Locked.Any(pattern => Covers(pattern, member));
}
