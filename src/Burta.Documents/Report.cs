using Burta.Documents.Writing;

namespace Burta.Documents;

/// <summary>The forms that a report can take.</summary>
public enum ReportFormat
{
    /// <summary>A summary in plain text, at most 100 columns wide.</summary>
    Text,

    /// <summary>Every check and clause, for programs.</summary>
    Json,

    /// <summary>One self-contained page, with drawings and all the working.</summary>
    Html,
}

/// <summary>Writes results for people and programs.</summary>
public static class Report
{
    /// <summary>Writes the report of a ship's check. The same result always gives the same text.</summary>
    public static void Write(CheckResult result, ReportFormat format, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(result);
        Write(Reports.Of(result), format, writer);
    }

    /// <summary>Writes the report of a berth's design. The same result always gives the same text.</summary>
    public static void Write(BerthResult result, ReportFormat format, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(result);
        Write(Reports.Of(result), format, writer);
    }

    private static void Write(Reports reports, ReportFormat format, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write(format switch
        {
            ReportFormat.Text => reports.Summary(false),
            ReportFormat.Json => Json.Text(reports.Json(null)),
            ReportFormat.Html => reports.Html(),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        });
    }
}
