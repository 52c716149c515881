namespace Burta.Ships;

internal sealed record Stem(
    StemBar? Bar, Term Thickness, Term BracketSpacing, Term UpperBracketSpacing, Term BracketThickness, Fitted<Bulb> Bulb);

internal sealed record StemBar(Term Length, Term Width);

/// <summary>Its length is how far it reaches forward of the perpendicular.</summary>
internal sealed record Bulb(Term Length, Term Thickness, Term PlatformSpacing, bool? HasWashBulkhead);

/// <summary>The stern frame with what hangs on it. Forces are in kN.</summary>
internal sealed record Stern
{
    public required Term RudderForce { get; init; }

    public Fitted<PropellerBoss> Boss { get; init; }

    public Fitted<PropellerPost> Post { get; init; }

    public Fitted<SolePiece> SolePiece { get; init; }

    public Fitted<RudderHorn> Horn { get; init; }

    public Fitted<RudderTrunk> Trunk { get; init; }

    public Fitted<Propeller> Propeller { get; init; }

    public Fitted<Nozzle> Nozzle { get; init; }
}

/// <summary>Rolled steel by its grade, or a casting or forging by its material factor or yield stress.</summary>
internal sealed record SternSteel(Steel? Steel, Term Factor, Term YieldStress);

internal sealed record PropellerBoss(Term Thickness, Term Shaft);

internal sealed record PropellerPost(
    bool IsCast, SternSteel Steel, Term Length, Term Width, Term Thickness, Term RootThickness, Term Modulus, Stresses? Stresses);

/// <summary>The greatest that an analysis has found.</summary>
internal sealed record Stresses(Term Normal, Term Shear);

internal sealed record SolePiece(Term Length, Term Force, SternSteel Steel, IReadOnlyList<SoleSection> Sections);

/// <summary>A rectangle, hollow if it has a wall, at some distance from the rudder stock.</summary>
internal sealed record SoleSection(string Name, Term Distance, Term Width, Term Height, Term Wall);

internal sealed record RudderHorn
{
    public required SternSteel Steel { get; init; }

    /// <summary>From the lower bearing to the hull.</summary>
    public required Term Height { get; init; }

    public required Term Force { get; init; }

    public PintleEstimate? Estimate { get; init; }

    public UpperBearing? UpperBearing { get; init; }

    public required Term BottomPlate { get; init; }

    public required Term RudderArea { get; init; }

    public required Term Area { get; init; }

    public required IReadOnlyList<HornSection> Sections { get; init; }

    public Fitted<HornTransition> Transition { get; init; }
}

internal sealed record PintleEstimate(Term Lever, Term Lower, Term Upper);

internal sealed record UpperBearing(Term Height, Term Force);

internal sealed record HornSection(
    string Name, Term Height, Term Thickness, Term Modulus, Term ShearArea, Term EnclosedArea, Term TorsionArm);

internal sealed record HornTransition(Term Radius, Term Thickness, Term WebSpacing, IReadOnlyList<HornWeb> Webs);

internal sealed record HornWeb(Term Breadth, Term Thickness);

internal sealed record RudderTrunk(
    Term Stock,
    Term Diameter,
    Term Thickness,
    Term Span,
    Term Force,
    Term Radius,
    Term Factor,
    Term Carbon,
    Term CarbonEquivalent,
    Steel? Steel);

internal enum Screws { Single, Twin }

/// <summary>Its clearances go by the letters of Hull figure 11.4.2.</summary>
internal sealed record Propeller(Term Diameter, Term Blades, Screws Screws, Term Power, Term A, Term B, Term C, Term E);

internal sealed record Nozzle
{
    public required Term Length { get; init; }

    public required Term Diameter { get; init; }

    public required Term RingSpacing { get; init; }

    public required Term WebSpacing { get; init; }

    public bool IsStainless { get; init; }

    public required Term ZoneLength { get; init; }

    public required Term PropellerZone { get; init; }

    public required Term NearZones { get; init; }

    public required Term FarZone { get; init; }

    public required Term Webs { get; init; }

    public required Term Modulus { get; init; }

    public required NozzleSupport Support { get; init; }
}

/// <summary>The weakest support, with the greatest lever of the nozzle's force about its section.</summary>
internal sealed record NozzleSupport(Term Lever, Term Modulus, Term Area);
