namespace Burta.Tests.Formulas;

/// <summary>Both sides of each cap, floor and branch of Hull chapters 6 to 12, worked from the text of the clause.</summary>
public class StructureBranchTests
{
    public static Rows Bottom => new() {
        { "hull/6.1.2.2", "B=12", 0.76 },
        { "hull/6.1.2.2", "B=30", 1.5 },
        { "hull/6.1.2.2", "B=44", 2 },
        { "hull/6.2.4.2", "L0=200", 1.8 },
        { "hull/6.2.4.2", "L0=240", 1.9 },
        { "hull/table-6.2.6.4", "T=2 region=elsewhere", 6 },
        { "hull/table-6.2.6.4", "T=5.4 region=elsewhere", 5 },
        { "hull/table-6.2.6.4", "T=5.5 region=elsewhere", 4 },
        { "hull/table-6.2.6.4", "T=8.1 region=deep-tank", 3 },
        { "hull/table-6.2.6.4", "T=8.2 region=deep-tank", 2 },
        { "hull/6.2.10.3:l", "L0=89 h=1.2", 0.8 },
        { "hull/6.2.10.3:l", "L0=90 h=1.2", 1.2 },
        { "hull/6.2.11.1:z", "h=0.8", 0.5 },
        { "hull/6.2.11.1:z", "h=1.6", 0.8 },
        { "hull/6.3.1.1", "B=8 T=3", 650 },
        { "hull/6.3.1.1", "B=20 T=8", 1050 },
        { "hull/6.3.2.4", "L0=210", 1800 },
        { "hull/6.3.6.4:b", "t=8", 80 },
        { "hull/6.3.6.4:b", "t=10", 90 },
        { "hull/6.6.1:s", "B=48", 5 },
    };

    public static Rows Impact => new() {
        { "hull/6.7.2.1:ku", "s=0.6 l=3", 1 },
        { "hull/6.7.2.1:ku", "s=0.8 l=1", 0.81 },
        { "hull/6.7.2.1:ku", "s=1.2 l=1", 0.72 },
        { "hull/6.7.4.3-2", "lw=20 bw=10 L0=100 B=20", 0.025 },
        { "hull/6.7.5-1", "L0=64 Tbd=3.3", 0 },
        { "hull/6.7.5-1", "L0=64 Tbd=1.6", 1200 },
        { "hull/6.7.5:pux", "pu=100 x=5 L0=60", 0 },
        { "hull/6.7.5:pux", "pu=100 x=12 L0=60", 50 },
        { "hull/6.7.5:pux", "pu=100 x=25 L0=60", 100 },
        { "hull/6.7.5-2", "C1=5 C2=-100 Tbd=4 Bbd=5 L0=125 u=100 u1=20", 0 },
        { "hull/6.7.5-2", "C1=5 C2=400 Tbd=4 Bbd=9 L0=125 u=10 u1=20", 500 * 5.4 * 0.3 },
        { "hull/6.7.5:C1", "L0=125", 5 },
        { "hull/6.7.5:C1", "L0=322", 4 },
        { "hull/6.7.5:pured", "pu=20 h=2", 0 },
        { "hull/7.4.5-2", "Cw=8 h0=0", 1 },
        { "hull/7.4.5-2", "Cw=3 h0=8", 0 },
        { "hull/7.4.5-1", "c=1 alpha=45 v=0 beta=30 L0=300", 3.7 * 0.36 * 250 },
    };

    public static Rows Decks => new() {
        { "hull/table-8.3.5.4", "s=10 b=10", 0.1 },
        { "hull/table-8.3.5.4", "s=30 b=10", 0.5 },
        { "hull/table-8.3.5.4", "s=60 b=10", 0.9 },
        { "hull/table-8.3.5.4", "s=90 b=10", 1 },
        { "hull/8.4.1:sigma", "k=1 sigmac=200", 120 },
        { "hull/8.4.1:sigma", "k=1 sigmac=100", 80 },
        { "hull/8.5.2.1-1", "a=20 b=10 B1=14", 0.03 * 2.5 * 7.5 },
        { "hull/8.5.2.1-1", "a=5 b=10 B1=30", 0.03 * 2 * 15 },
        { "hull/8.5.2.2:R", "R1=0.3", 0.2 },
        { "hull/8.6.4.1", "d=100 reduced=false", 7 },
        { "hull/8.6.4.1", "d=900 reduced=true", 9 },
        { "hull/8.7.2.2", "dz=100", 6 },
        { "hull/8.7.2.3", "hs=400", 8 },
    };

