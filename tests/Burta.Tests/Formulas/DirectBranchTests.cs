namespace Burta.Tests.Formulas;

/// <summary>The branches of Hull chapter 14, worked from its text.</summary>
public class DirectBranchTests
{
    public static Rows Limits => new() {
        { "hull/14.5.3.1:sigma", "stress=through-thickness k=1.28 condition=sea", 128 },
        { "hull/14.5.3.1:tau", "platings=two k=1 condition=harbour", 110 },
        { "hull/14.5.3.2:sigma", "k=1 condition=harbour", 209 },
        { "hull/14.5.3.3:sigma", "k=1 condition=harbour", 220 },
        { "hull/14.7.3.3", "k=1 condition=harbour", 242 },
        { "hull/14.5.2.3", "sigmax=100 sigmay=-100 tau=0", 100 * Math.Sqrt(3) },
        { "hull/14.4.2.7:treatment", "h=1000 h0=349 c0=1.19", 0 },
        { "hull/14.4.2.7:treatment", "h=1000 h0=350 c0=1.19", 1 },
        { "hull/14.4.2.7:treatment", "h=1000 h0=200 c0=1.2", 2 },
        { "hull/14.4.2.7:treatment", "h=1000 h0=499 c0=1.99", 2 },
        { "hull/14.4.2.7:treatment", "h=1000 h0=500 c0=1", 3 },
        { "hull/14.4.2.7:treatment", "h=1000 h0=200 c0=2", 3 },
    };

    [Theory]
    [MemberData(nameof(Limits))]
    public void Formula_FollowsItsClause(string id, string inputs, double expected) => Rows.Evaluate(id, inputs).Is(expected);
}
