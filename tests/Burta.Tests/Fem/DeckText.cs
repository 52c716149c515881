using System.Text;
using Burta.Documents.Reading.Decks;
using Burta.Fem;
using static System.FormattableString;

namespace Burta.Tests.Fem;

/// <summary>Writes a deck of shells, as a pre-processor would.</summary>
internal sealed class DeckText
{
    private readonly List<Xyz> nodes = [];
    private readonly Dictionary<(long, long, long), int> known = [];
    private readonly List<int[]> facets = [];

    public IEnumerable<int> Nodes => Enumerable.Range(1, nodes.Count);

    public Xyz this[int node] => nodes[node - 1];

    public static Response Solve(string text) => Deck.Parse(text, "model.inp").Solve()[^1];

    /// <summary>The number of the node at a place, which is made if it is new.</summary>
    public int At(Xyz place)
    {
        static long Rounded(double value) => (long)Math.Round(value * 1e6 + 0.123);
        if (known.TryAdd((Rounded(place.X), Rounded(place.Y), Rounded(place.Z)), nodes.Count + 1))
        {
            nodes.Add(place);
        }

        return known[(Rounded(place.X), Rounded(place.Y), Rounded(place.Z))];
    }

    public DeckText Add(bool triangles, params Xyz[] corners)
    {
        int[] all = Array.ConvertAll(corners, At);
        facets.AddRange(triangles ? [all[..3], [all[0], all[2], all[3]]] : [all]);
        return this;
    }

    /// <summary>A surface over two parameters, each from 0 to 1.</summary>
    public DeckText Surface(int along, int across, Func<double, double, Xyz> place, bool triangles = false)
    {
        for (double i = 0; i < along; i++)
        {
            for (double j = 0; j < across; j++)
            {
                var (u, v, u1, v1) = (i / along, j / across, (i + 1) / along, (j + 1) / across);
                Add(triangles, place(u, v), place(u1, v), place(u1, v1), place(u, v1));
            }
        }

        return this;
    }

    public string Held(Func<Xyz, bool> where, string freedoms) =>
        "*BOUNDARY\n" + string.Concat(Nodes.Where(node => where(this[node])).Select(node => Invariant($"{node}, {freedoms}\n")));

    /// <summary>A force that is spread evenly along a straight edge.</summary>
    public string Along(Xyz from, Xyz to, int pieces, int freedom, double force) =>
        "*CLOAD\n" + string.Concat(Enumerable.Range(0, pieces + 1)
        .Select(i => Invariant(
            $"{At(from + (to - from) * ((double)i / pieces))}, {freedom}, {force / pieces / (i % pieces == 0 ? 2 : 1):G12}\n")));

    public string Text(double modulus, double poisson, double thickness, string step, string more = "")
    {
        var text = new StringBuilder("*NODE, NSET=NALL\n");
        foreach (int node in Nodes)
        {
            text.Append(Invariant($"{node}, {this[node].X:G13}, {this[node].Y:G13}, {this[node].Z:G13}\n"));
        }

        text.Append(Invariant($"*ELEMENT, TYPE=S{facets[0].Length}, ELSET=PLATES\n"));
        foreach (var (i, facet) in facets.Index())
        {
            text.Append(Invariant($"{i + 1}, {string.Join(", ", facet)}\n"));
        }

        return text + Invariant($"""
            *MATERIAL, NAME=STEEL
            *ELASTIC
            {modulus}, {poisson:G12}
            *SHELL SECTION, ELSET=PLATES, MATERIAL=STEEL
            {thickness}
            {more}*STEP
            *STATIC
            {step}*END STEP

            """);
    }
}
