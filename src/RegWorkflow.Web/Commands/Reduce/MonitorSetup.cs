using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Web.Commands.Reduce;

/// <summary>One monitor of a <see cref="QuarterSetup"/>.</summary>
internal sealed record MonitorSetup(
    string Id,
    string Column,
    string? StatusColumn,
    IReadOnlyDictionary<string, ReadingStatus> Statuses,
    IReadOnlyList<LimitSetup> Limits,
    IReadOnlyList<DailyCheck> DailyChecks,
    IReadOnlyList<OutOfControlPeriod> OutOfControl
)
{
    private static readonly string[] StatusNames =
    [
        "valid",
        "calibration",
        "audit",
        "maintenance",
        "invalid",
        "missing",
        "substitute",
    ];

    public static MonitorSetup Read(SetupValue monitor)
    {
        monitor.With(
            "id",
            "specification",
            "span",
            "unit",
            "driftLimit",
            "part75",
            "column",
            "statusColumn",
            "statuses",
            "limits",
            "dailyChecks",
            "audits",
            "outOfControl"
        );
        var statusColumn = monitor["statusColumn"].Optional?.Name();
        var statuses = ReadStatuses(monitor["statuses"]);
        if (statusColumn is not null && !statuses.ContainsValue(ReadingStatus.Valid))
        {
            throw monitor["statuses"].Refuse("must list the valid statuses of the status column.");
        }

        var checks = monitor["dailyChecks"].Items(ReadCheck);
        return new(
            monitor["id"].Name(),
            monitor["column"].Name(),
            statusColumn,
            statuses,
            monitor["limits"].ItemsWithIds(limit => LimitSetup.Read(limit, monitor["unit"].Optional?.Name())),
            checks,
            [
                .. ReadDriftRules(monitor, checks).SelectMany(rule => rule.OutOfControl(checks)),
                .. AuditOutcome.OutOfControl(monitor["audits"].Items(ReadAudit)),
                .. monitor["outOfControl"].Items(ReadFederalPeriod),
            ]
        );
    }

    public static Period ReadPeriod(SetupValue period) =>
        new Period(period["start"].Moment(), period["end"].Moment()) is var read && read.Start < read.End
            ? read
            : throw period["end"].Refuse("must be after the start.");

    private static IReadOnlyList<DriftRule> ReadDriftRules(SetupValue monitor, List<DailyCheck> checks)
    {
        var specification = monitor["specification"].Name();
        var allowable = monitor["driftLimit"].Optional?.Number(limit => limit > 0, "more than 0");
        if (allowable is null && !DriftRules.Knows(specification))
        {
            var known = string.Join(", ", DriftRules.Specifications);
            throw monitor["specification"]
                .Refuse($"must be one of {known}, not \"{specification}\". Another needs a driftLimit.");
        }

        var span = monitor["span"].Number(span => span > 0, "more than 0");
        return DriftRules.For(specification, span, monitor["part75"].Optional?.YesNo() ?? false, checks, allowable);
    }

    private static Dictionary<string, ReadingStatus> ReadStatuses(SetupValue lists)
    {
        var statuses = new Dictionary<string, ReadingStatus>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in lists.Optional?.With(StatusNames) is null ? [] : StatusNames)
        {
            var status = Enum.Parse<ReadingStatus>(name, ignoreCase: true);
            foreach (var code in lists[name].Items(item => item.Code()))
            {
                if (!statuses.TryAdd(code, status) && statuses[code] != status)
                {
                    throw lists[name].Refuse($"\"{code}\" is already listed with another meaning.");
                }
            }
        }

        return statuses;
    }

    private static DailyCheck ReadCheck(SetupValue check) =>
        new(
            check
                .With("completed", "zeroReference", "zeroResponse", "highReference", "highResponse")["completed"]
                .Moment(),
            check["zeroReference"].Number(),
            check["zeroResponse"].Number(),
            check["highReference"].Number(),
            check["highResponse"].Number()
        );

    private static AuditOutcome ReadAudit(SetupValue audit) =>
        new(
            audit.With("audit", "completed", "passed")["audit"].Name().ToUpperInvariant(),
            audit["completed"].Moment(),
            audit["passed"].YesNo(),
            "Env-A 808.01(g)"
        );

    private static OutOfControlPeriod ReadFederalPeriod(SetupValue period) =>
        new(ReadPeriod(period.With("start", "end", "reason")), [new(period["reason"].Name(), "Env-A 808.01(g)(1)d")]);
}
