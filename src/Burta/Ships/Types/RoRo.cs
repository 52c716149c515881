namespace Burta.Ships.Types;

internal enum VehicleKind { Car, Lorry, Trailer, ForkLift, RailWagon }

internal enum Tyre { Pneumatic, Solid, Steel }

/// <summary>The print of one tyre, in m: in the way that it rolls, along its axle, and clear of the next in its group.</summary>
internal sealed record TyrePrint(double Length, double Width, double? Gap);

/// <summary>A vehicle, known by its heaviest axle.</summary>
internal sealed record Vehicle
{
    public required string Name { get; init; }

    public required VehicleKind Kind { get; init; }

    /// <summary>In kN.</summary>
    public required double AxleLoad { get; init; }

    /// <summary>On the axle.</summary>
    public int Wheels { get; init; }

    /// <summary>How many wheels stand side by side: 2 for twin tyres.</summary>
    public int Group { get; init; }

    public Tyre Tyres { get; init; }

    public TyrePrint? Print { get; init; }

    /// <summary>Between the centres of neighbouring groups on the axle.</summary>
    public double? Track { get; init; }

    /// <summary>Clear, between the tyres of two vehicles abreast.</summary>
    public double? SideGap { get; init; }

    public double? AxleSpacing { get; init; }

    public int? Axles { get; init; }

    public bool IsHarbourOnly { get; init; }

    public bool IsOnRails => Kind == VehicleKind.RailWagon;

    public string Key(string key) => $"ro-ro.vehicles.{Name}.{key}";
}

/// <summary>Where vehicles go: the floor of a space, or the decks at a height, in every section that shows it.</summary>
internal sealed record VehicleDeck
{
    public required string Name { get; init; }

    public string? Space { get; init; }

    public double? Z { get; init; }

    public double? From { get; init; }

    public double? To { get; init; }

    public required IReadOnlyList<Vehicle> Vehicles { get; init; }

    /// <summary>The y of each rail.</summary>
    public IReadOnlyList<double>? Rails { get; init; }

    public bool IsMovable { get; init; }

    /// <summary>In t/m².</summary>
    public double? OwnMass { get; init; }

    public StiffenerConnection? Connection { get; init; }

    public Fitted<GrillageStresses> Grillage { get; init; }

    public bool IsForCars => Vehicles.All(vehicle => vehicle.Kind == VehicleKind.Car);

    public string Key(string key) => $"ro-ro.decks.{Name}.{key}";
}

/// <summary>The areas in shear where a stiffener meets a girder: of the joined parts, and of the welds' throats.</summary>
internal sealed record StiffenerConnection(Term Area, Term WeldArea);

/// <summary>The greatest stresses that an analysis has found in the girders of a car deck, and in its plating.</summary>
internal sealed record GrillageStresses(Term Normal, Term Shear, Term Compression);
