using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Web.Tests.Operations;

public sealed class TwoServersTests
{
    private const int People = 6;

    [Fact]
    public async Task Two_servers_on_PostgreSQL_send_each_notice_once_and_one_carries_on_alone()
    {
        var connection = await TestPostgres.CreateDatabaseAsync();
        using var data = new TempFolder();
        await using var smtp = new LoopbackSmtp();
        var settings = new Dictionary<string, string?>(smtp.Settings())
        {
            ["ConnectionStrings:PostgreSQL"] = connection,
            ["Sweep:Seconds"] = "1",
        };
        await File.WriteAllTextAsync(data["appsettings.json"], JsonSerializer.Serialize(settings));

        // Both start at once on the empty database, and so race to create it.
        var starting = new[] { StartAsync(), StartAsync() };
        await using var first = await starting[0];
        await using var second = await starting[1];
        await using var services = await Hosting.Installation.OpenAsync(new(data.Root));
        var database = services.GetRequiredService<Database>();

        var (people, document) = await AddPlantAsync(services, "first");
        await UntilAsync(async () => smtp.Received.Count >= People && await IsQuietAsync());
        await using var browser = (await first.SignInAsync(people[0], TestServer.Password)).Context;
        var log = await first.KillAsync();

        // A browser sends its cookie to any port of the host, as it would to a load balancer.
        var file = await browser.APIRequest.GetAsync($"{second.Url}/documents/{document}/file");
        Assert.Equal("first", await file.TextAsync());
        people.AddRange((await AddPlantAsync(services, "second")).People);
        await UntilAsync(async () => smtp.Received.Count >= 2 * People && await IsQuietAsync());
        var swept = (await services.GetRequiredService<SweepRunner>().LatestAsync())!.RanAt;
        await UntilAsync(async () => (await services.GetRequiredService<SweepRunner>().LatestAsync())!.RanAt > swept);

        Assert.Equal(people.Order(), smtp.Received.Select(mail => mail.To.Mailboxes.Single().Address).Order());
        Assert.Empty((await services.GetRequiredService<Verification>().RunAsync(Actor.System)).Problems);
        Assert.DoesNotContain("fail:", log + await second.KillAsync());

        Task<ServerProcess> StartAsync() => ServerProcess.StartAsync(Command.Built(data.Root), data.Root);

        async Task<bool> IsQuietAsync()
        {
            await using var db = database.Read();
            return !await db.Set<OutgoingMail>().AnyAsync(mail => mail.Status == MailStatus.Queued);
        }
    }

    /// <summary>A plant whose managers are all owed a notice, because its certificate has expired.</summary>
    private static async Task<(List<string> People, Guid Document)> AddPlantAsync(
        IServiceProvider services,
        string name
    )
    {
        // The servers keep the real time. Where it is now about noon, the day does not change during the test.
        var now = TimeProvider.System.GetUtcNow();
        var facility = new Facility
        {
            Name = $"Example {name}",
            TimeZone = $"Etc/GMT{now.Hour - 12:+0;-0;+0}",
            TrackedFrom = new(2020, 1, 1),
        };
        var people = Enumerable
            .Range(1, People)
            .Select(n => AccountRules.NewUser("Example Manager", $"{name}{n}@example.com", ""))
            .ToList();
        await using (var work = await services.GetRequiredService<Database>().BeginAsync(Actor.System))
        {
            work.Db.Add(facility);
            foreach (var user in people)
            {
                await services
                    .GetRequiredService<UserManagers>()
                    .On(work.Db)
                    .CreateAsync(user, TestServer.Password)
                    .OrRefuseAsync();
                work.Db.Add(
                    new Membership
                    {
                        UserId = user.Id,
                        FacilityId = facility.Id,
                        Role = Role.Manager,
                    }
                );
            }

            await work.CommitHousekeepingAsync();
        }

        IncomingFile file = new("certificate.txt", null, () =>
            new MemoryStream(System.Text.Encoding.UTF8.GetBytes(name))
        );
        var added = await services
            .GetRequiredService<DocumentUploads>()
            .AddAsync(Actor.System, facility.Id, new() { ExpiresOn = facility.DayAt(now).AddDays(-10) }, [file])
            .SingleAsync();
        return (people.ConvertAll(user => user.Email!), added.DocumentId!.Value);
    }

    private static async Task UntilAsync(Func<Task<bool>> holds)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        while (!await holds())
        {
            await Task.Delay(200, patience.Token);
        }
    }
}
