using Burta.Fenders.Vessels;
using Burta.Findings;
using Burta.Ships;
using static Burta.Fenders.Energy.MassFormulas;

namespace Burta.Fenders.Energy;

/// <summary>Picks the coefficients of one berthing. The file may give any of them in place of the derived one.</summary>
[Clause("fender/approach", "each ship gives its point of contact")]
[Clause("fender/added-mass", Given)]
[Clause("fender/eccentricity", Given)]
[Clause("fender/eccentricity-presets", "no quick value is asked for")]
[Clause("fender/berth-configuration", Given)]
[Clause("fender/softness", Given)]
[Clause("fender/normal-energy", Ashore)]
[Clause("fender/safety-factor", Given)]
[Clause("fender/abnormal-energy", Ashore)]
[Clause("fender/sts-mass", AtSea)]
internal sealed class BerthingEnergy(Berth berth, Afloat afloat, WaterLevel water, List<Problem> problems)
{
    public const string AtSea = "applies only between two ships";

    private const string Given = "the coefficient is given, or this kind of berthing has none";
    private const string Ashore = "applies only at a berth";
    private const string Operator = "The coefficients between two ships are second-hand, from an operator's program.";

    private DesignShip Ship => afloat.Ship;

    private Approach Approach => Ship.Vessel.Approach;

    private AddedMassMethod Method => Approach.Method ?? (berth.IsAtSea ? AddedMassMethod.VascoCosta : AddedMassMethod.Pianc);

    /// <summary>Of the manual's usual range, the end nearest amidships, which leaves the most energy to the fender.</summary>
    public static double UsualContact(BerthKind kind) =>
        kind switch { BerthKind.Quay => 0.35, BerthKind.Dolphins => 0.4, _ => 0.5 };

    public Berthing Of(Afloat? other, Term? stroke)
    {
        if (Approach.Angle is null && berth.Kind is not (BerthKind.End or BerthKind.ShipToShip))
        {
            Refuse("angle", $"the approach of '{Ship.Name}' needs 'angle': between the hull and the berthing line, in degrees");
        }

        Term angle = Trace.On.GivenOrAssumed(Approach.Angle, 0, "alpha", Unit.Deg, "berthing angle");
        Term clearance = KeelClearance(afloat);
        Term cm = Override(Approach.AddedMass, "CM", "added mass") ?? AddedMass(afloat, clearance);
        Term ce = Override(Approach.Eccentricity, "CE", "eccentricity") ?? Eccentricity(angle);
        Term eta = Override(Approach.SafetyFactor, "eta", "safety factor") ?? SafetyFactor();
        Term? combined = other is null
            ? (Term?)null
            : EnergyFormulas.CombinedMass(afloat.Displacement, cm, other.Displacement, AddedMassOfOther(other));
        Term velocity = Velocities.Of(berth, afloat, angle, other, combined, problems);
        Term cc = Override(Approach.Configuration, "CC", "berth configuration") ?? Cushion(clearance, angle);
        Term cs = Override(Approach.Softness, "CS", "softness") ?? Hardness(stroke);
        bool isDoubtful = Approach.AddedMass is null && Method == AddedMassMethod.VascoCosta && berth.Kind != BerthKind.End
            && (clearance < 0.1 * afloat.Draught.Value || velocity < 0.08);
        Term normal = (combined is { } w
                ? (0.5 * w * Square(velocity) * ce).Named("EN", Unit.KNm, "normal energy")
                : EnergyFormulas.Normal(afloat.Displacement, velocity, cm, ce, cc, cs))
            .Noting(
                isDoubtful
                    ? "Vasco Costa's formula is meant for a keel clearance of 0.1 D or more, and 0.08 m/s or more."
                    : null);
        return new Berthing
        {
            Ship = afloat,
            Other = other,
            Water = water,
            Velocity = velocity,
            Angle = angle,
            AddedMass = cm,
            Eccentricity = ce,
            Configuration = cc,
            Softness = cs,
            NormalEnergy = normal,
            SafetyFactor = eta,
            DesignEnergy = combined is { } mass
                ? EnergyFormulas.BetweenShips(mass, velocity, ce, eta)
                : EnergyFormulas.Abnormal(normal, eta),
        };
    }

    private static Term? Override(double? given, string symbol, string meaning) =>
        given is { } value ? Trace.On.Of(value, symbol, Unit.None, meaning, Origin.Overridden) : (Term?)null;

    private static Term Fixed(double value, string symbol, string meaning) => Trace.On.Derived(value, symbol, Unit.None, meaning);

    private void Refuse(string key, string message) => problems.Add(new(message, [.. Ship.Vessel.ApproachPath, key]));

