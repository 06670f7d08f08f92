using System.Globalization;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Requirements;

/// <summary>Checks a visible emissions test's observers and verdicts (Env-A 802.12(c)).</summary>
internal sealed class ObserversModule : CaseModule
{
    /// <summary>How long an observer's certification lasts under Method 9.</summary>
    private const int CertifiedMonths = 6;
    private const string Results = "results";

    public override string Name => "observers";

    public override Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        var results = record.Form(Results)!;
        var first = record.Facts.Date("testStart");
        var last = record.Facts.Date("testEnd") ?? first;
        var lapsed =
            from observer in FieldValues.ReadRows(results["observers"])
            let certified = DateOnly.Parse(observer["certified"], CultureInfo.InvariantCulture)
            where certified > first || certified.AddMonths(CertifiedMonths) < last
            let text = $"{observer["name"]} was certified on {certified.InWords()}. Method 9 needs a certification from the {CertifiedMonths} months before the test."
            select new Finding(text, null, Results, "observers");
        var contradicted =
            from point in FieldValues.ReadRows(results["points"])
            where point["result"] == "Passed" && Number(point, "opacity") > Number(point, "limit")
            select new Finding(
                $"{point["point"]} is marked as passed, but its opacity is above its limit.",
                "report",
                Results,
                "points"
            );
        return Task.FromResult<IReadOnlyList<Finding>>([.. lapsed, .. contradicted]);
    }

    private static double? Number(IReadOnlyDictionary<string, string> row, string column) =>
        double.TryParse(row.GetValueOrDefault(column), CultureInfo.InvariantCulture, out var number) ? number : null;
}
