using System.Collections.Concurrent;
using Burta.Findings;
using Burta.Hull;
using Burta.Ships.Layout;

namespace Burta.Sizing;

/// <summary>Puts a variable on another rung.</summary>
internal readonly record struct Move(Variable Variable, int Rung)
{
    public Size Size => Variable.Ladder[Rung];
}

/// <summary>What one check asks of one member. A point that is left open has no quantity.</summary>
internal readonly record struct Demand(string Member, string Clause, string Quantity);

/// <summary>A size for every variable, checked when its findings are first asked for.</summary>
internal sealed class Design
{
    private readonly int[] rungs;
    private readonly string[]? scope;
    private (Ledger Ledger, HullCheck[] Hulls)? check;
    private ConcurrentDictionary<(Variable, Limits, bool), List<Effect>>? effects;

    private Design(Brief brief, Variable[] variables, int[] rungs, ShipLayout layout, string[]? scope) =>
        (Brief, Variables, this.rungs, Layout, this.scope) = (brief, variables, rungs, layout, scope);

    public Brief Brief { get; }

    public Variable[] Variables { get; }

    public ShipLayout Layout { get; }

    public double Worth => Variables.Sum(variable => variable.Worth(this[variable]));

    /// <summary>Each with the size that it has here.</summary>
    public IEnumerable<Slot> Slots =>
        Variables.SelectMany(variable => variable.Slots.Select(slot => slot with { Size = SizeOf(variable) }));

    public Ledger Ledger => Check.Ledger;

    public HullCheck[] Hulls => Check.Hulls;

    /// <summary>In a design that is checked in some sections only, just theirs.</summary>
    public IEnumerable<MemberFindings> Members =>
        scope is null ? Ledger.Members : Ledger.Members.Where(member => scope.Any(section =>
        member.Id.StartsWith(section, StringComparison.Ordinal)
            && (member.Id.Length == section.Length || member.Id[section.Length] == '/')));

    public Dictionary<Demand, double> Excesses => field ??= Index();

    /// <summary>What the steps of a variable do to it. One that several parts share is asked for by each of them.</summary>
    public ConcurrentDictionary<(Variable Variable, Limits Limits, bool IsLocal), List<Effect>> Effects =>
        LazyInitializer.EnsureInitialized(ref effects);

    private (Ledger Ledger, HullCheck[] Hulls) Check
    {
        get
        {
            lock (rungs)
            {
                Brief.Stop.ThrowIfCancellationRequested();
                return check ??= Run();
            }
        }
    }

    public int this[Variable variable] => rungs[variable.Index];

    /// <summary>The ship with each size on the nearest rung that is no lighter.</summary>
    public static Design Of(Brief brief, ShipLayout layout)
    {
        Variable[] variables = Variable.Of(brief, layout);
        return new Design(brief, variables, new int[variables.Length], layout, null)
            .With(variables.Select(variable => new Move(variable, variable.Slots.Max(slot => variable.RungOf(slot.Size)))));
    }

    /// <summary>How far each demand on a member is from being met: over 0 if it is not.</summary>
    public static IEnumerable<(Demand Demand, double Excess)> Demands(MemberFindings member)
    {
        foreach (Finding finding in member.Referred.Count == 0 ? member.Findings : member.Findings.Concat(member.Referred))
        {
            yield return (new(member.Id, finding.Clause, finding.Quantity), finding.Excess);
        }

        foreach (OpenPoint point in member.OpenPoints)
        {
            yield return (new(member.Id, point.Clause, ""), 1);
        }
    }

    /// <summary>Null unless a finding breaks the demand.</summary>
    public double? Overrun(Demand demand) => Ledger.Find(demand.Member)?.Findings
        .FirstOrDefault(
            finding => finding.Clause == demand.Clause && finding.Quantity == demand.Quantity && finding.Excess > 0)?.Overrun;

    public Size SizeOf(Variable variable) => variable.Ladder[this[variable]];

    public Design With(params IEnumerable<Move> moves)
    {
        var (ship, others) = (Layout.Ship, (int[])rungs.Clone());
        foreach (Move move in moves)
        {
            others[move.Variable.Index] = move.Rung;
            ship = move.Variable.Slots.Aggregate(ship, (whole, slot) => slot.WithSize(whole, move.Size));
        }

        return new(Brief, Variables, others, Layout.Resized(ship), null);
    }

    public Design Rearranged(IEnumerable<Rearrangement> changes) =>
        Of(Brief, Layout.Resized(changes.Aggregate(Layout.Ship, (ship, change) => change.Apply(ship))));

    /// <summary>The same, to be checked in some sections only where that saves work.</summary>
    public Design In(string[]? sections) =>
        sections is null || sections.Length > (Layout.Sections.Count + 1) / 2
            || (Layout.Sections.Count == 1 && Layout.Ship.Bulkheads.Count == 0)
            ? this : new(Brief, Variables, rungs, Layout, sections);

    private (Ledger, HullCheck[]) Run()
    {
        var ledger = new Ledger();
        return (ledger,
            Array.ConvertAll((string?[]?)scope ?? [null], section => ShipCheck.Run(Layout, Trace.Off, ledger, section).Hull));
    }

    private Dictionary<Demand, double> Index()
    {
        Dictionary<Demand, double> all = [];
        foreach (var (demand, excess) in Members.SelectMany(Demands))
        {
            all[demand] = Math.Max(excess, all.GetValueOrDefault(demand, excess));
        }

        return all;
    }
}
