using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Ships;
using Burta.Ships.Conditions;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Tankers;

/// <summary>The segregated ballast of a large oil tanker: its draughts (21.2.3.2), and what follows from them.</summary>
[Clause(Id)]
internal sealed class BallastDraughts(HullCheck hull, Tanker tanker)
{
    public const string Id = "hull/21.2.3.2";
    public const string Slamming = "hull/21.3.6.1";
    public const string Counted = "hull/21.2.3.3";

    private const string Capacity = "hull/21.2.2.4";


    private ShipTerms Ship => hull.Ship;

    public void Check()
    {
        // Water in a cargo tank is not segregated.
        FloatedCondition[] floated =
        [
            .. Ship.Layout.Conditions.Where(one =>
                one is { Variant: null, Afloat: not null, Condition.Kind: Voyage.BallastDeparture or Voyage.BallastArrival }
                && CargoTanks.Of(Ship.Ship).All(tank => one.MassIn(tank) == 0)),
        ];
        List<Term> volumes = [];
        foreach (FloatedCondition one in floated)
        {
            Draughts(
                hull.Ledger.For($"loading/{one.Condition.Name}"),
                Ship.Trace.Derived(one.Afloat!.AftDraught, "Ta", Unit.M, "draught at the aft perpendicular"),
                Ship.Trace.Derived(one.Afloat.ForwardDraught, "Tf", Unit.M, "draught at the forward perpendicular"));
            Space[] tanks = [.. Ship.Ship.Spaces.Where(space => space.Kind == SpaceKind.Ballast)];
            if (one.Condition.Loads.All(load => load.Mass == 0 || tanks.Any(tank => tank.Name == load.Name)))
            {
                double volume = tanks.Sum(tank => one.MassIn(tank) / (tank.Density ?? Constants.SeaWater));
                volumes.Add(Ship.Trace.Derived(volume, "V", Unit.M3, $"ballast in {one.Name}"));
            }
        }

        if (tanker.Ballast is { } given)
        {
            Draughts(hull.Ledger.For("tanker/segregated-ballast"), given.AftDraught, given.ForwardDraught);
            volumes.Add(given.Volume);
        }

        if (volumes.Count == 0)
        {
            hull.Ledger.Ship.Need(
                "loading (a ballast condition with segregated ballast alone), or tanker.segregated-ballast",
                Id,
                Capacity,
                Counted,
                Slamming);
            return;
        }

        Protection(volumes.MinBy(volume => volume.IsKnown ? volume.Value : double.MaxValue));
        hull.Ledger.Ship.Refer(
            "hull/21.2.1", "a person must judge the arrangement, the oil outflow and the places of the ballast tanks by MARPOL");
    }

    [Clause(Slamming)]
    private void Draughts(MemberFindings findings, Term aft, Term forward)
    {
        Term length = TankerScope.Length(Ship);
        var (least, greatestTrim) = (TankerFormulas.BallastDraught(length), TankerFormulas.BallastTrim(length));
        Term middle = ((aft + forward) / 2).Named("Tm", Unit.M, "draught amidships");
        Term trim = (aft - forward).Named("trim", Unit.M, "trim by the stern");
        Term atEnd = least.Noting(middle >= least && trim <= greatestTrim && (aft < least || forward < least)
            ? "MARPOL asks for this draught amidships alone, and is met; Hull 21.2.3.2 asks for it at the perpendiculars too."
            : null);
        findings.Require(Id, "draught amidships", middle.AtLeast(least, Unit.M));
        findings.Require(Id, "draught at the aft perpendicular", aft.AtLeast(atEnd, Unit.M));
        findings.Require(Id, "draught at the forward perpendicular", forward.AtLeast(atEnd, Unit.M));
        findings.Require(Id, "trim by the stern", trim.AtMost(greatestTrim, Unit.M));
        findings.Require(Id, "draught over the propeller", aft.AtLeast(tanker.PropellerTop, Unit.M));
        Term design = Ship.Trace.Given(
            Ship.Particulars.HeavyWeatherDraught,
            "Tbd",
            Unit.M,
            "draught forward in heavy weather",
            "ship.heavy-weather-draught");
        findings.Require(
            Slamming,
            "draught taken for slamming",
            design.AtMost(forward, Unit.M).Mended("lower ship.heavy-weather-draught to what segregated ballast gives"));
    }

    [Clause(Capacity)]
    [Clause(Counted)]
    private void Protection(Term needed)
    {
        Extent? cargo = Ship.Layout.CargoArea;
        Gap? lacking = cargo is null ? Gap.Key("tanker.protective-volume") : null;
        double sum = 0;
        foreach (Space space in Ship.Ship.Spaces.Where(space => space.Kind is SpaceKind.Ballast or SpaceKind.Void))
        {
            var extent = new Extent(space.From ?? double.NaN, space.To ?? double.NaN);
            double share = space is { IsPeak: true, Kind: SpaceKind.Ballast } ? 1
                : cargo is { } along && IsInDoubleHull(space) ? Math.Max(extent.Within(along).Length, 0) / extent.Length
                : 0;
            double volume = share == 0 ? 0 : share * Ship.Layout.Volume(space) ?? double.NaN;
            bool isUnseen = !space.IsPeak && !Ship.Layout.Shapes(space).Any() && cargo?.Overlaps(extent) == true;
            lacking ??= double.IsNaN(volume) || isUnseen ? Gap.Key("tanker.protective-volume") : null;
            sum += double.IsNaN(volume) ? 0 : volume;
        }

        Term counted = Ship.Trace
            .Overridable(tanker.ProtectiveVolume, sum, "Vp", Unit.M3, "volume of the double hull and the peaks")
            .Citing(Counted);
        // What could not be counted can only add to it.
        bool waits = tanker.ProtectiveVolume is null && lacking is not null && counted < needed;
        hull.Ledger.Ship.Require(
            Capacity,
            "volume of the double hull and the peaks",
            (waits ? Term.Unknown(lacking!) : counted).AtLeast(needed, Unit.M3));
    }

    private bool IsInDoubleHull(Space space) => CargoTanks.Sections(Ship.Layout).Any(section => section.Compartments.Any(room =>
        room.Space == space && ShellDistances.Touches(section, room, PanelRole.Bottom, PanelRole.Bilge, PanelRole.Side)));
}
