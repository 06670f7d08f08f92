using Microsoft.AspNetCore.Components;
using MudBlazor;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Shared;

/// <summary>The base of pages and their parts. A refusal while one loads is shown as the no-access page.</summary>
public abstract class AppComponent : ComponentBase
{
    [Inject]
    protected UserSession Session { get; set; } = null!;

    [Inject]
    protected NavigationManager Navigation { get; set; } = null!;

    [Inject]
    protected ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    protected TimeProvider Clock { get; set; } = null!;

    protected Actor Actor => Session.Workplace.Actor;

    protected bool IsAdministrator => Session.Workplace.IsAdministrator;

    /// <summary>The current facility. Where there is none, asking for it shows the welcome page.</summary>
    protected Facility Facility => Session.Workplace.Facility ?? throw new NoFacilityException();

    protected DateOnly Today => LocalFacility.DayAt(Clock.GetUtcNow());

    /// <summary>True while <see cref="RunAsync"/> is at work.</summary>
    protected bool Busy { get; private set; }

    [Inject]
    private UnreadInputs Unread { get; set; } = null!;

    [Inject]
    private IDialogService Confirmations { get; set; } = null!;

    [Inject]
    private ILogger<AppComponent> FaultLog { get; set; } = null!;

    private Facility LocalFacility => Session.Workplace.Facility ?? new();

    /// <summary>Whether to offer something at the current facility. The use case makes the real check.</summary>
    protected bool May(Permission permission) => Session.Workplace.Permissions.Contains(permission);

    /// <summary>A moment as the clocks at the current facility showed it.</summary>
    protected string LocalTime(DateTimeOffset moment) => Show.Time(LocalFacility.LocalTimeAt(moment));

    /// <summary>Runs a use case. If it fails, the reason is shown and the page stays as it is.</summary>
    /// <param name="done">What to say when it went through.</param>
    /// <param name="checkInputs">False for saving as one types, which one unreadable field must not hold up.</param>
    protected async Task<bool> RunAsync(Func<Task> action, string? done = null, bool checkInputs = true)
    {
        Busy = true;
        var problem = (checkInputs ? Unread.First() : null) ?? await Attempt.RunAsync(action, FaultLog);
        Busy = false;
        if (problem is not null)
        {
            Snackbar.Add(problem, Severity.Error, options => options.VisibleStateDuration = 15_000);
        }
        else if (done is not null)
        {
            Snackbar.Add(done, Severity.Success, options => options.VisibleStateDuration = 3_000);
        }

        return problem is null;
    }

    /// <param name="verb">The label of the button that goes ahead.</param>
    protected async Task<bool> ConfirmAsync(string question, string consequence, string verb) =>
        await Confirmations.ShowMessageBoxAsync(question, consequence, yesText: verb, cancelText: "Cancel") == true;
}
