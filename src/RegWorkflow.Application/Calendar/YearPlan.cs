using System.Globalization;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calendar;

/// <summary>A year's dates on paper, month by month.</summary>
public sealed class YearPlan(Database database, CalendarQueries calendar, TimeProvider clock)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <param name="facilityId">Null for every facility that the actor can see.</param>
    public async Task<Download> PrintAsync(
        Actor actor,
        int year,
        Guid? facilityId,
        Guid? deviceId = null,
        Guid? assigneeId = null
    )
    {
        if (!DayText.IsInRange(year))
        {
            throw new RefusedException($"{year} is not a year that the calendar has.", "year");
        }

        var view = await calendar.ViewAsync(
            actor,
            new(facilityId, new(year, 1, 1), new(year, 12, 31)) { DeviceId = deviceId, AssigneeId = assigneeId }
        );
        await using var db = database.Read();
        var facility = await db.FindAsync<Facility>(facilityId);
        Labelled[] references =
        [
            new("Device", view.Devices.FirstOrDefault(device => device.Id == deviceId)?.Name ?? ""),
            new(
                "Assigned to",
                view.People.SelectMany(people => people).FirstOrDefault(person => person.Id == assigneeId)?.Name ?? ""
            ),
        ];
        var letter = new PdfLetter
        {
            Title = $"Compliance plan for {year}",
            Letterhead = facility is null ? new("All facilities", []) : DocumentFrame.LetterheadOf(facility),
            Date = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(clock.GetUtcNow(), (facility ?? new()).TimeZone),
            References = [.. references.Where(reference => reference.Value.Length > 0)],
            Blocks =
            [
                view.Entries.Count == 0
                    ? new Paragraph("Nothing is due in this year.")
                    : TableOf(view.Entries, namesFacility: facility is null),
                new Paragraph(
                    "The agency counts receipt, so where a due date is not a working day, the last working day before it is given too. "
                        + "A foreseen date belongs to a case that has not been opened yet. It comes sooner if the work before it is done early."
                )
                {
                    IsNote = true,
                },
            ],
        };
        return new($"Compliance plan {year}.pdf", new MemoryStream(await Task.Run(() => PdfWriter.Write(letter))));
    }

    private static Table TableOf(IEnumerable<CalendarEntry> entries, bool namesFacility) =>
        new(
            ["Due", "What", "Under", "Who", "Status"],
            [
                .. entries
                    .GroupBy(entry => entry.Obligation.Due.ToString("MMMM", Invariant))
                    .SelectMany(month =>
                        month
                            .Select(entry => RowOf(entry, namesFacility))
                            .Prepend(new([month.Key, "", "", "", ""], RowStyle.Total))
                    ),
            ]
        );

    private static TableRow RowOf(CalendarEntry entry, bool namesFacility)
    {
        var due = entry.Obligation;
        return new(
            [
                due.SendBy == due.Due ? Day(due.Due) : $"{Day(due.Due)}\n(send {Day(due.SendBy)[4..]})",
                $"{due.Title}\n{due.Subject}{(namesFacility ? $", {entry.Facility}" : "")}",
                due.Citation,
                entry.Assignee?.Name ?? "",
                due.MetOn is { } met ? $"{entry.Status} {Day(met)[4..]}" : entry.Status,
            ],
            entry.Standing == Standing.Overdue ? RowStyle.Marked : RowStyle.Plain
        );

        static string Day(DateOnly day) => day.ToString("ddd MMM\u00a0d", Invariant);
    }
}
