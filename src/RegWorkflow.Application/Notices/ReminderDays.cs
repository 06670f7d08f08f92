namespace RegWorkflow.Application.Notices;

/// <summary>The days on which a person is reminded of a date.</summary>
internal static class ReminderDays
{
    /// <summary>The latest reminder day that is not after today, or null before the first.</summary>
    /// <remarks>A person who has not been told since that day is owed a reminder, however many days were missed.</remarks>
    public static DateOnly? Latest(DateOnly today, DateOnly sendBy, DateOnly due, IEnumerable<int> leadDays) =>
        today > due
            ? today
            : leadDays.Append(0).Select(lead => (DateOnly?)sendBy.AddDays(-lead)).Where(day => day <= today).Max();

    public static DateOnly MondayOf(DateOnly day) => day.AddDays(-(((int)day.DayOfWeek + 6) % 7));
}
