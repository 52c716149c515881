using Burta.Ships.Layout;

namespace Burta.Hull.Members;

/// <summary>A plate, or the web of a stiffener or girder, as welds and details see it.</summary>
/// <param name="Id">The member's path.</param>
/// <param name="Thickness">As built.</param>
/// <param name="Corrosion">Its addition by 2.5.</param>
/// <param name="Material">What it is made of.</param>
/// <param name="Sides">What lies on its two faces.</param>
internal sealed record Piece(string Id, Term Thickness, Term Corrosion, Material Material, IReadOnlyList<Compartment> Sides)
{
    /// <summary>From the horizontal, in degrees.</summary>
    public double Slope { get; init; } = 90;

    public Stiffener? Stiffener { get; init; }

    public static Piece Of(Plate plate, PlateField field) =>
        new(plate.Findings.Id, plate.Thickness, field.Corrosion, plate.Material, [field.Stretch.Left, field.Stretch.Right])
        {
            Slope = field.Slope,
        };

    public static Piece Of(Stiffener member) =>
        new(member.Findings.Id, member.Beam.Web, member.Beam.WebCorrosion, member.Beam.Material, [member.Inside, member.Inside])
        {
            Stiffener = member,
        };

    public static double SlopeOf(Geometry.Point direction) =>
        double.RadiansToDegrees(Math.Asin(Math.Min(Math.Abs(direction.Z), 1)));
}
