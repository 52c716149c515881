using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Containers;

/// <summary>
/// Measures against brittle fracture (18.6). The most demanding plate of any coaming sets them for the whole cargo area.
/// </summary>
[Clause(Id, "no hatch coaming is thicker than 50 mm")]
[Clause(Selection, "no plate over 50 mm has to be of crack arrest steel")]
internal sealed class BrittleFracture(HullCheck hull)
{
    private const string Id = "hull/18.6.5";
    private const string Selection = "hull/18.6.4.1";
    private const string Scope = "hull/18.6.1.1";
    private const string StrongerDeck = "PRS considers the crack arrest of an upper deck that is stronger than YP40";

    private readonly CrackArrest given = hull.Ship.Ship.Containers?.CrackArrest ?? new();

    private MemberFindings Findings => hull.Ledger.For("containers/crack-arrest");

    // Enhanced testing stands in for a design that arrests a crack, where the table offers the choice.
    private ArrestOption Option =>
        given is { Testing: ButtTesting.Enhanced, Design: null or ArrestDesign.None } ? ArrestOption.B : ArrestOption.A;

    public static ThickSteel? ClassOf(Steel steel) => steel.Alloy is not null ? null : steel.YieldStress switch
    {
        355 => ThickSteel.Yp36,
        390 => ThickSteel.Yp40,
        460 => ThickSteel.Yp47,
        _ => null,
    };

    /// <summary>Only a section shows a coaming's plates with their steels; a hatch can show that they are no worse.</summary>
    public static void NeedCoaming(HullCheck hull)
    {
        Fitted<IReadOnlyList<Hatch>> hatches = hull.Ship.Ship.Hatches;
        PlacedStrake[] drawn = [.. Coamings(hull.Ship)];
        double Yield(Steel? steel) => hull.Ship.MaterialOf(steel).Steel.YieldStress;
        bool IsWorse(HatchCoaming? coaming) => coaming?.Thickness.Value > ContainerFormulas.Thick
            && !drawn.Any(one => one.Strake.Thickness >= coaming.Thickness.Value && Yield(one.Steel) >= Yield(coaming.Steel));

        bool isShown = drawn.Length > 0 || (hatches.IsStated && (hatches.Value ?? []).All(hatch => hatch.Coaming.IsStated));
        if (!isShown || (hatches.Value ?? []).Any(hatch => IsWorse(hatch.Coaming.Value)))
        {
            hull.Ledger.Ship.Need("a section with the thickest hatch coaming of each steel", Id, Selection);
        }
    }

    public void Check()
    {
        hull.Sections.ForEach(StrongestSteel);
        Term[] rows = [.. Coamings(hull.Ship).Where(strake => strake.Strake.Thickness > ContainerFormulas.Thick).Select(Row)];
        Term[] known = [.. rows.Where(row => Findings.Knows(row, Id, Selection))];
        if (known.Length == 0)
        {
            return;
        }

        Term measures = known.MaxBy(row => row.Value);
        var asked = (ArrestMeasures)measures.Value;
        Require(
            "the block butts are tested as the table asks",
            asked == ArrestMeasures.None ? true : Differs(given.Testing, ButtTesting.None),
            "test them all at build",
            measures,
            "testing");
        if (asked == ArrestMeasures.DeckSteel)
        {
            Findings.Refer(Id, "enhanced testing stands in for a crack arrest design; PRS may ask for testing in service too");
        }

        if (asked == ArrestMeasures.Design)
        {
            Design(measures);
        }

        if (asked >= ArrestMeasures.DeckSteel)
        {
            Steels(measures, withCoaming: asked == ArrestMeasures.Design);
        }
    }

    private static IEnumerable<PlacedStrake> Coamings(ShipTerms ship) =>
        ship.Layout.Sections.SelectMany(section => section.WithRole(PanelRole.Coaming)).SelectMany(panel => panel.Strakes);

    private static bool? Differs<T>(T? choice, T none)
        where T : struct, Enum => !choice?.Equals(none);

    // The chapter knows YP47 in the upper deck and the coaming alone, and no crack arrest type of it for the deck.
    private static void StrongestSteel(SectionMembers section)
    {
        IEnumerable<(MemberFindings Findings, PanelRole Role, Material Material)> members = section.Plates
            .Select(plate => (plate.Findings, plate.Role, plate.Material))
            .Concat(section.Stiffeners.Select(one => (one.Findings, one.Panel.Role, one.Beam.Material)));
        foreach (var (findings, role, _) in members.Where(one => ClassOf(one.Material.Steel) == ThickSteel.Yp47))
        {
            if (role == PanelRole.StrengthDeck)
            {
                findings.Refer(Scope, StrongerDeck);
            }
            else if (role != PanelRole.Coaming)
            {
                findings.Refer("hull/18.2.4", "EH47 stands outside the upper deck and the coaming, which PRS must accept");
            }
        }
    }

