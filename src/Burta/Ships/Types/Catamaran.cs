using Burta.Geometry;

namespace Burta.Ships.Types;

/// <summary>A ship with two hulls. The sections show one hull, about its own centre plane.</summary>
internal sealed record Catamaran
{
    public const string Id = "catamaran";

    public required double HullBreadth { get; init; }

    /// <summary>The least at the forward perpendicular, in any condition of service.</summary>
    public required Term LeastDraught { get; init; }

    /// <summary>The slope of the bottom by section, in place of the one that the section shows.</summary>
    public required IReadOnlyList<(string Section, double Angle)> Deadrise { get; init; }

    public required Term TransverseMoment { get; init; }

    public required Term TorsionalMoment { get; init; }

    public Docking? Docking { get; init; }

    public required IReadOnlyList<BridgeBay> Bridge { get; init; }

    public Fitted<BridgeStrake> EndWalls { get; init; }

    public Fitted<IReadOnlyList<BridgePartition>> Partitions { get; init; }

    public required IReadOnlyDictionary<BridgeCase, BridgeStresses> Stresses { get; init; }
}

internal sealed record Docking(Term Mass, Term Lever);

/// <summary>A length of the structure between the hulls, over which its scantlings do not change.</summary>
internal sealed record BridgeBay
{
    public required string Name { get; init; }

    public required Extent Extent { get; init; }

    public Steel? Steel { get; init; }

    public bool IsLongitudinal { get; init; }

    public required BridgeSkin Deck { get; init; }

    /// <summary>Null for a bridge that is open below.</summary>
    public BridgeSkin? WetDeck { get; init; }

    /// <summary>On the deck, in t/m².</summary>
    public double? Load { get; init; }

    public bool IsSheltered { get; init; }

    public double? SlammingFactor { get; init; }

    public required BridgeGirders Beams { get; init; }

    public BridgeGirders? Girders { get; init; }

    public Profile? Struts { get; init; }

    public BridgeBrackets? Brackets { get; init; }

    public string Id => $"{Catamaran.Id}/{Name}";

    /// <summary>The height of its underside at the aft end and at the forward one.</summary>
    public (double Aft, double Forward) Underside => WetDeck is { } wet
        ? (wet.Z, wet.ForwardZ)
        : (Deck.Z - BeamDepth, Deck.ForwardZ - BeamDepth);

    /// <summary>The lesser of those at its ends.</summary>
    public double Depth => Math.Min(Deck.Z - Underside.Aft, Deck.ForwardZ - Underside.Forward);

    public IEnumerable<BridgeSkin> Skins => WetDeck is null ? [Deck] : [Deck, WetDeck];

    private double BeamDepth => (Beams.Profile?.Height ?? 0) / 1000;

    public string Key(string key) => $"{Catamaran.Id}.bridge.{Name}.{key}";
}

/// <summary>The bridge's deck or its wet deck.</summary>
internal sealed record BridgeSkin(string Name, double Z, double ForwardZ, BridgeStrake Plating, StiffenerSet Stiffeners)
{
    /// <summary>The strake along each hull.</summary>
    public BridgeStrake? Joint { get; init; }

    public Term JointWidth { get; init; }

    public Connection? Connection { get; init; }

    public double Thinnest => Math.Min(Plating.Thickness, Joint?.Thickness ?? Plating.Thickness);
}

internal sealed record BridgeStrake(double Thickness, Steel? Steel);

/// <summary>Deep members: profiles under a single deck, or webs of a thickness between two.</summary>
internal sealed record BridgeGirders(double Spacing, Profile? Profile, double? Thickness)
{
    public double? CutOuts { get; init; }

    public Term StiffenerSpacing { get; init; }
}

internal sealed record BridgeBrackets(Term Width, Term Thickness, double? Height, bool IsFlanged);

/// <summary>A transverse wall of a superstructure that joins the hulls.</summary>
internal sealed record BridgePartition(
    string Name, Term Thickness, Term Height, Fitted<PartitionOpening> Opening, bool? IsBacked);

internal sealed record PartitionOpening(Term Width, Term Height);

internal enum BridgeCase
{
    Bending,
    TransverseTorsion,
    LongitudinalTorsion,
    Combined,
    Docking,
}

/// <summary>The greatest stresses of one load case, from an analysis of the whole ship.</summary>
internal sealed record BridgeStresses(Term Normal, Term Shear, Term Equivalent);
