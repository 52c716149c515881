using System.Runtime.Intrinsics;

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
    private const int Lanes = 4;
    private const int Passes = 2;

    /// <summary>How many steps may pay for one that breaks a sound design.</summary>
    private const int Amends = 5;

    /// <summary>Mending may cost this many times what a step saves, as it can free other steps.</summary>
    private const double Hope = 1.5;

    private readonly Dictionary<Demand, int> rows = [];
    private readonly double[] over;
    private readonly double[] weights;
    private readonly double[] rates;
    private readonly double[] nothing;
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
        double[] padding = new double[Lanes - demands.Length % Lanes];
        (over, weights) = ([.. demands.Select(overLimit), .. padding], [.. demands.Select(weight), .. padding]);
        nothing = new double[over.Length];
        wasBroken = over.Any(value => value > Noise);
        columns =
        [
            .. effects.GroupBy(effect => effect.Move.Variable)
                .Select(own => own.Select(OptionOf).Append(new Option(null, 0, nothing, 0))
                    .OrderBy(option => option.Change).ToArray()),
        ];
        Option[] all = [.. columns.SelectMany(column => column).Where(option => option.Change != 0)];
        rates = [.. over.Select((_, row) => all.Max(option => (double?)-option.Shifts[row] / Math.Abs(option.Change)) ?? 0)
            .Select(rate => Math.Max(rate, 1e-300))];
    }

    /// <summary>
    /// Forces each option in turn, mends what that breaks and takes what it frees, for as long as one of them gains.
    /// </summary>
    public Effect[] Solve()
    {
        var best = new Choice([.. columns.Select(column => Array.Find(column, option => option.Effect is null)!)], [.. over]);
        Settle(best, -1, double.PositiveInfinity);
        bool gains = true;
        for (int pass = 0; (pass < Passes || wasBroken) && gains; pass++)
        {
            gains = false;
            foreach (var (column, options) in columns.Index())
            {
                foreach (Option option in wasBroken ? options.Where(IsOpen) : Seeds(options, best.Options[column]))
                {
                    var trial = new Choice([.. best.Options], [.. best.Over]);
                    trial.Take(column, option);
                    double saving = best.Change - trial.Change;
                    bool isSound = Violation(best) == 0;
                    if (isSound && LeastCost(trial) > Hope * Math.Abs(saving))
                    {
                        continue;
                    }

                    Settle(trial, column, isSound ? trial.Change + Hope * Math.Abs(saving) : double.PositiveInfinity);
                    double gain = Violation(best) - Violation(trial);
                    if (gain > 1e-6 || (gain >= 0 && trial.Change < best.Change - Noise))
                    {
                        (best, gains) = (trial, true);
                    }
                }
            }
        }

        bool isBetter = wasBroken ? Violation(best) < Violation(over, nothing)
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

    // The nearest options; mending and lightening reach the others.
    private IEnumerable<Option> Seeds(Option[] options, Option now) =>
        options.TakeWhile(option => option != now).Where(IsOpen).TakeLast(3)
            .Concat(options.SkipWhile(option => option != now).Skip(1).Where(IsOpen).Take(1));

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

    private double Violation(Choice choice) => Violation(choice.Over, nothing);

    // Always four at a time, so that the sum is the same on every machine.
    private double Violation(double[] values, double[] shifts)
    {
        Vector256<double> sum = default;
        for (int row = 0; row < values.Length; row += Lanes)
        {
            Vector256<double> value = Vector256.Create(values, row) + Vector256.Create(shifts, row);
            sum += (value & Vector256.GreaterThan(value, Vector256.Create(Noise))) * Vector256.Create(weights, row);
        }

        return sum[0] + sum[1] + sum[2] + sum[3];
    }

    // What it would cost to mend the dearest row alone, at the best rate that any option offers.
    private double LeastCost(Choice choice)
    {
        double cost = 0;
        for (int row = 0; row < over.Length; row++)
        {
            cost = choice.Over[row] > Noise ? Math.Max(cost, choice.Over[row] / rates[row]) : cost;
        }

        return cost;
    }

    private void Settle(Choice choice, int held, double budget)
    {
        for (int step = 0; (double.IsInfinity(budget) || (step < Amends && choice.Change < budget)) && Mend(choice, held); step++)
        {
        }

        while ((double.IsInfinity(budget) || Violation(choice) == 0) && Lighten(choice, held))
        {
        }
    }

    // Takes the option that mends the most for what it costs.
    private bool Mend(Choice choice, int held)
    {
        double violation = Violation(choice);
        (double Ratio, int Column, Option? Option) best = (0, 0, null);
        double[] without = new double[over.Length];
        for (int column = 0; column < columns.Length && violation > 0; column++)
        {
            Option now = choice.Options[column];
            for (int row = 0; row < without.Length && now.Effect is not null; row++)
            {
                without[row] = choice.Over[row] - now.Shifts[row];
            }

            foreach (Option option in column == held ? [] : columns[column])
            {
                double cost = Math.Max(option.Change - now.Change, Noise);
                if (violation / cost > best.Ratio
                    && violation - Violation(now.Effect is null ? choice.Over : without, option.Shifts) is > 1e-6 and var gain
                    && gain / cost > best.Ratio && IsOpen(option))
                {
                    best = (gain / cost, column, option);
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
        public double Change { get; private set; } = Options.Sum(option => option.Change);

        public void Take(int column, Option option)
        {
            for (int row = 0; row < Over.Length; row++)
            {
                Over[row] += option.Shifts[row] - Options[column].Shifts[row];
            }

            Change += option.Change - Options[column].Change;
            Options[column] = option;
        }

        public bool Allows(Option from, Option to)
        {
            bool Breaks(int row) => Over[row] + to.Shifts[row] - from.Shifts[row] > Math.Max(Over[row], 0) + Noise;
            for (int row = -1; row < Over.Length; row++)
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
