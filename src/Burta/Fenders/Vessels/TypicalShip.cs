using System.Globalization;
using Burta.Findings;
using Burta.Ships;

namespace Burta.Fenders.Vessels;

/// <summary>The columns of the tables of typical ships. The first five may each give the size.</summary>
internal enum Dimension
{
    Teu,
    Capacity,
    Deadweight,
    GrossTonnage,
    Displacement,
    LengthOverall,
    LengthBp,
    Breadth,
    Depth,
    Draught,
    BallastDraught,
}

/// <summary>A ship between two rows of the manual's table for its type.</summary>
[Clause("fender/ships-tankers", Unused)]
[Clause("fender/ships-bulk", Unused)]
[Clause("fender/ships-gas", Unused)]
[Clause("fender/ships-container", Unused)]
[Clause("fender/ships-general-cargo", Unused)]
[Clause("fender/ships-ro-ro", Unused)]
[Clause("fender/ships-car-carriers", Unused)]
[Clause("fender/ships-cruise", Unused)]
[Clause("fender/ships-fast-monohull", Unused)]
internal sealed class TypicalShip(double[] below, double[] above, Dimension key, Term size, string clause)
{
    private const string Unused = "no ship is taken from this table";

    private static readonly ILookup<string, double[]> Tables = Read();

    public static TypicalShip? For(Vessel vessel, VesselType type, List<Problem> problems)
    {
        var (table, clause) = TableOf(type, vessel.Table);
        double[][] rows = [.. Tables[table]];
        if (rows.Length == 0)
        {
            problems.Add(new(
                type == VesselType.GasCarrier
                    ? $"say which 'table' of gas carriers it is from ({string.Join(", ", Words.All(typeof(GasTable)))}), "
                        + "or give its 'length-bp', 'breadth' and 'loadings'"
                    : $"there is no table of typical ships of type {type.Word()}; give 'length-bp', 'breadth' and 'loadings'",
                vessel.Path));
            return null;
        }

        double?[] sizes = [vessel.Teu, vessel.Capacity, vessel.Deadweight, vessel.GrossTonnage, vessel.Displacement];
        Dimension[] keys = [.. Enum.GetValues<Dimension>().Take(sizes.Length).Where(one => !double.IsNaN(rows[0][(int)one]))];
        if (keys.Where(one => sizes[(int)one] is not null).ToList() is not [var key, ..])
        {
            string names = string.Join(" or ", keys.Select(one => $"'{one.Word()}'"));
            problems.Add(new($"give its {names} to take it from the tables, or else its 'length-bp'", vessel.Path));
            return null;
        }

        // Of two rows of one size, the heavier ship counts.
        int column = (int)key;
        double size = sizes[column]!.Value;
        rows = [.. rows.OrderBy(row => row[column]).ThenByDescending(row => row[(int)Dimension.Displacement])];
        rows = [.. rows.DistinctBy(row => row[column])];
        if (size < rows[0][column] || size > rows[^1][column])
        {
            problems.Add(new(
                $"{key.Word()}: {Words.Figure(size)} lies outside the table of typical ships, which runs from "
                    + $"{Words.Figure(rows[0][column])} to {Words.Figure(rows[^1][column])}; give the ship's own dimensions",
                [.. vessel.Path, key.Word()]));
            return null;
        }

        Unit unit =
            key switch { Dimension.Capacity => Unit.M3, Dimension.Teu or Dimension.GrossTonnage => Unit.None, _ => Unit.Tonnes };
        return new TypicalShip(
            rows.Last(row => row[column] <= size),
            rows.First(row => row[column] >= size),
            key,
            Trace.On.Given(size, "size", unit, key == Dimension.Teu ? "TEU" : key == Dimension.GrossTonnage ? "gross tonnage"
                : key.Word().Replace('-', ' ')),
            $"fender/ships-{clause}");
    }

    /// <summary>Null where the table has no such column.</summary>
    public Term? Of(Dimension dimension, string symbol, Unit unit, string meaning)
    {
        var (low, high) = (below[(int)dimension], above[(int)dimension]);
        Term value = low == high ? low : Line(size, below[(int)key], low, above[(int)key], high);
        return double.IsNaN(low) ? (Term?)null : value.Named(symbol, unit, $"{meaning} of a typical ship", clause).For(size);
    }

    private static (string Table, string Clause) TableOf(VesselType type, GasTable? gas) => type switch
    {
        VesselType.Tanker => ("tanker", "tankers"),
        VesselType.BulkCarrier => ("bulk-carrier", "bulk"),
        VesselType.GasCarrier => (gas?.Word() ?? "", "gas"),
        VesselType.Ferry => ("ro-pax", "ro-ro"),
        VesselType.CarCarrier => ("car-carrier", "car-carriers"),
        VesselType.FastFerry => ("fast-monohull", "fast-monohull"),
        _ => (type.Word(), type.Word()),
    };

    private static ILookup<string, double[]> Read()
    {
        using var reader = new StreamReader(typeof(TypicalShip).Assembly.GetManifestResourceStream("typical-ships.tsv")!);
        static double Number(string cell) => cell == "-" ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(line => line.Split('\t'))
            .ToLookup(cells => cells[0], cells => cells[1..].Select(Number).ToArray());
    }
}
