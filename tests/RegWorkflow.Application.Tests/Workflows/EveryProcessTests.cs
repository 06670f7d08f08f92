using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Tests.Workflows;

/// <summary>Runs every built-in definition to its end by its own next step, and reads each of its PDFs back.</summary>
public sealed class EveryProcessTests
{
    /// <summary>Set it to a folder to keep the PDFs for a look.</summary>
    private const string KeepPdfs = "REGWORKFLOW_PDFS";

    // Each run is its facts and then, after a bar, the steps off the straight path to take as soon as they are open.
    // A process that is not listed has one run, with its required facts.
    private static readonly Dictionary<string, string[]> Runs = new()
    {
        ["alternate-method"] = ["| received incomplete", "federalStandard=true | denied"],
        ["qa-plan-annual"] = ["outcome=unchanged", "year=2028 outcome=revised | request-alternate"],
        ["qa-plan-revision"] = ["cause=existing", "requested=2027-01-04"],
        ["monitoring-plan"] = ["installation=2027-06-01 | received incomplete denied", "alreadyApproved=true"],
        ["monitoring-plan-change"] = ["| received", "cause=replacement", "cause=ordered orderedBy=2027-02-01 | denied"],
        ["component-replacement"] =
        [
            "planChanged=true",
            "system=opacity replacedOrMoved=true | told-otherwise",
            "part75=true part75Due=2027-02-01",
            "effects=none",
        ],
        ["cems-certification"] =
        [
            "installed=2027-01-01",
            "system=opacity deviceStartup=2026-12-01 testStart=2027-01-04",
        ],
        ["quarterly-audit"] =
        [
            "flow=raa thermocouple=true",
            "system=opacity audit=opacity zeroAlignment=true",
            "audit=rata",
            "audit=raa flow=checks doneBefore=true",
            "audit=linearity | not-required",
        ],
        ["visible-emissions-test"] = ["startup=2026-12-01"],
        ["nox-ract-initial-test"] = ["startup=2026-12-01 | call-off"],
        ["nox-ract-periodic-test"] = ["", "| exempt", "| monitored"],
        ["voc-initial-test"] = ["", "massBalance=true"],
        ["voc-periodic-test"] =
        [
            "operation=terminal",
            "option=verification",
            "option=verification | verification-failed",
        ],
        ["capture-efficiency-test"] = ["procedure=dqo", "enclosure=permanent"],
        ["control-system-change"] = ["significant=true noticeBy=2027-01-11"],
        ["solvent-recovery"] =
        [
            "initial=true otherPeriod=true severalLines=true | received",
            "shortfallFound=2027-01-04",
        ],
        ["tank-inspection"] = ["inspection=internal", "lastInspection=2026-08-01", "inspection=gaps"],
        ["permit-obligation"] = ["", "submitted=true", "| skip"],
    };

    // These reports also need measured runs or a year's records, which their own features' tests supply.
    // Here their drafts are rendered, and they are recorded as sent from elsewhere.
    private static readonly string[] NeedRecords =
    [
        "stack-test/report",
        "rata/report",
        "cems-certification/report",
        "quarterly-report/report",
        "emission-statement/statement",
    ];

    public static TheoryData<string> Processes =>
        [.. new WorkflowFolders(new ProcessReader(), WorkflowFolders.BuiltIn).Ids];

    [Theory]
    [MemberData(nameof(Processes))]
    public async Task A_process_runs_to_its_end_and_renders_each_of_its_documents(string id)
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        foreach (var parameter in new[] { Pollutants.NOx, Pollutants.Opacity, Pollutants.Flow })
        {
            await SampleValues.AddMonitorAsync(app, plant.Boiler, parameter);
        }

