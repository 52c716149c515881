using System.Diagnostics.CodeAnalysis;
using Burta.Geometry;

namespace Burta.Ships;

internal enum EndKind
{
    Bracketed,

    /// <summary>Runs on through its support.</summary>
    Continuous,

    /// <summary>Welded to its support without a bracket, and so simply supported.</summary>
    Welded,

    Sniped,
}

/// <summary>The end of a stiffener. The sizes are those of its bracket.</summary>
/// <param name="Kind">How it is held.</param>
/// <param name="Arm">Along the stiffener, in m.</param>
/// <param name="Depth">Square to the plating, the stiffener included, in m.</param>
/// <param name="Thickness">In mm.</param>
/// <param name="Flange">The width of the flange on its free edge, in mm.</param>
internal sealed record StiffenerEnd(
    EndKind Kind, double? Arm = null, double? Depth = null, double? Thickness = null, double? Flange = null)
{
    public BracketJoint? Joint { get; init; }

    /// <summary>Of a bracket that is formed by curving the member's own flange, in mm.</summary>
    public double? Radius { get; init; }

    /// <summary>The area of a stiffener along a girder bracket's free edge, in cm².</summary>
    public double? EdgeStiffener { get; init; }

    public bool IsFixed => Kind is EndKind.Bracketed or EndKind.Continuous;
}

internal sealed record Ends(StiffenerEnd Lower, StiffenerEnd Upper)
{
    public bool Both(EndKind kind) => Lower.Kind == kind && Upper.Kind == kind;

    public bool Any(EndKind kind) => Lower.Kind == kind || Upper.Kind == kind;

    public bool AreFixed => Lower.IsFixed && Upper.IsFixed;
}

/// <summary>Like stiffeners or girders at an even spacing.</summary>
internal record StiffenerSet
{
    public required Profile Profile { get; init; }

    public double? Spacing { get; init; }

    public double? Span { get; init; }

    public Ends? Ends { get; init; }

    public Steel? Steel { get; init; }

    /// <summary>Between the web and the normal to the plating, in degrees.</summary>
    public double? WebAngle { get; init; }
}

/// <summary>Frames halfway between the main ones, over the heights given or else over the whole panel.</summary>
internal sealed record IntermediateFrames(Profile Profile, double? From = null, double? To = null);

internal sealed record TrippingBrackets(double Spacing, double Thickness);

/// <summary>The ordinary transverse stiffeners of a panel.</summary>
internal sealed record Frames : StiffenerSet
{
    [SetsRequiredMembers]
    public Frames(StiffenerSet common)
        : base(common)
    {
    }

    public IntermediateFrames? Intermediate { get; init; }

    public Fitted<TrippingBrackets> TrippingBrackets { get; init; }

    /// <summary>K3 of Publication 20/P, in place of the one from the panel's shape.</summary>
    public double? CurvatureFactor { get; init; }
}

/// <summary>A run of longitudinals; the first stands <see cref="First"/> along the panel's line.</summary>
internal sealed record Longitudinals : StiffenerSet
{
    [SetsRequiredMembers]
    public Longitudinals(StiffenerSet common)
        : base(common)
    {
    }

    public double First { get; init; }

    public int Count { get; init; }

    /// <summary>Which of the file's groups it is, or was made from.</summary>
    public int Entry { get; init; }

    public Connection? Connection { get; init; }

    public IEnumerable<double> Girths => Enumerable.Range(0, Count).Select(i => First + i * (Spacing ?? 0));
}

/// <summary>How a stiffener meets what its bracket joins it to (13.8.2.5).</summary>
internal enum BracketJoint
{
    WeldedInLine,
    OtherStiffenerJoint,
    ToGirderOrBulkhead,
}

/// <summary>The tripping brackets of a girder.</summary>
internal sealed record GirderBrackets(Term Spacing, Term Thickness, Term Base, Term EdgeArea, bool? ReachFlange, bool? AreBacked);

internal sealed record WebStiffeners(Term Spacing, Term Thickness, bool AreAlongFlange);

/// <summary>Lightening holes and manholes in a web.</summary>
internal sealed record WebHoles(Term Depth, Term ToSlots, Term ToBrackets);

internal enum StringerKind
{
    /// <summary>Fitted between the frames; it spreads a local load over them.</summary>
    Intercostal,

    /// <summary>Runs past the frames; it spreads a local load over them.</summary>
    Continuous,

    /// <summary>Carries the frames, and so divides their span.</summary>
    Supporting,
}

/// <summary>What stringers and web frames share.</summary>
internal record GirderSet : StiffenerSet
{
    [SetsRequiredMembers]
    public GirderSet(StiffenerSet common)
        : base(common)
    {
    }

    /// <summary>The depth of web lost to slots and holes at the ends, in mm.</summary>
    public double? CutOuts { get; init; }

    public Fitted<GirderBrackets> TrippingBrackets { get; init; }

    public Fitted<WebStiffeners> WebStiffeners { get; init; }

    public Fitted<WebHoles> Holes { get; init; }

    /// <summary>The least radius to which its flange is curved, in mm.</summary>
    public double? FlangeRadius { get; init; }
}

internal sealed record Stringers : GirderSet
{
    [SetsRequiredMembers]
    public Stringers(GirderSet common)
        : base(common)
    {
    }

    public IReadOnlyList<double> Heights { get; init; } = [];

    public StringerKind Kind { get; init; }
}

/// <summary>The deep transverse members of a panel: web frames on a side, transverses on a deck.</summary>
internal sealed record WebFrames : GirderSet
{
    [SetsRequiredMembers]
    public WebFrames(GirderSet common)
        : base(common)
    {
    }

    /// <summary>The heights of the cross ties that hold them.</summary>
    public IReadOnlyList<double> CrossTies { get; init; } = [];

    public Strut? CrossTie { get; init; }

    public double? CrossTieLength { get; init; }
}
