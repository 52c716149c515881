using static System.Math;

namespace Burta.Tests.Formulas;

/// <summary>Both sides of each cap, floor and branch, worked from the text of the clause.</summary>
public class BranchTests
{
    private const double RhoG = 1.025 * 9.807;

    public static Rows Mooring => new()
    {
        { "cwm/table-2.1", "seaState=3", 0.8 },
        { "cwm/table-2.1", "seaState=4", 0.8 },
        { "cwm/table-2.1", "seaState=6", 2.0 },
        { "cwm/table-3.1-1", "D=2000 seaState=4", 1.00 },
        { "cwm/table-3.1-1", "D=2000 seaState=5", 1.15 },
        { "cwm/table-3.1-1", "D=2001 seaState=4", 0.82 },
        { "cwm/table-3.1-1", "D=2001 seaState=6", 1.16 },
        { "cwm/table-3.1-2", "zone=e1", 1.1 },
        { "cwm/table-3.1-2", "zone=e3", 0.8 },
        { "cwm/3.1", "a1=1 a2=1 D=300", 190 },
        { "cwm/3.1", "a1=1 a2=1 D=1464", 241 },
        { "cwm/3.1", "a1=1 a2=1 D=7464", 190 + 51 * Sqrt(7) },
        { "cwm/3.1", "a1=1 a2=1 D=9000", 190 + 51 * Sqrt(7.036) },
        { "cwm/4.1:s", "s=0.7", 2.1 },
        { "cwm/4.1:s", "s=0.9", 2.4 },
        { "cwm/5.1-1", "K=7.2 p=235 s=0.5 l=1.2 Re=235", 36 * 1.5 },
        { "cwm/5.1-1", "K=7.2 p=235 s=0.5 l=1.6 Re=235", 36 * 1.7 },
        { "cwm/table-5.1", "stringers=0 ratio=1 l=3 s=0.6", 1 },
        { "cwm/table-5.1", "stringers=1 ratio=0.74 l=3 s=0.6", 1 },
        { "cwm/table-5.1", "stringers=1 ratio=0.75 l=3 s=0.6", 1 + 0.017 * 5 },
        { "cwm/table-5.1", "stringers=1 ratio=0.875 l=3 s=0.6", 1 + 0.0255 * 5 },
        { "cwm/table-5.1", "stringers=3 ratio=1.4 l=3 s=0.6", 1.1 + 0.034 * 5 },
        { "cwm/5.1:K2", "stringers=0", 1 },
        { "cwm/5.1:K2", "stringers=1", 1.12 },
        { "cwm/5.1:K2", "stringers=3", 1.15 },
        { "cwm/5.1-3", "f=0 f1=0 l=3", 1 },
        { "cwm/5.2-1", "W0=100 W1=74", 100 },
        { "cwm/5.2-1", "W0=100 W1=75", 62.5 },
        { "cwm/5.2-1", "W0=100 W1=250", 0 },
        { "cwm/6.1", "s=0.5 p=60 Re=235 C=2", 2 },
        { "cwm/6.1", "s=0.5 p=235 Re=235 C=3", 11 * Sqrt(0.734) + 3 },
        { "cwm/7:s", "L0=60", 600 },
        { "cwm/7:s", "L0=115", 700 },
        { "cwm/7:s", "L0=170", 800 },
        { "cwm/9:angle", "L0=60", 15 },
        { "cwm/9:angle", "L0=115", 7.5 },
        { "cwm/9:angle", "L0=170", 0 },
    };

