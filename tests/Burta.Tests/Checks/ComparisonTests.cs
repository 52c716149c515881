using Burta.Findings;
using Burta.Formulas;

namespace Burta.Tests.Checks;

public class ComparisonTests
{
    private readonly MemberFindings member = new("plate", "");

    // Hull 3.1.1.1 lets a plate fall 0.25 mm short.
    [Theory]
    [InlineData(10.25, Verdict.Pass)]
    [InlineData(10.26, Verdict.Fail)]
    public void Plate_MayFallShortByTheAllowance(double required, Verdict expected) =>
        Assert.Equal(expected, Only(Built(10).AsThickAs(required)).Verdict);

    [Fact]
    public void Plate_WithoutTheAllowance_FailsWithANote()
    {
        Finding finding = Only(Built(10).AsThickAs(10.1).WithoutAllowance());
        Assert.Equal(Verdict.Fail, finding.Verdict);
        Assert.Contains(finding.Notes, note => note.Contains("rounding allowance"));
    }

    [Fact]
    public void Requirement_ThatIsNotANumber_Fails() =>
        Assert.Equal(Verdict.Fail, Only(Built(10).AsThickAs(Maths.Sqrt(Built(-1)))).Verdict);

    [Theory]
    [InlineData(9, Verdict.Incomplete)]
    [InlineData(12, Verdict.Fail)]
    public void LowerBound_CanFailButNeverPass(double least, Verdict expected) =>
        Assert.Equal(expected, Only(Built(10).AsThickAs(Built(least).Lacking(Gap.Key("a key")))).Verdict);

    [Fact]
    public void Member_WithOnePlaceUnknown_DoesNotPassOnTheOthers()
    {
        member.Require("cwm/6.1", Quantity.Thickness, Built(10).AsThickAs(Term.Missing("a key")));
        Assert.Equal(Verdict.Incomplete, Only(Built(10).AsThickAs(8)).Verdict);
    }

    private static Term Built(double t) => Trace.On.Given(t, "t", Unit.Mm, "");

    private Finding Only(Comparison comparison)
    {
        member.Require("cwm/6.1", Quantity.Thickness, comparison);
        return Assert.Single(member.Findings);
    }
}
