using RegWorkflow.Processes;

namespace RegWorkflow.Application.Documents;

/// <summary>What a person says about a document.</summary>
public sealed record DocumentDetails
{
    public const int LongestTitle = 200;
    public const int LongestNotes = 4_000;
    public const int LongestTag = 40;
    public const int MostTags = 20;
    private const int FirstYear = 1970;

    /// <summary>When empty, the file's name is taken.</summary>
    public string Title { get; set; } = "";

    public DocumentKind Kind { get; set; }

    public Guid? DeviceId { get; set; }

    public Guid? CaseId { get; set; }

    /// <summary>Separated by commas or semicolons.</summary>
    public string Tags { get; set; } = "";

    public string Notes { get; set; } = "";

    public DateOnly? ExpiresOn { get; set; }

    public DateOnly? RetiredOn { get; set; }

    public DateOnly? RetainUntil { get; set; }

    public bool IsConfidential { get; set; }

    public static DocumentDetails Of(Document document) =>
        new()
        {
            Title = document.Title,
            Kind = document.Kind,
            DeviceId = document.DeviceId,
            CaseId = document.CaseId,
            Tags = string.Join(", ", document.Tags),
            Notes = document.Notes,
            ExpiresOn = document.ExpiresOn,
            RetiredOn = document.RetiredOn,
            RetainUntil = document.RetainUntil,
            IsConfidential = document.IsConfidential,
        };

    internal void Check(DateOnly today)
    {
        var tags = TagList();
        Require(Title.Length <= LongestTitle, $"A title can have at most {LongestTitle} characters.", nameof(Title));
        Require(Notes.Length <= LongestNotes, $"Notes can have at most {LongestNotes} characters.", nameof(Notes));
        Require(Enum.IsDefined(Kind), "Choose the type of document.", nameof(Kind));
        Require(
            tags.Count <= MostTags && tags.All(tag => tag.Length <= LongestTag),
            $"A document can have {MostTags} tags of up to {LongestTag} characters, separated by commas.",
            nameof(Tags)
        );
        CheckYear(ExpiresOn, "expiry date", nameof(ExpiresOn));
        CheckYear(RetainUntil, "retention date", nameof(RetainUntil));
        CheckYear(RetiredOn, "day it went out of use", nameof(RetiredOn));
        Require(!(RetiredOn > today), "The day it went out of use cannot lie in the future.", nameof(RetiredOn));
    }

    internal static void CheckYear(DateOnly? day, string label, string field) =>
        Require(
            day is null or { Year: >= FirstYear and <= DayText.LastYear },
            $"Check the year of the {label}.",
            field
        );

    internal void CopyTo(Document document)
    {
        var title = OneLine(Title);
        document.Title = title.Length > 0 ? title : TitleOf(document.Latest.File.Name);
        document.Kind = Kind;
        document.DeviceId = DeviceId;
        document.CaseId = CaseId;
        document.Tags = TagList();
        document.Notes = Notes.Trim();
        document.ExpiresOn = ExpiresOn;
        document.RetiredOn = RetiredOn;
        document.RetainUntil = RetainUntil;
        document.IsConfidential = IsConfidential;
    }

    private static string TitleOf(string fileName) =>
        OneLine(Path.GetFileNameWithoutExtension(fileName).Replace('_', ' ')) is { Length: > 0 } title
            ? title
            : fileName;

    private static string OneLine(string text) => Mail.MailText.OneLine(text);

    private static void Require(bool holds, string message, string field)
    {
        if (!holds)
        {
            throw new RefusedException(message, field);
        }
    }

    private List<string> TagList() =>
        [
            .. Tags.Split([',', ';'])
                .Select(tag => OneLine(tag).ToLowerInvariant())
                .Where(tag => tag.Length > 0)
                .Distinct(),
        ];
}