    public static Rows Fishing => new()
    {
        { "hull/22.2.2.1:t", "tbasic=7 member=bounding-bulkhead", 8 },
        { "hull/22.2.2.1:t", "tbasic=7 member=bulkhead-between-salt-holds", 9 },
        { "hull/22.2.2.2:t", "tbasic=7 member=bottom-shell", 8 },
        { "hull/22.2.2.2:t", "tbasic=7 member=floor", 8.5 },
        { "hull/22.3.2.4:p", "b=4 psea=20", 26 },
        { "hull/22.3.2.4:p", "b=4 psea=30", 30 },
        { "hull/table-22.3.3.1:K0", "ship=special-purpose zone=wall-elsewhere", 27.4 },
        { "hull/table-22.3.3.1:K0", "ship=whale-factory zone=wall-elsewhere", 32.4 },
        { "hull/table-22.3.3.1:tk1", "ship=fishing-vessel zone=upper-rounding", 9.5 },
        { "hull/table-22.3.3.1:tk1", "ship=special-purpose zone=upper-rounding", 5.5 },
        { "hull/table-22.3.3.1:tk1", "ship=whale-factory zone=wall-rope-friction", 10 },
        { "hull/table-22.3.3.1:tk1", "ship=whale-factory zone=wall-elsewhere", 5.5 },
        { "hull/22.3.3.3:tk1", "zone=lower-rounding protection=devices", 10 },
        { "hull/22.3.3.3:tk1", "zone=lower-rounding protection=doublers", 5.5 },
        { "hull/22.3.3.3:tk1", "zone=upper-rounding protection=devices", 5.5 },
        { "hull/22.3.5.1:width", "b=2", 1 },
        { "hull/22.3.5.1:width", "b=3", 1.2 },
        { "hull/22.3.6", "l=2 k=1 s=0.6", 2.1 / 2.6 * 85 },
        { "hull/22.3.6", "l=4 k=1 s=0.6", 3.5 / 4 * 85 },
        { "hull/22.3.6", "l=4 k=1 s=0.25", 0 },
        { "hull/22.4.1.1:t", "tbasic=7 member=bulwark", 9 },
        { "hull/22.4.1.1:t", "tbasic=7 member=deck-stringer", 10 },
    };

    public static Rows Loads => new()
    {
        { "hull/17.2.2", "L0=89", 0.0856 * 89 },
        { "hull/17.2.2", "L0=200", 9.75 },
        { "hull/17.2.2", "L0=320", 10.75 },
        { "hull/17.2.2", "L0=500", 9.75 },
        { "hull/16.1.4:p0", "space=tank pv=0", 25 },
        { "hull/16.1.4:p0", "space=ballast-hold pv=0", 15 },
        { "hull/16.1.4:p0", "space=tank pv=40", 40 },
        { "hull/16.2.2.1-3", "x=-15 L0=100", 40 },
        { "hull/16.2.2.1-3", "x=5 L0=100", 54 },
        { "hull/16.2.2.2-2", "SA=6 z=8 Ts=5", RhoG * 3 },
        { "hull/16.2.2.2-2", "SA=4 z=8 Ts=5", RhoG * 2 },
        { "hull/16.2.2.4-2", "av=0 SA=4 z=8 Ts=5", RhoG },
        { "hull/16.2.2.5", "Tm=3 z=1", RhoG * 2 },
        { "hull/16.2.2.5", "Tm=3 z=4", 0 },
        { "hull/16.2.3.3", "SA=3 z=8 Ts=5", RhoG / 2 },
        { "hull/16.2.3.3", "SA=7 z=8 Ts=5", RhoG * 2 },
        { "hull/16.3.2:p", "p6=1 p7=2 p8=3 p9=4 p10=5 length=15 breadth=8 L0=100 B=20", 3 },
        { "hull/16.3.2:p", "p6=1 p7=2 p8=3 p9=4 p10=5 length=16 breadth=8 L0=100 B=20", 5 },
        { "hull/16.3.2:p", "p6=1 p7=2 p8=3 p9=6 p10=5 length=15 breadth=9 L0=100 B=20", 6 },
        { "hull/16.4.1.2:qmin", "deck=freeboard L0=80", 1 },
        { "hull/16.4.1.2:qmin", "deck=freeboard L0=125", 1.375 },
        { "hull/16.4.1.2:qmin", "deck=superstructure L0=200", 1.3 },
        { "hull/16.4.2.1:K", "alpha=90 gamma=30 cargo=light", Pow(Tan(35 * PI / 180), 2) },
        { "hull/16.4.2.1:K", "alpha=90 gamma=10 cargo=light", Pow(Tan(40 * PI / 180), 2) },
        { "hull/16.4.2.2", "Mc=600 Vh=1000", 0.7 },
        { "hull/16.4.2.2", "Mc=900 Vh=1000", 0.9 },
    };

