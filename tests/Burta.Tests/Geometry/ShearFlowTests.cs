using Burta.Geometry;

namespace Burta.Tests.Geometry;

/// <summary>Shear flow against closed forms and against equilibrium.</summary>
public class ShearFlowTests
{
    private const double B = 10;
    private const double H = 6;

    [Fact]
    public void OneCell_PeaksInTheWebsAtTheNeutralAxis()
    {
        // q = S / I for each web: half a flange, and half the web.
        double inertia = 2 * B * 0.02 * H * H / 4 + 2 * 0.01 * H * H * H / 12;
        double corner = B / 2 * 0.02 * H / 2 / inertia;
        SectionResult box = Section("");
        Flow(box, "side").Is(corner + 0.01 * H * H / 8 / inertia, 1e-9);
        Flow(box, "deck").Is(corner, 1e-9);
        Assert.Equal(1, box.Cells);
    }

    [Fact]
    public void TwoCells_ShareTheForceSoThatNeitherTwists()
    {
        // With the flow c at the top of each half of the centre web, ∮ q ds/t = 0 round one cell gives c.
        const double Flange = 0.02, Side = 0.01, Half = 0.008, Cell = B / 2;
        double inertia = 2 * B * Flange * H * H / 4 + 2 * (Side + Half) * H * H * H / 12;
        double whole = Cell * Flange * H / 2 / inertia;
        double c = (whole * Cell / Flange + whole * H / Side) / (2 * Cell / Flange + H / Side + H / Half);
        SectionResult box = Section("      centre: {role: longitudinal-bulkhead, line: [[0, 0], [0, 6]], t: 16}");
        Flow(box, "centre").Is(2 * (c + Half * H * H / 8 / inertia), 1e-9);
        Flow(box, "side").Is(whole - c + Side * H * H / 8 / inertia, 1e-9);
        Assert.Equal(2, box.Cells);
    }

    [Fact]
    public void Box_HasTheClosedFormProperties()
    {
        double Figure(string key) => Section("").Figures.Single(figure => figure.Key == key).Gross;
        Figure("firstMoment").Is(B * 0.02 * H / 2 + 2 * 0.01 * H * H / 8);
        Figure("massPerMetre").Is(7.85 * (2 * B * 0.02 + 2 * H * 0.01));
        Figure("deckModulus").Is((2 * B * 0.02 * H * H / 4 + 2 * 0.01 * H * H * H / 12) / (H / 2), 1e-5);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Flow_OfRandomSections_SumsToTheForce(bool isHalf)
    {
        var random = new Random(15);
        for (int trial = 0; trial < 40; trial++)
        {
            double Next(double from, double to) => Math.Round(from + (to - from) * random.NextDouble(), 1);
            ThinWall Wall(params Point[] corners)
            {
                var line = new Polyline(corners);
                return new(
                    line,
                    [(line.Length / 3, Next(8, 30) / 1000), (line.Length, Next(8, 30) / 1000)],
                    [(Next(0, 1) * line.Length, Next(0, 80) / 1e4)]);
            }

            var (side, top, left) = (Next(6, 20), Next(5, 20), isHalf ? 0 : -Next(3, 9));
            List<ThinWall> walls =
                [Wall(new(left, 0), new(side, 0), new(side, top), new(Next(0, 1) > 0.5 ? left : side / 2, top))];
            walls.AddRange(Enumerable.Range(1, random.Next(3)).Select(i => Wall(new(left, i * top / 4), new(side, i * top / 4))));
            walls.AddRange(Enumerable.Range(0, random.Next(3)).Select(i => Wall(new(side - 1 - i, 0), new(side - 0.5 - i, top))));
            Point sum = new ShearFlow(walls, isHalf).Pieces.Aggregate(default(Point), (force, piece) => force + piece.Force);
            sum.Z.Is(isHalf ? 0.5 : 1, 1e-8);
            Assert.True(isHalf || Math.Abs(sum.Y) < 1e-8, $"trial {trial} has a sideways force of {sum.Y}");
        }
    }

    [Fact]
    public void BulkCarrier_AgreesWithItsAuthor()
    {
        SectionResult section = SectionResult.Of(Sample.BulkCarrier.Ship().Layout).Single();
        Assert.Equal(94, section.Layout.Panels.Sum(panel => panel.Longitudinals.Length));
        section.Girder.NeutralAxis.Is(10.128, 0.01);
        section.Girder.Properties.Inertia.Is(554.3, 0.01);
    }

    private static double Flow(SectionResult section, string panel) =>
        section.Flows.Single(flow => flow.Member == $"box/{panel}").Flow;

    private static SectionResult Section(string more) => SectionResult.Of(new Sample($$"""
        format: 1
        ship: {type: general-cargo, rule-length: 60, breadth: 10, depth: 6, draught: 4, block-coefficient: 0.9}
        sections:
          box:
            x: 30
            panels:
              bottom: {role: bottom, line: [[0, 0], [5, 0]], t: 20}
              side: {role: side, line: [[5, 0], [5, 6]], t: 10}
              deck: {role: strength-deck, line: [[0, 6], [5, 6]], t: 20}
        {{more}}
        """).Ship().Layout).Single();
}
