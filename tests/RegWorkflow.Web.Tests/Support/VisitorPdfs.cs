using Microsoft.Playwright;
using RegWorkflow.Application.Tests;

namespace RegWorkflow.Web.Tests;

internal static class VisitorPdfs
{
    /// <summary>The words of the PDF behind a link. It is kept beside the screenshots, if those are.</summary>
    public static async Task<string> ReadPdfAsync(this Visitor visitor, string link, string keepAs)
    {
        var address = await visitor
            .Page.GetByRole(AriaRole.Link, new() { Name = link })
            .First.EvaluateAsync<string>("link => link.href");
        var bytes = await (await visitor.Page.APIRequest.GetAsync(address)).BodyAsync();
        if (Environment.GetEnvironmentVariable("REGWORKFLOW_SCREENSHOTS") is { Length: > 0 } folder)
        {
            await File.WriteAllBytesAsync(Path.Combine(folder, $"{keepAs}.pdf"), bytes);
        }

        return PdfText.Of(bytes);
    }
}
