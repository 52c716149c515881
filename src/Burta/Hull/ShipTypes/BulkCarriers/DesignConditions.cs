using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Conditions;
using Burta.Ships.Types;
using static Burta.Hull.ShipTypes.BulkCarriers.BulkFormulas;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>
/// The ballast conditions that a bulk carrier must float in, and the hold loads for its direct calculation (20.3.2, 20.9).
/// </summary>
[Clause("hull/20.3.2.1", "the ship does not have the mark HC/ALT")]
[Clause("hull/20.3.2.2", "the ship does not have the mark HC/E")]
[Clause("hull/20.9.3.2")]
[Clause("hull/20.9.4.1")]
[Clause("hull/20.9.4.2.1")]
[Clause("hull/20.9.4.2.2")]
[Clause("hull/20.9.4.2.3")]
[Clause("hull/20.9.4.3.1")]
[Clause("hull/20.9.4.3.2")]
[Clause("hull/20.9.4.3.3")]
[Clause("hull/20.9.4.3.4")]
[Clause("hull/20.9.4.4.1", NoneEmpty)]
[Clause("hull/20.9.4.4.2", NoneEmpty)]
[Clause("hull/20.9.4.4.3", "no condition loads two adjacent holds between empty ones")]
[Clause("hull/20.9.4.5.1", "no hold takes ballast")]
[Clause("hull/20.9.4.6.1")]
[Clause("hull/20.9.4.6.2")]
[Clause("hull/20.9.4.6.3")]
internal sealed class DesignConditions(BulkShip bulk)
{
    private const string Ballast = "hull/20.9.3.1.1";
    private const string Strength = "hull/20.9.3.1.2";
    private const string NoneEmpty = "no condition leaves a hold empty";

    private Trace Trace => bulk.Trace;

    private ShipTerms Ship => bulk.Ship;

    private CargoPlan[] Whole => field ??= [.. bulk.Plans.All.Where(plan => !plan.IsMultiport)];

    private CargoPlan[] WithEmptyHolds => field ??= [.. Whole.Where(plan => plan.Loads.Count < bulk.Holds.Length)];

    /// <summary>Each ballast condition's draughts at the perpendiculars, where they are known.</summary>
    private (BulkCondition Entry, (double Aft, double Forward)? Draughts)[] Ballasted => field ??=
    [
        .. from entry in bulk.Given.Conditions
           where entry.Ballast is not null
           let afloat = Ship.Layout.Conditions.FirstOrDefault(one => one.Condition.Name == entry.Name)?.Afloat
           select (entry, afloat is null ? entry.Draughts : (afloat.AftDraught, afloat.ForwardDraught)),
    ];

    public static MemberFindings Of(BulkShip bulk, Hold hold) => bulk.Hull.Ledger.For($"holds/{hold.Name}");

    public static void Check(BulkShip bulk)
    {
        var design = new DesignConditions(bulk);
        Array.ForEach(bulk.Holds, design.HeavyCargo);
        if (!bulk.Applies("hull/20.9"))
        {
            return;
        }

        design.InBallast();
        design.AllTanksFull();
        design.Certificate();
        bulk.Findings.Refer("hull/20.9.3.2", "each design condition needs a departure with full stores and an arrival with 10 %");
        string[] cases =
            [.. BulkScope.Under("hull/20.9").Where(clause => Clauses.IsUnder(clause, "hull/20.9.4") && bulk.Applies(clause))];
        foreach (Gap gap in bulk.Plans.Gaps.Concat(bulk.Unshown.Select(Gap.Key)))
        {
            Array.ForEach(cases, clause => bulk.Findings.Leave(clause, gap));
        }

        Array.ForEach(bulk.Holds, design.HoldCases);
    }

    private void HeavyCargo(Hold hold)
    {
        if (Ship.Particulars.Has(Notation.HcAlt))
        {
            Term density = HoldDensity.Of(Ship, hold.Space);
            Case(hold, "hull/20.3.2.1", FullHold(density, Ship.H, bulk.InnerBottom(hold)), 0.8 * Ship.T);
        }

        if (Ship.Particulars.Has(Notation.HcE))
        {
            Case(hold, "hull/20.3.2.2", hold.DesignMass, 0.67 * Ship.T);
        }
    }

