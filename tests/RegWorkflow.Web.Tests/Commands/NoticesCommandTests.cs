using MimeKit;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Web.Tests.Operations;

namespace RegWorkflow.Web.Tests.Commands;

public sealed class NoticesCommandTests
{
    private static DateOnly Today => new Facility().DayAt(TimeProvider.System.GetUtcNow());

    [Fact]
    public async Task After_the_demo_it_writes_each_notice_once_and_a_second_run_adds_none()
    {
        using var temp = new TempFolder();
        var regworkflow = Command.Built(temp.Root);
        var outbox = Path.Combine(temp["data"], "outbox");
        await regworkflow.RunAsync("demo", "--data", "data");
        var day = Today;

        var said = await regworkflow.RunAsync("notices", "--data", "data");
        var written = Directory.GetFiles(outbox).Order(StringComparer.Ordinal).ToList();
        await regworkflow.RunAsync("notices", "--data", "data");

        Assert.Contains($"because no mail server is set: {written.Count}.", said, StringComparison.Ordinal);
        Assert.Single(written.Select(path => MimeMessage.Load(path)), message =>
            message.To.ToString() == ExampleLoader.Manager
            && message.TextBody!.Contains("Request for last year's fuel records", StringComparison.Ordinal)
        );
        Assert.SkipUnless(day == Today, "Midnight passed between the two runs, and a new day has new notices.");
        Assert.Equal(written, Directory.GetFiles(outbox).Order(StringComparer.Ordinal));
    }
}