    public static Rows Walls => new() {
        { "hull/table-9.2.1.2", "LF=65 machinery=aft", 3 },
        { "hull/table-9.2.1.2", "LF=65.1 machinery=aft", 4 },
        { "hull/table-9.2.1.2", "LF=225 machinery=elsewhere", 10 },
        { "hull/9.2.2.2:l1", "LF=240", 10 },
        { "hull/9.2.2.2:l2", "LF=60", 6 },
        { "hull/9.2.2.2:l2", "LF=150", 12 },
        { "hull/9.2.2.2:lr", "lb=2 LF=100", 1 },
        { "hull/9.2.2.2:lr", "lb=8 LF=100", 1.5 },
        { "hull/9.2.2.2:lr", "lb=8 LF=300", 3 },
        { "hull/9.4.1.3:t", "s2=0.35 s3=0.7", 7 },
        { "hull/9.4.1.3:t", "s2=0.7 s3=0.5", 10 },
        { "hull/9.4.1.3-3", "Wrequired=120 Wactual=100", 1 },
        { "hull/10.2.1.5", "lp=80", 1.4 },
        { "hull/10.3.3.1-1", "s=0.6", 6 },
        { "hull/10.3.3.2", "l=2 s=0.8", 15 },
        { "hull/10.5.5.1", "L0=200 s=1 bow=true deckcargo=false welded=true h=1.2", 432 },
        { "hull/10.5.5.1", "L0=200 s=1 bow=false deckcargo=false welded=true h=0.9", 256 },
    };

    public static Rows Ends => new() {
        { "hull/11.2.2.1:l", "L0=100", 215 },
        { "hull/11.2.2.1:l", "L0=120", 240 },
        { "hull/11.2.2.1-3", "L0=250", 100 },
        { "hull/11.2.2.2", "L0=20 T=1", 7 },
        { "hull/11.2.2.2", "L0=100 T=8.5", 14.5 * 1.2 },
        { "hull/11.2.3.3", "L0=300", 25 },
        { "hull/11.3.2.5:M2", "R1=1000 x=0.2 l50=2", 1000 },
        { "hull/11.3.2.5:M2", "R1=1000 x=3 l50=2", 2000 },
        { "hull/11.5.2.1-1", "n=1 s=0.2 p=100", 3.5 + 8.75 },
        { "hull/11.5.2.1-2", "n=1 s=0.35 p=4", 10 },
        { "hull/11.5.3:v", "v=12 ice=l3", 14 },
        { "hull/11.5.3:v", "v=18 ice=l1a", 18 },
        { "hull/11.6.1", "dc=200 sigma=39 k=1", 30 },
        { "hull/11.6.1", "dc=200 sigma=40 k=1", 60 },
        { "hull/12.2.6:tm", "M=20", 4 },
        { "hull/12.2.6:tm", "M=200", 1 },
        { "hull/12.2.6:tm", "M=201", 0 },
    };

    [Theory]
    [MemberData(nameof(Bottom))]
    [MemberData(nameof(Impact))]
    [MemberData(nameof(Decks))]
    [MemberData(nameof(Walls))]
    [MemberData(nameof(Ends))]
    public void Formula_FollowsItsClause(string id, string inputs, double expected) => Rows.Evaluate(id, inputs).Is(expected);

    [Theory]
    [InlineData("hull/table-9.2.1.2", "LF=226 machinery=aft", "agreed with PRS")]
    [InlineData("hull/9.4.1.3:t", "s2=0.3 s3=0.7", "under half as wide")]
    [InlineData("hull/11.5.2.1-4", "N=5000 A=5", "from 1000")]
    public void Formula_BeyondItsRange_IsLeftToPrs(string id, string inputs, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Rows.Evaluate(id, inputs)).Message);
}
