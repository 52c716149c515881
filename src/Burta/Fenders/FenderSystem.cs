using Burta.Ships;

namespace Burta.Fenders;

internal enum Exposure
{
    BothFaces,
    OneFace,
    Internal,
}

internal enum Duty
{
    Standard,
    Heavy,
    Extreme,
}

internal enum Facing
{
    UhmwPe,
    HdPe,
    Rubber,
    Timber,
}

internal enum ChainKind
{
    Weight,
    Shear,
    Tension,
}

internal enum CoatedKind
{
    Fabrication,
    Bolt,
}

/// <summary>What stands at one place on the berth: the units, and the parts that go with them.</summary>
internal sealed record FenderSystem
{
    /// <summary>The keys that lead to it in its file.</summary>
    public required string[] Path { get; init; }

    /// <summary>Null leaves the choice to Burta.</summary>
    public Rating? Named { get; init; }

    /// <summary>The models to rank, the named one among them.</summary>
    public required IReadOnlyList<Rating> Candidates { get; init; }

    public int? Units { get; init; }

    /// <summary>How many such systems there are.</summary>
    public int? Count { get; init; }

    /// <summary>Of its axis; null for one that floats.</summary>
    public double? Level { get; init; }

    public double? Projection { get; init; }

    public Compound? Compound { get; init; }

    public MakersFactors OnEnergy { get; init; } = new();

    public MakersFactors OnReaction { get; init; } = new();

    public FrontalPanel? Panel { get; init; }

    public Fitted<IReadOnlyList<Chain>> Chains { get; init; }

    /// <summary>The diameter of a floating fender's chain, in mm.</summary>
    public double? MooringChain { get; init; }

    public double? MooringLoad { get; init; }

    public Fitted<IReadOnlyList<Coating>> Galvanising { get; init; }

    public double? RubberThickness { get; init; }

    public IReadOnlyList<CompressionTest> Tests { get; init; } = [];

    public string Key(string key) => string.Join('.', [.. Path, key]);
}

/// <summary>One value, or a table against angle, temperature or time.</summary>
internal sealed record MakersFactor(IReadOnlyList<double> At, IReadOnlyList<double> Values);

internal sealed record MakersFactors(
    double? Tolerance = null,
    MakersFactor? Angle = null,
    MakersFactor? VerticalAngle = null,
    MakersFactor? Temperature = null,
    MakersFactor? Velocity = null);

/// <summary>The width and height are those of the flat face, without chamfers.</summary>
internal sealed record FrontalPanel
{
    public required double Width { get; init; }

    public required double Height { get; init; }

    public double? Bottom { get; init; }

    public double? Depth { get; init; }

    /// <summary>Between two units, one above the other.</summary>
    public double? UnitSpacing { get; init; }

    public IReadOnlyList<(Exposure Exposure, double Thickness)>? Plates { get; init; }

    public StructuralSteel? Steel { get; init; }

    public double? AllowableStress { get; init; }

    public double? Modulus { get; init; }

    public double? ShearArea { get; init; }

    public double? Mass { get; init; }

    public Duty? Duty { get; init; }

    public Facing? Facing { get; init; }

    public double? Friction { get; init; }

    public Fitted<Pads> Pads { get; init; }
}

/// <summary>All in mm.</summary>
internal sealed record Pads(double Thickness, double? Chamfer, double? BoltSpacing, double? EdgeDistance, double? UnderWasher);

internal sealed record Chain(
    string Name, ChainKind Kind, double Length, double Angle, int Count, double? BreakingLoad, double? Factor, double? Slack);

/// <summary>Thicknesses of zinc in µm.</summary>
internal sealed record Coating(string Name, CoatedKind Kind, double Mean, double? Least);

/// <summary>The record of one unit in a press: deflections in m, ascending from 0, with reactions in kN.</summary>
internal sealed record CompressionTest(
    string Name, IReadOnlyList<(double Deflection, double Reaction)> Points, double? Temperature, double? Correction);
