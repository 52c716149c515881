namespace Burta.Sizing;

/// <summary>What a move does, made alone.</summary>
/// <param name="Move">The move.</param>
/// <param name="Change">Of the design's worth.</param>
/// <param name="Shifts">Of the demands' excesses.</param>
internal sealed record Effect(Move Move, double Change, (Demand Demand, double By)[] Shifts);

/// <summary>Chooses at most one effect for each variable, as if effects added up.</summary>
internal sealed class LinearModel
{
    private const double Noise = 1e-9;
    private const int Corrections = 3;

    private readonly Dictionary<Demand, int> rows = [];
    private readonly double[] over;
    private readonly double[] weights;
    private readonly Option[][] columns;
    private readonly HashSet<Effect> barred = new(ReferenceEqualityComparer.Instance);
    private readonly bool wasBroken;
    private int corrected;

    /// <param name="effects">Those of each variable stand together.</param>
    /// <param name="overLimit">How far a demand is over its limit now.</param>
    /// <param name="weight">How much that matters.</param>
    public LinearModel(Effect[] effects, Func<Demand, double> overLimit, Func<Demand, double> weight)
    {
        // Only a demand that all the variables together could break needs a row.
        Demand[] demands =
        [
            .. effects.SelectMany(effect => effect.Shifts.Select(shift => (effect.Move.Variable, shift.Demand, shift.By)))
                .GroupBy(one => one.Demand)
                .Where(row => overLimit(row.Key) + row.GroupBy(one => one.Variable)
                    .Sum(column => Math.Max(column.Max(one => one.By), 0)) > 0)
                .Select(row => row.Key).OrderByDescending(overLimit),
        ];
        Array.ForEach(demands, demand => rows[demand] = rows.Count);
        (over, weights) = ([.. demands.Select(overLimit)], [.. demands.Select(weight)]);
        wasBroken = over.Any(value => value > Noise);
        columns =
        [
            .. effects.GroupBy(effect => effect.Move.Variable)
                .Select(own => own.Select(OptionOf).Append(new Option(null, 0, new double[over.Length], 0))
                    .OrderBy(option => option.Change).ToArray()),
        ];
    }

    /// <summary>
    /// Forces each option in turn, mends what that breaks and takes what it frees, for as long as one of them gains.
    /// </summary>
    public Effect[] Solve()
    {
        var best = new Choice([.. columns.Select(column => Array.Find(column, option => option.Effect is null)!)], [.. over]);
        Settle(best, -1);
        for (bool gains = true; gains;)
        {
            gains = false;
            foreach (var (column, options) in columns.Index())
            {
                foreach (Option option in options.Where(option => option != best.Options[column] && IsOpen(option)))
                {
                    var trial = new Choice([.. best.Options], [.. best.Over]);
                    trial.Take(column, option);
                    Settle(trial, column);
                    double gain = Violation(best) - Violation(trial);
                    if (gain > 1e-6 || (gain >= 0 && trial.Change < best.Change - Noise))
                    {
                        (best, gains) = (trial, true);
                    }
                }
            }
        }

        bool isBetter = wasBroken ? Violation(best) < Violation(new Choice([], over))
            : Violation(best) == 0 && best.Change < -Noise;
        return isBetter ? [.. best.Options.Select(option => option.Effect).OfType<Effect>()] : [];
    }

    /// <summary>
    /// Learns from a choice that the checks refused: at first by allowing for the error, later by barring a step.
    /// </summary>
    public void Correct(Effect[] chosen, List<(Demand Demand, double Over)> broken)
    {
        double Shift(Effect effect, Demand demand) => effect.Shifts.Where(shift => shift.Demand == demand).Sum(shift => shift.By);
        foreach (var (demand, found) in broken)
        {
            double error = rows.TryGetValue(demand, out int row) ? found - over[row] - chosen.Sum(effect => Shift(effect, demand))
                : double.PositiveInfinity;
            Effect? own = Array.Find(chosen, effect => effect.Move.Variable.Members.Contains(demand.Member));
            if (error is > 0 and < 0.03 && corrected < Corrections && over[row] <= 0)
            {
                over[row] += error + Noise;
            }
            else if (error > Noise)
            {
                barred.Add(own ?? chosen.MaxBy(effect => (Shift(effect, demand), -effect.Change))!);
            }
        }

        corrected++;
    }

