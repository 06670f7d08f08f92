using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>One line's day against its VOC limit.</summary>
/// <param name="Worked">Null where it could not be worked out; the summary then says why.</param>
public sealed record CoatingDay(DateOnly Day, string Line, string Summary, Worked? Worked, string Link)
{
    public bool IsOver => Worked?.Verdict == Verdict.Failed;

    public bool IsWithin => Worked?.Verdict == Verdict.Passed;
}

internal static class CoatingDays
{
    public static IEnumerable<CoatingDay> Of(YearRecords records) =>
        from use in records.Used.OfType<DailyUse>()
        let material = records.Names.Materials[use.MaterialId]
        where use.Quantity > 0 && material.Kind is MaterialKind.Coating or MaterialKind.Ink or MaterialKind.Diluent
        group (material.AsFormulation(), use.GallonsOf(material)) by (use.On, use.DeviceId) into day
        orderby day.Key.On, records.Names.NameOf(day.Key.DeviceId)
        select Assess(records, day.Key.DeviceId, day.Key.On, [.. day]);

    private static CoatingDay Assess(
        YearRecords records,
        Guid deviceId,
        DateOnly day,
        IReadOnlyList<(Formulation, double)> used
    )
    {
        var unknown = new CoatingDay(
            day,
            records.Names.NameOf(deviceId),
            "",
            null,
            RecordTables.Link<DailyUse>(records.Year, day, deviceId)
        );
        var limit = records
            .Limits.Where(l =>
                l.DeviceId == deviceId && l is { Pollutant: Pollutants.Voc, Unit: LimitUnit.PoundsPerGallon }
            )
            .Min(l => (double?)l.Value);
        var train = ControlYear
            .Train(records, deviceId, Pollutants.Voc)
            .Where(control => !(control.Equipment.InstalledOn > day))
            .ToList();
        try
        {
            Worked worked = DailyCoating.Uncontrolled(used, limit);
            // Coatings that meet the limit by themselves need no credit for control.
            if (worked.Verdict == Verdict.Failed && train.Count > 0)
            {
                var stages = train.Select(control => StageOn(control, day)).OfType<ControlStage>().ToList();
                if (stages.Count < train.Count)
                {
                    return unknown with { Summary = "The efficiencies of its control equipment are not on record." };
                }

                var removal = ControlTrain.Efficiency([stages[0] with { Capture = 100 }, .. stages.Skip(1)]);
                worked = DailyCoating.Controlled(used, limit!.Value, stages[0].Capture, Math.Clamp(removal, 0, 100));
            }

            return unknown with
            {
                Worked = worked,
                Summary = limit is null ? $"{worked.Summary} The line has no VOC limit in lb/gal." : worked.Summary,
            };
        }
        catch (CalculationInputException lacking)
        {
            return unknown with { Summary = lacking.Message };
        }
    }

    // Time on line is kept by the month, so only a month without any says that the equipment was off on a given day.
    private static ControlStage? StageOn(ControlYear control, DateOnly day) =>
        (control.At(EfficiencyOf.Capture, day), control.At(EfficiencyOf.Removal, day)) is ({ } capture, { } removal)
            ? new(capture.Percent, removal.Percent, control.OnLineIn(day.FirstOfMonth()) == 0 ? 0 : 100)
            : null;
}
