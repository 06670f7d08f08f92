using Microsoft.AspNetCore.Components;
using RegWorkflow.Application.Testing;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Testing.Data;

/// <summary>A part of the test data tab.</summary>
public abstract class TestPart : AppComponent
{
    [CascadingParameter]
    protected TestEditor Editor { get; set; } = null!;

    protected TestData Data => Editor.Data;

    protected Task SaveAsync() => Editor.SaveAsync();

    /// <summary>The parameter's usual units, and one that came from a sheet or the facility.</summary>
    protected static IEnumerable<string> UnitsOf(string parameter, string current) =>
        TestUnits.Of(parameter).Append(current).Where(unit => unit.Length > 0).Distinct();
}

/// <summary>A part that edits one parameter.</summary>
public abstract class MeasurementPart : TestPart
{
    [Parameter, EditorRequired]
    public Measurement Of { get; set; } = null!;
}

/// <summary>A column of numbers in a table of runs.</summary>
public sealed record RunColumn(string Label, Func<TestRun, double?> Get, Action<TestRun, double?> Set)
{
    /// <summary>Its values are worked out, so they are shown and not typed.</summary>
    public bool Derived { get; init; }
}
