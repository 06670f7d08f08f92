using System.Globalization;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Web.Tests.Operations;

namespace RegWorkflow.Web.Tests.Monitoring;

public sealed class ImportJourneyTests
{
    [Fact]
    public async Task A_manager_maps_a_file_once_and_then_imports_replaces_and_undoes_by_its_profile()
    {
        await using var server = await TestServer.StartAsync();
        await using var manager = await Visitor.SignInAsync(server, await AddPlantAsync(server));
        await manager.GoToAsync("/monitoring/imports");
        await manager.SeesAsync("Nothing has been imported");
        await manager.ClickAsync("Import a file");

        await manager.UploadAsync("Data file", "notes.csv", "NOx,CO\n31.2,4.1\n30.8,4.3\n");
        await manager.SeesAsync("No time column was found");
        await manager.CheckAsync("import-refused");
        await manager.ClickAsync("Choose another file");

        // 2 March or 3 February: one day of data cannot settle it.
        await manager.UploadAsync("Data file", "boiler.csv", Day(nox: 30));
        await manager.SeesAsync("was read month first, as February 3");
        await manager.ChooseAsync("Order of the date", "Day first");
        await manager.SeesAsync("from Mar 2, 2026 00:00 to Mar 3, 2026 00:00 standard time");
        await manager.ChooseAsync("“Z”", "Calibration");
        await manager.SeesAsync("no valid date and time");
        await manager.ClickAsync("Import");
        await manager.SeesAsync("Say whether a time stamp marks the start or the end");
        await manager.ChooseAsync("A stamp marks", "The start of the interval");
        await manager.ChooseAsync("The file's clock", "Standard time all year");
        await manager.FillAsync("Save as a profile named", "Boiler data system");
        await manager.CheckAsync("import-preview");
        await manager.ClickAsync("Import");
        await manager.SeesAsync("1,440 rows: 2,880 minute readings added; 1 row not taken.");
        await manager.CheckAsync("import-done");
        var download = await manager.Page.RunAndWaitForDownloadAsync(() => manager.ClickAsync("Download the original"));
        Assert.Equal(Day(nox: 30), await File.ReadAllTextAsync(await download.PathAsync()));

        await manager.GoToAsync("/monitoring/imports/new");
        await manager.UploadAsync("Data file", "corrected.csv", Day(nox: 31));
        await manager.SeesAsync("Different from what is stored: 1,440.");
        await manager.ChooseAsync("Where they differ", "Replace it with the file's");
        await manager.CheckAsync("import-overlap");
        await manager.ClickAsync("Import");
        await manager.SeesAsync("1,440 minute readings replaced");
        await manager.ClickAsync("Undo");
        await manager.FillAsync("Reason", "The wrong export");
        await manager.ClickAsync("Undo the import");
        await manager.SeesAsync("Undone by Example Manager");

        await manager.GoToAsync("/monitoring/imports/new");
        await manager.UploadAsync(
            "Data file",
            "checks.csv",
            "Date,Time,Analyzer,Level,Reference,Response\n3/13/2026,6:05,NOx,Zero,0,0.4\n3/13/2026,6:15,NOx,Span,90,88.5\n3/14/2026,6:05,NOx,Zero,0,0.2\n3/14/2026,6:15,NOx,Span,90,89.1\n"
        );

        // It was taken for readings, and need not be uploaded again.
        await manager.SeesAsync("Order of the date");
        await manager.ChooseAsync("What the file holds", "Daily calibration checks");
        await manager.SeesAsync("2 checks to add.");
        await manager.ChooseAsync("The file's clock", "Standard time all year");
        await manager.CheckAsync("import-checks");
        await manager.ClickAsync("Import");
        await manager.SeesAsync("2 checks added.");

        await manager.ClickAsync("Imports");
        await manager.ClickAsync("Automate");
        await manager.Input("Watch a folder on the server").CheckAsync();
        await manager.ClickAsync("Save");
        await manager.SeesAsync(Path.Combine(server.Folder.Root, "inbox", "boiler-data-system-"));
        await manager.CheckAsync("imports");

        var (regworkflow, file) = (Command.Built(server.Folder.Root), Path.Combine(server.Folder.Root, "next.csv"));
        await File.WriteAllTextAsync(file, Day(nox: 32));
        string[] import = ["import", file, "--profile", "boiler data system", "--data", server.Folder.Root];
        var refused = await regworkflow.TryAsync(import);
        Assert.Equal(
            (2, true),
            (refused.ExitCode, refused.Errors.Contains("differs from the stored data", StringComparison.Ordinal))
        );
        Assert.Contains("\"differing\": 1440", await regworkflow.RunAsync([.. import, "--overlap", "replace"]));
        await manager.GoToAsync("/monitoring/imports");
        await manager.SeesAsync("next.csv");
    }

    private static string Day(double nox) =>
        "Example export\nDate,Time,Unit On,NOx (ppm),NOx Status,Stack temp (F)\n"
        + string.Concat(
            Enumerable
                .Range(0, 1440)
                .Select(minute =>
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"02/03/2026,{minute / 60:00}:{minute % 60:00},1,{nox + Math.Sin(minute / 90.0):F1},{(minute is >= 360 and < 380 ? "Z" : "OK")},310\n"
                    )
                )
        )
        + "Average,,1,30.0,,310\n";

    private static async Task<AppUser> AddPlantAsync(TestServer server)
    {
        await server.AddAdministratorAsync();
        var facility = await server.AddAsync(new Facility { Name = "Example Mill", TrackedFrom = server.Today });
        await server.AddMonitoredBoilerAsync(facility, "NOx analyzer");
        return await server.AddUserAsync(facility.Id, Role.Manager);
    }
}
