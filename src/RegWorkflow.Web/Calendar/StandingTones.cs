using RegWorkflow.Application.Calendar;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Calendar;

internal static class StandingTones
{
    public static Tone ToneOf(this CalendarEntry entry) =>
        entry.Standing switch
        {
            Standing.Overdue => Tone.Bad,
            Standing.Open => Tone.Info,
            Standing.Met => Tone.Good,
            Standing.MetLate or Standing.BeforeTracking => Tone.Warning,
            _ => Tone.Neutral,
        };
}