    public static Rows Scantlings => new()
    {
        { "hull/table-2.2.1.2", "Re=390 fatigue=false", 1.47 },
        { "hull/table-2.2.1.2", "Re=390 fatigue=true", 1.52 },
        { "hull/2.5.3-1", "tw=0.75 horizontal=false", 1.5 },
        { "hull/2.5.3-1", "tw=0.75 horizontal=true", 2 },
        { "hull/3.2.2.2:be", "l=2.4 s1=0.6 s2=0.6", 0.4 },
        { "hull/3.2.2.2:be", "l=4.8 s1=0.6 s2=0.8", 0.7 },
        { "hull/table-3.2.2.3", "lz=4 b=2 n=2", 0.40 },
        { "hull/table-3.2.2.3", "lz=4 b=2 n=9", 0.62 },
        { "hull/table-3.2.2.3", "lz=20 b=2 n=6", 1 },
        { "hull/3.2.4:W", "W0=100 alpha=15", 100 },
        { "hull/3.2.4:W", "W0=100 alpha=60", 50 },
        { "hull/6.5.3.4:T1", "T=3 H=5", 3.25 },
        { "hull/6.5.3.4:T1", "T=4 H=5", 4 },
        { "hull/6.5.3.4:t", "h=500 tb=10", 8.5 },
        { "hull/6.5.3.4:t", "h=900 tb=10", 10 },
        { "hull/6.5.3.6", "L0=12 end=true", 5 },
        { "hull/6.5.3.6", "L0=50 end=true", 7 },
        { "hull/6.5.4.1:b", "l=1", 75 },
        { "hull/6.5.4.1:b", "l=2", 100 },
        { "hull/7.3.1.2:z", "T=8", 10.3 },
        { "hull/7.3.1.2:z", "T=12", 15 },
        { "hull/7.3.2.1", "L0=100", 1300 },
        { "hull/7.3.2.1", "L0=250", 1800 },
        { "hull/7.3.2.2", "t1=10 t2=14", 12 },
        { "hull/7.3.2.2", "t1=10 t2=8", 10 },
        { "hull/7.3.5.4", "L0=60 l=4", 480 },
        { "hull/7.3.5.4", "L0=140 l=4", 800 },
        { "hull/7.3.5.5:k1", "A=2", 1 },
        { "hull/7.3.5.5:k1", "A=3.6", 1.5 },
        { "hull/10.5.2.1:t", "L0=15 ts=9", 3 },
        { "hull/10.5.2.1:t", "L0=60 ts=9", 5.65 },
        { "hull/10.5.2.1:t", "L0=100 ts=9", 6.5 },
        { "hull/10.5.2.1:t", "L0=100 ts=6", 6 },
        { "hull/10.5.2.1:t", "L0=200 ts=12", 8 },
        { "hull/10.5.2.2:t", "h=1.4 hr=1 t1=5 ts=7", 6 },
        { "hull/10.5.2.2:t", "h=2.2 hr=1 t1=5 ts=7", 7 },
        { "hull/13.1.2:L1", "L0=300", 250 },
        { "hull/13.2.1", "t0=5 k1=0.02 L1=220 k=1 tk=1 peak=true", 9.6 },
        { "hull/13.2.1", "t0=5 k1=0.02 L1=220 k=1 tk=1 peak=false", 10.4 },
        { "hull/13.2.2:k1", "member=centre-girder z=2", 0.04 },
        { "hull/13.2.2:k1", "member=centre-girder z=2.1", 0.02 },
        { "hull/13.2.3.1:k1", "z=9.6 T=5 sternframe=false", 0.04 },
        { "hull/13.2.3.1:k1", "z=12 T=5 sternframe=false", 0.03 },
        { "hull/13.2.3.1:k1", "z=30 T=5 sternframe=false", 0.01 },
        { "hull/13.4.2.1-2", "s=0.6 l=1.2", 0.865 * 0.865 },
        { "hull/13.4.2.1-2", "s=0.6 l=6", 0.88 },
        { "hull/table-13.4.2.2:bottom", "plating=bottom framing=transverse k=1 f=0.1", 160 },
        { "hull/table-13.4.2.2:bottom", "plating=bottom framing=transverse k=1 f=0.5", 115 },
        { "hull/table-13.4.2.2:bottom", "plating=inner-bottom framing=transverse k=1 f=0.5", 140 },
        { "hull/table-13.4.2.2:bottom", "plating=inner-bottom framing=transverse k=1 f=1", 90 },
        { "hull/table-13.4.2.2:deck", "framing=transverse k=1 f=0.2", 120 },
        { "hull/table-13.4.2.2:deck", "framing=transverse k=1 f=1", 55 },
        { "hull/13.4.2.2:sigma", "sigmamid=120 k=1 x=-20 L0=100 flooded=false", 120 },
        { "hull/13.4.2.2:sigma", "sigmamid=120 k=1 x=30 L0=100 flooded=false", 140 },
        { "hull/13.4.2.2:sigma", "sigmamid=120 k=1 x=45 L0=100 flooded=false", 160 },
        { "hull/13.5.2.1", "l=1 s=0.5 p=20 m=10 sigma=160", 15 },
        { "hull/13.5.2.1", "l=2 s=0.5 p=20 m=10 sigma=160", 25 },
        { "hull/table-13.5.2.1:deck", "k=1 f=0.2", 160 },
        { "hull/table-13.5.2.1:deck", "k=1 f=1", 95 },
        { "hull/table-13.5.2.1:side", "member=side-single-deck-ship k=1 f=0.2 zalpha=1 zn=2", 130 },
        { "hull/13.6.2.1-2", "k=1 f=1 zalpha=0 zn=4", 60 },
        { "hull/13.6.2.1-2", "k=1 f=1 zalpha=4 zn=4", 160 },
    };

