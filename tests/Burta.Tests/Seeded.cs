using CsCheck;

namespace Burta.Tests;

internal static class Seeded
{
    /// <summary>Runs a property on the same values every time. CsCheck's own seed fixes only the first of them.</summary>
    public static void Each<T>(Gen<T> values, int count, Action<T> property)
    {
        var random = new PCG(1, 2024);
        Assert.All(Enumerable.Range(0, count).Select(_ => values.Generate(random, null, out Size _)), property);
    }
}
