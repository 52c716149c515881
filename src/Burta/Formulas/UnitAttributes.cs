namespace Burta.Formulas;

/// <summary>The unit of a formula's input. An input without one is a pure number.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal abstract class UnitAttribute(Unit unit) : Attribute
{
    public Unit Unit { get; } = unit;
}

internal sealed class MAttribute() : UnitAttribute(Unit.M);

internal sealed class MmAttribute() : UnitAttribute(Unit.Mm);

internal sealed class M2Attribute() : UnitAttribute(Unit.M2);

internal sealed class M3Attribute() : UnitAttribute(Unit.M3);

internal sealed class Cm3Attribute() : UnitAttribute(Unit.Cm3);

internal sealed class TonnesAttribute() : UnitAttribute(Unit.Tonnes);

internal sealed class TonnesPerM2Attribute() : UnitAttribute(Unit.TonnesPerM2);

internal sealed class TonnesPerM3Attribute() : UnitAttribute(Unit.TonnesPerM3);

internal sealed class KNmAttribute() : UnitAttribute(Unit.KNm);

internal sealed class KPaAttribute() : UnitAttribute(Unit.KPa);

internal sealed class MPaAttribute() : UnitAttribute(Unit.MPa);

internal sealed class BarAttribute() : UnitAttribute(Unit.Bar);

internal sealed class KnotsAttribute() : UnitAttribute(Unit.Knots);

internal sealed class MPerS2Attribute() : UnitAttribute(Unit.MPerS2);

internal sealed class RadAttribute() : UnitAttribute(Unit.Rad);

internal sealed class DegAttribute() : UnitAttribute(Unit.Deg);

internal sealed class M4Attribute() : UnitAttribute(Unit.M4);

internal sealed class KNAttribute() : UnitAttribute(Unit.KN);

internal sealed class MPerSAttribute() : UnitAttribute(Unit.MPerS);

internal sealed class SecondsAttribute() : UnitAttribute(Unit.Seconds);

internal sealed class YearsAttribute() : UnitAttribute(Unit.Years);

internal sealed class PerYearAttribute() : UnitAttribute(Unit.PerYear);

internal sealed class CelsiusAttribute() : UnitAttribute(Unit.Celsius);

internal sealed class CmAttribute() : UnitAttribute(Unit.Cm);

internal sealed class Cm2Attribute() : UnitAttribute(Unit.Cm2);

internal sealed class Cm4Attribute() : UnitAttribute(Unit.Cm4);

internal sealed class Cm6Attribute() : UnitAttribute(Unit.Cm6);

internal sealed class Mm2Attribute() : UnitAttribute(Unit.Mm2);

internal sealed class NAttribute() : UnitAttribute(Unit.N);

internal sealed class NmAttribute() : UnitAttribute(Unit.Nm);

internal sealed class KWAttribute() : UnitAttribute(Unit.KW);

internal sealed class KNPerMAttribute() : UnitAttribute(Unit.KNPerM);

internal sealed class KNPerTonneAttribute() : UnitAttribute(Unit.KNPerTonne);

internal sealed class PerMmAttribute() : UnitAttribute(Unit.PerMm);