    public static Rows HullGirder => new()
    {
        { "hull/13.1.2", "Ms=100 Mso=400 Mw=800 W1=5700", 1 },
        { "hull/13.1.2", "Ms=-400 Mso=400 Mw=-800 W1=5700", 1.2 },
        { "hull/15.2.1:sigma", "x=20 L0=100 k=1", 175 },
        { "hull/15.2.1:sigma", "x=-30 L0=100 k=1", 140 },
        { "hull/15.2.1:sigma", "x=48 L0=100 k=1", 105 },
        { "hull/15.2.2", "Cwo=8 k=1 L0=100 B=10 delta=0.5", 8e5 * 1.3 },
        { "hull/15.2.2", "Cwo=8 k=1 L0=100 B=10 delta=0.8", 8e5 * 1.5 },
        { "hull/15.2.2:Cwo", "L0=40 Cw=3 area=unrestricted", 7 },
        { "hull/15.2.2:Cwo", "L0=80 Cw=3 area=unrestricted", 7.46 },
        { "hull/15.2.2:Cwo", "L0=90 Cw=7.7 area=unrestricted", 7.7 },
        { "hull/15.4.3.2:ksm", "x=30 L0=100", 0.575 },
        { "hull/15.4.3.2:ksm", "x=-45 L0=100", 0.075 },
        { "hull/15.5.1-2", "Cw=8 L0=100 B=10 delta=0.5", 0.19 * 8e5 * 0.6 },
        { "hull/15.5.2.1:kwm", "x=-30 L0=100", 0.5 },
        { "hull/15.5.2.1:kwm", "x=15 L0=100", 1 },
        { "hull/15.5.2.1:kwm", "x=24 L0=80", 0.5 },
        { "hull/15.5.2.2:Cv", "L0=64", 0.16 },
        { "hull/15.5.2.2:Cv", "L0=144", 0.2 },
    };

    [Theory]
    [MemberData(nameof(Mooring))]
    [MemberData(nameof(Fishing))]
    [MemberData(nameof(Loads))]
    [MemberData(nameof(Scantlings))]
    [MemberData(nameof(HullGirder))]
    public void Formula_FollowsItsClause(string id, string inputs, double expected) => Rows.Evaluate(id, inputs).Is(expected);

    [Theory]
    [InlineData("cwm/table-2.1", "seaState=7", "ends at sea state 6")]
    [InlineData("hull/table-2.2.1.2", "Re=275 fatigue=false", "235, 315, 355 and 390")]
    [InlineData("hull/table-22.3.3.1:K0", "ship=whale-factory zone=middle", "whale factory")]
    [InlineData("cwm/6.1", "s=0.6 p=200 Re=0 C=2", "divides by zero")]
    [InlineData("cwm/2.2", "B=13,8", "decimal point")]
    [InlineData("cwm/2.2", "b=13.8", "did you mean 'B'")]
    public void Formula_RefusesWhatItCannotCompute(string id, string inputs, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Rows.Evaluate(id, inputs)).Message);
}
