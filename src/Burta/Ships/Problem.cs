namespace Burta.Ships;

/// <summary>Something impossible in a ship's description, with the keys that lead to it.</summary>
internal sealed record Problem(string Message, params string[] Path);
