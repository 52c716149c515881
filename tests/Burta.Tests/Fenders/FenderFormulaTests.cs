using Burta.Tests.Formulas;
using static System.Math;

namespace Burta.Tests.Fenders;

/// <summary>The manual's worked examples, and both sides of each branch of its formulas.</summary>
public class FenderFormulaTests
{
    public static Rows Branches => new()
    {
        { "added-mass-pianc", "KC=0.5 D=10", 1.8 },
        { "added-mass-pianc", "KC=3 D=10", 1.65 },
        { "added-mass-pianc", "KC=7 D=10", 1.5 },
        { "part-load-block", "ship=other CB=0.7 D=6 DL=10", 0.7 },
        { "part-load-block", "ship=other CB=0.7 D=5.9 DL=10", 0.63 },
        { "part-load-block", "ship=other CB=0.75 D=5 DL=10", 0.75 },
        { "part-load-block", "ship=bulk-carrier CB=0.7 D=5 DL=10", 0.7 },
        { "berth-configuration", "structure=solid method=ueda KC=5 D=10 alpha=5", 0.8 },
        { "berth-configuration", "structure=solid method=ueda KC=5.1 D=10 alpha=5", 0.9 },
        { "berth-configuration", "structure=solid method=ueda KC=5 D=10 alpha=5.1", 1 },
        { "berth-configuration", "structure=solid method=pianc KC=1 D=10 alpha=0", 1 },
        { "berth-configuration", "structure=partly-closed method=vasco-costa KC=5 D=10 alpha=0", 0.9 },
        { "berth-configuration", "structure=partly-closed method=vasco-costa KC=6 D=10 alpha=0", 1 },
        { "berth-configuration", "structure=open method=ueda KC=1 D=10 alpha=0", 1 },
        { "softness", "delta=0.149", 0.9 },
        { "softness", "delta=0.15", 1 },
        { "velocity", "MD=1000 curve=e", 0.865 },
        { "velocity", "MD=500000 curve=d", 0.09 },
        { "velocity", "MD=16000 curve=a", 0.082 * Pow(16 / 15.0, Log(0.082 / 0.094) / Log(1.5)) },
        { "velocity", "MD=20000 curve=a", 0.08 },
        { "no-tugs", "vB=0.1 conditions=favourable", 0.3 },
        { "no-tugs", "vB=0.1 conditions=unfavourable", 0.23 },
        { "safety-factor", "ship=bulk-carrier size=largest", 1.25 },
        { "safety-factor", "ship=container size=largest", 1.5 },
        { "safety-factor", "ship=container size=between", 2 },
        { "safety-factor", "ship=general-cargo size=largest", 1.75 },
        { "safety-factor", "ship=gas-carrier size=largest", 2 },
        { "sts-velocity", "size=9999 sea=moderate", 0.4 },
        { "sts-velocity", "size=10000 sea=moderate", 0.325 },
        { "sts-velocity", "size=50000 sea=rough", 0.4 },
        { "sts-velocity", "size=100000 sea=rough", 0.3 },
        { "sts-velocity", "size=100001 sea=calm", 0.15 },
        { "tolerance", "type=extruded quantity=energy", 0.8 },
        { "tolerance", "type=pneumatic quantity=energy", 1 },
        { "tolerance", "type=pneumatic quantity=reaction", 1.1 },
        { "minimum-energy", "ERPD=100 fTOL=1 fANG=1.05 fTEMP=1 fVEL=1", 100 },
        { "maximum-reaction", "RRPD=100 fTOL=1 fANG=1.05 fTEMP=1 fVEL=1", 105 },
        { "velocity-factor", "compound=blend t=25", 1.03 },
        { "foam-cycles", "grade=shc n=1", 1.54 },
        { "foam-cycles", "grade=hc n=31.6227766", 0.87 },
        { "foam-cycles", "grade=lr n=5000", 0.88 },
        { "angle-factor-compound", "thetah=45 thetav=45", 60 },
        { "bow-radius-length", "CB=0.59 LOA=100", 30 },
        { "bow-radius-length", "CB=0.6 LOA=100", 25 },
        { "bow-radius-length", "CB=0.8 LOA=100", 20 },
        { "spacing", "RB=100 h=0.2 C=0.3", 0 },
        { "multiple-contact", "delta0=0.1 RB=100 s=20", 0 },
        { "pressure-distribution", "HP=100 H=6 e=1", 200 },
        { "pressure-distribution", "HP=100 H=6 e=2", 400 },
        { "panel-bending-moment", "contact=flat-hull RF=100 a=2 b=1", 80 },
        { "panel-bending-moment", "contact=flat-hull RF=100 a=0 b=4", 100 },
        { "panel-bending-shear", "contact=flat-hull RF=100 a=0.5 b=4", 80 },
        { "hull-pressure:plating", "t=2 C=2 s=0.6 Re=235", 0 },
        { "test-pass", "RTest=110 ETest=90 RRPD=100 ERPD=100", 1 },
        { "test-pass", "RTest=110.1 ETest=90 RRPD=100 ERPD=100", 0 },
        { "test-pass", "RTest=110 ETest=89.9 RRPD=100 ERPD=100", 0 },
        { "test-sampling", "N=31 failures=0", 4 },
        { "test-sampling", "N=31 failures=1", 7 },
        { "test-sampling", "N=31 failures=2", 31 },
    };

