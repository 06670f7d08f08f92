using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Examples;

/// <param name="Password">Of all the example's accounts. It is made for this load and stored only as hashes.</param>
public sealed record LoadedExample(Guid FacilityId, string Password);

/// <summary>Builds the example facility, dated around today.</summary>
public sealed class ExampleLoader(Database database, IServiceProvider services)
{
    public const string Manager = "example.manager@example.com";
    public const string Official = "example.official@example.com";
    public const string Viewer = "example.viewer@example.com";
    public const string Contractor = "example.tester@example.com";

    private const int DaysTracked = 45;

    /// <param name="actor">An administrator, who gets every role there that trying it out needs.</param>
    /// <param name="progress">Hears the share that is done, from 0 to 1.</param>
    public Task<LoadedExample> LoadAsync(Actor actor, IProgress<double>? progress = null) =>
        LoadAsync(actor, Secrets.Readable(), progress);

    internal async Task<LoadedExample> LoadAsync(Actor actor, string password, IProgress<double>? progress = null)
    {
        var example = await StartAsync(actor, password);
        var parts = services.GetServices<IExamplePart>().OrderBy(part => part.Order).ToList();
        foreach (var (done, part) in parts.Index())
        {
            progress?.Report((double)done / parts.Count);
            await part.AddAsync(example);
        }

        return new(example.FacilityId, password);
    }

    private async Task<ExampleFacility> StartAsync(Actor actor, string password)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        if (await work.Db.Set<Facility>().AnyAsync(facility => facility.IsExample))
        {
            throw new RefusedException(
                $"The example is already loaded here. For a new password, run: regworkflow reset-password {Manager}"
            );
        }

        var today = new Facility().DayAt(work.Now);
        var described = new Facility
        {
            Name = ExamplePlant.Name,
            AgencyNumber = "EXAMPLE-0001",
            Address = ExamplePlant.Address,
            Telephone = "603-555-0100",
            OwnerName = "Example Paper Company",
            TrackedFrom = today.AddDays(-DaysTracked),
            IsExample = true,
        };
        var facility = await NewFacility.AddAsync(work, described);
        var example = new ExampleFacility(
            facility.Id,
            today,
            await AddUserAsync("Example Manager", Manager, "Environmental Manager", Role.Manager),
            await AddUserAsync("Example Official", Official, "Plant Manager", Role.ResponsibleOfficial),
            password,
            await AddUserAsync("Example Tester", Contractor, "Project Manager", Role.Contractor)
        );
        await AddUserAsync("Example Viewer", Viewer, "Shift Supervisor", Role.Viewer);
        if (actor.UserId is { } explorer)
        {
            Grant(explorer, Role.ResponsibleOfficial);
        }

        await work.CommitAsync();
        return example;

        async Task<Actor> AddUserAsync(string name, string email, string jobTitle, Role role)
        {
            var user = AccountRules.NewUser(name, email, jobTitle);

            // Only in an empty installation, which would otherwise have no administrator.
            user.IsAdministrator = !await work.Db.Users.AnyAsync();
            await services.GetRequiredService<UserManagers>().On(work.Db).CreateAsync(user, password).OrRefuseAsync();
            Grant(user.Id, role);
            return user.AsActor();
        }

        void Grant(Guid userId, Role role) =>
            work.Db.Add(
                new Membership
                {
                    UserId = userId,
                    FacilityId = facility.Id,
                    Role = role,
                }
            );
    }
}
