namespace Burta.Tests.Formulas;

/// <summary>Both sides of each cap and floor of chapters 21, 23, 24 and 26, with values worked from the clauses.</summary>
public class WorkingShipBranchTests
{
    public static Rows Cases => new()
    {
        { "hull/21.2.2.2-1", "DWT=9000", 1 },
        { "hull/21.2.2.2-1", "DWT=24000", 1.7 },
        { "hull/21.2.2.2-1", "DWT=40000", 2 },
        { "hull/21.2.2.2-2", "B=12", 1 },
        { "hull/21.2.2.2-2", "B=33", 2 },
        { "hull/21.2.2.6:pc", "hc=4 rhoc=0.9 deltap=0.2", 3.96 * 9.807 + 20 },
        { "hull/21.2.2.6", "hc=4 rhoc=1 deltap=0 dn=4.41 rhos=1", 1 },
        { "hull/21.2.2.6", "hc=4 rhoc=1 deltap=0 dn=4.39 rhos=1", 0 },
        { "hull/21.2.2.7:zmin", "B=30", 5 },
        { "hull/21.2.2.7:zmin", "B=42", 6 },
        { "hull/21.2.2.10:h", "B=10", 0.76 },
        { "hull/21.2.2.10:h", "B=33", 2.2 },
        { "hull/21.2.2.10:w", "DWT=2000", 0.76 },
        { "hull/21.2.2.10:w", "DWT=4500", 0.94 },
        { "hull/21.2.4.1-1", "bi=1 B=10 L=60", 10 },
        { "hull/21.2.4.1-1", "bi=3 B=10 L=100", 20 },
        { "hull/21.2.4.1-2", "bi=3 B=10 L=100", 22.5 },
        { "hull/21.2.4.1-2", "bi=0 B=10 L=60", 10 },
        { "hull/21.2.4.1-3", "L=45", 10 },
        { "hull/21.2.4.1:l", "bi=3 B=10 L=45 centreline=false", 10 },
        { "hull/21.2.4.1:l", "bi=3 B=10 L=100 centreline=true", 20 },
        { "hull/21.2.4.1:l", "bi=1 B=10 L=100 centreline=false", 15 },
        { "hull/21.2.4.1:l", "bi=1 B=10 L=100 centreline=true", 17.5 },
        { "hull/21.2.4.1:l", "bi=1 B=10 L=50 centreline=false", 10 },
        { "hull/21.2.4.1:l", "bi=1 B=10 L=50 centreline=true", 10 },
        { "hull/21.2.5.2", "B=14", 1 },
        { "hull/21.2.5.2", "B=32", 2 },
        { "hull/23.1.3", "L0=50 peak=true", 0.58 },
        { "hull/23.1.3", "L0=80 peak=true", 0.6 },
        { "hull/23.1.3", "L0=80 peak=false", 0.64 },
        { "hull/23.2.1.1:T", "T=4.7 H=5", 4.7 },
        { "hull/23.2.1.1:T", "T=4 H=5", 4.5 },
        { "hull/23.2.2.3", "B=10 supported=false", 37.5 },
        { "hull/23.2.4.1:W", "Wbasic=50", 60 },
        { "hull/23.3.1.2", "L0=40 s=0.5 ss=0.56", 9 },
        { "hull/23.3.1.2", "L0=70 s=0.5 ss=0.62", 10 },
        { "hull/23.3.1.2", "L0=40 s=0.7 ss=0.56", 10.625 },
        { "hull/23.3.1.2:t", "L0=40 s=0.5 ss=0.56", 18 },
        { "hull/23.3.1.5:t", "L0=40 s=0.5 ss=0.56", 18 },
        { "hull/23.3.2.1:share", "q=1", 0.8 },
        { "hull/23.3.2.1:share", "q=4", 0 },
        { "hull/23.3.2.1:share", "q=6", 0 },
        { "hull/23.3.2.1:p", "q=1 av=4 psea=30", 11.807 * 1.5 + 24 },
        { "hull/23.3.2.1:p", "q=2.75 av=4 psea=30", 11.807 * 2.75 + 12 },
        { "hull/23.3.2.1:p", "q=5 av=4 psea=30", 11.807 * 5 },
        { "hull/23.3.3:Pv", "av=4 M=10", 138.07 },
        { "hull/23.3.3:Ph", "a=4 M=10", 53.6 },
        { "hull/23.3.4.1", "member=deckhouse-deck L0=50 s=0.5", 5.5 },
        { "hull/23.3.4.1", "member=front-wall L0=50 s=0.9", 10.5 },
        { "hull/23.3.4.2", "member=front-wall l=2 s=0.5 p=5", 28 },
        { "hull/23.3.4.2", "member=weather-deck l=2 s=0.5 p=5", 14 },
        { "hull/23.3.4.2", "member=weather-deck l=2 s=0.5 p=15", 21 },
        { "hull/23.3.4.2", "member=internal-deck l=2 s=0.5 p=0", 11.2 },
        { "hull/26.4.1", "s=0.6 k=1.44 tk=0.5", 16.1 / 1.2 + 0.5 },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Formula_GivesWhatItsClauseDoes(string id, string inputs, double expected) =>
        Rows.Evaluate(id, inputs).Is(expected);
}
