using RegWorkflow.Application.Data;
using RegWorkflow.Application.Monitoring.Imports.Readings;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring.Imports;

public sealed record ReadingSource(Guid ImportId, string FileName);

/// <summary>The imported readings, by minute, in local standard time. It checks no permission: its callers do.</summary>
internal static class ReadingStore
{
    public static async Task<MinuteSeries> LoadAsync(RegWorkflowDb db, Channel channel, Period wholeDays)
    {
        var series = MinuteSeries.Empty(wholeDays);
        foreach (var block in await BlocksAsync(db, channel, wholeDays))
        {
            MinutePacking.UnpackOnto(series, block.Day, block.Minutes);
        }

        return series;
    }

    /// <summary>The device's channels that hold data, each from its first minute to the end of its last.</summary>
    public static async Task<Dictionary<Channel, Period>> ExtentsAsync(RegWorkflowDb db, Guid deviceId) =>
        await db.Set<ReadingLayer>()
            .Where(layer => layer.DeviceId == deviceId)
            .GroupBy(layer => new { layer.OwnerId, layer.Quantity })
            .Select(layers => new
            {
                layers.Key,
                Start = layers.Min(layer => layer.Start),
                End = layers.Max(layer => layer.End),
            })
            .ToDictionaryAsync(
                extent => new Channel(extent.Key.OwnerId, extent.Key.Quantity),
                extent => new Period(extent.Start, extent.End)
            );

    /// <summary>The imports from which the period's minutes come, oldest first. One that is wholly replaced is left out.</summary>
    public static async Task<IReadOnlyList<ReadingSource>> SourcesAsync(
        RegWorkflowDb db,
        Channel channel,
        Period period
    )
    {
        HashSet<Guid> sources = [];
        foreach (var day in (await BlocksAsync(db, channel, period)).GroupBy(block => block.Day))
        {
            var (first, length) = MinutePacking
                .PeriodOf(day.Key)
                .MinutesIn(period)
                .GetOffsetAndLength(MinutePacking.MinutesInADay);
            var open = Enumerable.Range(first, length).ToList();
            foreach (var block in day.Reverse())
            {
                var statuses = MinutePacking.Unpack(block.Day, block.Minutes).Statuses;
                if (open.RemoveAll(minute => statuses[minute] != ReadingStatus.Missing) > 0)
                {
                    sources.Add(block.ImportId);
                }
            }
        }

        var imports = await db.Set<Import>()
            .Where(import => sources.Contains(import.Id))
            .OrderBy(import => import.Number)
            .Select(import => new { import.Id, import.File })
            .ToListAsync();
        return [.. imports.Select(import => new ReadingSource(import.Id, import.File.Name))];
    }

    /// <summary>The blocks of the days that the period touches, lowest layer first.</summary>
    public static Task<List<LayerBlock>> BlocksAsync(RegWorkflowDb db, Channel channel, Period period)
    {
        var ((ownerId, quantity), (start, end)) = (channel, period);
        var (firstDay, lastDay) = (DateOnly.FromDateTime(start), DateOnly.FromDateTime(end.AddTicks(-1)));
        return (
            from layer in db.Set<ReadingLayer>()
            where layer.OwnerId == ownerId && layer.Quantity == quantity && layer.End > start && layer.Start < end
            join block in db.Set<ReadingBlock>() on layer.Id equals block.LayerId
            where block.Day >= firstDay && block.Day <= lastDay
            orderby layer.Number
            select new LayerBlock(layer.ImportId, block.Day, block.Minutes)
        ).ToListAsync();
    }

    public static async Task RemoveAsync(Work work, Import import)
    {
        var layers = work.Db.Set<ReadingLayer>().Where(layer => layer.ImportId == import.Id);
        var days = layers.Join(
            work.Db.Set<ReadingBlock>(),
            layer => layer.Id,
            block => block.LayerId,
            (layer, block) => new { layer.DeviceId, block.Day }
        );
        var changed = new ChangedDays();
        foreach (var day in await days.Distinct().ToListAsync())
        {
            changed.Add(day.DeviceId, MinutePacking.PeriodOf(day.Day));
        }

        await changed.RecordAsync(work);
        await layers.ExecuteDeleteAsync();
    }

    public sealed record LayerBlock(Guid ImportId, DateOnly Day, byte[] Minutes);
}