    [Clause(Ballast)]
    [Clause(Strength)]
    private void InBallast()
    {
        foreach (BallastState state in Enum.GetValues<BallastState>().Except(Ballasted.Select(one => one.Entry.Ballast!.Value)))
        {
            bulk.Findings.Need(
                state == BallastState.Light
                    ? "bulk-carrier.conditions (one with 'ballast: light')"
                    : "bulk-carrier.conditions (one with 'ballast: heavy')",
                Ballast,
                Strength);
        }

        Term length = Trace.Given(Ship.Particulars.LengthBp ?? Ship.L0.Value, "Lpp", Unit.M, "length between perpendiculars");
        Term axis = Trace.Given(
            bulk.Given.PropellerAxis, "z", Unit.M, "height of the propeller's axis", BulkCarrier.Key("propeller-axis"));
        Term diameter = Ship.Ship.Stern?.Propeller.Value?.Diameter ?? Term.Missing("stern.propeller");
        foreach (var (entry, draughts) in Ballasted)
        {
            MemberFindings findings = bulk.Hull.Ledger.For($"loading/{entry.Name}");
            string key = BulkCarrier.Key($"conditions.{entry.Name}.draughts");
            Term aft = Trace.Given(draughts?.Aft, "Ta", Unit.M, "draught at the aft perpendicular", key);
            Term forward = Trace.Given(draughts?.Forward, "Tf", Unit.M, "draught at the forward perpendicular", key);
            Term trim = (aft - forward).Named("trim", Unit.M, "trim by the stern");
            findings.Require(
                Ballast, "trim by the stern", trim.AtMost(BallastTrim(length), Unit.M).Mended("move ballast forward"));
            findings.Require(Ballast, "it trims by the stern", trim.IsKnown ? trim >= -1e-3 : null, "move ballast aft", key);
            Term immersion = (aft - axis).Named("I", Unit.M, "depth of the propeller's axis");
            findings.Require(
                Ballast,
                "depth of the propeller's axis",
                immersion.AtLeast(Immersion(entry.Ballast!.Value, diameter), Unit.M).Mended("take more ballast aft"));
            if (entry.Ballast == BallastState.Heavy)
            {
                findings.Require(
                    Ballast,
                    "forward draught",
                    forward.AtLeast(ForwardDraught(Ship.L0), Unit.M).Mended("take more ballast forward"));
            }
            else
            {
                Term assumed = Trace.Given(
                    Ship.Particulars.HeavyWeatherDraught, "Tf", Unit.M, "draught for slamming", "ship.heavy-weather-draught");
                findings.Require(Strength, "draught for slamming", assumed.AtMost(forward, Unit.M));
            }

            FloatedCondition? floated = Ship.Layout.Conditions.FirstOrDefault(one => one.Condition.Name == entry.Name);
            findings.Need($"loading.conditions.{entry.Name}", floated is null ? [Strength] : []);
            if (floated?.Afloat is not null)
            {
                bool isLight = entry.Ballast == BallastState.Light;
                findings.Require(
                    Ballast,
                    "the holds are as this state asks",
                    bulk.Holds.All(hold => floated.MassIn(hold.Space) == 0 || (!isLight && hold.Given.TakesBallast))
                        && (isLight || HasFullBallastHold(floated)),
                    "empty them all; in heavy ballast, fill a ballast hold if there is one");
            }
        }
    }

    private bool HasFullBallastHold(FloatedCondition condition) => !bulk.Holds.Any(hold => hold.Given.TakesBallast)
        || bulk.Holds.Any(hold => hold.Given.TakesBallast && condition.MassIn(hold.Space) >= 0.97 * 1.025 * hold.Volume.Value);

    // The hull girder's checks take every loading condition, so it is enough that these are among them.
    private void AllTanksFull()
    {
        FloatedCondition[] full =
        [
            .. Ship.Layout.Conditions.Where(one => one.IsAtSea && one.Afloat is not null && Ship.Ship.Spaces
                .Where(space => space.Kind == SpaceKind.Ballast)
                .All(tank => one.MassIn(tank) >= 0.97 * LoadingCases.Capacity(Ship.Layout, tank))),
        ];
        if (Ship.Layout.Conditions.Any(one => one.Afloat is null))
        {
            bulk.Findings.Refer(Strength, "the curves must include ballast conditions with every tank full");
        }
        else if (!full.Any(one => bulk.Holds.All(hold => one.MassIn(hold.Space) == 0))
            || !full.Any(one => bulk.Plans.IsBallast(one) && HasFullBallastHold(one)))
        {
            bulk.Findings.Need("loading.conditions (with every ballast tank full, without and with any ballast hold)", Strength);
        }
    }

