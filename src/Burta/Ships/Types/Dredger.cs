namespace Burta.Ships.Types;

/// <summary>What a dredger or hopper barge has beside its spaces. Each list names loading conditions.</summary>
internal sealed record Dredger(
    Fitted<Spoil> Spoil, IReadOnlyList<string>? Transit, IReadOnlyList<string>? Dredging, IReadOnlyList<string>? Discharge);

internal sealed record Spoil(bool IsAbrasive);
