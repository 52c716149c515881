using Burta.Geometry;

namespace Burta.Ships;

/// <summary>A girder under a deck, fore and aft or athwartships. Off the centre plane it stands for a pair.</summary>
internal sealed record DeckGirder
{
    public required string Name { get; init; }

    public required Extent X { get; init; }

    public required Extent Y { get; init; }

    public required double Z { get; init; }

    public required GirderSet Set { get; init; }

    public double? Breadth { get; init; }

    public bool IsLongitudinal => Y.Length == 0;

    public string Key => $"deck-girders.{Name}";
}

internal sealed record Pillar
{
    public required string Name { get; init; }

    public required double X { get; init; }

    public required double Y { get; init; }

    public required Extent Heights { get; init; }

    public required Strut Section { get; init; }

    public Steel? Steel { get; init; }

    /// <summary>Of the deck at its head, in m².</summary>
    public double? Area { get; init; }

    public bool AreEndsFixed { get; init; }

    public bool? HasBrackets { get; init; }

    public Fitted<Doubler> Doubler { get; init; }

    public string Key(string key) => $"pillars.{Name}.{key}";
}

internal sealed record Doubler(Term Thickness, Term Diameter);

internal sealed record Hatch
{
    public required string Name { get; init; }

    public required Extent Extent { get; init; }

    public required double Breadth { get; init; }

    public required double Z { get; init; }

    /// <summary>On its covers, in t/m².</summary>
    public double? Load { get; init; }

    public required Term Radius { get; init; }

    public required Term Ellipse { get; init; }

    public Fitted<CornerInsert> Insert { get; init; }

    public Fitted<HatchCoaming> Coaming { get; init; }

    public Fitted<Cantilevers> Cantilevers { get; init; }

    public CrossDeck? CrossDeck { get; init; }

    public string Key(string key) => $"hatches.{Name}.{key}";
}

internal sealed record CornerInsert(
    Term Thickness, Steel? Steel, Term Along, Term Across, Term ToButt, bool? HasIntermediatePlate);

internal sealed record HatchCoaming(Term Height, Term Thickness, Steel? Steel, Term Stiffener, Term StaySpacing);

internal sealed record Cantilevers(
    Profile Profile, Profile WebFrame, Steel? Steel, Term Spacing, Term TipDepth, CantileverCorner Corner);

/// <summary>Its sizes a and e are those of Hull figure 8.3.5.1. Without a radius it is knuckled.</summary>
internal sealed record CantileverCorner(Term A, Term E, Term Thickness, Term Radius, Term StiffenerSpacing, bool? IsStiffened);

/// <summary>The deck beside a large hatch's end, which holds the ship's sides apart.</summary>
internal sealed record CrossDeck(Term Force, Term Area, Term Thickness, Term FieldLength, Term FieldBreadth);

internal enum CoamingKind { Ventilator, Companionway, Skylight }

internal sealed record SmallCoaming(
    string Name,
    CoamingKind Kind,
    double X,
    double Z,
    Term Thickness,
    Term Size,
    Term Deck,
    Fitted<CoamingInsert> Insert,
    bool IsTiedIn);

internal sealed record CoamingInsert(Term Thickness, Term Size);

/// <summary>A platform for helicopters on wheels.</summary>
internal sealed record Helideck
{
    public required double X { get; init; }

    public required double Z { get; init; }

    public required Term Diameter { get; init; }

    public required Helicopter Helicopter { get; init; }

    public bool IsOverAccommodation { get; init; }

    public bool HasSnow { get; init; }

    public required Term Thickness { get; init; }

    public Steel? Steel { get; init; }

    public required Term Mass { get; init; }

    public required StiffenerSet Stiffeners { get; init; }

    public required GirderSet Girders { get; init; }

    public Fitted<HelideckPillars> Pillars { get; init; }
}

internal sealed record Helicopter(Term Mass, Term Rotor, double? Print, double? WheelShare);

internal sealed record HelideckPillars(Strut Section, Term Length);
