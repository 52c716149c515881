namespace Burta.Tests.Formulas;

/// <summary>Both sides of each cap, floor and branch of chapters 18 and 19, worked from the text of the clause.</summary>
public class CargoBranchTests
{
    public static Rows Containers => new()
    {
        { "hull/18.2.4:k", "steel=yp40", 1.47 },
        { "hull/18.2.4:k", "steel=yp47", 1.61 },
        { "hull/18.5.6:M", "container=forty-foot n=3", 91.44 },
        { "hull/18.5.7:PW", "container=forty-foot n=3", 105 },
        { "hull/table-18.5.2-2", "place=deck Mheavy=18", 16.2 },
        { "hull/table-18.5.2-2", "place=deck Mheavy=20", 17 },
        { "hull/table-18.5.2-2", "place=hold Mheavy=32", 17.6 },
        { "hull/table-18.6.4", "member=upper-deck t=50", 0 },
        { "hull/table-18.6.4", "member=upper-deck t=100", 1 },
        { "hull/table-18.6.4", "member=coaming-side t=80", 1 },
        { "hull/table-18.6.4", "member=coaming-side t=81", 2 },
        { "hull/table-18.6.5", "steel=yp36 t=85 option=a", 0 },
        { "hull/table-18.6.5", "steel=yp36 t=86 option=a", 1 },
        { "hull/table-18.6.5", "steel=yp40 t=50 option=a", 0 },
        { "hull/table-18.6.5", "steel=yp40 t=85 option=a", 1 },
        { "hull/table-18.6.5", "steel=yp40 t=86 option=b", 2 },
        { "hull/table-18.6.5", "steel=yp40 t=100 option=a", 3 },
        { "hull/table-18.6.5", "steel=yp47-flux-cored t=50 option=a", 0 },
        { "hull/table-18.6.5", "steel=yp47-flux-cored t=51 option=a", 3 },
        { "hull/table-18.6.5", "steel=yp47-electrogas t=51 option=b", 3 },
    };

    public static Rows Decks => new()
    {
        { "hull/table-19.4.2", "framing=longitudinal condition=harbour W=1 Wr=2", 0.975 },
        { "hull/table-19.4.2", "framing=transverse condition=harbour W=1 Wr=2", 0.885 },
        { "hull/table-19.4.2", "framing=transverse condition=sea W=1 Wr=2", 0.68 },
        { "hull/19.4.2:K1", "deck=other condition=harbour K0=0.64 x=0 L0=100", 1 },
        { "hull/19.4.2:K1", "deck=upper condition=sea K0=0.9 x=0 L0=100", 1.075 },
        { "hull/19.4.2:K1", "deck=upper condition=harbour K0=0.64 x=20 L0=100", 1.25 },
        { "hull/19.4.2:K1", "deck=upper condition=harbour K0=0.64 x=-30 L0=100", 1.125 },
        { "hull/19.4.2:K1", "deck=upper condition=sea K0=0.64 x=45 L0=100", 1.075 },
        { "hull/19.4.2:K3", "bs=0.4 b=0.2", 1 },
        { "hull/19.4.2:K3", "bs=0.6 b=0.2", 1.5 },
        { "hull/19.4.2:m", "prints=several b=0.2 s=0.8 K3=1 es=0.3", 5.85 / (1 - 0.1425 - 0.375) },
        { "hull/19.4.2:m", "prints=one b=1.7 s=0.5 K3=0 es=0", 12 },
        { "hull/19.4.3.1", "Q=47 l=2 m=5 K=0.8 Re=235 estimated=true", 115 },
        { "hull/19.4.3.1:m", "prints=one a=2 l=1 aS=0 K4=0 el=0", 29.47 - 2 * (23.65 - 17.5 + 3.88) },
        { "hull/19.4.3.1:m", "prints=one a=3.4 l=1 aS=0 K4=0 el=0", 12 },
        { "hull/19.4.3.1:K4", "aS=0.3 a=0.2", 0.5 },
        { "hull/19.4.3.1:K4", "aS=0.8 a=0.2", 2 },
        { "hull/table-19.4.3.1", "stiffener=longitudinal condition=sea W=1 Wr=4 x=0 L0=100", 0.7 },
        { "hull/table-19.4.3.1", "stiffener=longitudinal condition=harbour W=1 Wr=4 x=0 L0=100", 0.8 },
        { "hull/table-19.4.3.1", "stiffener=longitudinal condition=harbour W=1 Wr=1 x=-20 L0=100", 0.6 },
        { "hull/table-19.4.3.1", "stiffener=longitudinal condition=sea W=1 Wr=1 x=30 L0=100", 0.55 },
        { "hull/table-19.4.3.1", "stiffener=longitudinal condition=sea W=1 Wr=1 x=-41 L0=100", 0.7 },
        { "hull/table-19.4.3.1", "stiffener=transverse condition=sea W=1 Wr=1 x=0 L0=100", 0.7 },
        { "hull/19.4.3.4:m", "n1=1 el=1.8 l=3", 5.85 },
        { "hull/19.4.3.4:m", "n1=3 el=1 l=3", 11.7 },
        { "hull/19.5.2", "q1=0.15 q0=0.05", 0.25 },
        { "hull/19.5.3:m", "a=3 l=2", 8 },
        { "hull/19.5.4.3", "material=aluminium W=100 k=0.5 l=10", 1500 },
    };

