using System.Globalization;
using System.Reflection;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

public enum CellKind
{
    Text,
    Number,
    Day,
    Month,
    Year,
    YesNo,
    Choice,
}

/// <summary>Turns one property of a record into the text of a cell, and back.</summary>
public sealed class RecordColumn
{
    private const double LargestNumber = 1e12;
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly Type _type;

    internal RecordColumn(PropertyInfo property, ColumnAttribute marked)
    {
        (Property, Marked) = (property, marked);
        _type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        IsRequired =
            marked.IsRequired || (_type == property.PropertyType && _type.IsValueType && _type != typeof(bool));
        Kind =
            marked.Of is not null || _type.IsEnum ? CellKind.Choice
            : _type == typeof(double) ? CellKind.Number
            : _type == typeof(int) ? CellKind.Year
            : _type == typeof(bool) ? CellKind.YesNo
            : _type == typeof(DateOnly) ? (marked.IsMonth ? CellKind.Month : CellKind.Day)
            : CellKind.Text;
    }

    public string Label => Marked.Label;

    public string? Unit => Marked.Unit;

    public string Heading => Unit is null ? Label : $"{Label} ({Unit})";

    public CellKind Kind { get; }

    public bool IsRequired { get; }

    internal PropertyInfo Property { get; }

    internal ColumnAttribute Marked { get; }

    /// <summary>True for the column that gives the unit of the row's figure.</summary>
    internal bool IsUnit =>
        _type == typeof(QuantityUnit) || _type == typeof(FactorUnit) || _type == typeof(HeatingValueUnit);

    internal IReadOnlyList<string> Choices(RecordNames names) =>
        _type.IsEnum ? [.. Enum.GetValues(_type).Cast<Enum>().Select(Spelling.Spelled)]
        : Marked.Of is { } kind ? [.. names.Of(kind).Select(named => named.Name)]
        : [];

    internal string Show(InventoryRecord record, RecordNames names) =>
        Property.GetValue(record) switch
        {
            null => "",
            Guid id => names.NameOf(id),
            Enum choice => choice.Spelled(),
            bool yes => yes ? "Yes" : "",
            DateOnly day => day.ToString(Kind == CellKind.Month ? "MMM yyyy" : "MM/dd/yyyy", Invariant),
            double number => number.ToString("0.############", Invariant),
            var other => Convert.ToString(other, Invariant) ?? "",
        };

    /// <param name="year">The year of a month that is given by its name alone.</param>
    internal void Set(InventoryRecord record, string typed, RecordNames names, int year)
    {
        var text = Typed.Line(typed, Label);
        Property.SetValue(
            record,
            text.Length > 0 ? Read(text, names, year)
                : IsRequired ? throw Refuse("It is empty.")
                : _type == typeof(string) ? ""
                : null
        );
    }

    internal RefusedException Refuse(string problem) => new($"{Label}: {problem}", Label);

    private object Read(string text, RecordNames names, int year) =>
        Kind switch
        {
            CellKind.Number => ReadNumber(text),
            CellKind.Year => int.Parse(Checked(FieldTypes.Year, text), Invariant),
            CellKind.YesNo => Checked(FieldTypes.YesNo, text) == "true",
            CellKind.Day => DateOnly.Parse(Checked(FieldTypes.Date, text), Invariant),
            CellKind.Month => Months.Read(text, year)
                ?? throw Refuse($"“{text}” is not a month. Write it like Mar {year}."),
            CellKind.Choice => (_type.IsEnum ? Spelling.Read(_type, text) : names.Find(Marked.Of!, text))
                ?? throw NoSuchChoice(text, names),
            _ => text,
        };

    private RefusedException NoSuchChoice(string text, RecordNames names) =>
        Refuse(
            Choices(names) is [_, ..] known
                ? $"“{text}” is not one of: {string.Join("; ", known.Take(25))}."
                : $"“{text}” is not listed yet. Add it first."
        );

    private double ReadNumber(string text)
    {
        var bare =
            Unit is not null && text.EndsWith(Unit, StringComparison.OrdinalIgnoreCase) ? text[..^Unit.Length] : text;
        var number = double.Parse(Checked(FieldTypes.Number, bare is "" ? text : bare), Invariant);
        return number == 0 && Marked.IsPositive ? throw Refuse("It must be more than 0.") : number;
    }

    private string Checked(string type, string text)
    {
        var reading = FieldReader.Read(
            new()
            {
                Id = Label,
                Label = Label,
                Type = type,
                Least = 0,
                Most = Unit == "%" ? 100 : LargestNumber,
            },
            text
        );
        return reading.Value ?? throw Refuse(reading.Problem!);
    }
}
