using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Obligations;

/// <summary>The days on which the department is closed. They decide every send-by date.</summary>
public sealed class HolidaySettings(Database database, CaseWriter writer)
{
    private const int MostAdded = 200;

    public async Task<HolidayList> GetAsync(Actor actor)
    {
        await using var db = database.Read();
        await db.RequireAdministratorAsync(actor);
        return await db.Set<HolidayList>().AsNoTracking().SingleOrDefaultAsync() ?? new();
    }

    /// <summary>Saves the list and works out the open obligations again.</summary>
    public async Task SaveAsync(Actor actor, HolidayList edited)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        if (await work.Db.Set<HolidayList>().AnyAsync(other => other.Id != edited.Id))
        {
            throw new ConflictException(
                "Someone else changed the holidays while you were editing them. Open them again to see theirs."
            );
        }

        var workingDays = (await work.PutAsync(Tidy(edited))).ToWorkingDays();
        work.Audit(null, "Changed the holidays");
        await work.Db.SaveChangesAsync();
        var open = await work.Db.Set<Obligation>().Where(o => o.Status == ObligationStatus.Open).ToListAsync();

        // A case's due date can itself be counted in working days.
        foreach (var caseId in open.Where(o => o.SourceId == o.CaseId).Select(o => o.SourceId).Distinct())
        {
            await writer.RefreshAsync(work, caseId);
        }

        foreach (var obligation in open.Where(o => o.SendBy != workingDays.SendBy(o.Due)))
        {
            obligation.SendBy = workingDays.SendBy(obligation.Due);
            ObligationWriter.Revise(work, obligation);
        }

        await work.CommitAsync();
    }

    private static HolidayList Tidy(HolidayList edited)
    {
        if (edited.Added.Count > MostAdded || edited.Added.Exists(holiday => !DayText.IsInRange(holiday.Day.Year)))
        {
            throw new RefusedException($"Add at most {MostAdded} days, each with its date.", "Day");
        }

        var tidy = edited.Copy();
        tidy.Omitted = [.. WorkingDays.StandardNames.Intersect(edited.Omitted)];
        tidy.Added =
        [
            .. edited
                .Added.Select(holiday => holiday with { Name = Typed.Required(holiday.Name, "Name") })
                .DistinctBy(h => h.Day)
                .OrderBy(h => h.Day),
        ];
        return tidy;
    }
}
