using Microsoft.Extensions.Caching.Memory;
using RegWorkflow.Application.Files;
using RegWorkflow.Instruments.RunSheets;

namespace RegWorkflow.Application.Testing.Logs;

/// <summary>Keeps logs as minute averages for a while, since every edit to a run looks into them.</summary>
public sealed class LogCache(FileStore files) : IDisposable
{
    private const int MostMinutes = 4_000_000;

    private readonly MemoryCache _read = new(new MemoryCacheOptions { SizeLimit = MostMinutes });

    public void Dispose() => _read.Dispose();

    internal RunLogs Of(TestData data) =>
        new(data.Logs.DistinctBy(log => log.File.Hash).ToDictionary(log => log.File.Hash, Read));

    internal MinuteLog Read(TestLog log) => _read.GetOrCreate((log.File, log.DateOrder, log.Day), entry =>
        {
            using var content = files.Open(log.File);
            var read = MinuteLog.Read(
                content,
                new()
                {
                    DateOrder = log.DateOrder,
                    FileName = log.File.Name,
                    StartDate = log.Day,
                }
            );
            entry
                .SetSize(read.Channels.Sum(channel => channel.Minutes.Count))
                .SetSlidingExpiration(TimeSpan.FromMinutes(30));
            return read;
        })!;
}
