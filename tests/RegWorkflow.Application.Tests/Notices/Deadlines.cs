using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Notices;

/// <summary>Obligations as given facts, whatever their source.</summary>
internal static class Deadlines
{
    public static Task<Obligation> AddDeadlineAsync(
        this TestApp app,
        TestPlant plant,
        string title,
        DateOnly due,
        Actor? assignee = null,
        DateOnly? sendBy = null
    ) =>
        app.AddAsync(
            new Obligation
            {
                FacilityId = plant.Id,
                SourceId = Guid.NewGuid(),
                Key = "due",
                Title = title,
                Subject = "Stack test, Boiler 1",
                Link = "cases/42",
                Due = due,
                SendBy = sendBy ?? due,
                Because = "30 days before the test",
                Citation = "Env-A 802.03(a)",
                AssigneeId = assignee?.UserId,
                ChangedAt = app.Clock.GetUtcNow(),
            }
        );

    public static Task ChangeAsync(this TestApp app, Obligation obligation, Action<Obligation> change) =>
        app.ChangeAsync(async work =>
        {
            var stored = await work.Db.Set<Obligation>().SingleAsync(o => o.Id == obligation.Id);
            change(stored);
            stored.Revision++;
        });
}
