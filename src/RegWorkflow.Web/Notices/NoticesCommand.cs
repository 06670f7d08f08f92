using System.CommandLine;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;
using RegWorkflow.Web.Commands;

namespace RegWorkflow.Web.Notices;

internal sealed class NoticesCommand : ICliCommand
{
    public Command Build()
    {
        var data = new DataOption();
        var command = new Command("notices", "Runs one sweep now: opens the cases and sends the notices that are due.")
        {
            data,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                await using var services = await data.OpenAsync(parsed);
                var log = services.GetRequiredService<DeliveryLog>();
                var before = await log.CountAsync(Actor.System);
                var sweep = await services.GetRequiredService<SweepRunner>().RunAsync(cancellation);
                var after = await log.CountAsync(Actor.System);
                var (waiting, refused) = (after[MailStatus.Queued], Added(MailStatus.Refused));

                Console.WriteLine(
                    $"Messages sent: {Added(MailStatus.Accepted)}. Refused: {refused}. Waiting to be tried again: {waiting}."
                );
                if (Added(MailStatus.SavedToFolder) is > 0 and var saved)
                {
                    Console.WriteLine(
                        $"Written to {data.Folder(parsed).Outbox}, because no mail server is set: {saved}."
                    );
                }

                if (sweep.Failure is not null)
                {
                    Console.Error.WriteLine($"Part of the sweep failed: {sweep.Failure}");
                }

                return sweep.Failure is null && waiting + refused == 0 ? 0 : 1;

                int Added(MailStatus status) => after[status] - before[status];
            }
        );
        return command;
    }
}
