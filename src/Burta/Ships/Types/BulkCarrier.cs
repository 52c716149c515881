namespace Burta.Ships.Types;

/// <summary>What a bulk carrier is built as. The Common Structural Rules cover the ordinary one only.</summary>
internal enum BulkCarrierKind { Ordinary, Ore, OreOil, OreBulkOil, SelfUnloading, Special }

internal enum AssignedFreeboard { TypeB, Reduced }

internal enum BulkCargoKind { Bulk, Packed, SteelProducts }

internal enum BallastState { Light, Heavy }

internal sealed record BulkCargo(string Name, BulkCargoKind Kind, double Density, double? Repose, double? Permeability)
{
    public bool IsLoose => Kind == BulkCargoKind.Bulk;
}

/// <summary>What a loading condition of the same name leaves unsaid; or, with its own masses, a condition in itself.</summary>
internal sealed record BulkCondition(string Name)
{
    public string? Cargo { get; init; }

    /// <summary>The holds that carry another cargo.</summary>
    public IReadOnlyList<(string Hold, string Cargo)> CargoIn { get; init; } = [];

    public IReadOnlyList<(string Hold, double Mass)>? Masses { get; init; }

    /// <summary>A stage between the ports at which a homogeneous cargo is worked.</summary>
    public bool IsMultiport { get; init; }

    public double? Deadweight { get; init; }

    public BallastState? Ballast { get; init; }

    public (double Aft, double Forward)? Draughts { get; init; }
}

/// <summary>What the sections through a hold do not show.</summary>
internal sealed record BulkHold(string Name)
{
    /// <summary>The volume under each height, ascending.</summary>
    public IReadOnlyList<(double Z, double Volume)>? Capacity { get; init; }

    public bool TakesBallast { get; init; }

    public int? Floors { get; init; }

    /// <summary>Across the ship, between the outermost openings of a floor, in m.</summary>
    public double? BetweenOpenings { get; init; }

    /// <summary>The height of the largest opening in a girder's end bay, in mm.</summary>
    public double? GirderOpenings { get; init; }

    public bool AreOpeningsReinforced { get; init; }

    /// <summary>The girders that reach only one of its bulkheads.</summary>
    public Fitted<IReadOnlyList<string>> PartialGirders { get; init; }

    public FrameWelds? FrameWelds { get; init; }

    /// <summary>Of the frames' lower ends with their brackets, where it is not the frames' own.</summary>
    public Steel? FrameFeet { get; init; }
}

internal sealed record FrameWelds(Term Ends, Term Middle);

internal sealed record LowerStool(Term TopWidth, Term BaseWidth, Term Plate, Steel? Steel, Term Projection, double TopSlope);

internal sealed record UpperStool(bool IsRectangular, Term TopWidth, Term Plate, Steel? Steel);

/// <summary>Shedder or gusset plates at the foot of the corrugations. A gusset has a width, and a shedder a slope.</summary>
internal sealed record FootPlates(Term Height, Term Thickness, Steel? Steel, bool IsInLine)
{
    public Term Width { get; init; }

    public double Slope { get; init; }
}

/// <summary>What a corrugated bulkhead of the same name has beside its strakes.</summary>
internal sealed record HoldBulkhead(string Name)
{
    public double? Span { get; init; }

    /// <summary>By strake, where a built-up corrugation's flanges are thicker than the strake says.</summary>
    public IReadOnlyList<(string Strake, double Thickness)> Flanges { get; init; } = [];

    public IReadOnlyList<(string Strake, double Thickness)> Webs { get; init; } = [];

    public LowerStool? LowerStool { get; init; }

    public UpperStool? UpperStool { get; init; }

    public bool? HasWebBrackets { get; init; }

    public Fitted<FootPlates> Shedders { get; init; }

    public Fitted<FootPlates> Gussets { get; init; }

    public bool? HasMidSpanShedders { get; init; }

    public bool HasDoublingStrips { get; init; }

    public string Key(string key) => $"{BulkCarrier.Id}.bulkheads.{Name}.{key}";
}

/// <summary>The greatest still-water loads at an x with any one hold flooded, as magnitudes in kNm and kN.</summary>
internal sealed record FloodedLoads(double X, double Hogging, double Sagging, double Shear);

/// <summary>The corrosion additions of hold plating that PRS has agreed, in mm.</summary>
internal sealed record HoldCorrosion(Term Lowest, Term Other);

internal sealed record Breakwater(Term Height, Term Distance);

/// <summary>What chapter 20 needs beyond the basic description of a ship.</summary>
internal sealed record BulkCarrier
{
    public const string Id = "bulk-carrier";

    /// <summary>Stands for the key where the file leaves it out.</summary>
    public static BulkCarrier Silent { get; } = new();

    public BulkCarrierKind Kind { get; init; }

    public DateOnly? Contract { get; init; }

    public DateOnly? Keel { get; init; }

    public double? Deadweight { get; init; }

    public AssignedFreeboard? Freeboard { get; init; }

    public double? PropellerAxis { get; init; }

    /// <summary>False where a self-unloader's gear lets water pass from hold to hold.</summary>
    public bool? IsUnloaderWatertight { get; init; }

    public IReadOnlyList<BulkCargo> Cargoes { get; init; } = [];

    public IReadOnlyList<BulkCondition> Conditions { get; init; } = [];

    public IReadOnlyList<BulkHold> Holds { get; init; } = [];

    public IReadOnlyList<HoldBulkhead> Bulkheads { get; init; } = [];

    public IReadOnlyList<FloodedLoads>? FloodedLoads { get; init; }

    public double? FloodedBuckling { get; init; }

    public HoldCorrosion? Corrosion { get; init; }

    public Fitted<Breakwater> Breakwater { get; init; }

    /// <summary>The least clear width past pipes and ladders in a double side, in mm.</summary>
    public double? Passage { get; init; }

    public static string Key(string key) => $"{Id}.{key}";
}

/// <summary>What a dry cargo ship has, to carry bulk cargo at times.</summary>
internal sealed record OccasionalBulkOutfit(
    AssignedFreeboard? Freeboard, bool? HasLoadingInstrument, bool? IsCoated, bool? HasWaterAlarms, double? Passage)
{
    public const string Id = "occasional-bulk";
}
