using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>Stops start-up at a mistake in a workflow file or its templates, rather than the day a PDF is due.</summary>
internal sealed class DefinitionCheck(ProcessCatalog catalog, CaseExtensions extensions) : IStartupStep
{
    public Task RunAsync()
    {
        foreach (var process in catalog.All)
        {
            foreach (var document in process.Documents)
            {
                Check(document.Place, () =>
                    Parse(extensions.Templates.Source(document.Template), $"{document.Template}.liquid")
                );
            }

            var fields = process
                .Forms.SelectMany(form => form.Fields)
                .Concat(process.Steps.SelectMany(step => step.Fields));
            foreach (var field in fields.SelectMany(field => field.Columns.Append(field)))
            {
                Check(PlaceOf(process, field.Default), () => Parse(field.Default, $"the default of {field.Id}"));
                if (extensions.TypeOf(field)?.MistakeIn(field) is { } mistake)
                {
                    throw PlaceOf(process, field.Of ?? field.Label).Wrong($"{field.Id}: {mistake}");
                }
            }

            Check(PlaceOf(process, "caseTitle"), () => Parse(process.CaseTitle, "caseTitle"));
        }

        return Task.CompletedTask;
    }

    private static Place PlaceOf(ProcessDefinition process, string? text) =>
        (
            from file in process.Source
            let at = text is null ? -1 : file.Value.IndexOf(text.Split('\n')[0], StringComparison.Ordinal)
            where at >= 0
            select new Place(file.Key, file.Value.AsSpan(0, at).Count('\n') + 1)
        ).FirstOrDefault(new Place($"{process.Id}.yaml", 1));

    private static void Check(Place place, Action check)
    {
        try
        {
            check();
        }
        catch (RefusedException wrong)
        {
            throw place.Wrong(wrong.Message);
        }
    }

    private void Parse(string? liquid, string origin) => extensions.Templates.Parse(liquid ?? "", origin);
}