    private Term KeelClearance(Afloat hull)
    {
        if (berth.BedLevel is not { } bed)
        {
            return Trace.On.Derived(100, "KC", Unit.M, "keel clearance in the open sea");
        }

        Term clearance = Trace.On.Given(water.Level, "zw", Unit.M, "water level") - Trace.On.Given(bed, "zb", Unit.M, "bed level")
            - hull.Draught;
        if (clearance <= 0)
        {
            problems.Add(new(
                $"'{hull.Id}' draws {Words.Figure(hull.Draught.Value)} m, and the water is "
                    + $"{Words.Figure(water.Level - bed)} m deep "
                    + $"at level '{water.Name}'; correct the draught, the 'bed-level' or the 'water-levels'",
                hull.Path));
        }

        return clearance.Named("KC", Unit.M, "keel clearance");
    }

    private Term AddedMass(Afloat hull, Term clearance) => berth.Kind == BerthKind.End
        ? ((Term)1.1).Named("CM", Unit.None, "added mass in end berthing", "fender/added-mass")
            .Noting("The manual has no added mass for end berthing; PIANC's 1.1 is taken at second hand.")
        : Method switch
        {
            AddedMassMethod.Pianc => Pianc(clearance, hull.Draught),
            AddedMassMethod.Ueda => Ueda(hull.Draught, hull.Ship.B, hull.Block),
            _ => VascoCosta(hull.Draught, hull.Ship.B),
        };

    private Term AddedMassOfOther(Afloat other)
    {
        Term derived = AddedMass(other, KeelClearance(other));
        return Override(other.Ship.Vessel.Approach.AddedMass, "CM", "added mass of the other ship") ?? derived;
    }

    private Term Eccentricity(Term angle)
    {
        if (Approach.Preset is not null || berth.Kind == BerthKind.End)
        {
            return Preset(Approach.Preset ?? ContactPoint.End);
        }

        if (berth.IsAtSea && Approach.Contact is null)
        {
            return Trace.On.GivenOrAssumed(null, 0.5, "CE", Unit.None, "eccentricity between two ships").Noting(Operator);
        }

        if (Approach.Contact > Ship.Lbp.Value || Approach.CentreOfMass > Ship.Lbp.Value)
        {
            string key = Approach.Contact > Ship.Lbp.Value ? "contact" : "centre-of-mass";
            Refuse(key, $"'{key}' lies aft of '{Ship.Name}', which is {Words.Figure(Ship.Lbp.Value)} m between perpendiculars");
        }

        double usual = UsualContact(berth.Kind);
        Term x = Approach.Contact is { } given
            ? Trace.On.Given(given, "x", Unit.M, "point of contact, aft of the forward perpendicular")
            : (Trace.On.GivenOrAssumed(null, usual, "k", Unit.None, "share of the length from the bow to the contact") * Ship.Lbp)
                .Named("x", Unit.M, "point of contact", "fender/approach");
        if (Approach.CentreOfMass is { } centre)
        {
            x = (x + Ship.Lbp / 2 - Trace.On.Given(centre, "xG", Unit.M, "centre of mass, aft of the forward perpendicular"))
                .Named("x", Unit.M, "point of contact, as if the centre of mass lay amidships");
        }

        Term arm = Arm(Ship.Lbp, x, Ship.B);
        Term gamma = Approach.VelocityAngle is { } own
            ? Trace.On.Of(own, "gamma", Unit.Deg, "angle between the arm and the velocity", Origin.Overridden)
            : VelocityAngle(angle, Ship.B, arm);
        return MassFormulas.Eccentricity(Gyration(afloat.Block, Ship.Lbp), arm, gamma);
    }

    private Term Cushion(Term clearance, Term angle) =>
        berth.PartialFactors is not null || berth.Kind is BerthKind.End or BerthKind.ShipToShip
            ? Fixed(1, "CC", "berth configuration, not credited")
        : berth.Structure is not { } structure
            ? Trace.On.GivenOrAssumed(null, 1, "CC", Unit.None, "berth configuration of an open structure")
        : Approach.AddedMass is not null ? Fixed(1, "CC", "berth configuration, not credited beside a given added mass")
        : Configuration(structure, Method, clearance, afloat.Draught, angle);

    private Term Hardness(Term? stroke) =>
        berth.PartialFactors is not null || berth.IsAtSea ? Fixed(1, "CS", "softness, not credited")
        : stroke is { } deflection ? Softness(deflection)
        : Trace.On.GivenOrAssumed(null, 1, "CS", Unit.None, "softness of a fender that deflects 0.15 m or more");

    private Term SafetyFactor() =>
        berth.PartialFactors is { } factors
            ? factors.Energy
                .Select(one => Trace.On.Given(one.Value, $"gamma{one.Name[0]}", Unit.None, $"{one.Name} factor"))
                .Aggregate((product, factor) => product * factor)
                .Named("gammaE", Unit.None, "partial factor on the energy", "fender/wg211")
                .Noting("The partial factors and the velocity are the user's; Burta does not hold the tables of PIANC WG211.")
        : berth.IsAtSea ? Trace.On.GivenOrAssumed(null, 2, "eta", Unit.None, "safety factor between two ships").Noting(Operator)
        : EnergyFormulas.SafetyFactor(Ship.Type, SizeClasses.ForSafety(Ship));
}
