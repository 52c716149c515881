namespace Burta.Cli;

/// <summary>Shows how far a long run has come, on a terminal's last line. A short run shows nothing.</summary>
internal sealed class ProgressBar(Terminal terminal) : IDisposable
{
    private const int Width = 40;
    private readonly System.Diagnostics.Stopwatch clock = System.Diagnostics.Stopwatch.StartNew();
    private bool isShown;

    public void Show(double share)
    {
        if (terminal.ProgressAfter is { } delay && clock.Elapsed >= delay)
        {
            int done = (int)(Width * share);
            terminal.Messages.Write($"\r[{new string('#', done)}{new string('.', Width - done)}] {(int)(100 * share),3} %");
            isShown = true;
        }
    }

    public void Dispose() => terminal.Messages.Write(isShown ? $"\r{new string(' ', Width + 8)}\r" : "");
}
