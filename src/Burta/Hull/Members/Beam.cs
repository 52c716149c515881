using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Stiffeners;
using Burta.Ships;

namespace Burta.Hull.Members;

/// <summary>A profile with its attached plating: what a stiffener or a girder has to offer.</summary>
[Clause("hull/3.1.1.2", "no rolled section needs the allowance")]
[Clause("hull/3.2.2.2", NoStiffener)]
[Clause("hull/3.2.4", NoStiffener)]
[Clause("hull/13.5.2.3", "no stiffener is of a stronger steel than its plating")]
[Clause("hull/13.5.2.5", NoStiffener)]
internal sealed record Beam
{
    public const string NoStiffener = "no stiffener is described";

    public required ShipTerms Ship { get; init; }

    public required Profile Profile { get; init; }

    public required Material Material { get; init; }

    /// <summary>The effective breadth of its plating.</summary>
    public required Term Breadth { get; init; }

    /// <summary>The thickness of the thinnest plating along it.</summary>
    public required Term Plating { get; init; }

    public required Material PlatingMaterial { get; init; }

    public required Term PlatingCorrosion { get; init; }

    public required Term WebCorrosion { get; init; }

    public required Term FlangeCorrosion { get; init; }

    public double? WebAngle { get; init; }

    /// <summary>What is left of the area of a curved flange, in mm².</summary>
    public Term? CurvedFlange { get; init; }

    /// <summary>The material factor of the weaker of the profile and its plating.</summary>
    public Term K => PlatingMaterial.K < Material.K ? PlatingMaterial.K.Citing("hull/13.5.2.3") : Material.K;

    public Term Web => Ship.Thickness(Profile.Web, "thickness of the web");

    public Term Gross => Modulus(Profile, net: false);

    public Term Net => Profile.IsBuilt ? Modulus(Profile, net: true) : Gross / CorrosionFactor;

    public Term Inertia =>
        Ship
            .Trace.Derived(
                Profile.With(1000 * Breadth.Value, Plating.Value).Inertia / 1e4,
                "I",
                Unit.Cm4,
                $"{Profile.Name} with its plating")
            .Named("Ia", Unit.Cm4, "moment of inertia as built")
            .For(Breadth, Plating);

    private Term CorrosionFactor => Profile.Kind == ProfileKind.Angle
        ? StiffenerFormulas.AngleCorrosion(Governing(WebCorrosion, FlangeCorrosion))
        : StiffenerFormulas.RolledCorrosion(Governing(WebCorrosion, FlangeCorrosion));

    /// <summary>On a strake of a section.</summary>
    public static Beam On(Plate plate, Profile profile, Material material, Term breadth, Term corrosion) => new()
    {
        Ship = plate.Ship,
        Profile = profile,
        Material = material,
        Breadth = breadth,
        Plating = plate.Thickness,
        PlatingMaterial = plate.Material,
        PlatingCorrosion = plate.Fields.Select(field => field.Corrosion).Aggregate(Governing),
        WebCorrosion = corrosion,
        FlangeCorrosion = corrosion,
    };

    /// <summary>On plating for which the Rules add nothing against corrosion.</summary>
    public static Beam Bare(ShipTerms ship, StiffenerSet set, Term breadth, Term plating, Material material) => new()
    {
        Ship = ship,
        Profile = set.Profile,
        Material = set.Steel is { } own ? ship.MaterialOf(own) : material,
        Breadth = breadth,
        Plating = plating,
        PlatingMaterial = material,
        PlatingCorrosion = 0,
        WebCorrosion = 0,
        FlangeCorrosion = 0,
        WebAngle = set.WebAngle,
    };

    /// <summary>Against a gross modulus.</summary>
    public Comparison Has(Term gross) => Compare(gross, net: false);

    /// <summary>
    /// Against a net modulus: a built section loses its corrosion additions, and for a rolled one more is required.
    /// </summary>
    public Comparison Carries(Term net) => Compare(Design(net), net: Profile.IsBuilt);

    /// <summary>What <see cref="Carries"/> requires for a net modulus.</summary>
    public Term Design(Term net) => Profile.IsBuilt
        ? net.Citing("hull/13.5.2.5")
        : (net * CorrosionFactor).Named("W", Unit.Cm3, "section modulus with the allowance for corrosion", "hull/13.5.2.5");

    private Comparison Compare(Term required, bool net) => Modulus(Profile, net).AtLeast(required, Unit.Cm3) with
    {
        Allowance = Profile.IsRolled ? Allowance.RolledSection : Allowance.None,
        Remedy = new LargerProfile(this, net),
    };

    private Term Modulus(Profile profile, bool net)
    {
        if (CurvedFlange is { } area && profile.FlangeThickness > 0)
        {
            double width = area.Value / Profile.FlangeThickness;
            Profile narrowed = Profile.Built(
                ProfileKind.Tee, profile.Height - profile.FlangeThickness, profile.Web, width, profile.FlangeThickness);
            return (this with { CurvedFlange = null })
                .Modulus(narrowed with { Name = $"{profile.Name} with its curved flange" }, net).For(area);
        }

        Profile section = net ? profile.Thinned(WebCorrosion.Value, FlangeCorrosion.Value) : profile;
        double plating = net ? Math.Max(Plating.Value - PlatingCorrosion.Value, 0) : Plating.Value;
        AreaMoments whole = section.With(1000 * Breadth.Value, plating);
        var (inertia, modulus) = (whole.Inertia, section.ModulusOf(whole, plating));
        Trace trace = Ship.Trace;
        Term upright = (
            trace.Derived(
                inertia / 1e4,
                "I",
                Unit.Cm4,
                net ? "moment of inertia with plating, net" : "moment of inertia with plating"
            ) / trace.Derived(inertia / modulus / 10, "e", Unit.Cm, "from the neutral axis to the farthest fibre"))
            .Named("Wa", Unit.Cm3, $"section modulus of {profile.Name}{(net ? ", less corrosion" : "")}", "hull/3.2.4")
            .For(net ? [Breadth, Plating, PlatingCorrosion, WebCorrosion, FlangeCorrosion] : [Breadth, Plating]);
        return WebAngle is { } angle
            ? StiffenerFormulas.Leaning(upright, trace.Given(angle, "alpha", Unit.Deg, "lean of the web"))
            : upright;
    }

    private sealed class LargerProfile(Beam beam, bool net) : IRemedy
    {
        public string? For(double required) =>
            Larger(beam.Profile).FirstOrDefault(profile => beam.Modulus(profile, net) >= required) is { } found
                ? $"use {found.Name}"
                : null;

        private static IEnumerable<Profile> Larger(Profile profile) =>
            profile.Kind switch
            {
                ProfileKind.FlatBar => Enumerable
                    .Range((int)(profile.Height / 10) + 1, 30)
                    .Select(cm => Profile.FlatBar(10 * cm, Math.Max(profile.Web, Math.Ceiling(10 * cm / 16.0)))),
                ProfileKind.Tee or ProfileKind.BuiltAngle => Enumerable
                    .Range((int)(profile.WebHeight / 25) + 1, 40)
                    .Select(steps =>
                        Profile.Built(profile.Kind, 25 * steps, profile.Web, profile.FlangeWidth, profile.FlangeThickness)),
                _ => RolledProfiles.Standard.Where(standard =>
                    standard.Kind == profile.Kind && standard.Web >= profile.Web),
            };
    }
}