    private bool IsOpen(Option option) => option.Effect is null || barred.Count == 0 || !barred.Contains(option.Effect);

    private Option OptionOf(Effect effect)
    {
        double[] shifts = new double[over.Length];
        int worst = 0;
        foreach (var (demand, by) in effect.Shifts)
        {
            if (rows.TryGetValue(demand, out int row))
            {
                shifts[row] = by;
                worst = over[row] + by > over[worst] + shifts[worst] ? row : worst;
            }
        }

        return new(effect, effect.Change, shifts, worst);
    }

    private double Violation(Choice choice, Option? from = null, Option? to = null)
    {
        double sum = 0;
        for (int row = 0; row < over.Length; row++)
        {
            double value = choice.Over[row] + (to is null ? 0 : to.Shifts[row] - from!.Shifts[row]);
            sum += value > Noise ? weights[row] * value : 0;
        }

        return sum;
    }

    private void Settle(Choice choice, int held)
    {
        while (Mend(choice, held))
        {
        }

        while (Lighten(choice, held))
        {
        }
    }

    // Takes the option that mends the most for what it costs.
    private bool Mend(Choice choice, int held)
    {
        double violation = Violation(choice);
        int[] broken = violation == 0 ? [] : [.. Enumerable.Range(0, over.Length).Where(row => choice.Over[row] > Noise)];
        (double Ratio, int Column, Option? Option) best = (0, 0, null);
        for (int column = 0; column < columns.Length && broken.Length > 0; column++)
        {
            Option now = choice.Options[column];
            foreach (Option option in column == held ? [] : columns[column])
            {
                double gain = 0;
                foreach (int row in broken)
                {
                    gain += weights[row] * Math.Min(now.Shifts[row] - option.Shifts[row], choice.Over[row]);
                }

                double cost = Math.Max(option.Change - now.Change, Noise);
                if (gain > 1e-6 && gain / cost > best.Ratio && IsOpen(option)
                    && violation - Violation(choice, now, option) is > 1e-6 and var net && net / cost > best.Ratio)
                {
                    best = (net / cost, column, option);
                }
            }
        }

        if (best.Option is not null)
        {
            choice.Take(best.Column, best.Option);
        }

        return best.Option is not null;
    }

    // Takes the option that saves the most, of those that break nothing further.
    private bool Lighten(Choice choice, int held)
    {
        (double Saving, int Column, Option? Option) best = (Noise, 0, null);
        for (int column = 0; column < columns.Length; column++)
        {
            Option now = choice.Options[column];
            foreach (Option option in column == held ? [] : columns[column])
            {
                if (now.Change - option.Change <= best.Saving)
                {
                    break;
                }

                if (choice.Allows(now, option) && IsOpen(option))
                {
                    best = (now.Change - option.Change, column, option);
                }
            }
        }

        if (best.Option is not null)
        {
            choice.Take(best.Column, best.Option);
        }

        return best.Option is not null;
    }

    /// <summary>An effect as a column of numbers; without one, the variable stays as it is.</summary>
    private sealed class Option(Effect? effect, double change, double[] shifts, int worst)
    {
        public Effect? Effect => effect;

        public double Change => change;

        public double[] Shifts => shifts;

        /// <summary>The row that most often forbids it.</summary>
        public int Worst => worst;
    }

    private sealed record Choice(Option[] Options, double[] Over)
    {
        public double Change => Options.Sum(option => option.Change);

        public void Take(int column, Option option)
        {
            for (int row = 0; row < Over.Length; row++)
            {
                Over[row] += option.Shifts[row] - Options[column].Shifts[row];
            }

            Options[column] = option;
        }

        public bool Allows(Option from, Option to)
        {
            bool Breaks(int row) => Over[row] + to.Shifts[row] - from.Shifts[row] > Math.Max(Over[row], 0) + Noise;
            for (int row = -1; row < Over.Length && Over.Length > 0; row++)
            {
                if (Breaks(row < 0 ? to.Worst : row))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
