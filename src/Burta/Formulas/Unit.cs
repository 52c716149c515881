namespace Burta.Formulas;

internal enum Unit
{
    None,
    M,
    Cm,
    Mm,
    M2,
    Cm2,
    M3,
    Cm3,
    Cm4,
    Tonnes,
    TonnesPerM2,
    TonnesPerM3,
    KN,
    KNm,
    KPa,
    MPa,
    Knots,
    MPerS2,
    Rad,
    Deg,
    M4,
    Microns,
    KNPerM,
    MPerS,
    Seconds,
    Days,
    Years,
    PerYear,
    Celsius,
    Percent,
    Mm2,
    Cm6,
    N,
    Nm,
    KW,
    PerCm,
    PerMm,
    KNPerTonne,

    /// <summary>1 for yes and 0 for no.</summary>
    Flag,
}

internal static class Units
{
    /// <summary>The unit in plain ASCII, as files and JSON write it.</summary>
    public static string Text(this Unit unit) => unit switch
    {
        Unit.None => "-",
        Unit.Tonnes => "t",
        Unit.TonnesPerM2 => "t/m2",
        Unit.TonnesPerM3 => "t/m3",
        Unit.KN => "kN",
        Unit.KNm => "kNm",
        Unit.KPa => "kPa",
        Unit.MPa => "MPa",
        Unit.Knots => "kn",
        Unit.MPerS2 => "m/s2",
        Unit.N => "N",
        Unit.Nm => "Nm",
        Unit.KW => "kW",
        Unit.PerCm => "1/cm",
        Unit.PerMm => "1/mm",
        Unit.KNPerTonne => "kN/t",
        Unit.Microns => "um",
        Unit.KNPerM => "kN/m",
        Unit.MPerS => "m/s",
        Unit.Seconds => "s",
        Unit.PerYear => "1/year",
        Unit.Celsius => "degC",
        Unit.Percent => "%",
        Unit.Flag => "bool",
        _ => unit.ToString().ToLowerInvariant(),
    };
}
