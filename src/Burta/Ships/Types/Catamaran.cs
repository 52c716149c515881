namespace Burta.Ships.Types;

internal sealed record Catamaran;
