using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>Whether a kind of form is part of the statement.</summary>
public sealed record FormNeed(string Form, bool Applies, string Because);

/// <summary>A year's emissions together with the case's answers: which forms apply, and what they still lack.</summary>
internal sealed class EmissionStatement(
    Facility facility,
    YearEmissions emissions,
    StatementAnswers answers,
    YearComparison comparison
)
{
    public Facility Facility => facility;

    public YearEmissions Emissions => emissions;

    public YearRecords Records => emissions.Records;

    public StatementAnswers Answers => answers;

    public YearComparison Comparison => comparison;

    /// <summary>The processes that get a Form INV-V1. While the facility's VOC is not known, that is all of them.</summary>
    public IEnumerable<ProcessYear> VocProcesses =>
        emissions.Processes.Where(process => IsOverVocThreshold || IsUnderRact(process.Device));

    private bool IsOverVocThreshold => emissions.VocTons is not { } tons || StatementThresholds.NeedsVocForm(tons);

    public IEnumerable<ControlYear> ControlsOf(string pollutant) =>
        emissions.Controls.Where(control => control.Equipment.Pollutant == pollutant);

    public AnswerRow? ScheduleOf(Device device) => answers.Row(StatementAnswers.Scope, "processes", device.Id);

    public AnswerRow? PointOf(Device device) => answers.Row(StatementAnswers.Sheet, "points", device.Id);

    public IEnumerable<FormNeed> Needs()
    {
        var burners = emissions.Combustion.Select(year => year.Device.Name).ToList();
        yield return new(
            "INV-N1, NOx",
            burners.Count > 0,
            burners.Count > 0
                ? $"One for each combustion device: {string.Join(", ", burners)}."
                : "No fuel use is on record."
        );
        yield return new(
            "INV-N1, SO2",
            burners.Count > 0 && answers.IsUnderAcidRainAct,
            $"The facility is {(answers.IsUnderAcidRainAct ? "" : "not ")}subject to the Acid Rain Deposition Act."
        );
        yield return ControlNeed("INV-N2, NOx control equipment", Pollutants.NOx);
        yield return new("INV-V1", VocProcesses.Any(), VocReason());
        yield return ControlNeed("VOC control equipment", Pollutants.Voc);
        yield return new(
            "Appendix D inventory sheet",
            answers.HasInventorySheet,
            answers.HasInventorySheet ? "Included at the facility's choice." : "Left out at the facility's choice."
        );
    }

    /// <summary>What the case's own forms lack.</summary>
    public IEnumerable<Finding> Findings()
    {
        foreach (
            var device in Records.Devices.Where(device =>
                !Records.HasRecords(device) && answers.Row(StatementAnswers.Scope, "omitted", device.Id) is null
            )
        )
        {
            yield return new(
                $"{device.Name} has no fuel or material on record for {Records.Year}. Enter its use, or say on the Scope tab why it is left out.",
                StatementAnswers.Document
            )
            {
                Link = $"emissions?year={Records.Year}",
            };
        }

        foreach (
            var process in emissions.Processes.Where(process =>
                VocProcesses.Contains(process) ? !HasSchedule(process) : ScheduleOf(process.Device) is null
            )
        )
        {
            var what = ScheduleOf(process.Device) is null
                ? "say whether VOC RACT applies, and give its ozone season schedule"
                : "give its ozone season schedule";
            yield return Missing($"{process.Device.Name}: {what}.", StatementAnswers.Scope, "processes");
        }

        foreach (
            var device in Records.Devices.Where(device =>
                answers.HasInventorySheet && Records.HasRecords(device) && LacksPoint(device)
            )
        )
        {
            yield return Missing(
                $"{device.Name}: the inventory sheet needs its hours of operation and the most that it burns or uses in an hour.",
                StatementAnswers.Sheet,
                "points"
            );
        }

        foreach (
            var row in comparison.Rows.Where(row =>
                row.IsLargeChange && !answers.CommentsOn(row.DeviceId, row.Pollutant).Any()
            )
        )
        {
            var change =
                $"from {Figures.Fixed(row.Tons[^2]!.Value, 2)} to {Figures.Fixed(row.Tons[^1]!.Value, 2)} tons";
            yield return Missing(
                $"{row.Device}: {row.Pollutant} went {change}. Comment on the change.",
                StatementAnswers.Comments,
                "comments"
            );
        }
    }

    private static Finding Missing(string text, string form, string field) =>
        new(text, StatementAnswers.Document, form, field);

    private bool IsUnderRact(Device device) => ScheduleOf(device)?["ract"] == "true";

    // A line that used material from June to August ran on some of those days.
    private bool HasSchedule(ProcessYear process) =>
        ScheduleOf(process.Device) is { } row
        && row.Number("hours") * row.Number("days") * row.Number("weeks") is { } hours
        && (
            hours > 0
            || !process
                .Materials.SelectMany(used => used.Uses)
                .Any(use => use.Quantity > 0 && VocStatement.IsOzoneSeason(use.On.Month))
        );

    private bool LacksPoint(Device device) =>
        PointOf(device) is not { } point
        || point.Number("hours") is null
        || (emissions.Combustion.Any(year => year.Device == device) && point.Number("mostHeat") is null)
        || (emissions.Processes.Any(year => year.Device == device) && point.Number("mostMaterial") is null);

    private FormNeed ControlNeed(string form, string pollutant) =>
        ControlsOf(pollutant).Select(control => control.Equipment.Name).ToList() is [_, ..] names
            ? new(form, true, $"One for each control device: {string.Join(", ", names)}.")
            : new(form, false, $"No {pollutant} control equipment serves a device in this statement.");

    private string VocReason()
    {
        var ract = string.Join(
            ", ",
            emissions.Processes.Select(process => process.Device).Where(IsUnderRact).Select(device => device.Name)
        );
        return emissions.Processes.Count == 0 ? "No use of coatings, inks or solvents is on record."
            : emissions.VocTons is not { } tons ? "The facility's VOC cannot be totaled yet."
            : $"The facility emitted {Figures.Fixed(tons, 2)} tons of VOC, "
                + (
                    IsOverVocThreshold
                        ? $"which is {StatementThresholds.VocTons} or more."
                        : $"less than {StatementThresholds.VocTons}, {(ract.Length > 0 ? $"but VOC RACT applies to {ract}" : "and VOC RACT applies to no process")}."
                );
    }
}
