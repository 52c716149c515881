using Burta.Documents;
using Burta.Documents.Editing;
using Burta.Documents.Starters;
using Burta.Documents.Writing;

namespace Burta.Workbench.Forms;

/// <summary>The short form from which a ship is laid out.</summary>
internal static class NewShip
{
    private static readonly (string Key, string Usual)[] Particulars = [
        ("name", ""), ("type", "fishing"), ("rule-length", "62"), ("breadth", "13.8"), ("depth", "8.2"), ("draught", "5.4"),
        ("ballast-draught", "3.6"), ("block-coefficient", "0.6"), ("speed", "13.5"), ("frame-spacing", "0.6"),
    ];

    public static Markup Form()
    {
        static Markup Field((string Key, string Usual) field)
        {
            KeySchema schema = KeySchema.Ship.At(null, ["ship", field.Key]);
            Markup control = schema.Choices.Length > 0
                ? Of($"<select name=\"{field.Key}\">{Controls.Options(schema.Choices, field.Usual)}</select>")
                : Of($"<input name=\"{field.Key}\" value=\"{Local(field.Usual)}\" autocomplete=\"off\">");
            return Of(
                $"<label class=\"field\"><span>{Capital(Named(field.Key))}</span>{control}<small>{schema.Description}</small></label>");
        }

        return Of($"""
            <form data-new>{Each(Particulars, Field)}
            <label class="field"><span>Framing</span><select name="framing"><option value="transverse">transverse</option>
            <option value="longitudinal">longitudinal</option></select><small>Of the bottom and the deck.</small></label>
            <label class="field"><span>Mooring at sea</span><select name="sea-state"><option value="">never</option>
            {Each(Enumerable.Range(4, 3), state => Of($"<option value=\"{state}\">sea state {state}</option>"))}
            </select><small>Asks for Publication 20/P.</small></label>
            <label class="field"><span>File</span><input name="file" value="{Tr("my-ship")}.yaml" required>
            <button class="primary">Lay out the section</button></label></form>
            """);
    }

    public static string Text(Dictionary<string, string> fields)
    {
        string particulars = string.Concat(
            from field in Particulars
            let typed =
                Edits.Typed(fields.GetValueOrDefault(field.Key) ?? "", KeySchema.Ship.At(null, ["ship", field.Key]).IsNumber)
            where typed.Length > 0
            select $"  {field.Key}: {YamlText.Scalar(typed)}\n");
        string text =
            $"# {Tr("Laid out from the main dimensions. The spaces and the scantlings are a first guess.")}\nformat: "
            + $"1\n\nship:\n{particulars}";
        Ships.Particulars ship = ShipFile.Parse(text, "").Layout.Particulars;
        if (fields.GetValueOrDefault("sea-state") is "4" or "5" or "6")
        {
            double displacement = 1.025 * ship.RuleLength * ship.Breadth * ship.Draught * ship.BlockCoefficient;
            text += $"  displacement: {Words.Figure(displacement, 1)}\n\nmooring-at-sea:\n  sea-state: {fields["sea-state"]}\n";
        }

        return text + FirstSection.Of(ship, fields.GetValueOrDefault("framing") == "longitudinal");
    }
}
