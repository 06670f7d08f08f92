using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

internal sealed class StagedReadings(FileContents contents, IReadOnlyList<StagedChannel> channels, BlockSpool spool)
    : IStagedImport
{
    public FileContents Contents => contents;

    public IReadOnlyList<StagedChannel> Channels => channels;

    /// <param name="suggest">Give each status code that the mapping lacks its likely meaning, instead of taking it as invalid.</param>
    public static StagedReadings Read(
        ImportFile file,
        ImportMapping mapping,
        ImportTargets targets,
        DataFolder folder,
        DateOnly today,
        bool suggest
    )
    {
        var spool = new BlockSpool(folder);
        try
        {
            using var reader = file.OpenSeries(mapping, today);
            var pass = new ReadingPass(reader, mapping, targets, spool, suggest);
            while (file.Advance(reader))
            {
                pass.AddRow();
            }

            return new(pass.Finish(today), pass.Channels, spool);
        }
        catch
        {
            spool.Dispose();
            throw;
        }
    }

    public IReadOnlyList<PreviewLine> Chart() => [.. channels.Select(channel => channel.Chart(contents.Period))];

    public async Task<Comparison> CompareAsync(RegWorkflowDb db, CancellationToken cancellation)
    {
        var comparison = new Comparison();
        foreach (var channel in channels)
        {
            await foreach (var _ in new ChannelChanges(channel, OverlapChoice.KeepStored, comparison).BatchesAsync(db))
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }

        return comparison;
    }

    public async Task<Comparison> StoreAsync(Work work, Import import, CancellationToken cancellation)
    {
        var (comparison, changed) = (new Comparison(), new ChangedDays());
        foreach (var channel in channels)
        {
            ReadingLayer? layer = null;
            await foreach (
                var batch in new ChannelChanges(channel, import.Overlap, comparison)
                    .BatchesAsync(work.Db)
                    .Where(batch => batch.Count > 0)
            )
            {
                layer ??= work.Db.Add(NewLayer(import, channel.Target, batch[0].Held.Start)).Entity;
                layer.End = batch[^1].Held.End;
                batch.ForEach(change => changed.Add(layer.DeviceId, change.Held));
                var blocks = batch.ConvertAll(change =>
                    work.Db.Add(
                        new ReadingBlock
                        {
                            LayerId = layer.Id,
                            Day = change.Day,
                            Minutes = change.Block(),
                        }
                    )
                );
                await work.Db.SaveChangesAsync(cancellation);
                blocks.ForEach(block => block.State = EntityState.Detached);
            }
        }

        await changed.RecordAsync(work);
        return comparison;
    }

    public void Dispose() => spool.Dispose();

    private static ReadingLayer NewLayer(Import import, ImportTarget target, DateTime start) =>
        new()
        {
            ImportId = import.Id,
            Number = import.Number,
            DeviceId = target.Device.Id,
            MonitorId = target.Monitor?.Id,
            OwnerId = target.Channel.OwnerId,
            Quantity = target.Channel.Quantity,
            Start = start,
        };
}
