using System.Globalization;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calculators;

/// <summary>New entries for a calculation field, filled with what the facility's description and its last test already say.</summary>
public sealed class EntryStarts(Database database, TimeProvider clock)
{
    private const int MostValuesSearched = 12;

    // Equipment outlasts a test. Readings never carry over.
    private static readonly HashSet<string> Lasting =
    [
        "monitorPathLength",
        "outletPathLength",
        "certified",
        "cylinder",
        "certifiedOn",
        "expires",
        "opacity",
        "serialNumber",
        "calibratedOn",
    ];

    /// <summary>One for each of the case's monitors that the calculation fits, or else one for no monitor.</summary>
    public async Task<IReadOnlyList<CalculationEntry>> ListAsync(Actor actor, Guid caseId, FieldDefinition field)
    {
        await using var db = database.Read();
        var owner = await db.RequireCaseAsync(actor, caseId, Permission.Edit);
        var setting = await CaseSetting.LoadAsync(db, owner, clock.GetUtcNow());
        var calculation = CalculationCatalog.Find(field.Of ?? "") ?? throw new NotAllowedException();
        List<CalculationEntry> entries = [];
        foreach (var monitor in setting.Monitors.Where(monitor => MonitorTest.Of(calculation)?.Fits(monitor) == true))
        {
            var input = await LastingAsync(db, actor, owner, field, calculation, monitor.Id);
            Fill(input, calculation, OfMonitor(monitor, setting.Limits));
            entries.Add(
                new()
                {
                    Name = monitor.Name,
                    MonitorId = monitor.Id,
                    Date = DayOf(owner),
                    Input = input,
                }
            );
        }

        return entries is []
            ? [new() { Date = DayOf(owner), Input = Fill([], calculation, OfDevice(calculation, setting)) }]
            : entries;
    }

    private static string DayOf(Case owner) =>
        DayText.TryParse(owner.Facts.GetValueOrDefault("auditDate", ""), out var day) ? Show.ShortDate(day) : "";

    private static Dictionary<string, object?> OfMonitor(CemsMonitor monitor, IEnumerable<EmissionLimit> limits)
    {
        var diluent = monitor.Parameter is Pollutants.O2 or Pollutants.CO2;
        var limit = Only(
            limits.Where(limit =>
                limit.DeviceId == monitor.DeviceId
                && limit.Pollutant == monitor.Parameter
                && limit.Unit is (LimitUnit.Ppm or LimitUnit.PoundsPerMMBtu or LimitUnit.PoundsPerHour)
            )
        );
        var unit = limit?.Unit switch
        {
            LimitUnit.PoundsPerMMBtu => "lb/MMBtu",
            LimitUnit.PoundsPerHour => "lb/hr",
            _ => monitor.Unit,
        };
        return new()
        {
            ["specification"] = monitor.IsPart75 ? "Part75" : monitor.Specification,
            ["parameter"] =
                !monitor.IsPart75 ? null
                : monitor.Parameter == Pollutants.NOx && unit == "lb/MMBtu" ? "NOxRate"
                : monitor.Parameter,
            ["span"] = monitor.Span,
            ["diluent"] = diluent ? "true" : null,
            ["pollutant"] = monitor.Parameter,
            ["unit"] = unit,
            ["standard"] = limit?.Value,
            ["standardConcentration"] = limit?.Unit is LimitUnit.Ppm ? limit.Value : null,
        };
    }

    private static Dictionary<string, object?> OfDevice(Calculation calculation, CaseSetting setting)
    {
        var (input, unit) = calculation.Name switch
        {
            "method-9" => ("limit", LimitUnit.PercentOpacity),
            "solvent-recovery" => ("required", LimitUnit.PercentReduction),
            _ => ("standardLbPerGallon", LimitUnit.PoundsPerGallon),
        };
        return setting.Device is null
            ? []
            : new() { [input] = Only(setting.Limits.Where(limit => limit.Unit == unit))?.Value };
    }

    /// <summary>Among several limits, the choice is the user's.</summary>
    private static EmissionLimit? Only(IEnumerable<EmissionLimit> limits) =>
        limits.ToList() is [var only] ? only : null;

    private static JsonObject Fill(JsonObject input, Calculation calculation, Dictionary<string, object?> known)
    {
        foreach (var field in calculation.Inputs)
        {
            if (
                Convert.ToString(known.GetValueOrDefault(field.Name), CultureInfo.InvariantCulture)
                    is { Length: > 0 } text
                && (field.Choices is [] || field.Choices.Any(choice => choice.Matches(text)))
            )
            {
                input[field.Name] = text;
            }
        }

        return input;
    }

    private static async Task<JsonObject> LastingAsync(
        RegWorkflowDb db,
        Actor actor,
        Case owner,
        FieldDefinition field,
        Calculation calculation,
        Guid monitorId
    )
    {
        var id = monitorId.ToString();
        var values = await db.CasesOf(actor, Permission.View)
            .Where(c => c.FacilityId == owner.FacilityId && c.Status != CaseStatus.Cancelled)
            .Join(
                db.Set<FormValue>(),
                c => c.Id,
                value => value.CaseId,
                (c, value) =>
                    new
                    {
                        c.Number,
                        value.FieldId,
                        value.Value,
                    }
            )
            .Where(value => value.FieldId == field.Id && value.Value.Contains(id))
            .OrderByDescending(value => value.Number)
            .Take(MostValuesSearched)
            .ToListAsync();
        var last = values
            .Select(value =>
                CalculationEntry
                    .Read(value.Value)
                    .FindLast(entry => entry.MonitorId == monitorId && entry.Run(calculation).Worked is not null)
            )
            .FirstOrDefault(entry => entry is not null);
        return Keep(last?.Input ?? []);
    }

    private static JsonObject Keep(JsonObject input)
    {
        var kept = new JsonObject();
        foreach (var (name, value) in input)
        {
            if (value is JsonArray rows)
            {
                kept[name] = new JsonArray([.. rows.OfType<JsonObject>().Select(Keep)]);
            }
            else if (Lasting.Contains(name))
            {
                kept[name] = value?.DeepClone();
            }
        }

        return kept;
    }
}
