using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>A piece of control equipment through one year.</summary>
internal sealed class ControlYear(YearRecords records, ControlEquipment equipment)
{
    public ControlEquipment Equipment => equipment;

    public Determination? Capture => At(EfficiencyOf.Capture, new(records.Year, 12, 31));

    public Determination? Removal => At(EfficiencyOf.Removal, new(records.Year, 12, 31));

    public IEnumerable<Device> Devices => records.Devices.Where(device => equipment.DeviceIds.Contains(device.Id));

    /// <summary>The months in which it was installed and had something to control.</summary>
    public IReadOnlyList<DateOnly> MonthsInService =>
        [.. Devices.SelectMany(records.MonthsInService).Distinct().Where(IsInstalledIn).Order()];

    /// <summary>The mean of its months, as the form's instructions count it; null while one is empty.</summary>
    public double? TimeOnLine =>
        MonthsInService.Select(OnLineIn).ToList() is [_, ..] months && !months.Contains(null) ? months.Average() : null;

    /// <summary>The equipment on one device for one pollutant, in the order in which the exhaust passes it.</summary>
    public static IReadOnlyList<ControlYear> Train(YearRecords records, Guid deviceId, string pollutant) =>
        [
            .. records
                .Names.Controls.Where(control =>
                    control.Pollutant == pollutant
                    && control.DeviceIds.Contains(deviceId)
                    && !(control.InstalledOn?.Year > records.Year)
                )
                .OrderBy(control =>
                    records
                        .Entered.LastOrDefault(entry => entry.ControlId == control.Id && entry.Place is not null)
                        ?.Place
                    ?? double.MaxValue
                )
                .Select(control => new ControlYear(records, control)),
        ];

    public bool IsInstalledIn(DateOnly month) => !(equipment.InstalledOn > month.MonthEnd());

    public double? OnLineIn(DateOnly month) =>
        records.Times.FirstOrDefault(time => time.ControlId == equipment.Id && time.On == month)?.Quantity;

    /// <summary>The latest finding by that day or, before there was any, the first.</summary>
    public Determination? At(EfficiencyOf kind, DateOnly day)
    {
        var all = records
            .Efficiencies.Where(found => found.ControlId == equipment.Id && found.Kind == kind)
            .OrderBy(found => found.From)
            .ToList();
        return all.LastOrDefault(found => found.From <= day) ?? all.FirstOrDefault();
    }

    /// <summary>Null while an efficiency or the month's time on line is unknown.</summary>
    public ControlStage? StageIn(DateOnly month) =>
        (Capture, Removal, OnLineIn(month)) is ({ } capture, { } removal, { } onLine)
            ? new(capture.Percent, removal.Percent, onLine)
            : null;

    /// <param name="needsEfficiency">False where the device's emissions are known after control, as with low-NOx burners.</param>
    public IEnumerable<RecordProblem> Problems(bool needsEfficiency)
    {
        if (needsEfficiency && (Capture is null || Removal is null))
        {
            var which =
                Capture is null && Removal is null ? "capture and destruction efficiencies are"
                : Capture is null ? "capture efficiency is"
                : "destruction efficiency is";
            yield return new(
                $"{equipment.Name}: its {which} neither tested nor entered.",
                RecordTables.Link<ControlEfficiency>(records.Year)
            );
        }

        if (MonthsInService.Where(month => OnLineIn(month) is null).ToList() is [_, ..] empty)
        {
            yield return new(
                $"{equipment.Name}: its time on line is empty for {Months.InWords(empty)}.",
                RecordTables.Link<ControlTime>(records.Year)
            )
            {
                Gap = RecordGap.Of(
                    "It was on line throughout",
                    empty.Select(month => new ControlTime
                    {
                        ControlId = equipment.Id,
                        On = month,
                        Quantity = 100,
                    }),
                    records.Names
                ),
            };
        }
    }
}
