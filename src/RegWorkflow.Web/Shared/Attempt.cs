using RegWorkflow.Application;

namespace RegWorkflow.Web.Shared;

internal static partial class Attempt
{
    /// <summary>Also a fault of the program is only reported, so that what was typed stays on the page.</summary>
    /// <returns>What to tell the user, or null if all went well.</returns>
    public static async Task<string?> RunAsync(Func<Task> action, ILogger log)
    {
        try
        {
            await action();
            return null;
        }
        catch (Exception refusal) when (refusal.IsRefusal())
        {
            return refusal.Message;
        }
        catch (OperationCanceledException)
        {
            return "Cancelled.";
        }
        catch (Exception fault)
        {
            LogFault(log, fault);
            return "RegWorkflow could not finish that. The cause is in the server's log.";
        }
    }

    [LoggerMessage(LogLevel.Error, "An action on a page failed.")]
    private static partial void LogFault(ILogger log, Exception fault);
}
