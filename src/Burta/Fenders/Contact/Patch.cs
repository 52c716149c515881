using Burta.Fenders.Parts;
using Burta.Fenders.Selection;
using Burta.Fenders.Vessels;
using Burta.Ships;

namespace Burta.Fenders.Contact;

/// <summary>Where a fender bears on one hull in one berthing, and how hard.</summary>
internal sealed class Patch
{
    public Patch(Performance performance, Afloat hull)
    {
        Fender fender = performance.Fender;
        Term water = performance.Berthing.Level;
        Term axis = Floating.Axis(fender, water);
        Force = performance.Reaction;
        Term face;
        Term? pressure = null;
        if (fender.Panel is { } panel)
        {
            Width = Trace.On.Given(panel.Width, "W", Unit.M, "flat width of the panel");
            face = Trace.On.Given(panel.Height, "Hp", Unit.M, "flat height of the panel");
        }
        else
        {
            (Width, face, pressure) = Footprint(performance);
        }

        Term foot = fender.Panel?.Bottom is { } given
            ? Trace.On.Given(given, "zp", Unit.M, "level of the panel's foot")
            : axis - face / 2;
        Term keel = water - hull.Draught;
        Term low = Max(foot, keel).Named("z1", Unit.M, "level of the contact's foot");
        Term high = Min(foot + face, water + hull.Freeboard).Named("z2", Unit.M, "level of the contact's top");
        Term touched = high - low;

        // Until the levels are known the whole face is taken to bear, which can fail but not pass.
        Height = touched.IsKnown ? Max(touched, 0).Named("H", Unit.M, "height of the contact") : face.LackingAs(touched);
        Heights = touched.IsKnown ? new Extent(low.Value - keel.Value, high.Value - keel.Value) : null;
        Mean = pressure is { } rated
            ? (Height < face.Value - 1e-6 ? rated * face / Height : rated.LackingAs(Height))
                .Named("HP", Unit.KPa, "mean hull pressure", "fender/hull-pressure")
            : PressureFormulas.Mean(Force, Width, Height);
        Offset = fender.Panel is null ? 0
            : (touched + axis).IsKnown
                ? Abs(axis - (low + high) / 2).Named("e", Unit.M, "from the reaction to the middle of the contact")
            : ((Term)0).LackingAs(touched + axis);
        Peak = fender.Panel is null ? Mean : PressureFormulas.Peak(Mean, Height, Offset);
    }

    /// <summary>Above the ship's base line; null while a level is unknown.</summary>
    public Extent? Heights { get; }

    public Term Height { get; }

    public Term Width { get; }

    public Term Force { get; }

    public Term Offset { get; }

    public Term Mean { get; }

    public Term Peak { get; }

    /// <summary>The hull lies above or below the fender, or meets only the end of a panel, which then tips.</summary>
    public bool Misses => Height <= 1e-6 || Offset >= Height.Value / 2;

    // A fender with no panel spreads as it is pressed. Its pressure is taken as that at the rated deflection, the highest.
    private static (Term Width, Term Height, Term Pressure) Footprint(Performance performance)
    {
        Fender fender = performance.Fender;
        Rating rating = fender.Rating;
        if (fender.LacksPanel)
        {
            Term missing = Term.Missing(fender.System.Key("panel"));
            return (missing, missing, missing);
        }

        Term Given(double? value, string symbol, string side) =>
            Trace.On.Given(value, symbol, Unit.M, $"{side} of the contact", fender.Key($"contact-{side}"));
        Term Flattened(Term deflection, string meaning) => (Math.PI * deflection / 2).Named("Hf", Unit.M, meaning)
            .Noting("The contact of a round fender is derived: its girth keeps its length as it flattens.");
        Term rated = rating.ContactHeight is not null ? Given(rating.ContactHeight, "Hf", "height")
            : rating.IsRoll ? Flattened(fender.Stroke, "height of the contact at the rated deflection")
            : rating.Type == FenderType.Donut ? fender.Length
            : Given(null, "Hf", "height");
        Term ofOne = (performance.Greatest / fender.Units).Named("RF", Unit.KN, "greatest reaction of one unit");
        Term? stiff = fender.RatedPressure is { } own ? own * performance.Greatest / fender.Reaction : (Term?)null;
        FoamSize? foam = Floating.SizeOf(rating);
        Term width = rating.ContactWidth is not null ? Given(rating.ContactWidth, "W", "width")
            : foam is not null
                ? ((Term)foam.Area).Named("A", Unit.M2, "area of the footprint", Floating.Foam).For(fender.Size) / rated
            : stiff is { } known ? ofOne / (known * rated)
            : rating.Type == FenderType.Cylindrical ? fender.Length
            : Given(null, "W", "width");
        width = width.Named("W", Unit.M, "mean width of the contact");
        Term height = rating.IsRoll && rating.ContactHeight is null
            ? Flattened(performance.Deflection, "height that it flattens to")
            : rated;
        return (width, height, stiff?.Named("HP", Unit.KPa, "hull pressure of the fender at its stiffest") ?? PressureFormulas.Mean(ofOne, width, rated));
    }
}
