using Burta.Fem;

namespace Burta.Tests.Fem;

/// <summary>Beams and rods against closed forms, in N and mm.</summary>
public class FrameTests
{
    private const double E = 200_000, G = E / 2.6;

    /// <summary>A cantilever of 1000 mm along x, 40 wide along y and 100 deep.</summary>
    internal static string Cantilever(string step, string section = "SECTION=RECT\n40, 100\n0, 1, 0", string more = "") => $"""
        *NODE, NSET=ALL
        1, 0, 0, 0
        2, 500, 0, 0
        3, 1000, 0, 0
        *ELEMENT, TYPE=B31, ELSET=BEAMS
        1, 1, 2
        2, 2, 3
        {more}*MATERIAL, NAME=STEEL
        *ELASTIC
        200000, 0.3
        *DENSITY
        8e-9
        *BEAM SECTION, ELSET=BEAMS, MATERIAL=STEEL, {section}
        *BOUNDARY
        1, 1, 6
        *STEP
        *STATIC
        {step}
        *END STEP

        """;

    [Theory]
    [InlineData(1, 1000 / (E * 4000))]
    [InlineData(2, 1e9 / (3 * E * 100 * 64_000 / 12) + 1000 / (G * 0.85 * 4000))]
    [InlineData(3, 1e9 / (3 * E * 40e6 / 12) + 1000 / (G * 0.85 * 4000))]
    [InlineData(5, 1000 / (E * 40e6 / 12))]
    public void Cantilever_UnderAnEndLoad(int freedom, double flexibility) =>
        DeckText.Solve(Cantilever($"*CLOAD\n3, {freedom}, 1")).Displacements[11 + freedom].Is(flexibility, 1e-9);

    // Saint-Venant's factor for sides in the ratio 2.5 is 0.249; Bredt's formula gives the box.
    [Theory]
    [InlineData("RECT\n40, 100", 0.249 * 100 * 64_000)]
    [InlineData("CIRC\n40, 40", Math.PI * 160_000 / 2)]
    [InlineData("PIPE\n20, 10", Math.PI * 150_000 / 2)]
    [InlineData("BOX\n104, 52, 4, 2, 4, 2", 4 * 25e6 / (200.0 / 2 + 100.0 / 4))]
    public void Cantilever_Twists(string section, double constant) =>
        DeckText.Solve(Cantilever("*CLOAD\n3, 4, 1", $"SECTION={section}")).Rotation(2).X.Is(1000 / (G * constant), 0.003);

    [Theory]
    [InlineData("PZ, -2")]
    [InlineData("BZ, -0.0005")]
    [InlineData("GRAV, 62500, 0, 0, -1")]
    public void Cantilever_UnderAnEvenLoad(string load)
    {
        Response response = DeckText.Solve(Cantilever($"*DLOAD\nBEAMS, {load}"));

        response.Translation(2).Z.Is(-2e12 / (8 * E * 40e6 / 12) - 1e6 / (G * 0.85 * 4000), 1e-9);
        response.Reactions[2].Is(2000, 1e-9);
        response.Reactions[4].Is(-1e6, 1e-9);
        response.Stresses[0].Greatest.Is(1e6 / (40 * 1e4 / 6), 1e-9);
    }

    // A pull along the top fibre gives it four times the mean stress.
    [Fact]
    public void OffsetBeam_BendsUnderAPull()
    {
        Response response = DeckText.Solve(Cantilever("*CLOAD\n3, 1, 4000", "OFFSET2=0.5, SECTION=RECT\n40, 100\n0, 1, 0"));

        response.Translation(2).X.Is(4 * 1000 / E, 1e-9);
        response.Translation(2).Z.Is(-4000 * 50 * 1e6 / (2 * E * 40e6 / 12), 1e-9);
        response.Stresses[1].Greatest.Is(4, 1e-9);
    }

    // An arm of 600 mm bends itself, and both bends and twists the cantilever.
    [Fact]
    public void BentGrillage_BendsAndTwists()
    {
        const double Area = Math.PI * 400, Inertia = Math.PI * 160_000 / 4;
        string deck = Cantilever(
            "*CLOAD\n4, 3, 1", "SECTION=CIRC\n40, 40", "*NODE\n4, 1000, 600, 0\n*ELEMENT, TYPE=B31, ELSET=BEAMS\n3, 3, 4\n");

        DeckText.Solve(deck).Translation(3)
            .Z.Is((1e9 + 216e6) / (3 * E * Inertia) + 36e7 / (2 * G * Inertia) + 1600 / (G * 7.8 / 8.8 * Area), 1e-9);
    }

    [Theory]
    [InlineData("PZ", 40 * 1e4 / 6)]
    [InlineData("PY", 100 * 1600 / 6.0)]
    public void SimpleBeam_IsStressedMostBetweenItsNodes(string load, double modulus) => DeckText.Solve(
        Cantilever($"*BOUNDARY, OP=NEW\n1, 1, 4\n2, 2, 3\n*DLOAD\n1, {load}, 8")).Stresses[0]
            .Greatest.Is(250_000 / modulus, 1e-9);

    [Fact]
    public void SettledSupport_PullsTheBeamWithIt()
    {
        Response response = DeckText.Solve(Cantilever("*BOUNDARY\n3, 3, 3, -1"));

        response.Reactions[14].Is(-1 / (1e9 / (3 * E * 40e6 / 12) + 1000 / (G * 0.85 * 4000)), 1e-9);
        response.Reactions[2].Is(-response.Reactions[14], 1e-9);
    }

    // Two bars of 5 m rise 3 m to their apex: P L / (2 E A sin² a).
    [Fact]
    public void Truss_CarriesItsLoadAlongItsBars()
    {
        Response response = DeckText.Solve("""
            *node, nset=all
            1, -4000
            2, 4000
            3, 0, 3000
            *element, type=t3d2, elset=bars
            1, 1, 3
            2, 2, 3
            *solid section, elset=bars, material=steel
            100
            *material, name=steel
            *elastic
            2.0D5, 0.3
            *step
            *static
            *boundary
            all, 3, 6
            1, pinned
            2, 1, 2
            *cload
            3, 2, -1200
            *node print, nset=all
            u
            *end step
            """);

        response.Translation(2).Y.Is(-1200 * 5000 / (2 * E * 100 * 0.36), 1e-9);
        response.Stresses[0].Along.Is(-10, 1e-9);
    }
}
