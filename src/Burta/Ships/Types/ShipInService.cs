namespace Burta.Ships.Types;

internal enum GaugedPart { Flange, Web, Shedder, Gusset }

/// <summary>One measured thickness, in mm.</summary>
/// <param name="Member">The member's path.</param>
/// <param name="Part">Of a corrugation.</param>
/// <param name="Corrugation">The user's name for it; empty where the readings stand for the whole bulkhead.</param>
/// <param name="Thickness">As gauged.</param>
internal sealed record Gauging(string Member, GaugedPart? Part, string Corrugation, double Thickness);

/// <summary>What a survey has found, and what PRS has granted.</summary>
internal sealed record ShipInService
{
    public const string Id = "in-service";

    public IReadOnlyList<Gauging> Gaugings { get; init; } = [];

    public double? ReducedDraught { get; init; }

    /// <summary>What PRS has accepted for floors and girders in place of 2 mm.</summary>
    public double? BottomWastage { get; init; }

    /// <summary>It was built to the flooding requirements for new ships.</summary>
    public bool IsBuiltForFlooding { get; init; }

    /// <summary>Under SOLAS XII/9.</summary>
    public bool IsExempt { get; init; }
}
