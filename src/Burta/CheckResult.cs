using Burta.Findings;
using Burta.Hull;
using Burta.Hull.HullGirder;
using Burta.Hull.ShipTypes.Fishing;
using Burta.Mooring;
using Burta.Ships.Layout;

namespace Burta;

/// <summary>A ship checked against the rules.</summary>
public sealed class CheckResult
{
    internal CheckResult(ShipLayout layout)
    {
        Layout = layout;
        var hull = new HullCheck(new ShipTerms(layout, Trace.On), Ledger);
        if (layout.Particulars.IsFishingFleet)
        {
            FishingCheck.Run(hull);
        }

        Mooring = layout.Ship.Mooring is { } mooring ? MooringCheck.Run(hull, mooring) : null;
        Sections = hull.Girder.Sections;
        Checks = [.. Ledger.Findings];

        var account = new Account(
            Ledger,
            clause => Scope.Excludes(layout.Ship, clause),
            layout.Sections.Count == 0 ? Gap.Key("sections") : null);
        Clauses = [.. Register.All.Select(account.Of)];
        Verdict =
            Checks.Any(check => check.Verdict == Verdict.Fail) ? Verdict.Fail
            : Clauses.Any(clause => clause.Status is ClauseStatus.NeedsData or ClauseStatus.NotImplemented)
                ? Verdict.Incomplete
            : Verdict.Pass;
    }

    /// <summary>The verdict on the whole ship. Clauses for review do not change it.</summary>
    public Verdict Verdict { get; }

    /// <summary>For each member, clause and quantity, the place and load that govern.</summary>
    public IReadOnlyList<Finding> Checks { get; }

    /// <summary>Every clause of the register, in the order of the books.</summary>
    public IReadOnlyList<ClauseAccount> Clauses { get; }

    internal ShipLayout Layout { get; }

    internal Ledger Ledger { get; } = new();

    internal IReadOnlyList<GirderSection> Sections { get; }

    /// <summary>Null if the file does not ask for mooring at sea.</summary>
    internal MooringResult? Mooring { get; }

    /// <summary>The members on which something was checked.</summary>
    internal IEnumerable<MemberFindings> Members => Ledger.Members.Where(member => member.Findings.Count > 0);

    /// <summary>Each thing that the file leaves out, with the clauses that wait for it.</summary>
    internal IReadOnlyList<(string Key, IReadOnlyList<string> Clauses)> MissingData => field ??=
    [
        .. from point in Ledger.OpenPoints
           where point.Gap.Kind == GapKind.NeedsData
           group point.Clause by point.Gap.Text into clauses
           select (clauses.Key, (IReadOnlyList<string>)[.. clauses.Distinct().OrderBy(Register.Place)]),
    ];

    internal int Count(ClauseStatus status) => Clauses.Count(clause => clause.Status == status);
}
