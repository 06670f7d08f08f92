using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

/// <summary>Form INV-N2 and its twin for VOC, for one piece of control equipment.</summary>
internal sealed class ControlForm(YearEmissions emissions, ControlYear control)
{
    private const string NotDetermined = "Not determined";

    private readonly ControlEquipment _equipment = control.Equipment;

    public StatementForm Fill(FormEnds ends)
    {
        var (year, devices) = (emissions.Records.Year, control.Devices.ToList());
        var (capture, removal) = (control.Capture, control.Removal);
        var months = Months
            .Of(year)
            .Where(control.IsInstalledIn)
            .Select(month => (Month: month, Flow: FlowIn(month)))
            .ToList();
        var link = emissions.Through(control).First().Link;
        return new(
            "Control",
            _equipment.Pollutant == Pollutants.NOx
                ? "Form INV-N2: NOx control equipment"
                : $"{_equipment.Pollutant} control equipment form",
            _equipment.Name,
            [
                new FormItems([
                    .. ends.Opening(devices),
                    ("4A. Type of control", Given(_equipment.Kind)),
                    ("4B. ID number", Given(_equipment.SerialNumber)),
                    ("4C. Model number", Given(_equipment.Model)),
                    ("4D. Manufacturer", Given(_equipment.Manufacturer)),
                    ("4E. Installation date", Given(_equipment.InstalledOn?.InWords())),
                    ("4F. Devices controlled", string.Join("; ", devices.Select(emissions.Records.NameAndPermit))),
                    ("5A. Type of capture system", Given(_equipment.CaptureSystem)),
                    (
                        "5B. Capture efficiency, %",
                        capture is null ? NotDetermined : Figure.Of(capture.Percent, 2, capture.Link)
                    ),
                    ("5C. Method of determination", capture?.Method ?? NotDetermined),
                    (
                        "5D. Destruction or removal efficiency, %",
                        removal is null ? NotDetermined : Figure.Of(removal.Percent, 2, removal.Link)
                    ),
                    ("5E. Date tested", removal?.TestedOn?.InWords() ?? "No test date on record"),
                    ("5F. Method of determining it", removal?.Method ?? NotDetermined),
                    (
                        "5G. Time on line and operating, %",
                        Figure.Of(control.TimeOnLine, 2, RecordTables.Link<ControlTime>(year, null, _equipment.Id))
                    ),
                ]),
                new FormTable(
                    $"6. {_equipment.Pollutant} throughput",
                    ["Month", "On line, %", "Inlet, lb", "Outlet, lb", "Not captured, lb"],
                    [.. months.Select(each => Row(each.Month.MonthName(), OnLine(each.Month), [each.Flow], link))],
                    Row("Year", "", [.. months.Select(each => each.Flow)], link)
                ),
                new FormNote(
                    "Inlet = emissions before control × capture efficiency. Outlet = inlet × (1 − efficiency × time on line). What is not captured is emitted too."
                ),
                new FormItems(
                    ends.Closing(
                        7,
                        _equipment.Pollutant,
                        devices,
                        months.Exists(each => each.Flow is { Inlet: null, Outlet: not null })
                            ? "Emissions before control were not determined."
                            : null
                    )
                ),
            ]
        );
    }

    private static string Given(string? text) => string.IsNullOrEmpty(text) ? "Not on record" : text;

    private static IReadOnlyList<Figure> Row(string label, Figure onLine, List<Flow> flows, string link) =>
        [
            label,
            onLine,
            .. new Func<Flow, double?>[] { flow => flow.Inlet, flow => flow.Outlet, flow => flow.NotCaptured }.Select(
                part => Figure.Of(flows.Select(part).Total(), 1, link)
            ),
        ];

    private Figure OnLine(DateOnly month) =>
        control.OnLineIn(month) is { } percent
            ? new Figure(
                Figures.Significant(percent),
                percent,
                RecordTables.Link<ControlTime>(month.Year, month, _equipment.Id)
            )
            : "";

    // Without efficiencies, as for combustion controls, the outlet is what was emitted and the inlet stays unknown.
    private Flow FlowIn(DateOnly month)
    {
        var flows = emissions
            .Through(control)
            .Select(emission => emission.Months[month.Month - 1])
            .Select(each =>
                each.Flows.TryGetValue(_equipment.Id, out StageFlow known)
                    ? new Flow(known.Inlet, known.Outlet, known.NotCaptured)
                    : new(null, each.Emitted, null)
            )
            .ToList();
        return new(
            flows.Select(flow => flow.Inlet).Total(),
            flows.Select(flow => flow.Outlet).Total(),
            flows.Select(flow => flow.NotCaptured).Total()
        );
    }

    private sealed record Flow(double? Inlet, double? Outlet, double? NotCaptured);
}
