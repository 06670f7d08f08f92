using RegWorkflow.Application.Files;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>A file offered to a facility, and the means to follow and stop the work on it.</summary>
/// <param name="Content">Seekable. It is read from its start, and stays open.</param>
public sealed record ImportFile(Guid FacilityId, string Name, Stream Content)
{
    public const long Largest = 1024L * 1024 * 1024;

    /// <summary>Take the whole lines of a file whose last line stops short, which is otherwise refused.</summary>
    public bool AcceptTruncated { get; init; }

    /// <summary>From 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    internal TimeSeriesReader OpenSeries(ImportMapping mapping, DateOnly today) =>
        Content.Length > Largest
            ? throw FileStore.TooLarge(Name, Largest)
            : TimeSeriesReader.Open(
                Content,
                new()
                {
                    DateOrder = mapping.DateOrder,
                    Sheet = mapping.Sheet,
                    TimeColumn = mapping.TimeColumn,
                    StartDate = mapping.StartDate,
                    MissingCodes = mapping.MissingCodes,
                    FileName = Name,
                    Today = today,
                }
            );

    /// <summary>Moves to the next row, now and then reporting progress and looking for a cancellation.</summary>
    internal bool Advance(TimeSeriesReader reader)
    {
        if (reader.Rows % 4096 == 0)
        {
            Cancellation.ThrowIfCancellationRequested();
            Progress?.Report(reader.Progress);
        }

        return reader.Read();
    }
}
