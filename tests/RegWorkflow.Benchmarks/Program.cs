using System.CommandLine;
using System.Globalization;
using RegWorkflow.Application;
using RegWorkflow.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.GetCultureInfo("en-US");

var root = new RootCommand("Measures RegWorkflow. Build it with -c Release, and run it on an idle machine.");
foreach (var benchmark in typeof(IBenchmark).Assembly.InstancesOf<IBenchmark>())
{
    root.Subcommands.Add(benchmark.Build());
}

return await root.Parse(args).InvokeAsync();