        var process = app.Get<ProcessCatalog>().Get(id);
        HashSet<string> rendered = [];
        foreach (var (index, run) in Runs.GetValueOrDefault(id, [""]).Index())
        {
            var flow = await RunAsync(app, plant, process, run);
            var record = await flow.GetAsync();
            Assert.Equal(CaseStatus.Complete, record.Status);
            await using var db = app.Read();
            Assert.Empty(db.Set<Obligation>().Where(o => o.CaseId == flow.Id && o.Status == ObligationStatus.Open));
            foreach (var document in record.Documents.Where(_ => record.State.Ending is null))
            {
                var text = await ReadAsync(app, plant, flow, document.Id, $"{id}-{index + 1}-{document.Id}");
                Assert.Contains(record.Case.Number, text, StringComparison.Ordinal);
                Assert.DoesNotContain("{{", text, StringComparison.Ordinal);
                Assert.DoesNotContain("(not given yet)", text, StringComparison.Ordinal);
                Assert.DoesNotContain("&amp;", text, StringComparison.Ordinal);
                rendered.Add(document.Id);
            }
        }

        // The letter of a repeated test needs an earlier one with an approved report.
        Assert.Empty(process.Documents.Select(document => document.Id).Except(rendered).Except(["repeat-letter"]));
    }

    private static async Task<CaseFlow> RunAsync(TestApp app, TestPlant plant, ProcessDefinition process, string run)
    {
        var samples = new SampleValues(app, plant);
        var parts = run.Split('|').Select(part => part.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList();
        var facts = parts[0].Select(fact => fact.Split('=')).ToDictionary(fact => fact[0], fact => fact[1]);
        var planned = new NewCase(
            plant.Id,
            process.Id,
            process.Device == DeviceNeed.None ? null : plant.Boiler.Id,
            facts
        );
        var draft = (await app.Get<CaseOpening>().PlanAsync(plant.Manager, planned)).Record;
        foreach (var fact in draft.Facts.Missing.Union(process.Facts.Where(fact => fact.Id == "contractor")))
        {
            facts[fact.Id] = fact.Id == "pollutants" ? "NOx, CO" : await samples.OfAsync(draft, fact, "");
        }

        var flow = new CaseFlow(app, plant, (await app.Get<CaseOpening>().OpenAsync(plant.Manager, planned)).Id);
        await ChangeThePlanAsync(flow, run);
        await samples.FillAsync(flow);
        var detours = parts.ElementAtOrDefault(1)?.ToList() ?? [];
        for (var record = await flow.GetAsync(); record.Status == CaseStatus.Open; record = await flow.GetAsync())
        {
            var step = record
                .Offers.FirstOrDefault(offer => offer.IsOpen && offer.Step.Id == detours.FirstOrDefault())
                ?.Step
                ?? record.NextStep;
            Assert.True(step is not null && record.Events.Count < 40, $"“{run}” is stuck at {record.Case.Stage}.");
            detours.Remove(step.Id);
            if (record.Forms.Any(form => form.Findings(null).Any()))
            {
                await samples.FillAsync(flow);
            }

            await (
                step.Sends is not { } document ? samples.StepAsync(flow, step.Id)
                : !NeedRecords.Contains($"{process.Id}/{document}") ? flow.SendAsync(document)
                : app.Get<SubmissionDeliveries>()
                    .RecordSentElsewhereAsync(
                        plant.Manager,
                        flow.Id,
                        document,
                        await samples.FileAsync(flow.Id),
                        new(DeliveryMethod.Mail, app.Today, "", "", null)
                    )
            );
        }

        Assert.Empty(detours);
        return flow;
    }

    // A revision that changes nothing cannot be sent.
    private static async Task ChangeThePlanAsync(CaseFlow flow, string run)
    {
        foreach (
            var form in (await flow.GetAsync()).Forms.Where(form =>
                form.Definition.Id is "qa-plan" or "monitoring-plan"
            )
        )
        {
            await flow.TypeAsync(form.Definition.Id, ("calibration", $"Example calibration of the run {run}."));
        }
    }

    private static async Task<string> ReadAsync(
        TestApp app,
        TestPlant plant,
        CaseFlow flow,
        string document,
        string name
    )
    {
        var download = await app.Get<SubmissionDrafts>().PreviewAsync(plant.Manager, flow.Id, document);
        if (Environment.GetEnvironmentVariable(KeepPdfs) is { Length: > 0 } folder)
        {
            await using var copy = File.Create(Path.Combine(Directory.CreateDirectory(folder).FullName, $"{name}.pdf"));
            await download.Content.CopyToAsync(copy);
            download.Content.Position = 0;
        }

        return PdfText.Of(download);
    }
}
