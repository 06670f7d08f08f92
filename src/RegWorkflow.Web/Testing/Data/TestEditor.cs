using RegWorkflow.Application;
using RegWorkflow.Application.Testing;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Application.Testing.Results;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Testing.Data;

/// <summary>The test data on the page. Its parts change it in place and then save; what cannot be saved stays as typed.</summary>
public sealed class TestEditor(OpenTest opened, Func<TestData, Task<OpenTest>> save, Func<Task> changed, ILogger log)
{
    private OpenTest _stored = opened;
    private Task _saving = Task.CompletedTask;

    public TestData Data { get; private set; } = opened.Test.Data;

    public TestDefaults Defaults => _stored.Test.Defaults;

    public RunLogs Logs => _stored.Logs;

    public bool ReadOnly => !_stored.MayEdit;

    public bool IsRata => Data.Kind == TestKind.Rata;

    /// <summary>Why the last change was not saved.</summary>
    public string? Problem { get; private set; }

    public bool InConflict { get; private set; }

    public bool IsSaving => !_saving.IsCompleted;

    public MeasurementResult? ResultOf(Measurement measurement) =>
        _stored.Test.Results.Measurements.FirstOrDefault(result => result.Measurement.Id == measurement.Id);

    public Task EditAsync(Action edit)
    {
        edit();
        return SaveAsync();
    }

    /// <summary>Saves take turns, because each needs the version that the one before it returns.</summary>
    public async Task SaveAsync()
    {
        await (_saving = SaveAfterAsync(_saving));
        await changed();
    }

    /// <summary>Takes what others saved, unless that would replace something typed here.</summary>
    public async Task RefreshAsync(Func<Task<OpenTest>> open)
    {
        var last = _saving;
        if (last.IsCompleted && Problem is null && await open() is var fresh && last == _saving)
        {
            if (fresh.Test.Data.Version != Data.Version)
            {
                Data = fresh.Test.Data;
            }

            _stored = fresh;
        }
    }

    private async Task SaveAfterAsync(Task earlier)
    {
        await earlier;
        Problem = await Attempt.RunAsync(
            async () =>
            {
                try
                {
                    _stored = await save(Data);
                    Data.Version = _stored.Test.Data.Version;
                    Logs.Average(Data);
                }
                catch (ConflictException)
                {
                    InConflict = true;
                    throw;
                }
            },
            log
        );
    }
}
