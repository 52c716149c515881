using BenchmarkDotNet.Attributes;
using Burta.Documents;
using Burta.Formulas;
using Burta.Hull;
using Burta.Hull.Members;
using Burta.Ships.Layout;

namespace Burta.Benchmarks;

/// <summary>The bulk carrier's midship section, warm and on one thread.</summary>
[MemoryDiagnoser]
public class SectionBenchmarks
{
    private readonly ShipLayout layout = ShipFile.Parse(Inputs.BulkCarrier, "").Layout;
    private readonly Trials trials = new();
    private (Plate Plate, PanelStiffener Stiffener)[] members = [];
    private int next;

    [GlobalSetup]
    public void Prepare()
    {
        // Each longitudinal with the one field of plating beside it.
        members = [
            .. from stiffener in ShipCheck.Run(layout, Trace.Off, new()).Hull.Sections[0].Longitudinals
               let plate = stiffener.Plates[0]
               select (plate with { Fields = [plate.Fields.MinBy(one => Math.Abs(one.Girths.Middle - stiffener.Girth))!] },
                   stiffener),
        ];
        members = [.. members.Where(one => trials.Of(one.Stiffener, one.Stiffener.Beam.Profile) <= 0)];
    }

    [Benchmark]
    public object WithoutWorking() => ShipCheck.Run(Afresh(), Trace.Off, new()).Hull;

    [Benchmark]
    public object WithWorking() => new CheckResult(Afresh());

    /// <summary>Only candidates that pass, so that none is spared its buckling checks.</summary>
    [Benchmark]
    public double Candidate()
    {
        var (plate, stiffener) = members[next++ % members.Length];
        return trials.Of(plate, plate.Thickness.Value + 0.5) + trials.Of(stiffener, stiffener.Beam.Profile);
    }

    // A layout remembers its area moments and shear flow, which a trial of new scantlings must find again.
    private ShipLayout Afresh() =>
        layout.Resized(layout.Ship with { Sections = [.. layout.Ship.Sections.Select(section => section with { })] });
}
