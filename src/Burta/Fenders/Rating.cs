using Burta.Fenders.Selection;

namespace Burta.Fenders;

internal enum FenderType
{
    Cone,
    Cell,
    Element,
    Arch,
    Cylindrical,
    Foam,
    Donut,
    Wheel,
    Pneumatic,
}

/// <summary>How a rating was measured.</summary>
internal enum RatingBasis
{
    /// <summary>From 0.15 m/s, at 23 °C and mid tolerance.</summary>
    Rpd,
    SlowTest,

    /// <summary>The energy is a least value, and takes no tolerance.</summary>
    Guaranteed,
}

internal enum Compound
{
    Natural,
    Blend,
    Synthetic,
}

internal enum FoamGrade
{
    Lr,
    Std,
    Hc,
    Ehc,
    Shc,
}

/// <summary>One unit of one model of fender, as a catalogue gives it. Lengths are in m.</summary>
internal sealed record Rating
{
    public required string Name { get; init; }

    public required FenderType Type { get; init; }

    /// <summary>Its height in the direction of compression, or its diameter.</summary>
    public required double Size { get; init; }

    public double? Length { get; init; }

    public required double Energy { get; init; }

    public required double Reaction { get; init; }

    public double? Deflection { get; init; }

    public RatingBasis? Basis { get; init; }

    public Compound? Compound { get; init; }

    public FoamGrade? Grade { get; init; }

    /// <summary>Either way, in per cent.</summary>
    public double? Tolerance { get; init; }

    /// <summary>At the rated deflection, as are the two sides of the contact.</summary>
    public double? HullPressure { get; init; }

    public double? ContactHeight { get; init; }

    public double? ContactWidth { get; init; }

    /// <summary>How deep it floats.</summary>
    public double? Draught { get; init; }

    public Curve? Curve { get; init; }

    /// <summary>The initial pressure in kPa, if it is a size of ISO 17357-1.</summary>
    public double? IsoPressure { get; init; }

    /// <summary>Where a built-in rating comes from.</summary>
    public string? Note { get; init; }

    public bool IsRubber => Type is not (FenderType.Foam or FenderType.Donut or FenderType.Pneumatic);

    public bool IsFoam => Type is FenderType.Foam or FenderType.Donut;

    public bool TakesPanel => Type is FenderType.Cone or FenderType.Cell or FenderType.Element or FenderType.Arch;

    /// <summary>It lies on its side, and flattens into a band.</summary>
    public bool IsRoll => Type is FenderType.Cylindrical or FenderType.Foam or FenderType.Pneumatic;

    /// <summary>The deflection at which its type is usually rated; null for donuts and wheels, which have none.</summary>
    public double? UsualDeflection => Size * Type switch
    {
        FenderType.Cone => 0.72,
        FenderType.Cell => 0.525,
        FenderType.Element => 0.575,
        FenderType.Arch => 0.515,
        FenderType.Cylindrical => 0.5,
        FenderType.Foam or FenderType.Pneumatic => 0.6,
        _ => (double?)null,
    };

    public double Stroke => Deflection ?? Curve?.RatedShare * Size ?? UsualDeflection ?? double.NaN;
}
