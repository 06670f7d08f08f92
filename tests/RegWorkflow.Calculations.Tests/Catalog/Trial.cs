using System.Globalization;
using System.Text.Json.Nodes;

namespace RegWorkflow.Calculations.Tests;

/// <summary>
/// Runs a calculation on its example with changes, written as <c>span=100; days.*.highResponse=155</c>.
/// A path names members and rows, <c>*</c> stands for every row, and a value is JSON or else plain text.
/// </summary>
internal static class Trial
{
    public static Worked Run(string name, string changes = "")
    {
        var calculation = CalculationCatalog.Find(name)!;
        var input = calculation.Example;
        foreach (
            var change in changes.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        )
        {
            var parts = change.Split('=');
            Set(input, parts[0].Split('.'), parts[1]);
        }

        return calculation.Run(input);
    }

    /// <summary>Puts each of the two values in place of <c>#</c>.</summary>
    public static void Straddles(string name, string changes, double passing, double failing)
    {
        Assert.Equal(Verdict.Passed, Run(name, With(changes, passing)).Verdict);
        Assert.Equal(Verdict.Failed, Run(name, With(changes, failing)).Verdict);
    }

    /// <summary>Expectations are written like changes. A number must agree to the decimals written.</summary>
    public static void Gives(string name, string changes, string expectations)
    {
        var results = Run(name, changes).Results.Values;
        foreach (
            var expectation in expectations.Split(';', StringSplitOptions.TrimEntries).Select(each => each.Split('='))
        )
        {
            var actual = expectation[0].Split('.').Aggregate((JsonNode?)results, Child)?.ToString() ?? "null";
            if (decimal.TryParse(expectation[1], CultureInfo.InvariantCulture, out var number))
            {
                var tolerance = number.Scale == 0 ? 1e-7 : 0.5 * Math.Pow(10, -number.Scale);
                Assert.Equal((double)number, double.Parse(actual, CultureInfo.InvariantCulture), tolerance);
            }
            else
            {
                Assert.Equal(expectation[1], actual);
            }
        }
    }

    private static string With(string changes, double value) =>
        changes.Replace("#", value.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    private static JsonNode? Child(JsonNode? parent, string key) =>
        parent is JsonArray rows ? rows[int.Parse(key, CultureInfo.InvariantCulture)] : parent?[key];

    private static void Set(JsonNode parent, string[] path, string value)
    {
        var keys = path[0] is "*" ? Enumerable.Range(0, parent.AsArray().Count).Select(index => $"{index}") : [path[0]];
        foreach (var key in keys)
        {
            if (path.Length > 1)
            {
                Set(Child(parent, key)!, path[1..], value);
            }
            else if (parent is JsonArray rows)
            {
                rows[int.Parse(key, CultureInfo.InvariantCulture)] = Read(value);
            }
            else
            {
                parent[key] = Read(value);
            }
        }
    }

    private static JsonNode? Read(string value)
    {
        var isJson =
            value is "true" or "false" or "null" or ['[', ..]
            || double.TryParse(value, CultureInfo.InvariantCulture, out _);
        return isJson ? JsonNode.Parse(value.Replace('\'', '"')) : value;
    }
}
