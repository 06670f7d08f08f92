using System.Globalization;

namespace RegWorkflow.Application.Operations;

/// <param name="Folder">Where automatic backups go, when not into the data folder.</param>
/// <param name="Keep">How many nightly backups are kept. With 0, none is made.</param>
/// <param name="Hour">The hour of the server's day from which the night's backup is due.</param>
internal sealed record BackupSettings(string? Folder, int Keep, int Hour)
{
    public static BackupSettings From(IConfiguration configuration)
    {
        var folder = configuration["Backups:Folder"];
        return new(string.IsNullOrWhiteSpace(folder) ? null : folder, Number("Keep", 7, 3_650), Number("Hour", 2, 23));

        int Number(string name, int usual, int most) =>
            configuration[$"Backups:{name}"] is not { } text ? usual
            : int.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= 0 && value <= most ? value
            : throw new RefusedException($"The setting Backups:{name} must be a whole number from 0 to {most}.");
    }
}
