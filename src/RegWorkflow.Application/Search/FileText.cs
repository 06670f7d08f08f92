using System.Text;
using RegWorkflow.Application.Files;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;
using UglyToad.PdfPig.Exceptions;

namespace RegWorkflow.Application.Search;

/// <summary>The words in a stored file.</summary>
/// <param name="Problem">Why some or all of them could not be read, as the end of a sentence about the file.</param>
internal sealed record FileText(string Text, string? Problem = null)
{
    private static readonly TimeSpan LongestReading = TimeSpan.FromMinutes(2);

    public static bool CanRead(StoredFile file) => Extension(file) is ".pdf" or ".txt";

    public static async Task<FileText> ReadAsync(FileStore store, StoredFile file)
    {
        using var limit = new CancellationTokenSource(LongestReading);
        var stop = limit.Token;
        var reading = Task.Factory.StartNew(
            () =>
            {
                using var content = store.Open(file);
                return Extension(file) == ".pdf" ? OfPdf(content, stop) : OfText(content);
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            return await reading.WaitAsync(LongestReading * 1.5);
        }
        catch (TimeoutException)
        {
            return new("", "took too long to read, so its text cannot be searched");
        }
    }

    private static FileText OfText(Stream content)
    {
        using var reader = new StreamReader(content);
        var buffer = new char[Math.Min(content.Length, Passages.LongestText)];
        var text = new string(buffer, 0, reader.ReadBlock(buffer));
        return new(text, reader.Peek() < 0 ? null : "is so long that only its first part can be searched");
    }

    private static FileText OfPdf(Stream content, CancellationToken stop)
    {
        var text = new StringBuilder();
        try
        {
            using var pdf = PdfDocument.Open(content, new() { SkipMissingFonts = true });
            foreach (var page in pdf.GetPages())
            {
                text.AppendLine(ContentOrderTextExtractor.GetText(page));
                if (text.Length > Passages.LongestText || stop.IsCancellationRequested)
                {
                    return new(text.ToString(), $"is so long that only its first {page.Number} pages can be searched");
                }
            }
        }
        catch (PdfDocumentEncryptedException)
        {
            return new("", "is protected by a password, so its text cannot be searched");
        }
        catch (Exception)
        {
            // The reader reports damage with exceptions of many kinds.
            return new(text.ToString(), "is damaged or is not a PDF, so its text cannot be searched in full");
        }

        var words = text.ToString();
        return new(words, string.IsNullOrWhiteSpace(words) ? "holds no text to search; it may be a scan" : null);
    }

    private static string Extension(StoredFile file) => Path.GetExtension(file.Name).ToLowerInvariant();
}