    private Term Row(PlacedStrake strake)
    {
        CoamingSteel? steel = ClassOf(hull.Ship.MaterialOf(strake.Steel).Steel) switch
        {
            ThickSteel.Yp36 => CoamingSteel.Yp36,
            ThickSteel.Yp40 => CoamingSteel.Yp40,
            ThickSteel.Yp47 => given.Welding == ButtWelding.Electrogas ? CoamingSteel.Yp47Electrogas : CoamingSteel.Yp47FluxCored,
            _ => null,
        };
        if (steel == CoamingSteel.Yp47FluxCored && given.Welding is null && Option == ArrestOption.B)
        {
            Findings.Need($"{CrackArrest.Path}.welding", Id);
        }

        return steel is { } row
            ? ContainerFormulas.Measures(
                row, hull.Ship.Trace.Given(strake.Strake.Thickness, "t", Unit.Mm, $"thickness of {strake.Id}"), Option)
            : Term.Unknown(Gap.Review("table 18.6.5 has no row for a thick coaming of a steel under 355 MPa"));
    }

    private void Design(Term measures)
    {
        Require(
            "a crack along a block butt is arrested",
            Differs(given.Design, ArrestDesign.None),
            "shift the butts, or fit arrest holes or inserts",
            measures,
            "design");
        if (given.Design == ArrestDesign.ButtShift)
        {
            Term shift = hull.Ship.Trace.Given(
                given.ButtShift, "a", Unit.Mm, "shift between the butts of coaming and deck", $"{CrackArrest.Path}.butt-shift");
            Findings.Require("hull/18.6.3", "shift of the block butts", shift.AtLeast(300, Unit.Mm));
        }
        else if (given.Design == ArrestDesign.Holes)
        {
            Findings.Refer("hull/18.6.3", "arrest holes need a fatigue assessment of the butt's lower end");
        }
    }

    private void Steels(Term measures, bool withCoaming)
    {
        Require(
            "the upper deck is of crack arrest steel",
            Differs(given.DeckSteel, ArrestSteel.None),
            "use type BCA1",
            measures,
            "deck-steel");
        if (withCoaming)
        {
            Require(
                "the coaming is of crack arrest steel",
                Differs(given.CoamingSteel, ArrestSteel.None),
                "use the type of table 18.6.4",
                measures,
                "coaming-steel");
        }

        IEnumerable<Plate> thick = hull.Sections
            .Where(section => section.Layout.WithRole(PanelRole.Coaming).Any()
                || hull.Ship.Layout.CargoArea?.Contains(section.Layout.X) != false)
            .SelectMany(section => section.Plates).Where(plate => plate.Thickness > ContainerFormulas.Thick);
        foreach (Plate plate in thick)
        {
            ThickSteel? steel = ClassOf(plate.Material.Steel);
            if (plate.Role == PanelRole.StrengthDeck && steel == ThickSteel.Yp47)
            {
                plate.Findings.Refer(Selection, StrongerDeck);
            }
            else if (plate.Role == PanelRole.StrengthDeck)
            {
                Select(plate, ArrestMember.UpperDeck, steel is ThickSteel.Yp36 or ThickSteel.Yp40, "use EH36 or EH40");
            }
            else if (withCoaming && plate.Role == PanelRole.Coaming && plate.Fields.Any(field => field.Slope > 45))
            {
                Select(plate, ArrestMember.CoamingSide, steel is ThickSteel.Yp40 or ThickSteel.Yp47, "use EH40 or EH47");
            }
        }
    }

    private void Select(Plate plate, ArrestMember member, bool isOfStrength, string advice)
    {
        Term type = ContainerFormulas.ArrestType(member, plate.Thickness);
        if (!plate.Findings.Knows(type, Selection))
        {
            return;
        }

        plate.Findings.Require(Selection, "strength of the crack arrest steel", Comparison.That(isOfStrength, advice, type));
        var (own, key) =
            member == ArrestMember.UpperDeck ? (given.DeckSteel, "deck-steel") : (given.CoamingSteel, "coaming-steel");
        if (own is null)
        {
            plate.Findings.Need($"{CrackArrest.Path}.{key}", Selection);
            return;
        }

        plate.Findings.Require(
            Selection,
            "type of the crack arrest steel",
            Comparison.That((int)own >= type.Value, type > 1 ? "use type BCA2" : "use type BCA1", type));
    }

    private void Require(string quantity, bool? holds, string advice, Term measures, string key)
    {
        if (holds is { } known)
        {
            Findings.Require(Id, quantity, Comparison.That(known, advice, measures));
        }
        else
        {
            Findings.Need($"{CrackArrest.Path}.{key}", Id);
        }
    }
}
