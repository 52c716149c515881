using Burta.Documents.Writing;
using Burta.Documents.Writing.Html;
using Burta.Documents.Writing.Text;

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
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write(format switch
        {
            ReportFormat.Text => ShipText.Summary(result, colour: false),
            ReportFormat.Json => ShipJson.Of(result),
            ReportFormat.Html => new ShipPage(result).ToString(),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        });
    }
}
