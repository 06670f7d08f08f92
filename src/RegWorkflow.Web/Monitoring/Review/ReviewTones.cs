using RegWorkflow.Application.Monitoring;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Monitoring.Review;

internal static class ReviewTones
{
    public static Tone Tone(this IncidentKind kind) =>
        kind switch
        {
            IncidentKind.Excess => Shared.Tone.Bad,
            IncidentKind.OutOfControl => Shared.Tone.Warning,
            _ => Shared.Tone.Info,
        };
}
