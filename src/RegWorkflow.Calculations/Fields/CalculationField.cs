using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RegWorkflow.Calculations;

public enum CalculationFieldKind
{
    Number,
    Text,
    Choice,
    YesNo,
    Date,

    /// <summary>Several numbers.</summary>
    List,

    /// <summary>Rows that each hold <see cref="CalculationField.Fields"/>.</summary>
    Table,

    /// <summary>One set of <see cref="CalculationField.Fields"/>.</summary>
    Group,
}

/// <summary>An input or result of a calculation, as its record declares it.</summary>
public sealed class CalculationField
{
    private static readonly ConcurrentDictionary<Type, IReadOnlyList<CalculationField>> Known = new();

    private readonly FieldAttribute _declared;

    private CalculationField(Type record, ParameterInfo parameter)
    {
        _declared = parameter.GetCustomAttribute<FieldAttribute>()
            ?? throw new InvalidOperationException($"{record.Name}.{parameter.Name} has no [Field].");
        Parameter = parameter;
        Property = record.GetProperty(parameter.Name!)!;
        Name = JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!);

        var type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        ItemType = type.IsGenericType ? type.GetGenericArguments()[0] : type;
        Kind = KindOf(type, ItemType);
        Choices = type.IsEnum ? FieldChoice.Of(type) : [];
        Fields = Kind is CalculationFieldKind.Table or CalculationFieldKind.Group ? Of(ItemType) : [];
    }

    /// <summary>The name in JSON.</summary>
    public string Name { get; }

    public string Label => _declared.Label;

    public string Unit => _declared.Unit;

    public string Help => _declared.Help;

    /// <summary>The label with its unit.</summary>
    public string Heading => Unit is "" ? Label : $"{Label} ({Unit})";

    /// <summary>True for an optional input that few users need.</summary>
    public bool IsRare => _declared.Rare;

    public CalculationFieldKind Kind { get; }

    public bool Required => !Parameter.HasDefaultValue;

    /// <summary>What an optional field holds when left out; null when it then plays no part.</summary>
    public JsonNode? Default => Required ? null : RecordJson.Write(this, DefaultValue);

    public IReadOnlyList<FieldChoice> Choices { get; }

    public IReadOnlyList<CalculationField> Fields { get; }

    public int MinCount => _declared.MinCount;

    public int MaxCount => _declared.MaxCount;

    /// <summary>Units that a number may also be given in, as in <c>"200 l"</c>.</summary>
    public IReadOnlyList<string> MetricUnits => Metric.UnitsFor(Unit);

    internal int Decimals => _declared.Decimals;

    internal NumberRange Range => new(_declared.Allowed, _declared.Max);

    internal ParameterInfo Parameter { get; }

    internal PropertyInfo Property { get; }

    /// <summary>The type of the value, or of each item of a list or table.</summary>
    internal Type ItemType { get; }

    internal object? DefaultValue => Parameter.DefaultValue;

    internal static IReadOnlyList<CalculationField> Of(Type record) =>
        Known.GetOrAdd(record, type =>
            [.. type.GetConstructors().Single().GetParameters().Select(p => new CalculationField(type, p))]
        );

    private static CalculationFieldKind KindOf(Type type, Type item) =>
        type switch
        {
            _ when type == typeof(double) || type == typeof(int) => CalculationFieldKind.Number,
            _ when type == typeof(string) => CalculationFieldKind.Text,
            _ when type == typeof(bool) => CalculationFieldKind.YesNo,
            _ when type == typeof(DateOnly) => CalculationFieldKind.Date,
            { IsEnum: true } => CalculationFieldKind.Choice,
            { IsGenericType: true } => item == typeof(double) ? CalculationFieldKind.List : CalculationFieldKind.Table,
            _ => CalculationFieldKind.Group,
        };
}
