using Burta.Documents;
using Burta.Workbench;
using Microsoft.Playwright;

namespace Burta.Tests.Workbench;

/// <summary>A workbench on a folder of its own, open in a real browser.</summary>
internal sealed class Visit(Server server, IPlaywright driver, IBrowser browser, IPage page) : IAsyncDisposable
{
    private readonly List<string> faults = [];

    public IPage Page => page;

    public static async Task<Visit> Open(Shell shell, string? file)
    {
        string program = Installed.Browser;
        Server server = await Server.Start(new(shell.PathOf("")), 0, Language.English, file);
        IPlaywright driver = await Playwright.CreateAsync();
        IBrowser browser = await driver.Chromium.LaunchAsync(new() { ExecutablePath = program });
        var visit = new Visit(server, driver, browser,
            await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } }));
        visit.Page.SetDefaultTimeout(45_000);
        visit.Page.PageError += (_, error) => visit.faults.Add(error);
        visit.Page.Request += (_, request) => visit.faults.AddRange(request.Url.Contains(server.Address) ? [] : [request.Url]);
        await visit.Page.GotoAsync(server.Address);
        await visit.Settle();
        return visit;
    }

    public async Task Click(string selector)
    {
        await page.Locator(selector).First.ClickAsync();
        await Settle();
    }

    public async Task Enter(string id, string value)
    {
        ILocator field = page.Locator($"[data-id='{id}']").First;
        await field.FillAsync(value);
        await field.PressAsync("Enter");
        await Settle();
    }

    public async Task Press(string keys)
    {
        await page.Keyboard.PressAsync(keys);
        await Settle();
    }

    public async Task<string> Text(string selector) => await page.Locator(selector).First.TextContentAsync() ?? "";

    public async Task<string> Download(string format)
    {
        IDownload download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync($"[data-report={format}]"));
        return await File.ReadAllTextAsync(await download.PathAsync());
    }

    /// <summary>Keeps a picture for the manual, where BURTA_SCREENSHOTS names a folder.</summary>
    public async Task Shoot(string name)
    {
        if (Environment.GetEnvironmentVariable("BURTA_SCREENSHOTS") is { } folder)
        {
            await page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png") });
        }
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        driver.Dispose();
        await server.DisposeAsync();
    }

    private async Task Settle()
    {
        await page.Locator("body[aria-busy='false']").WaitForAsync();
        Assert.Empty(faults);
        Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), "the page is too wide");
    }
}
