using Microsoft.AspNetCore.Http;

namespace Burta.Workbench;

/// <summary>
/// Keeps other sites out: a page elsewhere may reach loopback through the user's browser, or point its own name at it.
/// </summary>
internal static class Guard
{
    public static bool Admits(HttpContext context)
    {
        HttpRequest request = context.Request;
        return request.Host.Host is "localhost" or "127.0.0.1" or "[::1]"
            && (request.Host.Port ?? 80) == context.Connection.LocalPort
            && request.Headers.Origin.All(origin => origin == $"http://{request.Host}");
    }

    public static void Protect(HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
    }
}
