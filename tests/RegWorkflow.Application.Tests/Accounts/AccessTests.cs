using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Application.Tests.Accounts;

public sealed class AccessTests
{
    [Theory]
    [InlineData(Role.Manager, new[] { Permission.View, Permission.Edit, Permission.Manage, Permission.Send })]
    [InlineData(Role.ResponsibleOfficial, new[] { Permission.View, Permission.Certify })]
    [InlineData(Role.Viewer, new[] { Permission.View })]
    [InlineData(Role.Contractor, new Permission[0])]
    public async Task A_role_gives_its_permissions_at_its_own_facility_only(Role role, Permission[] expected)
    {
        await using var app = await TestApp.StartAsync();
        var (own, other) = (await TestPlant.AddAsync(app), await TestPlant.AddAsync(app, "Other Example Mill"));
        var actor = await app.AddUserAsync(own.Id, role);

        await using var db = app.Read();
        foreach (var permission in Enum.GetValues<Permission>())
        {
            Assert.Equal(expected.Contains(permission), await db.MayAsync(actor, own.Id, permission));
            Assert.False(await db.MayAsync(actor, other.Id, permission));
        }
    }
}
