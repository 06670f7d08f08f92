using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Monitoring.Imports;

/// <summary>An uploaded file while its mapping is worked out. Each change reads it again, and overtakes the reading before.</summary>
/// <param name="file">Its content is the draft's to dispose.</param>
/// <param name="redraw">May be called from any thread.</param>
public sealed class ImportDraft(
    Importer importer,
    Actor actor,
    ImportFile file,
    ImportTargets targets,
    ILogger log,
    Action redraw
) : IAsyncDisposable, IProgress<double>
{
    private CancellationTokenSource? _running;
    private Task _last = Task.CompletedTask;
    private ImportMapping? _surveyed;

    public string Name => file.Name;

    public ImportTargets Targets => targets;

    public Guid? DeviceId { get; init; }

    public ImportMapping Mapping { get; private set; } = new();

    public FileSurvey? Survey { get; private set; }

    public ImportPreview? Preview { get; private set; }

    /// <summary>Why the file cannot be read as it is mapped now.</summary>
    public string? Problem { get; private set; }

    public bool IsWorking => _running is not null;

    public bool IsImporting { get; private set; }

    public int Percent { get; private set; }

    /// <summary>Begins with the one profile that fits, or else with a suggestion: two boilers can have files alike.</summary>
    public async Task<ImportProfile?> StartAsync(ImportKind kind, IEnumerable<ImportProfile> profiles)
    {
        ImportProfile? fitting = null;
        (Mapping, Survey, Preview, _surveyed) = (new() { Kind = kind }, null, null, null);
        await RefreshAsync(survey =>
            (
                fitting = profiles.Where(profile => survey.Fits(profile.Mapping)).ToList() is [var only] ? only : null
            )?.Mapping
        );
        return fitting;
    }

    public Task ChangeAsync(ImportMapping mapping)
    {
        Mapping = mapping;
        return RefreshAsync(_ => null);
    }

    public async Task<ImportOutcome> ImportAsync(OverlapChoice overlap, bool acceptTruncated, string? profileName)
    {
        ImportOutcome? outcome = null;
        IsImporting = true;
        try
        {
            await InTurnAsync(async offered =>
                outcome = await importer.ImportAsync(
                    actor,
                    offered with
                    {
                        AcceptTruncated = acceptTruncated,
                    },
                    Mapping,
                    overlap,
                    profileName
                )
            );
            return outcome!;
        }
        finally
        {
            IsImporting = false;
        }
    }

    public void Cancel() => _running?.Cancel();

    public void Report(double value)
    {
        if ((int)(value * 100) is var percent && percent != Percent)
        {
            Percent = percent;
            redraw();
        }
    }

    public async ValueTask DisposeAsync()
    {
        Cancel();
        await _last.ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext
        );
        await file.Content.DisposeAsync();
    }

    private static bool ReadsAlike(ImportMapping one, ImportMapping? other) =>
        (one.DateOrder, one.Sheet, one.TimeColumn, one.StartDate, one.MissingCodes.Count)
        == (other?.DateOrder, other?.Sheet, other?.TimeColumn, other?.StartDate, other?.MissingCodes.Count);

    private async Task RefreshAsync(Func<FileSurvey, ImportMapping?> saved)
    {
        var problem = await Attempt.RunAsync(() => InTurnAsync(offered => ReadAsync(offered, saved)), log);
        if (!IsWorking)
        {
            (Problem, Preview) = (problem, problem is null ? Preview : null);
            redraw();
        }
    }

    private async Task ReadAsync(ImportFile offered, Func<FileSurvey, ImportMapping?> saved)
    {
        // A profile that is taken up can read the dates otherwise, and then the survey is made once more.
        while (!ReadsAlike(Mapping, _surveyed))
        {
            var asked = Mapping;
            var survey = await importer.SurveyAsync(actor, offered, asked, DeviceId);
            offered.Cancellation.ThrowIfCancellationRequested();
            var keeps = IsMapped && survey.Fits(asked);
            (Survey, _surveyed, Mapping) = (survey, asked, saved(survey) ?? (keeps ? asked : survey.Suggested));
            saved = _ => null;
            redraw();
        }

        var preview = IsMapped ? await importer.PreviewAsync(actor, offered, Mapping) : null;
        offered.Cancellation.ThrowIfCancellationRequested();
        (Preview, Mapping) = (preview, preview?.Contents.Mapping ?? Mapping);
    }

    private bool IsMapped => Mapping.Columns.Count + Mapping.Records.Fields.Count > 0;

    // There is one stream, so a reading waits until the one that it cancels has let go of it.
    private Task InTurnAsync(Func<ImportFile, Task> read) => _last = AfterAsync(_last, read);

    private async Task AfterAsync(Task before, Func<ImportFile, Task> read)
    {
        Cancel();
        using var running = _running = new();
        Percent = 0;
        redraw();
        try
        {
            await before.ConfigureAwait(
                ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext
            );
            running.Token.ThrowIfCancellationRequested();
            await read(file with { Progress = this, Cancellation = running.Token });
        }
        finally
        {
            _running = _running == running ? null : _running;
        }
    }
}
