using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Inventory;

/// <summary>One material on one line through a year.</summary>
internal sealed record MaterialYear(Material Material, IReadOnlyList<MaterialUse> Uses)
{
    public double GallonsIn(DateOnly month) => In(month).Sum(use => use.GallonsOf(Material));

    public IEnumerable<MaterialUse> In(DateOnly month) => Uses.Where(use => use.On.Month == month.Month);
}

/// <summary>What one coating line, press or degreaser used in a year, and the VOC in it.</summary>
internal sealed class ProcessYear(YearRecords records, Device device)
{
    public const string Method = "Material balance";

    public Device Device => device;

    public IReadOnlyList<MaterialYear> Materials { get; } =
    [
        .. records
            .Used.Where(use => use.DeviceId == device.Id)
            .GroupBy(use => use.MaterialId, (id, uses) => new MaterialYear(records.Names.Materials[id], [.. uses]))
            .OrderBy(used => used.Material.Name, StringComparer.Ordinal),
    ];

    public Emission Emission
    {
        get
        {
            var train = ControlYear.Train(records, device.Id, Pollutants.Voc);
            var months = Months
                .Of(records.Year)
                .Select(month =>
                    EmissionMonth.Of(
                        month,
                        Materials.Sum(used => used.GallonsIn(month) * used.Material.AsFormulation().VocPerGallon),
                        0,
                        train
                    )
                );
            return new(
                device,
                Pollutants.Voc,
                Method,
                LinkTo(Materials.SelectMany(used => used.Uses), null, device.Id),
                [.. months],
                NeedsEfficiency: true
            );
        }
    }

    /// <summary>The grid that holds these records.</summary>
    public string LinkTo(IEnumerable<MaterialUse> uses, DateOnly? month, params Guid[] about) =>
        uses.Any(use => use is DailyUse)
            ? RecordTables.Link<DailyUse>(records.Year, month, about)
            : RecordTables.Link<MonthlyUse>(records.Year, month, about);

    public IEnumerable<RecordProblem> Problems() => Materials.SelectMany(ProblemsWith);

    private IEnumerable<RecordProblem> ProblemsWith(MaterialYear used)
    {
        var (where, link) = (
            $"{device.Name}, {used.Material.Name}",
            RecordTables.Link<MonthlyUse>(records.Year, null, device.Id, used.Material.Id)
        );
        if (
            Months
                .Of(records.Year)
                .Where(month =>
                    used.In(month).Any(use => use is DailyUse)
                    && used.In(month).Any(use => use is MonthlyUse { Quantity: > 0 })
                )
                .ToList()
            is [_, ..] twice
        )
        {
            yield return new(
                $"{where}: {Months.InWords(twice)} is recorded both by the day and as a month, and would count twice.",
                link
            );
        }

        // A daily log lists only what was used, so a month in which the line kept it is complete for what it records.
        var logged = used.Uses.Any(use => use is DailyUse)
            ? Materials.SelectMany(other => other.Uses).OfType<DailyUse>()
            : [];
        if (
            records
                .MonthsInService(device)
                .Except(used.Uses.Concat(logged).Select(use => use.On.FirstOfMonth()))
                .ToList()
            is [_, ..] empty
        )
        {
            yield return new($"{where}: the quantity is empty for {Months.InWords(empty)}.", link)
            {
                Gap = RecordGap.Of(
                    "None was used then",
                    empty.Select(month => new MonthlyUse
                    {
                        On = month,
                        DeviceId = device.Id,
                        MaterialId = used.Material.Id,
                        Unit = used.Uses[0].Unit,
                    }),
                    records.Names
                ),
            };
        }
    }
}
