using System.CommandLine;
using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Web.Commands;

internal sealed class ResetPasswordCommand : ICliCommand
{
    public Command Build()
    {
        var data = new DataOption();
        var email = new Argument<string>("EMAIL") { Description = "The address of the account." };
        var command = new Command(
            "reset-password",
            "Give a locked-out account a new password, and turn off its second factor."
        )
        {
            email,
            data,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                await using var services = await data.OpenAsync(parsed);
                var password = await services
                    .GetRequiredService<Administration>()
                    .RescueAsync(parsed.GetRequiredValue(email));
                Console.WriteLine($"Password: {password}");
                Console.WriteLine(
                    "The account is unlocked and has no second factor. Change the password under Settings, My account."
                );
            }
        );
        return command;
    }
}
