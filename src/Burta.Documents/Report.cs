using Burta.Documents.Writing;

namespace Burta.Documents;

/// <summary>The forms that a report can take.</summary>
public enum ReportFormat
{
    /// <summary>A summary in plain text, at most 100 columns wide.</summary>
    Text,

    /// <summary>Every check and clause, for programs.</summary>
    Json,

    /// <summary>One self-contained page, with drawings and working.</summary>
    Html,

    /// <summary>That page on A4, printed by an installed Chromium, Chrome or Edge.</summary>
    Pdf,

    /// <summary>A workbook whose working is live formulas.</summary>
    Xlsx,
}

/// <summary>How a report is written.</summary>
public sealed class ReportOptions
{
    /// <summary>English, unless set.</summary>
    public Language Language { get; init; }

    /// <summary>Shows the working of every check, and not only of those that govern or fail.</summary>
    public bool AllWorking { get; init; }
}

/// <summary>Writes results for people and programs. The same result always gives the same text, JSON and HTML.</summary>
public static class Report
{
    /// <summary>Writes the report of a ship's check as text, JSON or HTML, in English.</summary>
    public static void Write(CheckResult result, ReportFormat format, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write(Reports.Of(result).Text(format, allWorking: false));
    }

    /// <summary>Writes the report of a berth's design as text, JSON or HTML, in English.</summary>
    public static void Write(BerthResult result, ReportFormat format, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write(Reports.Of(result).Text(format, allWorking: false));
    }

    /// <summary>Writes the report of a ship's check in any format; text is UTF-8.</summary>
    /// <exception cref="IOException">A PDF is asked for, and no browser can print it.</exception>
    public static void Write(CheckResult result, ReportFormat format, Stream stream, ReportOptions options)
    {
        ArgumentNullException.ThrowIfNull(result);
        Write(Reports.Of(result), format, stream, options);
    }

    /// <summary>Writes the report of a berth's design in any format; text is UTF-8.</summary>
    /// <exception cref="IOException">A PDF is asked for, and no browser can print it.</exception>
    public static void Write(BerthResult result, ReportFormat format, Stream stream, ReportOptions options)
    {
        ArgumentNullException.ThrowIfNull(result);
        Write(Reports.Of(result), format, stream, options);
    }

    private static void Write(Reports reports, ReportFormat format, Stream stream, ReportOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        stream.Write(Speaking(options.Language, () => reports.Bytes(format, options.AllWorking)));
    }
}
