using System.CommandLine;

namespace RegWorkflow.Benchmarks;

/// <summary>A subcommand, found by discovery. It exits with 1 when a target is missed.</summary>
internal interface IBenchmark
{
    Command Build();
}
