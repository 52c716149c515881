using System.Collections.Concurrent;
using System.Reflection;

namespace Burta.Findings;

internal enum ClauseKind
{
    /// <summary>Compares a quantity with a limit.</summary>
    Numeric,

    /// <summary>Feeds other clauses.</summary>
    Input,

    /// <summary>A person judges.</summary>
    Review,

    /// <summary>Nothing to check.</summary>
    None,
}

internal sealed record RegisterEntry(string Id, ClauseKind Kind, string Topic)
{
    /// <summary>The book and chapter, such as <c>hull/22</c>; for the other books, the book alone.</summary>
    public string Part { get; } = Id.StartsWith("hull/", StringComparison.Ordinal) ? Id.Split('.')[0] : Id.Split('/')[0];

    /// <summary>How much of the clause Burta can check, on any ship.</summary>
    public string State => (Register.Implemented.GetValueOrDefault(Id), Kind) switch
    {
        ({ Except: null }, _) => "implemented",
        (not null, _) => "in-part",
        (_, ClauseKind.Review) => "review",
        (_, ClauseKind.None) => "no-requirement",
        _ => "not-implemented",
    };
}

/// <summary>Says that a check implements a clause.</summary>
/// <param name="id">The clause.</param>
/// <param name="otherwise">Why it does not apply to a ship on which nothing reached it; null if it applies to all.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
internal sealed class ClauseAttribute(string id, string? otherwise = null) : Attribute
{
    public string Id { get; } = id;

    public string? Otherwise { get; } = otherwise;

    /// <summary>The members of the clause that no check reaches. While there are any, it counts as not implemented.</summary>
    public string? Except { get; init; }
}

/// <summary>Every clause of the sources. The kinds and topics are model-labelled.</summary>
internal static class Register
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Static
        | BindingFlags.Instance;

    private static readonly ConcurrentDictionary<Type, string[]> ByClass = [];

    public static IReadOnlyList<RegisterEntry> All { get; } = Read();

    private static readonly Dictionary<string, int> Places = Numbered(All);

    public static IReadOnlyDictionary<string, ClauseAttribute> Implemented => field ??= typeof(Register).Assembly.GetTypes()
        .Where(type => !type.IsNested)
        .SelectMany(type => type.GetMethods(Declared).Append<MemberInfo>(type))
        .SelectMany(member => member.GetCustomAttributes<ClauseAttribute>(inherit: false))
        .ToDictionary(clause => clause.Id);

    /// <summary>The clauses with a limit or a load that a class of checks implements.</summary>
    public static string[] Of(Type checks) => ByClass.GetOrAdd(checks, Read);

    public static RegisterEntry? Find(string id) => Places.TryGetValue(id, out int place) ? All[place] : null;

    /// <summary>The clause's place in the order of the books.</summary>
    public static int Place(string id) => Places.GetValueOrDefault(id, int.MaxValue);

    /// <summary>The clause that holds a formula: <c>hull/table-13.4.2.2:side</c> lies in <c>hull/13.4.2.2</c>.</summary>
    public static string? ClauseOf(string source)
    {
        string id = source.Replace("/table-", "/", StringComparison.Ordinal);
        id = id.IndexOf(':') is >= 0 and var colon ? id[..colon] : id;

        // These kept January's numbers when July renumbered their clauses, and two tables do not bear their clause's.
        id = id switch
        {
            "hull/11.3.3.12" => "hull/11.3.3.10",
            "hull/11.3.3.13" => "hull/11.3.3.11",
            "hull/15.1.1.2-1" or "hull/15.1.1.2-2" => "hull/15.1.1.3",
            "hull/15.4.2.2" => "hull/15.14.2.2",
            "hull/18.6.4" => "hull/18.6.4.1",
            "hull/26.4.1" => "hull/26.2.1",
            _ => id,
        };
        return Places.ContainsKey(id) ? id : id.LastIndexOf('-') is > 0 and var dash ? ClauseOf(id[..dash]) : null;
    }

    /// <summary>A clause or formula as a surveyor cites it: <c>20/P 6.1</c>, <c>Hull table 13.4.2.2</c>.</summary>
    public static string Cite(string source)
    {
        string[] parts = source.Split(':')[0].Split('/', 2);
        return (parts[0], parts[1].Split("table-")) switch
        {
            ("cwm", [_, var table]) => $"20/P table {table}",
            ("cwm", _) => $"20/P {parts[1]}",
            ("hull", [_, var table]) => $"Hull table {table}",
            ("hull", _) => $"Hull {parts[1]}",
            _ => $"Fender {parts[1]}",
        };
    }

    private static Dictionary<string, int> Numbered(IReadOnlyList<RegisterEntry> entries)
    {
        Dictionary<string, int> places = [];
        foreach (RegisterEntry entry in entries)
        {
            places.Add(entry.Id, places.Count);
        }

        return places;
    }

    private static string[] Read(Type checks) =>
    [
        .. checks.GetMethods(Declared).Append<MemberInfo>(checks)
            .SelectMany(member => member.GetCustomAttributes<ClauseAttribute>(inherit: false))
            .Select(clause => clause.Id).Where(id => Find(id)?.Kind is ClauseKind.Numeric or ClauseKind.Input)
            .OrderBy(Place),
    ];

    private static RegisterEntry[] Read()
    {
        using var reader = new StreamReader(typeof(Register).Assembly.GetManifestResourceStream("register.tsv")!);
        return
        [
            .. reader
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Skip(1)
                .Select(line => line.Split('\t'))
                .Select(cells => new RegisterEntry(
                    cells[0], Enum.Parse<ClauseKind>(cells[1], ignoreCase: true), cells[2].Trim())),
        ];
    }
}
