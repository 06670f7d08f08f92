using System.CommandLine;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Web.Commands;

internal sealed class ImportCommand : ICliCommand
{
    public Command Build()
    {
        var file = new Argument<FileInfo>("FILE")
        {
            Description = "Readings, calibration checks or an event log.",
        }.AcceptExistingOnly();
        var profile = new Option<string>("--profile")
        {
            Description = "The name of a profile saved on the import page.",
            HelpName = "NAME",
            Required = true,
        };
        var facility = new Option<string>("--facility")
        {
            Description = "Needed where several have a profile of that name.",
            HelpName = "NAME",
        };
        var overlap = new Option<string>("--overlap")
        {
            Description = "Where the file differs from the stored data. Without it: as the profile says.",
        }.AcceptOnlyFromAmong("refuse", "keep", "replace");
        var data = new DataOption();
        var command = new Command("import", "Imports a monitoring file by a profile, whole or not at all.")
        {
            file,
            profile,
            facility,
            overlap,
            data,
        };
        command.SetAction(async parsed =>
        {
            await using var services = await data.OpenAsync(parsed);
            var profiles = services.GetRequiredService<ImportProfiles>();
            var chosen = await profiles.FindAsync(
                Actor.System,
                parsed.GetRequiredValue(profile),
                parsed.GetValue(facility)
            );
            var choice = parsed.GetValue(overlap) switch
            {
                "refuse" => OverlapChoice.Ask,
                "keep" => OverlapChoice.KeepStored,
                "replace" => OverlapChoice.Replace,
                _ => chosen.Overlap,
            };
            var source = parsed.GetRequiredValue(file);
            await using var content = source.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (!content.CanSeek)
            {
                throw new RefusedException($"{source.Name} is not a plain file, and an import must keep its original.");
            }

            var (import, contents, comparison) = await profiles.ImportAsync(
                Actor.System,
                chosen,
                source.Name,
                content,
                choice
            );
            JsonOutput.Write(
                new Report(
                    import?.Number,
                    contents.Rows,
                    comparison.Added,
                    comparison.Repeated,
                    comparison.Differing,
                    contents.Warnings,
                    contents.Skipped
                )
            );
        });
        return command;
    }

    /// <param name="Import">Absent when the file held nothing new.</param>
    private sealed record Report(
        int? Import,
        int Rows,
        int Added,
        int Repeated,
        int Differing,
        IReadOnlyList<string> Warnings,
        IReadOnlyList<SkippedRow> Skipped
    );
}
