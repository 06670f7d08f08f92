using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Plans;

/// <summary>Both plans in force, a change that the department is reviewing, and an approved alternate method.</summary>
internal sealed class ExamplePlans(
    Database database,
    CaseOpening opening,
    CaseSteps steps,
    SubmissionDeliveries deliveries,
    FileStore files
) : IExamplePart
{
    public int Order => 25;

    public async Task AddAsync(ExampleFacility example)
    {
        var (manager, today) = (example.Manager, example.Today);
        await using var db = database.Read();
        var boiler = await db.Set<Device>()
            .SingleAsync(d => d.FacilityId == example.FacilityId && d.Name == ExamplePlant.MonitoredBoiler);
        var page = await files.SaveAsync(
            "Example enclosure.pdf",
            PdfWriter.Write(
                new PdfLetter
                {
                    Title = "Example enclosure",
                    Letterhead = new(ExamplePlant.Name, []),
                    Date = new(today, default, default),
                    Blocks =
                    [
                        new Paragraph(
                            "This page stands for a drawing, a manual or a letter from the mill's own files."
                        ),
                    ],
                }
            )
        );

        var plan = await OpenAsync(
            "monitoring-plan",
            boiler.Id,
            ("alreadyApproved", "true"),
            MonitoringPlan(FilesField.Write([page]))
        );
        await steps.RecordAsync(manager, plan, new("enter-existing", new(today.Year - 5, 2, 12)));
        var quality = await OpenAsync(
            "qa-plan-revision",
            null,
            ("cause", "existing"),
            QualityPlan(FilesField.Write([page]))
        );
        await steps.RecordAsync(manager, quality, new("enter-existing", new(today.Year - 2, 4, 8)));

        var change = await OpenAsync(
            "monitoring-plan-change",
            boiler.Id,
            ("cause", "request"),
            new()
            {
                ["request.description"] = "Move the daily calibration check from 6:00 to 2:00.",
                ["request.reason"] = "At 6:00 it coincides with the morning's rise in steam demand.",
                ["monitoring-plan.calibration"] = Calibration("2:00"),
            }
        );
        await SentAsync(change, "plan", today.AddDays(-13));
        await steps.RecordAsync(manager, change, new("received", today.AddDays(-10)));

        var alternate = await OpenAsync(
            "alternate-method",
            boiler.Id,
            ("subject", "Three traverse points in place of twelve"),
            new()
            {
                ["request.specified"] = "The stratification check of Env-A 802.02(c)",
                ["request.reason"] = "The second port cannot be reached safely in winter.",
                ["request.alternate"] = "Check three points on one line through the first port.",
                ["request.addressed"] = "NOx, CO and O2 in the stack of Boiler 1.",
                ["request.purpose"] =
                    "The ports lie eight diameters after the last disturbance, where the gas is well mixed.",
                ["request.accuracy"] =
                    "Five earlier twelve-point checks found every point within 2 percent of the mean.",
            }
        );
        await SentAsync(alternate, "request", today.AddDays(-140));
        await steps.RecordAsync(
            manager,
            alternate,
            new("approved", today.AddDays(-95))
            {
                Values = new Dictionary<string, string> { ["reference"] = "EXAMPLE-ALT-1" },
            }
        );

        async Task<Guid> OpenAsync(
            string process,
            Guid? deviceId,
            (string, string) fact,
            Dictionary<string, string> typed
        ) =>
            (
                await opening.OpenAsync(
                    manager,
                    new(example.FacilityId, process, deviceId, new[] { fact }.ToDictionary()) { FormValues = typed }
                )
            ).Id;

        Task SentAsync(Guid caseId, string document, DateOnly day) =>
            deliveries.RecordSentElsewhereAsync(
                manager,
                caseId,
                document,
                page,
                new(DeliveryMethod.Mail, day, "", "", null)
            );
    }

    private static string Calibration(string time) =>
        $"Zero and high-level gases enter at the probe and pass through the whole system. The check runs by itself each day at {time}.";

    private static Dictionary<string, string> MonitoringPlan(string enclosure) =>
        new()
        {
            ["monitoring-plan.vendor"] = "Example Instruments",
            ["monitoring-plan.vendorAddress"] = "6 Example Lane\nExampleton, NH 03000",
            ["monitoring-plan.vendorTelephone"] = "603-555-0106",
            ["monitoring-plan.conditioning"] =
                "A heated filter and line lead to a chiller, so that the analyzers measure dry gas.",
            ["monitoring-plan.diagram"] = enclosure,
            ["monitoring-plan.acquisition"] =
                "Each analyzer is read every 10 seconds. Gases are averaged by minute and hour, opacity by 6 minutes.",
            ["monitoring-plan.equations"] =
                "lb/MMBtu follows Equation 19-1 of EPA Method 19, with its dry F factor for the fuel in use.",
            ["monitoring-plan.reporting"] = "A PDF with the items of Env-A 808.13(a), and a file of the hourly values.",
            ["monitoring-plan.exampleReport"] = enclosure,
            ["monitoring-plan.calibration"] = Calibration("6:00"),
            ["monitoring-plan.periods"] =
                "Each minute carries a status. Averages are compared with the permit's limits, and daily checks with the drift limits.",
            ["monitoring-plan.storage"] = "Minute data is kept for five years, with a nightly copy off site.",
            ["monitoring-plan.substitution"] =
                "The mean of the valid hours before and after the gap, under Env-A 808.12(b)(2).",
        };

    private static Dictionary<string, string> QualityPlan(string enclosure) =>
        new()
        {
            ["qa-plan.calibration"] =
                "Analyzers are calibrated with EPA Protocol gases after any repair, and when drift calls for it.",
            ["qa-plan.drift"] =
                "The instrument technician reviews each day's check, and adjusts an analyzer that is past its drift limit.",
            ["qa-plan.spareParts"] =
                "Filters, pump diaphragms and a spare CO analyzer are kept in the monitor shelter.",
            ["qa-plan.data"] =
                "The environmental manager reviews the data each week, and records a cause for every gap.",
            ["qa-plan.correctiveAction"] =
                "An alarm pages the technician, who repairs, recalibrates and logs the event.",
            ["qa-plan.maintenance"] = FieldValues.WriteRows([
                Upkeep("Probe filter", "Quarterly", "Replace it."),
                Upkeep("Opacity optics", "Monthly", "Clean the windows and check the alignment."),
            ]),
            ["qa-plan.audits"] =
                "A contractor performs the yearly RATA. Mill staff perform the cylinder gas and opacity audits.",
            ["qa-plan.reports"] = "The data assessment report of Procedure 1, and the opacity audit report.",
            ["qa-plan.examples"] = enclosure,
        };

    private static Dictionary<string, string> Upkeep(string activity, string frequency, string description) =>
        new()
        {
            ["activity"] = activity,
            ["frequency"] = frequency,
            ["description"] = description,
        };
}
