namespace Burta.Ships;

/// <summary>How far a wall keeps clear of a ship alongside, in m: at its foot, and from its foot to its top.</summary>
internal sealed record Clearance(double? SetIn, double? TumbleHome);

/// <summary>One tier of a superstructure or a deckhouse. The sides of a superstructure are drawn in the sections.</summary>
internal sealed record Superstructure(string Name, Extent Extent, double Height, Clearance Clearance, bool CarriesStrengthDeck)
{
    public bool IsDeckhouse { get; init; }

    public int Tier { get; init; } = 1;

    public double? Bottom { get; init; }

    public double? Breadth { get; init; }

    public required Term WebSpacing { get; init; }

    public Term CornerRadius { get; init; }

    public Fitted<SideWallGirders> Girders { get; init; }

    public Fitted<Wall> Front { get; init; }

    public Fitted<Wall> Aft { get; init; }

    public Fitted<Wall> Sides { get; init; }

    public string Key(string key) => $"{(IsDeckhouse ? "deckhouses" : "superstructures")}.{Name}.{key}";
}

internal sealed record Wall(
    Term Thickness, Steel? Steel, StiffenerSet Stiffeners, bool IsHorizontal, bool IsSheltered, Term Connection);

/// <summary>The deck girders under the sides of a long deckhouse.</summary>
internal sealed record SideWallGirders(Term Depth, Term Beams, Term Extension);

internal enum CasingPlace { Hold, Accommodation }

internal sealed record Casing(string Name, CasingPlace Place, Term Thickness, StiffenerSet Stiffeners);

internal sealed record Bulwark(
    double Height, double? RuleHeight, double Thickness, Steel? Steel, double? StaySpacing, Clearance Clearance)
{
    public required Term Rail { get; init; }

    public Stays? Stays { get; init; }

    /// <summary>Where it is welded to the sheer strake.</summary>
    public Fitted<BulwarkTransition> Welded { get; init; }
}

internal sealed record Stays(Term Width, Term Thickness, Term Flange, Term Holes, Term AtGangways);

internal sealed record BulwarkTransition(Term Radius);
