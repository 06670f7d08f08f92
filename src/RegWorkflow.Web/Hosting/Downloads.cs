using Microsoft.Net.Http.Headers;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Web.Hosting;

internal static class Downloads
{
    private const string Pdf = "application/pdf";

    // What a browser shows without running anything. SVG is not among them: it can hold scripts.
    private static readonly Dictionary<string, string> Passive = new(StringComparer.OrdinalIgnoreCase)
    {
        [".pdf"] = Pdf,
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".webp"] = "image/webp",
    };

    /// <summary>Sends the file as an attachment or, if asked and it is a PDF or an image, for showing in place.</summary>
    public static IResult ToResult(this Download download, bool inline = false) => new FileAnswer(download, inline);

    private sealed class FileAnswer(Download download, bool inline) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            var type = Passive.GetValueOrDefault(Path.GetExtension(download.Name));
            var disposition = new ContentDispositionHeaderValue(inline && type is not null ? "inline" : "attachment");
            disposition.SetHttpFileName(FileStore.PlainName(download.Name));
            var headers = httpContext.Response.Headers;
            headers.ContentDisposition = disposition.ToString();

            // Browsers' PDF viewers refuse to start in a sandbox.
            headers.ContentSecurityPolicy =
                type == Pdf ? "frame-ancestors 'self'" : "sandbox; default-src 'none'; style-src 'unsafe-inline'";
            return Results.Stream(download.Content, type ?? "application/octet-stream").ExecuteAsync(httpContext);
        }
    }
}
