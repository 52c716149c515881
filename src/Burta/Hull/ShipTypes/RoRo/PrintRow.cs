using Burta.Hull.Decks;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>The prints that stand on a plate's side or a stiffener's span, in one direction.</summary>
/// <param name="Prints">One, or more.</param>
/// <param name="Size">Of one.</param>
/// <param name="Loaded">The sum of the lengths that they load.</param>
/// <param name="Gap">The clear distance between neighbours.</param>
internal readonly record struct Patch(Prints Prints, Term Size, Term Loaded, Term Gap);

/// <summary>Like prints in a line: across a vehicle, or along it.</summary>
/// <param name="size">Of each, along the line.</param>
/// <param name="pitches">From centre to centre; they repeat while there are prints.</param>
/// <param name="count">How many prints there are; null for no end.</param>
internal sealed class PrintRow(Term size, double[] pitches, int? count)
{
    public Term Size => size;

    /// <summary>
    /// Each run of neighbours that a length can hold, from one print up, placed to load as much of it as they can (19.6.1.5).
    /// </summary>
    public IEnumerable<Patch> On(Term length)
    {
        yield return new(Prints.One, size, size, 0);
        var trace = Trace.As(size);
        double[] centres = Centres(length);
        for (int first = 0; first < pitches.Length; first++)
        {
            for (int n = 2; first + n <= centres.Length; n++)
            {
                double gaps = centres[first + n - 1] - centres[first] - (n - 1) * size.Value;
                double loaded = Math.Min(n * size.Value, length.Value - gaps);

                // Only the two outer prints may hang over the ends.
                if (loaded <= Math.Max(n - 2, 1) * size.Value + 1e-9)
                {
                    break;
                }

                yield return new(
                    Prints.Several,
                    size,
                    trace.Derived(loaded, "ls", Unit.M, $"length that {n} prints load"),
                    trace.Derived(EvenGap(centres.AsSpan(first, n)), "e", Unit.M, "clear distance between the prints"));
            }
        }
    }

    /// <summary>How many prints a support bears, with one over it and the others on the spans on both sides.</summary>
    public Term AtSupport(Term span)
    {
        // The parabola lies above the influence line of a reaction, whether the beam is continuous or not.
        double[] centres = Centres(span);
        double most = centres.Max(at => centres.Sum(other => Math.Max(1 - Math.Pow((other - at) / span.Value, 2), 0)));
        return Trace.As(size).Derived(most, "sum", Unit.None, "sum of 1 − (x/l)² over the prints")
            .Named("n", Unit.None, "prints that one support bears").For(span);
    }

    private double[] Centres(Term length)
    {
        List<double> centres = [0];
        double enough = pitches.Sum() + 2 * length.Value;
        while (pitches.Length > 0 && centres.Count != count && centres[^1] < enough)
        {
            centres.Add(centres[^1] + Math.Max(pitches[(centres.Count - 1) % pitches.Length], size.Value));
        }

        return [.. centres];
    }

    // The formulas know even gaps only. This one gives the moment that the uneven ones do: the middle gaps count most.
    private double EvenGap(ReadOnlySpan<double> centres)
    {
        double sum = 0, weights = 0;
        for (int i = 1; i < centres.Length; i++)
        {
            int weight = Math.Min(i, centres.Length - i);
            (sum, weights) = (sum + weight * (centres[i] - centres[i - 1] - size.Value), weights + weight);
        }

        return sum / weights;
    }
}
