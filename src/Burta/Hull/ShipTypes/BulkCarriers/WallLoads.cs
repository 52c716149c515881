namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>Bulk cargo against a bulkhead: its level above the base line, and how it presses.</summary>
internal sealed record Heap(Term Level, Term Density, Term Permeability, Term Repose);

/// <summary>One case of flooding on a bulkhead.</summary>
/// <param name="Flooded">The pressure at a height, on the flooded side.</param>
/// <param name="Pressure">The same, less any relief from the dry side.</param>
/// <param name="Force">On half a pitch.</param>
internal sealed record WallLoad(Func<Term, Term> Flooded, Func<Term, Term> Pressure, Term Force);

/// <summary>Gathers the cases of flooding on one bulkhead (20.7.2, and 2.1.2 of the supplement).</summary>
internal sealed class WallLoads(BulkShip bulk, CorrugatedWall wall, CorrugationBook book, Term level)
{
    public List<WallLoad> All { get; } = [];

    /// <param name="flooded">The cargo in the flooded hold; null if it is empty, or its cargo is packed.</param>
    /// <param name="dry">The cargo on the other side, where the loading is homogeneous.</param>
    public void Add(Heap? flooded, Heap? dry)
    {
        var (rho, s1, bottom, stool) = (bulk.Water, wall.HalfPitch, wall.InnerBottom, wall.StoolHeight);
        Term df = bulk.Plans.Lacking(level).Citing($"{book.Section}.2.1");
        Func<Term, Term> pressure = z => book.InWater(rho, (df - z).Named("hf", Unit.M, "head of water"));
        Term force = book.WaterForce(s1, rho, df, bottom, stool);
        if (flooded is not null)
        {
            Term gamma = book.Gamma(flooded.Repose);
            pressure = z => book.Flooded(z, df, flooded.Level, rho, flooded.Density, flooded.Permeability, gamma);
            Term atFoot = pressure(Height(wall.Foot));
            force = df >= flooded.Level
                ? book.SunkForce(s1, rho, df, flooded.Level, atFoot, bottom, stool)
                : book.WetForce(s1, flooded.Density, df, flooded.Level, gamma, atFoot, bottom, stool);
        }

        if (dry is null)
        {
            string clause = $"{book.Section}.2.5.2";
            All.Add(new(pressure, z => pressure(z).Citing(clause), force.Citing(clause)));
            return;
        }

        Term lateral = book.Gamma(dry.Repose);
        All.Add(new(
            pressure,
            z => book.RelievedPressure(
                pressure(z), book.DryPressure(dry.Density, (dry.Level - z).Named("h1", Unit.M, "height of cargo"), lateral)),
            book.RelievedForce(force, book.DryForce(dry.Density, s1, dry.Level, bottom, stool, lateral))));
    }

    public Term Height(double z) => bulk.Trace.Derived(z, "z", Unit.M, "height of the load point");

    /// <summary>A case that lacks data might have governed, and leaves its gap on the result.</summary>
    public Term Greatest(Func<WallLoad, Term> value) => All.Select(value).Aggregate(Governing);
}
