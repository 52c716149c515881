namespace Burta.Workbench;

/// <summary>A request cannot be met. The message is for the user.</summary>
internal sealed class Refusal(string message, int status = 400) : Exception(message)
{
    public int Status { get; } = status;
}
