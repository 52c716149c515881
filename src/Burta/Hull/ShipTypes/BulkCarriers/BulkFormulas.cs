using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

internal enum HoldPlate { InnerBottom, LowestHopperOrStool, OtherHopperOrStool }

internal enum HeavyBottom { OuterBottom, InnerBottom }

internal enum FrameBracket { Lower, Upper }

internal enum FrameFlange { Symmetric, Asymmetric }

internal enum FrameZone { A, B }

/// <summary>Chapter 20, but for the flooded bulkheads and double bottoms.</summary>
internal static class BulkFormulas
{
    [Formula("hull/20.1.6.1:tk", "tk", Unit.Mm, "corrosion addition of hold plating")]
    public static Term Corrosion(HoldPlate part, [Mm] Term tk25) =>
        Step(Max(tk25, part == HoldPlate.OtherHopperOrStool ? 2 : 3.5)).For(part);

    [Formula("hull/20.2.2:t", "t", Unit.Mm, "least inner bottom of a bulk carrier")]
    public static Term InnerBottom(bool hatch, [M] Term L1, Term k, [Mm] Term tk) =>
        Step((hatch ? 9 : 8) + 0.03 * L1 / Sqrt(k) + tk);

    [Formula("hull/20.2.4:sigma", "sigma", Unit.MPa, "permissible stress of a transversely framed bottom under heavy cargo")]
    public static Term BottomStress(HeavyBottom plating, Term k, Term f) =>
        Step(plating == HeavyBottom.OuterBottom ? Min(160 * k - 120 * f, 120 * k) : Min(185 * k - 110 * f, 140 * k)).For(plating);

    [Formula("hull/20.3.2.1", "pdw", Unit.KPa, "least pressure on the inner bottom of a full hold")]
    public static Term FullHold([TonnesPerM3] Term rho, [M] Term H, [M] Term hdp) => Step(9.807 * rho * (H - hdp));

    [Formula("hull/20.4.2", "t", Unit.Mm, "side plating between the end holds")]
    public static Term SideBetweenEndHolds(Term k, [M] Term L1, [M] Term L, [M] Term B) =>
        Step(0.0036 / k * L1 * Pow(L * B, 1.0 / 3));

    [Formula("hull/20.5.3", "twmin", Unit.Mm, "least web of a hold frame",
        Doubt = "Formula 20.5.3 is printed without the factor C that its legend defines; it is restored.")]
    public static Term FrameWeb([M] Term L0, bool foremost) => Step((foremost ? 1.15 : 1) * (7 + 0.03 * Min(L0, 200)));

    [Formula("hull/20.5.4:t", "t", Unit.Mm, "least bracket of a hold frame")]
    public static Term Bracket(FrameBracket bracket, [Mm] Term tw, [Mm] Term twmin) =>
        Step(Max(tw, bracket == FrameBracket.Lower ? twmin + 2 : twmin)).For(bracket);

    [Formula("hull/20.5.4:W", "W", Unit.Cm3, "hold frame with its bracket")]
    public static Term AtBracket([Cm3] Term WF) => Step(2 * WF);

    [Formula("hull/20.5.5", "r", Unit.Mm, "least radius of a frame's flange",
        Doubt = "Hull 20.5.5 calls tf the bracket's thickness; it is read as that of the bracket's flange.")]
    public static Term FlangeRadius([Mm] Term bf, [Mm] Term tf) => Step(0.4 * Square(bf) / tf);

    [Formula("hull/20.5.5:web", "d/tw", Unit.None, "greatest slenderness of a frame's web")]
    public static Term WebSlenderness(FrameFlange flange, Term k) =>
        Step((flange == FrameFlange.Symmetric ? 60 : 50) / Sqrt(k)).For(flange);

    [Formula("hull/20.5.5:outstand", "b", Unit.Mm, "greatest outstand of a frame's flange")]
    public static Term Outstand([Mm] Term tf, Term k) => Step(10 * tf / Sqrt(k));

    [Formula("hull/20.5.7:a", "a", Unit.Mm, "weld throat of a hold frame")]
    public static Term Throat(FrameZone zone, [Mm] Term t1, [Mm] Term t2) =>
        Step((zone == FrameZone.A ? 0.44 : 0.4) * Min(t1, t2));

