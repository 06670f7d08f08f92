namespace RegWorkflow.Calculations;

/// <summary>
/// Describes one parameter of an input or result record. Forms, reports, help and validation all follow from it.
/// A parameter with no default value is required.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class FieldAttribute(string label, string unit = "", Allowed allowed = Allowed.NonNegative) : Attribute
{
    public string Label { get; } = label;

    public string Unit { get; } = unit;

    public Allowed Allowed { get; } = allowed;

    public double Max { get; set; } = NumberRange.Largest;

    public int MinCount { get; set; } = 1;

    public int MaxCount { get; set; } = 1000;

    /// <summary>Decimals shown; five significant digits when negative.</summary>
    public int Decimals { get; set; } = -1;

    public string Help { get; set; } = "";

    public bool Rare { get; set; }
}

/// <summary>Names an enum member in JSON and on screen.</summary>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class ChoiceAttribute(string name, string label, params string[] aliases) : Attribute
{
    public string Name { get; } = name;

    public string Label { get; } = label;

    public string[] Aliases { get; } = aliases;
}
