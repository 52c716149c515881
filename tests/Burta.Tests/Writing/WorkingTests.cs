using System.Globalization;
using System.Text.RegularExpressions;
using Burta.Documents.Writing.Text;
using Burta.Findings;
using Burta.Formulas;

namespace Burta.Tests.Writing;

/// <summary>Reads the printed working back, as a surveyor with a calculator would.</summary>
public partial class WorkingTests
{
    [Theory]
    [MemberData(nameof(Checks.ExampleTests.Ships), MemberType = typeof(Checks.ExampleTests))]
    public void PrintedSteps_GiveTheReportedValues(string ship) => AssertWorkingHolds(Sample.Example(ship).Check().Checks);

    [Theory]
    [MemberData(nameof(Fenders.BerthExampleTests.Berths), MemberType = typeof(Fenders.BerthExampleTests))]
    public void PrintedSteps_OfABerth_GiveTheReportedValues(string berth)
    {
        BerthResult result = Sample.Example(berth).Design();
        AssertWorkingHolds(result.Checks, [.. result.Design.Ledger.Members.SelectMany(member => member.Figures)]);
    }

    internal static void AssertWorkingHolds(IEnumerable<Finding> findings, params Term[] figures)
    {
        var steps = findings.SelectMany(finding => finding.Working.Steps).Concat(new Working(figures).Steps)
            .Where(step => step.IsKnown)
            .Select(step => (Printed: PlainExpression.Of(((StepNode)step.Node!).Body, numbers: true), step.Value))
            .DistinctBy(step => step.Printed).ToList();
        Assert.NotEmpty(steps);

        // The print has five digits, of which a difference loses some.
        Assert.All(
            steps, step => Assert.Equal(step.Value, new Reader(step.Printed).Sum(), 2e-3 * Math.Max(Math.Abs(step.Value), 0.5)));
    }

    [GeneratedRegex(@"[0-9.]+|[a-z]+|\S")]
    private static partial Regex Token();

    private sealed class Reader(string text)
    {
        private readonly Queue<string> tokens = new(Token().Matches(text).Select(match => match.Value));

        public double Sum()
        {
            double value = Take("-") ? -Product() : Product();
            while (tokens.TryPeek(out string? next) && next is "+" or "-")
            {
                value += tokens.Dequeue() == "+" ? Product() : -Product();
            }

            return value;
        }

        private double Product()
        {
            double value = Power();
            while (tokens.TryPeek(out string? next) && next is "*" or "/")
            {
                value = tokens.Dequeue() == "*" ? value * Power() : value / Power();
            }

            return value;
        }

        private double Power() => Atom() is var value && Take("^") ? Math.Pow(value, Atom()) : value;

        private double Atom()
        {
            string name = tokens.Dequeue();
            if (char.IsDigit(name[0]))
            {
                return double.Parse(name, CultureInfo.InvariantCulture);
            }

            Assert.True(name == "(" || Take("("), text);
            double a = Sum();
            double b = Take(",") ? Sum() : double.NaN;
            Assert.True(Take(")"), text);
            return name switch
            {
                "(" => a,
                "min" => Math.Min(a, b),
                "max" => Math.Max(a, b),
                "sqrt" => Math.Sqrt(a),
                "abs" => Math.Abs(a),
                "floor" => Math.Floor(a + 1e-9),
                "sin" => Math.Sin(a),
                "cos" => Math.Cos(a),
                "tan" => Math.Tan(a),
                "asin" => Math.Asin(a),
                "acos" => Math.Acos(a),
                "log" => Math.Log10(a),
                "ceiling" => Math.Ceiling(a - 1e-9),
                "degrees" => a * 180 / Math.PI,
                "radians" => a * Math.PI / 180,
                _ => throw new FormatException(text),
            };
        }

        private bool Take(string token) => tokens.TryPeek(out string? next) && next == token && tokens.TryDequeue(out _);
    }
}