    private void Certificate()
    {
        const string Id = "hull/20.9.2.1";
        if (bulk.Given.Cargoes.Where(cargo => cargo.IsLoose).Max(cargo => (double?)cargo.Density) is < 3 and var density)
        {
            bulk.Findings.Refer(Id, $"the certificate must limit the cargo's density to {Words.Figure(density)} t/m3");
        }

        if (Ship.Particulars.Has(Notation.NoMp))
        {
            bulk.Findings.Refer(Id, "the certificate must say no MP");
        }

        foreach (CargoPlan plan in WithEmptyHolds)
        {
            string holds = string.Join(", ", bulk.Holds.Where(hold => plan.In(hold) is null).Select(hold => $"'{hold.Name}'"));
            bulk.Findings.Refer(Id, $"the certificate must name the holds that may be empty together: {holds}");
        }
    }

    private void HoldCases(Hold hold)
    {
        Term Greatest(IEnumerable<CargoPlan> plans, string symbol, string meaning, string lacking) => Trace.Given(
            plans.Max(plan => (double?)plan.MassIn(hold)), symbol, Unit.Tonnes, meaning, lacking).Citing("hull/20.9.4.1");
        Term homogeneous = Greatest(
            Whole.Where(plan => plan.IsHomogeneous(bulk.Holds)), "MH", "its mass in homogeneous loading",
            "bulk-carrier.conditions (a homogeneous one)");
        Term full = FullMass(homogeneous, hold.Volume, hold.Volume), empty = Trace.Take(0), T = Ship.T;
        Term Deepest(BallastState? state) => Trace.Given(
            Ballasted.Where(one => (state ?? one.Entry.Ballast) == one.Entry.Ballast).Max(one =>
                one.Draughts is var (aft, forward)
                    ? double.Lerp(aft, forward, hold.Extent.Middle / (Ship.Particulars.LengthBp ?? Ship.L0.Value))
                    : (double?)null),
            "Tb",
            Unit.M,
            "deepest ballast draught at the hold",
            "bulk-carrier.conditions (one with 'ballast: heavy')");

        Covers(hold, "hull/20.9.4.2.1", full);
        Case(hold, "hull/20.9.4.2.2", 0.5 * homogeneous, T);
        Case(hold, "hull/20.9.4.2.3", empty, Deepest(null));
        if (bulk.Applies("hull/20.9.4.3"))
        {
            Case(hold, "hull/20.9.4.3.1", full, 0.67 * T);
            Case(hold, "hull/20.9.4.3.2", empty, 0.83 * T);
            Case(hold, "hull/20.9.4.3.3", full, 0.67 * T);
            Case(hold, "hull/20.9.4.3.4", empty, 0.75 * T);
        }

        if (WithEmptyHolds.Any(plan => plan.In(hold) is null))
        {
            Case(hold, "hull/20.9.4.4.1", empty, T);
        }

        int place = Array.IndexOf(bulk.Holds, hold);
        bool IsLoaded(CargoPlan plan, int at) => at >= 0 && at < bulk.Holds.Length && plan.In(bulk.Holds[at]) is not null;
        foreach (var plans in WithEmptyHolds.Where(plan => IsLoaded(plan, place))
            .GroupBy(plan => IsLoaded(plan, place - 1) || IsLoaded(plan, place + 1)))
        {
            Term heavy = Greatest(plans, "MHD", "its greatest mass while other holds are empty", "");
            Covers(hold, plans.Key ? "hull/20.9.4.4.3" : "hull/20.9.4.4.2", HeavyMass(heavy, homogeneous));
        }

        if (hold.Given.TakesBallast)
        {
            Case(hold, "hull/20.9.4.5.1", bulk.Water * hold.Volume, Deepest(BallastState.Heavy));
            BallastHold.Check(bulk, hold);
        }

        Case(hold, "hull/20.9.4.6.1", hold.GreatestMass, 0.67 * T);
        Case(hold, "hull/20.9.4.6.2", full, 0.67 * T);
        Case(hold, "hull/20.9.4.6.3", HarbourGreatest(full, Max(hold.GreatestMass, full)), 0.67 * T);
    }

    // Plating and stiffeners are checked for the hold's design mass, so that must be no less than this case's.
    private void Covers(Hold hold, string clause, Term mass)
    {
        Of(bulk, hold).Require(
            clause, "design mass", hold.DesignMass.AtLeast(mass, Unit.Tonnes).Mended("raise the hold's density or stowage"));
        Case(hold, clause, mass, Ship.T);
    }

    private void Case(Hold hold, string clause, Term load, Term draught)
    {
        MemberFindings findings = Of(bulk, hold);
        if (findings.Knows(load + draught, clause))
        {
            string number = clause["hull/".Length..];
            findings.Refer(clause, "a direct calculation must take this case; each hold's results give its load and draught");
            findings.Show(
                clause == "hull/20.3.2.1" ? load : load.Named("M", Unit.Tonnes, $"mass in the hold for {number}", clause),
                draught.Named("T", Unit.M, $"draught for {number}", clause));
        }
    }
}
