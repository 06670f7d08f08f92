using System.CommandLine;

namespace RegWorkflow.Web.Commands;

/// <summary>A subcommand of <c>regworkflow</c>. A refusal that its action throws becomes exit code 2.</summary>
internal interface ICliCommand
{
    Command Build();
}
