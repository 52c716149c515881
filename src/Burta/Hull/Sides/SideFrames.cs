using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Stiffeners;
using Burta.Ships;

namespace Burta.Hull.Sides;

/// <summary>What chapter 7 adds for transverse side frames.</summary>
internal static class SideFrames
{
    private const string NoBrackets = "no main frame has brackets at both ends";

    public static void Check(SectionMembers section)
    {
        PanelStiffener[] frames = [.. section.Frames.Where(frame => frame.Panel.Role == PanelRole.Side)];
        foreach (PanelStiffener frame in frames)
        {
            if (frame.Member.IsMainFrame)
            {
                MainFrameEnds(frame);
                UnderTweenDeckFrame(frame, frames);
            }
            else if (!frame.Member.Inside.IsDoubleBottom)
            {
                LeastModulus(frame);
            }

            Tripping(frame);
        }
    }

    private static void MainFrameEnds(PanelStiffener frame)
    {
        Term full = frame.Section.Trace.Derived(
            Math.Max(frame.Bay!.Reach.Chord, frame.Member.Span.Value), "l", Unit.M, "full span, without brackets");
        Stiffener whole = frame.Member with { Span = full };
        switch (frame.Member.Ends)
        {
            case null:
                frame.Findings.Need($"{frame.Member.Key}.ends", "hull/7.3.3.2", "hull/7.3.3.3", "hull/7.3.3.4");
                break;
            case var ends when ends.Both(EndKind.Bracketed):
                Bracketed(frame.Member, full, ends.Lower, "lower", m: 8);
                Bracketed(frame.Member, full, ends.Upper, "upper", m: 10);
                break;
            case var ends:
                Unbracketed(whole, ends);
                break;
        }
    }

    [Clause("hull/7.3.3.2", NoBrackets)]
    [Clause("hull/7.3.3.3", NoBrackets)]
    private static void Bracketed(Stiffener frame, Term fullSpan, StiffenerEnd end, string which, double m)
    {
        var (beam, trace) = (frame.Beam, frame.Ship.Trace);
        string key = frame.BracketsKey;
        Beam? section = null;
        if (end is { Arm: { } arm, Depth: { } depth, Thickness: { } t })
        {
            double height = Math.Max(1000 * depth, beam.Profile.Height);
            double web = Math.Min(t, beam.Profile.Web);
            section = beam with
            {
                Profile = end.Flange is { } width
                    ? Profile.Built(ProfileKind.BuiltAngle, height - t, web, width, t)
                    : Profile.FlatBar(height, web),
            };
            Term edge = trace.Derived(
                double.Hypot(1000 * arm, height - beam.Profile.Height), "lw", Unit.Mm, "free edge of the bracket");
            Term thickness = frame.Ship.Thickness(t, "thickness of the bracket");
            frame.Findings.Require(
                "hull/7.3.3.2",
                end.Flange is null ? $"free edge of the {which} bracket" : $"flange of the {which} bracket",
                end.Flange is { } flange
                    ? trace.Given(flange, "b", Unit.Mm, "width of the flange")
                        .AtLeast(edge > 40 * t ? 0.067 * edge : 0, Unit.Mm)
                    : edge.AtMost(40 * thickness, Unit.Mm) with
                    {
                        Advice = $"flange it, {Words.Figure(Math.Ceiling(0.067 * edge.Value))} mm wide",
                    });
        }
        else
        {
            frame.Findings.Need(key, "hull/7.3.3.2");
        }

        foreach (LoadCase load in frame.Loads)
        {
            Term factor = trace.Derived(m, "m", Unit.None, $"bending moment factor of the {which} end");
            Term required = StiffenerFormulas.Modulus(
                fullSpan,
                frame.Spacing,
                frame.Pressure(load),
                factor,
                StiffenerStrength.Stress(frame, load.Kind, lenient: false));
            Comparison alone = beam.Carries(required);
            frame.Findings.Require("hull/7.3.3.3", $"section modulus at the {which} end",
                section is not null && section.Net > beam.Net
                        ? section.Carries(required) with
                        {
                            Advice = "deepen the bracket",
                        }
                    : section is not null || alone.IsMet ? alone
                    : alone with { Actual = Term.Missing(key) });
        }
    }

