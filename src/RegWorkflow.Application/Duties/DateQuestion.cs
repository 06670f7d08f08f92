namespace RegWorkflow.Application.Duties;

/// <summary>A date that the interview asks for.</summary>
/// <param name="IsPast">True for something that has happened, as against a plan.</param>
public sealed record DateQuestion(
    string Label,
    Func<DeviceAnswers, DateOnly?> Get,
    Action<DeviceAnswers, DateOnly?> Set,
    bool Required = true,
    bool IsPast = true,
    string? Help = null
);
