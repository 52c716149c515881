using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Buckling;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;

namespace Burta.Hull;

/// <summary>
/// Checks one member again with a trial scantling, in the surroundings and under the pressures that it already has. These are
/// only some of its checks, so they can reject a size but not accept it. Each gives the greatest excess, over 0 for a failure.
/// </summary>
internal sealed class Trials
{
    private readonly MemberFindings quick = new("", "") { Keeps = false };
    private readonly MemberFindings kept = new("", "");

    public double Of(Plate plate, double thickness)
    {
        quick.Clear();
        Plate trial = plate with { Thickness = plate.Ship.Thickness(thickness), Findings = quick };
        MinimumThickness.Check(trial);
        PressurePlating.Check(trial);
        PlateBuckling.Check(trial);
        return quick.Excess;
    }

    public double Of(PanelStiffener stiffener, Profile profile)
    {
        PanelStiffener trial = stiffener with { Member = With(stiffener.Member, profile, quick) };
        MinimumThickness.Check(trial, isGirder: false);
        StiffenerStrength.Check(trial.Member);
        if (quick.Excess <= 0 && PlateBuckling.IsPressed(trial.Section, trial.Panel))
        {
            (trial.Bay is null ? (Action<PanelStiffener>)StiffenerBuckling.Longitudinal : StiffenerBuckling.Across)(trial);
        }

        return quick.Excess;
    }

    /// <summary>A girder, or a stiffener of a bulkhead.</summary>
    public double Of(Stiffener member, Profile profile)
    {
        Stiffener trial = With(member, profile, kept);
        (member.CheckAgain ?? StiffenerStrength.Check)(trial);
        return kept.Excess;
    }

    private static Stiffener With(Stiffener member, Profile profile, MemberFindings findings)
    {
        findings.Clear();
        return member with { Beam = member.Beam with { Profile = profile }, Findings = findings };
    }

    /// <summary>What a trial finds, check by check. It holds until the next trial.</summary>
    public MemberFindings Findings(Stiffener member, Profile profile)
    {
        Of(member, profile);
        return kept;
    }

    /// <inheritdoc cref="Findings(Stiffener, Profile)"/>
    public MemberFindings Findings(PanelStiffener stiffener, Profile profile)
    {
        PanelStiffener trial = stiffener with { Member = With(stiffener.Member, profile, kept) };
        MinimumThickness.Check(trial, isGirder: false);
        StiffenerStrength.Check(trial.Member);
        return kept;
    }
}
