using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Requirements;

namespace RegWorkflow.Application.Duties;

/// <summary>A device's interview as it stands: which questions its answers so far lead to, and whether they are answered.</summary>
/// <param name="IsAnswered">False while the answers are only what the device's description suggests.</param>
public sealed record Interview(
    Device Device,
    IReadOnlyList<CemsMonitor> Monitors,
    DeviceAnswers Answers,
    bool IsAnswered
)
{
    private const string OrInService = "If there has been none, the day it entered service.";

    /// <summary>Who can be given its cases.</summary>
    public IReadOnlyList<Assignee> People { get; init; } = [];

    public bool HasGasSystem => Monitors.Any(monitor => monitor.SystemOf() == MonitorSystems.Gas);

    public bool HasOpacitySystem => Monitors.Any(monitor => monitor.SystemOf() == MonitorSystems.Opacity);

    public bool HasFuelMeter => Monitors.Any(monitor => monitor.Parameter == "Fuel flow");

    public bool HasCertifiedGasSystem =>
        HasGasSystem && Answers.Uncertified is Uncertified.Neither or Uncertified.Opacity;

    public bool HasCertifiedOpacitySystem =>
        HasOpacitySystem && Answers.Uncertified is Uncertified.Neither or Uncertified.Gas;

    public bool AwaitsCertification =>
        HasGasSystem != HasCertifiedGasSystem || HasOpacitySystem != HasCertifiedOpacitySystem;

    public NoxRoute NoxRoute => NoxDuties.RouteOf(Device, Answers);

    public bool AsksHeatInput => Answers.NoxRact == NoxRact.Subject && Device.Kind == DeviceKind.Boiler;

    public bool HasPeriodicTests =>
        TestsNoxPeriodically || (Answers.VocControl != VocControl.None && !Answers.VerifiesPerformance);

    /// <summary>Whether a deadline counts from the device's startup.</summary>
    public bool IsNew =>
        (NoxRoute == NoxRoute.StackTests && Answers is { AwaitsFirstNoxTest: true, NoxSubjectSince: null })
        || (AwaitsCertification && Answers.IsNewDevice)
        || Answers.AwaitsVisibleEmissionsTest;

    private bool TestsNoxPeriodically =>
        NoxRoute == NoxRoute.StackTests && !(HasCertifiedGasSystem && NoxDuties.HasNoxMonitor(Monitors));

    public IEnumerable<DateQuestion> MonitorDates =>
        Asked(
            (
                AwaitsCertification,
                new(
                    "Installation of the system",
                    a => a.InstallationOn,
                    (a, day) => a.InstallationOn = day,
                    IsPast: false,
                    Help: "Past or planned."
                )
            ),
            (
                HasCertifiedGasSystem,
                new(
                    "Last RATA",
                    a => a.LastRata,
                    (a, day) => a.LastRata = day,
                    Help: "Or the certification, if none has followed it."
                )
            ),
            (
                HasCertifiedGasSystem,
                new(
                    "Last quarterly gas audit",
                    a => a.LastGasAudit,
                    (a, day) => a.LastGasAudit = day,
                    Required: false,
                    Help: "Leave it empty if that was the RATA."
                )
            ),
            (
                HasCertifiedGasSystem
                    && (
                        Monitors.Any(monitor => monitor.Parameter == Pollutants.Flow)
                        || (HasFuelMeter && !Answers.ChecksFuelMeterUnderPart75)
                    ),
                new(
                    "Last thermocouple calibration",
                    a => a.LastThermocoupleCalibration,
                    (a, day) => a.LastThermocoupleCalibration = day,
                    Required: false,
                    Help: "If empty, it is due with the next audit."
                )
            ),
            (
                HasCertifiedOpacitySystem,
                new("Last opacity audit", a => a.LastOpacityAudit, (a, day) => a.LastOpacityAudit = day)
            ),
            (
                HasCertifiedOpacitySystem,
                new(
                    "Last zero alignment",
                    a => a.LastZeroAlignment,
                    (a, day) => a.LastZeroAlignment = day,
                    Required: false,
                    Help: "If empty, it is due with the next audit."
                )
            )
        );

    public IEnumerable<DateQuestion> NoxDates =>
        Asked(
            (
                NoxRoute == NoxRoute.TuneUps,
                new("Last tune-up", a => a.LastTuneUp, (a, day) => a.LastTuneUp = day, Help: OrInService)
            ),
            (
                TestsNoxPeriodically && !Answers.AwaitsFirstNoxTest,
                new("Last NOx stack test", a => a.LastNoxTest, (a, day) => a.LastNoxTest = day)
            ),
            (
                NoxRoute == NoxRoute.StackTests && Answers.AwaitsFirstNoxTest,
                new(
                    "Day it became subject to NOx RACT",
                    a => a.NoxSubjectSince,
                    (a, day) => a.NoxSubjectSince = day,
                    Required: false,
                    IsPast: false,
                    Help: "Leave it empty for a new device."
                )
            )
        );

    public IEnumerable<DateQuestion> VocDates =>
        Answers.VocControl == VocControl.None
            ? []
            : Asked(
                (
                    Answers.AwaitsFirstVocTest,
                    new(
                        "Day it became subject to VOC RACT",
                        a => a.VocSubjectSince,
                        (a, day) => a.VocSubjectSince = day,
                        IsPast: false
                    )
                ),
                (
                    Answers.AwaitsFirstVocTest,
                    new(
                        "Startup of the control device",
                        a => a.ControlStartedOn,
                        (a, day) => a.ControlStartedOn = day,
                        Required: false,
                        IsPast: false
                    )
                ),
                (
                    !Answers.AwaitsFirstVocTest,
                    new("Last VOC compliance test", a => a.LastVocTest, (a, day) => a.LastVocTest = day)
                ),
                (
                    Answers is { AwaitsFirstVocTest: false, VerifiesPerformance: true },
                    new(
                        "Last performance verification",
                        a => a.LastVerification,
                        (a, day) => a.LastVerification = day,
                        Required: false,
                        Help: "Leave it empty if there has been none."
                    )
                ),
                (
                    Answers is { VocControl: VocControl.SolventRecovery, RecoveryDays: > 1 },
                    new("End of the last balance period", a => a.LastRecoveryEnd, (a, day) => a.LastRecoveryEnd = day)
                )
            );

    public IEnumerable<DateQuestion> TankDates =>
        Asked(
            (
                Answers.TankRoof != TankRoof.None,
                new("Last inspection", a => a.LastInspection, (a, day) => a.LastInspection = day, Help: OrInService)
            ),
            (
                Answers is { TankRoof: TankRoof.ExternalFloating, HasVaporMountedSeal: true },
                new(
                    "Last seal gap measurement",
                    a => a.LastGapMeasurement,
                    (a, day) => a.LastGapMeasurement = day,
                    Help: OrInService
                )
            )
        );

    public IEnumerable<DateQuestion> StartupDates =>
        Asked(
            (
                IsNew,
                new(
                    "Day it reached its maximum production rate",
                    a => a.MaxProductionOn,
                    (a, day) => a.MaxProductionOn = day,
                    Required: false,
                    IsPast: false,
                    Help: "Once it has."
                )
            )
        );

    internal IEnumerable<DateQuestion> Dates =>
        [.. MonitorDates, .. NoxDates, .. VocDates, .. TankDates, .. StartupDates];

    private static IEnumerable<DateQuestion> Asked(params (bool When, DateQuestion Question)[] questions) =>
        questions.Where(one => one.When).Select(one => one.Question);
}
