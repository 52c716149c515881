using Burta.Formulas;
using Burta.Mooring;
using CsCheck;

namespace Burta.Tests.Formulas;

public class TermTests
{
    [Fact]
    public void Formula_GivesTheSameWithAndWithoutWorking() =>
        Seeded.Each(Gen.Select(Gen.Double[0.2, 1], Gen.Double[10, 600]), 100, at =>
            Assert.Equal(Plating(Trace.On, at.Item1, at.Item2).Value, Plating(Trace.Off, at.Item1, at.Item2).Value));

    [Fact]
    public void Formula_WithoutWorking_AllocatesNothing()
    {
        Plating(Trace.Off, 0.6, 200);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Term t = Plating(Trace.Off, 0.6, 200);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.True(t.IsUntraced);
    }

    [Fact]
    public void Arithmetic_WithMissingData_NamesTheKey()
    {
        Term sum = Maths.Max(2 * Term.Missing("ship.speed"), 1) + Trace.On.Given(3, "a", Unit.M, "");
        Assert.False(sum.IsKnown);
        Assert.Equal([Gap.Key("ship.speed")], Working.Gaps(sum));
    }

    [Fact]
    public void Greatest_WithMissingData_KeepsTheOtherAsALowerBound()
    {
        Term greatest = Maths.Greatest(Term.Missing("ship.speed"), 4);
        Assert.Equal(4, greatest.Value);
        Assert.True(greatest.HasGaps);
    }

    private static Term Plating(Trace trace, double s, double p) => MooringFormulas.PlatingThickness(
        trace.Given(s, "s", Unit.M, ""), trace.Given(p, "p", Unit.KPa, ""), 235, 2);
}
