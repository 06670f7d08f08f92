using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Accounts;

public sealed class SecondFactorTests
{
    [Fact]
    public async Task It_takes_the_password_and_a_right_code_to_turn_on_and_each_code_works_once()
    {
        await using var app = await TestApp.StartAsync();
        var (actor, factor) = ((await TestPlant.AddAsync(app)).Manager, app.Get<SecondFactor>());
        var key = factor.NewKey();
        var (first, next) = (AuthenticatorApp.Code(key), AuthenticatorApp.Code(key, 1));

        await Assert.ThrowsAsync<RefusedException>(() => factor.TurnOnAsync(actor, "wrong", key, first));
        await Assert.ThrowsAsync<RefusedException>(() =>
            factor.TurnOnAsync(actor, TestApp.Password, key, AuthenticatorApp.Code(key, 20))
        );
        Assert.False((await app.Get<MyAccount>().ReadAsync(actor)).TwoFactorEnabled);
        var recovery = await factor.TurnOnAsync(actor, TestApp.Password, key, first);

        await Assert.ThrowsAsync<RefusedException>(() => factor.RequireAsync(actor, first));
        await Assert.ThrowsAsync<RefusedException>(() => factor.RequireAsync(actor, $"0{first}"));
        await factor.RequireAsync(actor, next.Insert(3, " "));
        await factor.RequireAsync(actor, recovery[0].ToUpperInvariant());
        await Assert.ThrowsAsync<RefusedException>(() => factor.RequireAsync(actor, recovery[0]));
        Assert.Equal(7, (await app.Get<MyAccount>().ReadAsync(actor)).RecoveryCodes.Count);
    }

    [Fact]
    public async Task Wrong_codes_lock_the_account_though_the_password_is_right_and_the_rescue_opens_it()
    {
        await using var app = await TestApp.StartAsync();
        var (actor, factor, passwords) = (
            (await TestPlant.AddAsync(app)).Manager,
            app.Get<SecondFactor>(),
            app.Get<PasswordCheck>()
        );
        var (key, email) = (factor.NewKey(), await app.AddressOfAsync(actor));
        var recovery = await factor.TurnOnAsync(actor, TestApp.Password, key, AuthenticatorApp.Code(key));
        for (var attempt = 0; attempt < 5; attempt++)
        {
            await passwords.IdentifyAsync(email, TestApp.Password);
            await Assert.ThrowsAsync<RefusedException>(() => factor.RequireAsync(actor, "not a code"));
        }

        Assert.Contains(
            "locked",
            (await Assert.ThrowsAsync<RefusedException>(() => factor.RequireAsync(actor, recovery[0]))).Message
        );
        Assert.Equal(8, (await app.Get<MyAccount>().ReadAsync(actor)).RecoveryCodes.Count);

        var password = await app.Get<Administration>().RescueAsync(email);
        Assert.False((await passwords.IdentifyAsync(email, password)).TwoFactorEnabled);
        await Assert.ThrowsAsync<RefusedException>(() => app.Get<Administration>().RescueAsync("nobody@example.com"));
    }
}
