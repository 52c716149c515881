using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Mooring;

/// <summary>The side of one section against the zones, with the ledger that takes its findings.</summary>
internal sealed class MooredSide(SectionMembers members, Zones zones, Ledger ledger)
{
    public SectionMembers Members { get; } = members;

    public IReadOnlyList<Zone> Zones { get; } = zones.At(members.Layout.X, members.Layout.DeckHeight);

    public Trace Trace => Members.Section.Trace;

    /// <summary>From the foot of the lowest zone to the top of the highest; empty outside the zones' length.</summary>
    public Extent Heights =>
        Zones.Count == 0 ? default : new(Zones.Min(zone => zone.Heights.From), Zones.Max(zone => zone.Heights.To));

    /// <summary>The highest pressure of the zones that these heights reach into, or null if they reach none.</summary>
    public Term? Pressure(Extent heights)
    {
        Term[] pressures = [.. Zones.Where(zone => zone.Heights.Overlaps(heights)).Select(zone => zone.Pressure)];
        return pressures.Length > 0 ? pressures.Aggregate(Governing)
            : zones.LacksBottom && Zones.Count > 0 && heights.From < Heights.From ? Term.Missing("ship.ballast-draught")
            : null;
    }

    /// <summary>This check's findings for a member. A trial sea state has a ledger of its own.</summary>
    public MemberFindings Of(MemberFindings member) => ledger.For(member.Id, member.Scantling);

    public MemberFindings Of(string id) => ledger.For(id);
}
