namespace RegWorkflow.Processes;

/// <summary>The types that the library itself reads and checks. An application can add its own.</summary>
public static class FieldTypes
{
    public const string Text = "text";
    public const string Paragraph = "paragraph";
    public const string Date = "date";
    public const string Number = "number";
    public const string WholeNumber = "whole-number";
    public const string YesNo = "yes-no";
    public const string Choice = "choice";
    public const string Choices = "choices";
    public const string Quarter = "quarter";
    public const string Year = "year";
    public const string Table = "table";

    public static IReadOnlyList<string> BuiltIn { get; } =
    [Text, Paragraph, Date, Number, WholeNumber, YesNo, Choice, Choices, Quarter, Year, Table];
}

public sealed record FieldOption(string Value, string Label);

/// <summary>A fact of a case, a field of a form or of a step, or a column of a table. Its value is always text.</summary>
public sealed record FieldDefinition
{
    public required string Id { get; init; }

    public required string Label { get; init; }

    public required string Type { get; init; }

    /// <summary>What an application's type is of: a kind of contact, a process, a calculation.</summary>
    public string? Of { get; init; }

    public string? Help { get; init; }

    public string? Unit { get; init; }

    /// <summary>The heading that this field and those after it stand under, such as "(c) Reasons for the test".</summary>
    public string? Section { get; init; }

    public bool Required { get; init; }

    /// <summary>For a fact, a value. For a form's field or a column, Liquid that is filled from the facility.</summary>
    public string? Default { get; init; }

    public Condition When { get; init; } = Condition.Always;

    public IReadOnlyList<FieldOption> Options { get; init; } = [];

    public IReadOnlyList<FieldDefinition> Columns { get; init; } = [];

    /// <summary>The list, such as the device's monitors, from which a table's first rows are made.</summary>
    public string? RowsFrom { get; init; }

    /// <summary>What a document says where an optional field was left empty; without it the field is left out.</summary>
    public string? IfEmpty { get; init; }

    public double? Least { get; init; }

    public double? Most { get; init; }

    /// <summary>How a deadline's reason names this fact, such as "the test".</summary>
    public string? Phrase { get; init; }

    /// <summary>The date fact that this one cannot precede.</summary>
    public string? NotBefore { get; init; }

    /// <summary>True for a fact that only steps set, so that it is not asked when the case is opened.</summary>
    public bool Later { get; init; }
}
