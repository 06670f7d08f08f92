using RegWorkflow.Application.Tests;

namespace RegWorkflow.Web.Tests.Operations;

/// <summary>Short runs of tests/RegWorkflow.Soak, which holds the checks.</summary>
public sealed class FaultTests
{
    private static readonly string Soak = Path.Combine(AppContext.BaseDirectory, "RegWorkflow.Soak.dll");

    [Fact]
    public async Task A_kill_during_each_kind_of_work_loses_nothing_and_leaves_nothing_half_done() =>
        Assert.Contains("Kills: 5", await new Command(Path.GetTempPath(), "dotnet", Soak).RunAsync("--kills", "5"));

    [Fact]
    public async Task A_full_disk_is_named_as_the_cause_and_damages_nothing()
    {
        using var disk = new TempFolder();

        // The small file system is seen by this one process, and ends with it.
        var onSmallDisk = new Command(
            disk.Root,
            "unshare",
            "--map-root-user",
            "--mount",
            "sh",
            "-c",
            """mount -t tmpfs -o size=24m tmpfs "$0" && exec "$@" """,
            disk.Root
        );
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It takes Linux to mount a small file system.");
        Needs.Present(
            (await onSmallDisk.TryAsync("true")).ExitCode == 0,
            "This account may not mount a file system in a namespace of its own."
        );

        Assert.Contains("Problems: 0", await onSmallDisk.RunAsync("dotnet", Soak, "full-disk", disk.Root));
    }
}