    public static Rows Wheels => new()
    {
        { "hull/19.6.1.2:v", "n=2 v1=0.2 e=0.2", 0.6 },
        { "hull/19.6.1.2:v", "n=2 v1=0.2 e=0.21", 0.2 },
        { "hull/19.6.1.3:Kd", "condition=harbour vehicle=other wheel=solid Q0=49 av=5", 1.1 * 1.15 },
        { "hull/19.6.1.3:Kd", "condition=harbour vehicle=other wheel=steel Q0=50 av=5", 1.05 * 1.25 },
        { "hull/19.6.1.3:Kd", "condition=harbour vehicle=fork-lift wheel=pneumatic Q0=40 av=5", 1.03 },
        { "hull/19.6.1.3:Kd", "condition=sea vehicle=fork-lift wheel=steel Q0=40 av=9.807", 1.5 },
        { "hull/table-19.6.1.4", "vehicle=fork-lift tyre=pneumatic n=1", 800 },
        { "hull/table-19.6.1.4", "vehicle=fork-lift tyre=solid n=2", 1500 },
        { "hull/table-19.6.1.4", "vehicle=trailer tyre=pneumatic n=2", 800 },
        { "hull/table-19.6.1.4", "vehicle=trailer tyre=solid n=1", 1500 },
        { "hull/19.6.1.4-2", "Q0=100 n0=2", 0.185 },
        { "hull/19.6.1.4-3", "Q0=600 n0=4", 0.5 },
        { "hull/19.6.2:C", "C1=3", 1 },
        { "hull/19.6.2:C3", "el=0.4 a=0.2 C4=1.5", 1 },
        { "hull/19.6.2:C3", "el=0 a=0.2 C4=0", 1 },
        { "hull/19.6.2:s1", "prints=one b=0.7 bs=0 s=0.6", 0.6 },
        { "hull/19.6.2:s1", "prints=several b=0.4 bs=0.8 s=0.6", 0.6 },
        { "hull/19.6.3:Kp", "b=1 sp=0.5", 1.3 },
        { "hull/19.6.3:Kp", "b=1.6 sp=0.5", 1 },
        { "hull/19.6.3:s1", "prints=several b=0.2 bs=0.4 sp=0.6", 0.4 },
        { "hull/19.6.3:s1", "prints=one b=0.9 bs=0 sp=0.6", 0.6 },
        { "hull/19.6.3:l1", "prints=several a=0.2 aS=0.4 l=2", 0.4 },
        { "hull/19.6.3:l1", "prints=one a=0.9 aS=0 l=0.7", 0.7 },
        { "hull/19.6.4:C", "condition=harbour av=5", 1.1 },
    };

    [Theory]
    [MemberData(nameof(Containers))]
    [MemberData(nameof(Decks))]
    [MemberData(nameof(Wheels))]
    public void Formula_GivesWhatItsClauseDoes(string id, string inputs, double expected) =>
        Rows.Evaluate(id, inputs).Is(expected);

    [Theory]
    [InlineData("hull/table-18.6.5", "steel=yp40 t=101 option=a")]
    [InlineData("hull/table-18.6.4", "member=upper-deck t=101")]
    [InlineData("hull/table-19.6.1.4", "vehicle=lorry tyre=solid n=1")]
    [InlineData("hull/19.4.3.4:m", "n1=2 el=3.2 l=3")]
    [InlineData("hull/19.4.2:m", "prints=several b=0.2 s=0.5 K3=1 es=0.5")]
    public void Formula_BeyondItsClause_HasNoValue(string id, string inputs) =>
        Assert.Throws<ArgumentException>(() => Rows.Evaluate(id, inputs));
}