    [Clause("hull/7.3.3.4", "every main frame has brackets at both ends")]
    private static void Unbracketed(Stiffener frame, Ends ends)
    {
        frame.Findings.Require(
            "hull/7.3.3.4",
            "ends without brackets run through their supports",
            Comparison.That(ends.AreFixed, "fit end brackets"));
        foreach (LoadCase load in frame.Loads)
        {
            Term required = (1.5 * StiffenerStrength.Required(frame, load, lenient: false)).Named(
                "W", Unit.Cm3, "main frame without brackets");
            frame.Findings.Require("hull/7.3.3.4", Quantity.Modulus, frame.Beam.Carries(required));
        }
    }

    [Clause("hull/7.3.3.5", "no main frame has a tween deck frame above it")]
    private static void UnderTweenDeckFrame(PanelStiffener main, PanelStiffener[] frames)
    {
        Point top = main.Bay!.Reach.Points.MaxBy(point => point.Z);
        foreach (PanelStiffener above in frames.Where(frame => frame != main && !frame.Member.IsMainFrame
            && frame.Bay!.Reach.Points.MinBy(point => point.Z).DistanceTo(top) <= PlanarMap.Tolerance))
        {
            // On the same plating, so that one profile running through the deck is never weaker than itself.
            Term required = (main.Beam with { Profile = above.Beam.Profile, WebAngle = above.Beam.WebAngle }).Gross;
            main.Findings.Require(
                "hull/7.3.3.5",
                Quantity.Modulus,
                main.Beam.Has(required.Named("W", Unit.Cm3, "the tween deck frame above, on this frame's plating")));
        }
    }

    [Clause("hull/7.3.3.7", "no section has tween deck or peak frames")]
    private static void LeastModulus(PanelStiffener frame)
    {
        FramePlace place = frame.Member.Inside.Space is { IsPeak: true } ? FramePlace.Peak : FramePlace.TweenDeck;
        frame.Findings.Require(
            "hull/7.3.3.7",
            Quantity.Modulus,
            frame.Beam.Carries(SideFormulas.LeastFrame(place, frame.Member.Ship.L0, frame.Beam.K)));
    }

    [Clause("hull/7.3.4", "no frame is long or narrow enough to need tripping brackets")]
    private static void Tripping(PanelStiffener frame)
    {
        const string Id = "hull/7.3.4";
        var (span, trace, findings) = (frame.Member.Span, frame.Section.Trace, frame.Findings);
        if (span <= 5 && frame.Beam.Profile.FlangeWidth >= 1000 * span.Value / 20)
        {
            return;
        }

        Term limit = Min(span / 2, 2.5).Named("a", Unit.M, "greatest distance between tripping supports");
        Fitted<TrippingBrackets> brackets = frame.Panel.Panel.Frames.Value!.TrippingBrackets;
        double[] stringers =
        [
            .. frame.Panel.StringerGirths.Where(frame.Bay!.Girths.Widened(-PlanarMap.Tolerance).Contains).Order(),
        ];
        double between = stringers
            .Prepend(frame.Bay.Girths.From)
            .Zip(stringers.Append(frame.Bay.Girths.To), (a, b) => b - a)
            .Max();
        Comparison byStringers = trace
            .Derived(between, "a", Unit.M, "greatest distance between stringers and supports")
            .AtMost(limit, Unit.M);
        if (brackets.Value is { } fitted)
        {
            findings.Require(
                Id,
                "spacing of tripping brackets",
                trace.Given(fitted.Spacing, "a", Unit.M, "spacing as built").AtMost(limit, Unit.M));
            findings.Require(
                Id,
                "thickness of tripping brackets",
                frame.Member.Ship.Thickness(fitted.Thickness).AsThickAs(Min(frame.Beam.Web, 10)));
        }
        else if (brackets.IsStated || (stringers.Length > 0 && byStringers.IsMet))
        {
            findings.Require(Id, "spacing of tripping supports", byStringers with { Advice = "fit tripping brackets" });
        }
        else
        {
            findings.Need($"{frame.Member.Key}.tripping-brackets", Id);
        }

        if (frame.Section.Station > 0.35 && frame.Member.Inside.Space is not { IsPeak: true })
        {
            findings.Refer(
                Id, $"forward of 0.35 L0, the tripping brackets of '{frame.Findings.Id}' must reach the next frame");
        }
    }
}
