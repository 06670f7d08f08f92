using System.Reflection;

namespace RegWorkflow.Web.Tests;

/// <summary>Holds the arrows of docs/architecture.md, as the compiled assemblies show them.</summary>
public sealed class DependencyTests
{
    private static readonly string[] Libraries =
    [
        "RegWorkflow.Calculations",
        "RegWorkflow.Instruments",
        "RegWorkflow.Processes",
        "RegWorkflow.Pdf",
    ];
    private static readonly string[] All = [.. Libraries, "RegWorkflow.Application", "regworkflow"];

    [Fact]
    public void The_libraries_know_neither_each_other_nor_a_database_nor_the_web()
    {
        string[] forbidden =
        [
            "RegWorkflow",
            "Microsoft.EntityFrameworkCore",
            "Microsoft.AspNetCore",
            "Microsoft.Extensions",
            "System.Net",
        ];

        Assert.All(Libraries, library => Assert.DoesNotContain(forbidden, prefix => Uses(library, prefix)));
    }

    [Theory]
    [InlineData("Stateless", "RegWorkflow.Processes")]
    [InlineData("YamlDotNet", "RegWorkflow.Processes")]
    [InlineData("PdfSharp", "RegWorkflow.Pdf")]
    [InlineData("ExcelDataReader", "RegWorkflow.Instruments")]
    [InlineData("Quartz", "RegWorkflow.Application")]
    [InlineData("MailKit", "RegWorkflow.Application")]
    [InlineData("Microsoft.EntityFrameworkCore", "RegWorkflow.Application")]
    [InlineData("MudBlazor", "regworkflow")]
    public void A_package_is_confined_to_one_project(string package, string project) =>
        Assert.Equal([project], All.Where(name => Uses(name, package)));

    private static bool Uses(string assembly, string prefix) =>
        Assembly
            .Load(assembly)
            .GetReferencedAssemblies()
            .Any(used => used.Name!.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
}
