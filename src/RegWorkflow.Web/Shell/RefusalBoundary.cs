using Microsoft.AspNetCore.Components.Web;
using RegWorkflow.Application;

namespace RegWorkflow.Web.Shell;

/// <summary>Keeps a failure from ending the connection, and logs it unless it is only a refusal.</summary>
public sealed class RefusalBoundary : ErrorBoundary
{
    protected override Task OnErrorAsync(Exception exception) =>
        exception.IsRefusal() ? Task.CompletedTask : base.OnErrorAsync(exception);
}
