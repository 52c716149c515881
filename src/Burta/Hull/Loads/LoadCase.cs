namespace Burta.Hull.Loads;

internal enum LoadKind
{
    Sea,

    /// <summary>Cargo, stores or ballast.</summary>
    Internal,

    /// <summary>A flooded compartment, under which a watertight bulkhead may yield.</summary>
    Flooding,
}

/// <summary>A pressure that acts alone (16.1.3.1), as it varies over a member.</summary>
internal sealed record LoadCase(LoadKind Kind, Func<Site, Term> At)
{
    public static LoadCase Unknown(Gap gap) => new(LoadKind.Internal, _ => Term.Unknown(gap));
}
