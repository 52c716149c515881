using Burta.Geometry;
using Burta.Ships.Layout;

namespace Burta.Tests.Geometry;

public class SectionTests
{
    private const string Head = """
        format: 1
        ship: {type: tug, rule-length: 40, breadth: 10, depth: 5, draught: 4, block-coefficient: 0.6}
        spaces: {room: {kind: void}}
        sections:
          s:
            x: 20
            spaces: {room: [1, 2]}

        """;

    private const string HalfBox = """
            panels:
              bottom: {role: bottom, line: [[0, 0], [5, 0]], t: 20}
              side: {role: side, line: [[5, 0], [5, 5]], t: 10}
              deck: {role: strength-deck, line: [[0, 5], [5, 5]], t: 10}
        """;

    [Fact]
    public void Box_HasItsClosedFormProperties()
    {
        AreaMoments box = Properties(HalfBox);
        double axis = (0.1 * 2.5 + 0.1 * 5) / 0.4;
        box.Area.Is(0.4);
        box.Centroid.Z.Is(axis);
        box.Inertia.Is(0.1 * 25 / 3 + 0.1 * 25 - 0.4 * axis * axis, 1e-4);
    }

    [Fact]
    public void WholeSection_EqualsItsMirroredHalf()
    {
        AreaMoments whole = Properties("""
                symmetric: false
                panels:
                  bottom: {role: bottom, line: [[-5, 0], [5, 0]], t: 20}
                  port: {role: side, line: [[5, 0], [5, 5]], t: 10}
                  starboard: {role: side, line: [[-5, 5], [-5, 0]], t: 10}
                  deck: {role: strength-deck, line: [[-5, 5], [5, 5]], t: 10}
            """);
        whole.Inertia.Is(Properties(HalfBox).Inertia);
        whole.LateralInertia.Is(Properties(HalfBox).LateralInertia);
    }

    [Fact]
    public void CentreGirder_CountsOnce() =>
        Properties(HalfBox + "\n      girder: {role: bottom-girder, line: [[0, 0], [0, 1]], t: 10}").Area.Is(0.41);

    [Fact]
    public void HalfTube_HasTheAreaOfItsArc() => Properties("""
            panels:
              bilge: {role: bilge, line: [[0, 0], [5, 5]], radius: 5, t: 10}
              deck: {role: strength-deck, line: [[0, 5], [5, 5]], t: 10}
        """).Area.Is(0.01 * (5 * Math.PI + 10), 1e-4);

    [Fact]
    public void Spaces_AreFoundFromTheTightPanels()
    {
        var found = Sample.Case.Ship().Layout.Sections[0].Compartments.ToDictionary(room => room.Space!.Name);
        Assert.Equal(new(1.1, 5.8), found["fish-hold"].Heights);
        Assert.Equal(new(-6.9, 6.9), found["fish-hold"].Breadths);

        // The centre girder is tight, and the side girder is not.
        Assert.Equal(new(0, 6.9), found["double-bottom"].Breadths);
    }

    private static AreaMoments Properties(string section) =>
        SectionProperties.Of(new Sample(Head + section).Ship().Layout.Sections[0]);
}