    [Formula("hull/20.5.8", "tpmin", Unit.Mm, "least side plating of a hold")]
    public static Term SingleSide([M] Term L0) => Step(Sqrt(L0));

    [Formula("hull/20.6.1:b", "b", Unit.M, "breadth within which an inner side may be breached",
        Doubt = "Hull 20.6.1 speaks of every part of the inner side; it is read as any part, which brings more ships in.")]
    public static Term Penetration([M] Term B) => Step(Min(B / 5, 11.5));

    [Formula("hull/20.6.3-1", "sigmafld", Unit.MPa, "hull girder stress with a hold flooded")]
    public static Term FloodedStress([KNm] Term Msf, [KNm] Term Mw, [Cm3] Term Wz) => Step((Msf + 0.8 * Mw) / Wz * 1000);

    [Formula("hull/20.6.3:Qwf", "Qwf", Unit.KN, "wave shear force with a hold flooded")]
    public static Term FloodedWaveShear([KN] Term Qw) => Step(0.8 * Qw);

    [Formula("hull/20.9.3.1.1:trim", "trim", Unit.M, "greatest trim by the stern in ballast")]
    public static Term BallastTrim([M] Term Lpp) => Step(0.015 * Lpp);

    [Formula("hull/20.9.3.1.1:Tf", "Tf", Unit.M, "least forward draught in heavy ballast")]
    public static Term ForwardDraught([M] Term L0) => Step(Min(0.03 * L0, 8));

    [Formula("hull/20.9.3.1.1:I", "I", Unit.M, "least depth of the propeller's axis")]
    public static Term Immersion(BallastState ballast, [M] Term D) =>
        Step((ballast == BallastState.Heavy ? 0.6 : 0.5) * D).For(ballast);

    [Formula("hull/20.9.4.1:MFull", "MFull", Unit.Tonnes, "mass of a full hold")]
    public static Term FullMass([Tonnes] Term MH, [M3] Term V, [M3] Term VFull) => Step(Max(MH, VFull * Max(MH / V, 1)));

    [Formula("hull/20.9.4.4.2:M", "M", Unit.Tonnes, "design mass of a hold for heavy cargo")]
    public static Term HeavyMass([Tonnes] Term MHD, [Tonnes] Term MH) => Step(MHD + 0.1 * MH);

    [Formula("hull/20.9.4.6.3:Mmax", "Mmax", Unit.Tonnes, "greatest mass of a hold in harbour")]
    public static Term HarbourGreatest([Tonnes] Term M, [Tonnes] Term MT) => Step(Min(M + 0.15 * MT, MT));

    [Formula("hull/20.9.4.6.3:Mmin", "Mmin", Unit.Tonnes, "least mass of a hold in harbour")]
    public static Term HarbourLeast([Tonnes] Term M, [Tonnes] Term MT) => Step(Max(M - 0.15 * MT, 0));

    [Formula("hull/20.10.2:hs", "hs", Unit.M, "standard height of a superstructure",
        Doubt = "Hull 20.10.2 takes the standard height from the Load Line Convention; its values are recalled.")]
    public static Term StandardHeight([M] Term L) => Step(Interpolate(L, (75, 1.8), (125, 2.3))).For(L);

    [Formula("hull/20.10.2:HF", "HF", Unit.M, "least height of the forecastle")]
    public static Term ForecastleHeight([M] Term hs, [M] Term HC) => Step(Greatest(hs, HC + 0.5));

    [Formula("hull/20.10.2:lF", "lF", Unit.M, "greatest distance at which the forecastle shelters the hatch")]
    public static Term Shelter([M] Term HF, [M] Term HC) => Step(5 * Sqrt(Max(HF - HC, 0)));

    [Formula("hull/20.10.2:breakwater", "l", Unit.M, "least distance of a breakwater from the forecastle's aft edge")]
    public static Term BreakwaterDistance([M] Term HB) => Step(HB / Tan(Math.PI / 9));

    [Formula("hull/20.12.2.6", "sigmac", Unit.MPa, "least buckling stress of a hold's stiffener")]
    public static Term SingleFailure([MPa] Term sigmar) => Step(1.27 * sigmar);
}
