using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>A facility's emissions in one year, as far as its records give them.</summary>
internal sealed class YearEmissions
{
    public YearEmissions(YearRecords records, bool needsSo2)
    {
        Records = records;
        Combustion =
        [
            .. records
                .Devices.Select(device => new CombustionYear(records, device, needsSo2))
                .Where(year => year.Lines.Count > 0),
        ];
        Processes =
        [
            .. records
                .Devices.Select(device => new ProcessYear(records, device))
                .Where(year => year.Materials.Count > 0),
        ];
        All =
        [
            .. Combustion.SelectMany(year => year.Reported.Select(year.EmissionOf)),
            .. Processes.Select(year => year.Emission),
        ];
        Controls =
        [
            .. All.SelectMany(emission => ControlYear.Train(records, emission.Device.Id, emission.Pollutant))
                .DistinctBy(control => control.Equipment.Id),
        ];
    }

    public YearRecords Records { get; }

    public IReadOnlyList<CombustionYear> Combustion { get; }

    public IReadOnlyList<ProcessYear> Processes { get; }

    public IReadOnlyList<Emission> All { get; }

    /// <summary>The control equipment that any of it passed through.</summary>
    public IReadOnlyList<ControlYear> Controls { get; }

    public double? VocTons =>
        All.Where(emission => emission.Pollutant == Pollutants.Voc).Select(emission => emission.Pounds).Total()
        / Quantities.PoundsPerTon;

    public IEnumerable<Emission> Through(ControlYear control) =>
        All.Where(emission =>
            emission.Pollutant == control.Equipment.Pollutant
            && control.Equipment.DeviceIds.Contains(emission.Device.Id)
        );

    public IEnumerable<RecordProblem> Problems() =>
        [
            .. Combustion.SelectMany(year => year.Problems()),
            .. Processes.SelectMany(year => year.Problems()),
            .. Controls.SelectMany(control =>
                control.Problems(Through(control).Any(emission => emission.NeedsEfficiency))
            ),
        ];
}
