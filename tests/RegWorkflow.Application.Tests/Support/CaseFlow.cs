using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Tests;

/// <summary>Drives one case through the use cases, as the plant's manager and responsible official would.</summary>
internal sealed class CaseFlow(TestApp app, TestPlant plant, Guid id)
{
    public Guid Id => id;

    /// <summary>Opens a case for the plant's boiler.</summary>
    public static async Task<CaseFlow> OpenAsync(
        TestApp app,
        TestPlant plant,
        string process,
        params (string Id, string Value)[] facts
    ) =>
        new(
            app,
            plant,
            (
                await app.Get<CaseOpening>()
                    .OpenAsync(plant.Manager, new(plant.Id, process, plant.Boiler.Id, facts.ToDictionary()))
            ).Id
        );

    public Task<CaseView> ViewAsync() => app.Get<CaseQueries>().ViewAsync(plant.Manager, id);

    public Task<CaseRecord> GetAsync() => app.Get<CaseQueries>().GetAsync(plant.Manager, id);

    public async Task TypeAsync(string form, params (string Field, string Value)[] values)
    {
        foreach (var (field, value) in values)
        {
            await app.Get<CaseForms>().SaveAsync(plant.Manager, id, form, field, value);
        }
    }

    /// <summary>Records a step as having happened today.</summary>
    public Task StepAsync(string step, params (string Id, string Value)[] values) =>
        app.Get<CaseSteps>().RecordAsync(plant.Manager, id, new(step, app.Today) { Values = values.ToDictionary() });

    public async Task ChangeFactsAsync(params (string Id, string Value)[] facts) =>
        await app.Get<CaseCorrections>()
            .ChangeFactsAsync(plant.Manager, id, facts.ToDictionary(), (await GetAsync()).Facts);

    public async Task<Submission> SignAsync(string document)
    {
        var signer = await SignerOfAsync(document);
        var copy = await app.Get<SubmissionSigning>().ReviewAsync(signer, id, document);
        return await app.Get<SubmissionSigning>().SignAsync(signer, copy.Id, TestApp.Password);
    }

    /// <summary>Signs the document, and records that it was mailed today.</summary>
    public async Task<Submission> SendAsync(string document)
    {
        var signed = await SignAsync(document);
        await app.Get<SubmissionDeliveries>()
            .RecordAsync(plant.Manager, signed.Id, new(DeliveryMethod.Mail, app.Today, "", "", null));
        return signed;
    }

    public async Task<string> DraftTextAsync(string document) =>
        PdfText.Of(await app.Get<SubmissionDrafts>().PreviewAsync(plant.Manager, id, document));

    public string TextOf(Submission submission) => PdfText.Of(app.Get<FileStore>().Download(submission.File));

    private async Task<Actor> SignerOfAsync(string document) =>
        (await GetAsync()).Process.Document(document).Signer == Signer.Official ? plant.Official : plant.Manager;
}
