using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Operations;

namespace RegWorkflow.Web.Tests.Shell;

public sealed partial class SampleSettingsTests
{
    private static readonly Dictionary<string, string?> Sample = new ConfigurationBuilder()
        .AddJsonFile(Path.Combine(Repository.Root, "appsettings.sample.json"))
        .Build()
        .AsEnumerable()
        .ToDictionary();

    [Fact]
    public void The_sample_shows_exactly_the_settings_that_the_program_reads()
    {
        var named = Directory
            .EnumerateFiles(Path.Combine(Repository.Root, "src"), "*.cs", SearchOption.AllDirectories)
            .Select(File.ReadAllText)
            .SelectMany(KeysIn);
        var mail =
            from protocol in Enum.GetNames<MailProtocol>()
            from property in typeof(MailServer).GetProperties().Concat(typeof(MailSecrets).GetProperties())
            where (protocol, property.Name) is not (nameof(MailProtocol.Smtp), nameof(MailServer.Folder))
            select $"Mail:{protocol}:{property.Name}";
        var backups = typeof(BackupSettings).GetProperties().Select(property => $"Backups:{property.Name}");
        string[] read = [.. named, .. mail, .. backups, "Logging:LogLevel:Default"];
        var shown = Sample.Keys.Where(key =>
            !Sample.Keys.Any(other => other.StartsWith($"{key}:", StringComparison.Ordinal))
        );

        Assert.Empty(read.Except(shown));
        Assert.Empty(shown.Except(read));
    }

    [Fact]
    public async Task The_server_starts_on_an_unchanged_copy_of_the_sample()
    {
        await using var server = await TestServer.StartAsync(Sample);
        using var client = server.NewClient();

        Assert.Contains("Create the administrator", await client.GetStringAsync("/account/setup"));
    }

    private static IEnumerable<string> KeysIn(string source) =>
        [
            .. WholeKey().Matches(source).Select(match => match.Groups["key"].Value),
            .. Connection().Matches(source).Select(match => $"ConnectionStrings:{match.Groups["name"]}"),
            .. from section in Section().Matches(source)
            from inner in Regex.Matches(source, $@"\b{section.Groups["variable"]}\[""(?<key>\w+)""\]")
            select $"{section.Groups["name"]}:{inner.Groups["key"]}",
        ];

    [GeneratedRegex("""(onfiguration(\[|,\s+|\.GetValue[^(]*\()|CurrentDirectory\)\[)"(?<key>[\w:]+)["]""")]
    private static partial Regex WholeKey();

    [GeneratedRegex("""GetConnectionString\("(?<name>\w+)"\)""")]
    private static partial Regex Connection();

    [GeneratedRegex("""(?<variable>\w+) = configuration\.GetSection\("(?<name>[\w:]+)"\)""")]
    private static partial Regex Section();
}
