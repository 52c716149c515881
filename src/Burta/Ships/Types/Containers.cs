using Burta.Geometry;

namespace Burta.Ships.Types;

internal enum ContainerSize { TwentyFoot, FortyFoot }

/// <summary>The type of a steel that arrests a brittle crack, from the weakest.</summary>
internal enum ArrestSteel { None, Bca1, Bca2 }

/// <summary>Of the block butts, beyond a look at them.</summary>
internal enum ButtTesting { None, Standard, Enhanced }

/// <summary>What stops a crack that runs along a block butt, from the coaming into the deck.</summary>
internal enum ArrestDesign { None, ButtShift, Holes, Inserts }

internal enum ButtWelding { FluxCored, Electrogas }

internal sealed record ContainerPlan(IReadOnlyList<ContainerStack>? Stacks, CrackArrest CrackArrest);

/// <summary>Containers on top of one another, which move as one mass. Its point is the middle of its foot.</summary>
internal sealed record ContainerStack
{
    public required string Name { get; init; }

    public required double X { get; init; }

    public required Point Foot { get; init; }

    public required ContainerSize Size { get; init; }

    public required int Tiers { get; init; }

    /// <summary>Of the whole stack, in t.</summary>
    public double? Mass { get; init; }

    public double? TierHeight { get; init; }

    public int? ExposedTiers { get; init; }
}

/// <summary>The measures against brittle fracture of thick plates, which hold over the whole cargo area.</summary>
internal sealed record CrackArrest
{
    public const string Path = "containers.crack-arrest";

    public ButtTesting? Testing { get; init; }

    public ButtWelding? Welding { get; init; }

    public ArrestDesign? Design { get; init; }

    /// <summary>In mm.</summary>
    public double? ButtShift { get; init; }

    public ArrestSteel? DeckSteel { get; init; }

    public ArrestSteel? CoamingSteel { get; init; }
}
