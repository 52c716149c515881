using Burta.Hull.Materials;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.HullGirder;

/// <summary>A section less its corrosion additions.</summary>
/// <param name="Steel">What is left.</param>
/// <param name="Gaps">A term of no value that carries what the file lacks for the additions.</param>
internal sealed record NetSection(SectionProperties Steel, Term Gaps)
{
    /// <summary>Less the additions of 2.5.</summary>
    public static NetSection Local(GirderSection section) => Of(
        section,
        (stretch, top) => Corrosion.OfPlating(Trace.On, stretch.Left, stretch.Right, top),
        (inside, top) => Corrosion.OfMember(Trace.On, inside, top, horizontal: false));

    /// <summary>Less half the additions of 15.14.2.2.</summary>
    public static NetSection ForBuckling(GirderSection section) =>
        Of(section, (stretch, _) => Addition(stretch.Left, stretch.Right) / 2, (inside, _) => Addition(inside, inside) / 2);

    public static Term Addition(Compartment one, Compartment other) => NetFormulas.Addition(Face(one, other), Face(other, one));

    private static Term Face(Compartment side, Compartment beyond) => side.Space switch
    {
        { Kind: SpaceKind.BulkCargo or SpaceKind.CargoOil } cargo => cargo.CsrCorrosion is { } given
            ? Trace.On.Given(given, "tc1", Unit.Mm, $"addition of one face in {cargo.Name}")
            : NetFormulas.OfFace(FaceKind.HoldOther).Lacking(Gap.Key(cargo.Key("csr-corrosion"))),
        _ => NetFormulas.OfFace(side.Space?.Kind switch
        {
            null when side.IsOutside => FaceKind.ExposedToSeaOrAir,
            SpaceKind.Ballast => FaceKind.BallastOrBilge,

            // A void in the double bottom may be a pipe tunnel, which the shell takes as a ballast tank.
            SpaceKind.Void when side.IsDoubleBottom && beyond.IsOutside => FaceKind.BallastOrBilge,
            SpaceKind.Fuel or SpaceKind.LubricatingOil or SpaceKind.FreshWater => FaceKind.FuelLubeOilOrFreshWater,
            SpaceKind.Void or SpaceKind.Machinery => FaceKind.VoidOrDrySpace,
            SpaceKind.DryCargo => FaceKind.HoldOther,
            SpaceKind.Accommodation => FaceKind.Accommodation,
            _ => FaceKind.Other,
        }).Lacking(side.Gap),
    };

    private static NetSection Of(
        GirderSection section, Func<Stretch, double, Term> ofPlating, Func<Compartment, double, Term> ofMember)
    {
        Term Plating(PanelLayout panel, PlacedStrake strake) =>
            panel.Stretches.Where(stretch => stretch.Girths.Overlaps(strake.Girths))
            .Select(stretch => ofPlating(stretch, strake.Line.Top)).DefaultIfEmpty(0).Aggregate(Governing);
        Dictionary<string, Term> additions = section.Layout.Panels.SelectMany(
            panel => panel.Strakes.Select(strake => (strake.Id, Plating(panel, strake)))).ToDictionary();
        return new(
            new SectionProperties(
                section.Layout,
                (_, strake) => (strake.Strake.Thickness - additions[strake.Id].Value) * section.Openings.Left(strake),
                (panel, girth) => ofMember(panel.Inside(girth), panel.Line.At(girth).Z).Value),
            additions.Values.Aggregate((Term)0, (gaps, addition) => gaps.LackingAs(addition)));
    }
}
