using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Members;

/// <summary>The part of a strake that lies in one unstiffened field.</summary>
internal sealed record PlateField
{
    public required Extent Girths { get; init; }

    public required Extent Heights { get; init; }

    public required Stretch Stretch { get; init; }

    /// <summary>From the horizontal, in degrees.</summary>
    public required double Slope { get; init; }

    /// <summary>The field's shorter side.</summary>
    public required Term Spacing { get; init; }

    public required Term Length { get; init; }

    public required Framing Framing { get; init; }

    public required Site LoadPoint { get; init; }

    public required LoadCase[] Loads { get; init; }

    public required Term Corrosion { get; init; }

    /// <summary>Each load, with its pressure at the load point.</summary>
    public (LoadKind Kind, Term Value)[] Pressures => field ??= AtLoadPoint();

    private (LoadKind, Term)[] AtLoadPoint()
    {
        var pressures = new (LoadKind, Term)[Loads.Length];
        for (int i = 0; i < pressures.Length; i++)
        {
            pressures[i] = (Loads[i].Kind, Loads[i].At(LoadPoint));
        }

        return pressures;
    }
}

/// <summary>A strake of a section, ready to be checked.</summary>
internal sealed record Plate(Surroundings Section, PanelLayout Panel, PlacedStrake Strake, MemberFindings Findings)
{
    public Term Thickness { get; init; } = Section.Ship.Thickness(Strake.Strake.Thickness);

    public Material Material { get; } = Section.Ship.MaterialOf(Strake.Steel);

    public PlateField[] Fields { get; init; } = PlateFields.Of(Section, Panel, Strake);

    /// <summary>A strake that starts on the centre plane of a symmetric section goes on beyond it.</summary>
    public Term Width => Section.Trace.Derived(
        1000 * Strake.Girths.Length * (
            Section.Layout.Section.IsSymmetric && !Panel.IsCentral && Strake.Line.Points.Any(point => Math.Abs(point.Y) < 1e-3)
                ? 2
                : 1),
        "b",
        Unit.Mm,
        "width as built");

    /// <summary>The rank of the grade that chapter 2 asks, 0 for A.</summary>
    public int NeededGrade { get; set; }

    public ShipTerms Ship => Section.Ship;

    public PanelRole Role => Panel.Role;

    public bool IsSheer => Section.Layout.IsSheer(Panel, Strake);

    /// <summary>The greatest thickness that the basic requirements, chapters 1 to 17, ask.</summary>
    public Term Basic => Findings.Greatest(Quantity.Thickness, Clauses.IsBasic);

    /// <summary>The thickness that 13.2 asks.</summary>
    public Term Minimum => Findings.Greatest(Quantity.Thickness, clause => Clauses.IsUnder(clause, "hull/13.2"));

    public bool Equals(Plate? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Strake.Id.GetHashCode(StringComparison.Ordinal);

    public void Require(string clause, Term thickness) =>
        Findings.Require(clause, Quantity.Thickness, Thickness.AsThickAs(thickness));
}
