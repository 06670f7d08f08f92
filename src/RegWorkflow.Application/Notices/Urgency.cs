using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Notices;

internal static class Urgency
{
    /// <summary>How near an open obligation is, in the same words in mail and on the home page.</summary>
    public static string UrgencyOn(this Obligation obligation, DateOnly today)
    {
        var toDue = obligation.Due.DayNumber - today.DayNumber;
        var toSend = obligation.SendBy.DayNumber - today.DayNumber;
        return toDue < 0 ? $"{Days(-toDue)} {(obligation.IsAgencys ? "past the agency's time" : "overdue")}"
            : toDue == 0 ? "due today"
            : obligation.IsAgencys ? $"due in {Days(toDue)}"
            : toSend < 0 ? $"due in {Days(toDue)}, past its send-by day"
            : toSend == 0 ? "send today"
            : toSend < toDue ? $"{Days(toSend)} to send"
            : $"{Days(toSend)} left";
    }

    private static string Days(int count) => Plural.Of(count, "day");
}
