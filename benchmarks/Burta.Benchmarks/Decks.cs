using System.Text;
using static System.FormattableString;

namespace Burta.Benchmarks;

/// <summary>Input decks of square shells on a lattice, in N and mm.</summary>
internal sealed class Decks(int size)
{
    private readonly Dictionary<(int X, int Y, int Z), int> nodes = [];
    private readonly StringBuilder elements = new();
    private int count;

    /// <summary>A clamped square plate of 128 by 128 elements, under pressure.</summary>
    public static string Plate()
    {
        var deck = new Decks(25);
        deck.Sheet(128, 128, (i, j) => (i, j, 0));
        return deck.Text(deck.count, at => at.X % 128 == 0 || at.Y % 128 == 0, steps: 1);
    }

    /// <summary>Three holds of a double hull with its floors, webs and bulkheads, under ten pressures.</summary>
    public static string Holds()
    {
        const int L = 180, B = 64, H = 36, Web = 4;
        var deck = new Decks(500);
        Array.ForEach([0, Web, H], z => deck.Sheet(L, B, (i, j) => (i, j, z)));
        Array.ForEach([0, Web, B - Web, B], y => deck.Sheet(L, H, (i, j) => (i, y, j)));
        Array.ForEach([16, 32, 48], y => deck.Sheet(L, Web, (i, j) => (i, y, j)));
        for (int x = 0; x <= L; x += 5)
        {
            deck.Sheet(B, x % 60 == 0 ? H : Web, (i, j) => (x, i, j));
            if (x % 60 != 0)
            {
                Array.ForEach([0, B - Web], y => deck.Sheet(Web, H - Web, (i, j) => (x, y + i, Web + j)));
                deck.Sheet(B - 2 * Web, Web, (i, j) => (x, Web + i, H - Web + j));
            }
        }

        return deck.Text(L * B, at => at.X % L == 0, steps: 10);
    }

    private void Sheet(int along, int across, Func<int, int, (int, int, int)> place)
    {
        int Node(int i, int j) => nodes.TryAdd(place(i, j), nodes.Count + 1) ? nodes.Count : nodes[place(i, j)];
        for (int i = 0; i < along; i++)
        {
            for (int j = 0; j < across; j++)
            {
                elements.Append(
                    Invariant($"{++count}, {Node(i, j)}, {Node(i + 1, j)}, {Node(i + 1, j + 1)}, {Node(i, j + 1)}\n"));
            }
        }
    }

    private string Text(int pressed, Func<(int X, int Y, int Z), bool> isHeld, int steps)
    {
        string places = string.Concat(nodes.Select(
            node => Invariant($"{node.Value}, {size * node.Key.X}, {size * node.Key.Y}, {size * node.Key.Z}\n")));
        string held = string.Concat(nodes.Where(node => isHeld(node.Key)).Select(node => Invariant($"{node.Value}, 1, 6\n")));
        return Invariant($"""
            *NODE
            {places}*ELEMENT, TYPE=S4, ELSET=PLATES
            {elements}*ELSET, ELSET=PRESSED, GENERATE
            1, {pressed}
            *MATERIAL, NAME=STEEL
            *ELASTIC
            206000, 0.3
            *SHELL SECTION, ELSET=PLATES, MATERIAL=STEEL
            20
            *BOUNDARY
            {held}
            """) + string.Concat(Enumerable.Range(1, steps).Select(
                step => Invariant($"*STEP\n*STATIC\n*DLOAD\nPRESSED, P, {step / 200.0}\n*END STEP\n")));
    }
}