    [Theory]
    [MemberData(nameof(Branches))]
    public void Formula_FollowsTheManual(string id, string inputs, double expected) =>
        Rows.Evaluate($"fender/{id}", inputs).Is(expected);

    /// <summary>The tolerance is that of the print, which rounds each step. docs/validation.md sets these out.</summary>
    [Theory]
    [InlineData("block-coefficient", "MD=125000 LBP=236 B=43 DL=15.1 rho=1.025", 0.796, 0.0005)]
    [InlineData("eccentricity-gyration", "CB=0.796 LBP=236", 61.7, 0.05)]
    [InlineData("eccentricity-arm", "LBP=236 x=78.667 B=43", 44.8, 0.05)]
    [InlineData("eccentricity-angle", "alpha=5 B=43 R=44.8", 56.3, 0.05)]
    [InlineData("eccentricity", "K=61.7 R=44.8 gamma=56.3", 0.761, 0.0005)]
    [InlineData("minimum-energy", "ERPD=501 fTOL=0.9 fANG=1 fTEMP=1 fVEL=1", 451, 0.5)]
    [InlineData("maximum-reaction", "RRPD=955 fTOL=1.1 fANG=1 fTEMP=1 fVEL=1", 1051, 0.51)]
    [InlineData("efficiency", "ELET=451 RHET=1051", 0.43, 0.005)]
    [InlineData("efficiency", "ELET=455 RHET=1948", 0.23, 0.005)]
    [InlineData("efficiency", "ELET=459 RHET=1156", 0.40, 0.005)]
    [InlineData("risk-return-period", "n=12 speed=100 angle=40 tide=18.5", 6167, 0.5)]
    [InlineData("risk", "Y=333 N=25", 7.2, 0.05)]
    [InlineData("risk", "Y=6167 N=25", 0.4, 0.05)]
    [InlineData("lock-velocity", "V=1 alpha=10 theta=5", 0.26, 0.005)]
    [InlineData("chain-sag", "S=2000 a=1960", 170, 5)]
    public void Formula_GivesTheManualsWorkedExample(string id, string inputs, double printed, double tolerance) =>
        Assert.Equal(printed, Rows.Evaluate($"fender/{id}", inputs), tolerance);

    [Theory]
    [InlineData("velocity", "MD=999 curve=a")]
    [InlineData("velocity", "MD=500001 curve=e")]
    [InlineData("temperature-factor", "compound=natural T=-31")]
    [InlineData("velocity-factor", "compound=natural t=0.9")]
    [InlineData("angle-factor-cone", "theta=20.1")]
    [InlineData("pressure-distribution", "HP=100 H=6 e=3")]
    public void Table_IsNeverExtrapolated(string id, string inputs) =>
        Assert.Contains("outside", Assert.Throws<ArgumentException>(() => Rows.Evaluate($"fender/{id}", inputs)).Message);

    [Fact]
    public void Capacities_UndoTheFormulasOfPublication20P()
    {
        double t = Rows.Evaluate("cwm/6.1", "s=0.6 p=250 Re=235 C=2");
        Rows.Evaluate("fender/hull-pressure:plating", FormattableString.Invariant($"t={t} C=2 s=0.6 Re=235")).Is(250);
        double w = Rows.Evaluate("cwm/5.1-1", "K=7.2 p=250 s=0.6 l=3 Re=235");
        Rows.Evaluate("fender/hull-pressure:frame", FormattableString.Invariant($"W={w} Re=235 K=7.2 l=3 b=1.5"))
            .Is(250 * 0.6 * 1.5);
    }
}
