using System.Runtime.InteropServices;
using System.Text;
using System.Xml;
using Burta.Documents.Reading.Decks;
using Burta.Fem;
using Burta.Fem.Elements;

namespace Burta.Documents.Writing;

/// <summary>A solved model as a VTK unstructured grid, which ParaView opens.</summary>
internal sealed class VtuFile(XmlWriter xml)
{
    private const byte Line = 3, Triangle = 5, Quadrilateral = 9;

    public static byte[] Of(Deck deck, Response[] steps)
    {
        using var bytes = new MemoryStream();
        using (var xml =
            XmlWriter.Create(bytes, new() { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) }))
        {
            new VtuFile(xml).Write(deck, steps);
        }

        return bytes.ToArray();
    }

    private static IEnumerable<double> Parts(Xyz value) => [value.X, value.Y, value.Z];

    private void Write(Deck deck, Response[] steps)
    {
        var (nodes, elements) = (deck.Model.Nodes, deck.Model.Elements);
        Open("VTKFile", ("type", "UnstructuredGrid"), ("version", "1.0"), ("header_type", "UInt64"),
            ("byte_order", BitConverter.IsLittleEndian ? "LittleEndian" : "BigEndian"));
        Open("UnstructuredGrid");
        Open("Piece", ("NumberOfPoints", XmlConvert.ToString(nodes.Length)),
            ("NumberOfCells", XmlConvert.ToString(elements.Length)));
        Open("Points");
        Values("place", nodes.SelectMany(Parts), 3);
        Next("Cells");
        int end = 0;
        Values("connectivity", elements.SelectMany(element => element.Nodes));
        Values("offsets", elements.Select(element => end += element.Nodes.Length));
        Values("types", elements.Select(element => element.Nodes.Length switch { 2 => Line, 3 => Triangle, _ => Quadrilateral }));
        Next("PointData");
        Values("node", deck.Nodes.Labels);
        foreach (var (i, step) in steps.Index())
        {
            Values($"displacement-{i + 1}", Enumerable.Range(0, nodes.Length).Select(step.Translation).SelectMany(Parts), 3);
            Values($"rotation-{i + 1}", Enumerable.Range(0, nodes.Length).Select(step.Rotation).SelectMany(Parts), 3);
            Values($"reaction-{i + 1}", step.Reactions.Where((_, freedom) => freedom % Model.Freedoms < 3), 3);
        }

        Next("CellData");
        Values("element", deck.Elements.Labels);
        Values("thickness", elements.Select(element => element is FlatShell ? element.Bulk : 0));
        foreach (var (i, step) in steps.Index())
        {
            Values(
                $"membrane-{i + 1}", step.Stresses.SelectMany(stress => Parts(new(stress.Along, stress.Across, stress.Shear))),
                3);
            Values($"equivalent-{i + 1}", step.Stresses.Select(stress => stress.Equivalent));
            Values($"greatest-{i + 1}", step.Stresses.Select(stress => stress.Greatest));
        }

        xml.WriteEndDocument();
    }

    private void Open(string element, params (string Name, string Value)[] attributes)
    {
        xml.WriteStartElement(element);
        Array.ForEach(attributes, one => xml.WriteAttributeString(one.Name, one.Value));
    }

    private void Next(string element)
    {
        xml.WriteEndElement();
        Open(element);
    }

    // Binary data is one run of base 64: its length in bytes, and then the values.
    private void Values<T>(string name, IEnumerable<T> values, int components = 1)
        where T : struct
    {
        Span<byte> data = MemoryMarshal.AsBytes(values.ToArray().AsSpan());
        string type = typeof(T) == typeof(double) ? "Float64" : typeof(T) == typeof(int) ? "Int32" : "UInt8";
        Open("DataArray", ("type", type), ("Name", name), ("NumberOfComponents", XmlConvert.ToString(components)),
            ("format", "binary"));
        xml.WriteString(Convert.ToBase64String([.. BitConverter.GetBytes((long)data.Length), .. data]));
        xml.WriteEndElement();
    }
}
