using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Inventory;

/// <summary>A row of one of the tables behind the emission statement. Its columns are its properties marked as such.</summary>
internal abstract class InventoryRecord : Entity
{
    public Guid FacilityId { get; set; }

    /// <summary>The data sheet, ticket or certificate that supports it.</summary>
    public StoredFile? Paper { get; set; }

    /// <summary>The file that its values were imported from; null once someone has typed over them.</summary>
    public StoredFile? ImportedFrom { get; set; }

    public int? ImportedLine { get; set; }

    /// <summary>Refuses values that cannot stand together. What merely falls short of the rule is flagged instead.</summary>
    public virtual void Check() { }
}

/// <summary>A record that belongs to a day or a month, and so to one year.</summary>
internal abstract class DatedRecord : InventoryRecord
{
    /// <summary>For a month, its first day.</summary>
    public abstract DateOnly On { get; set; }
}

/// <summary>Makes a property a column. Its type says what the cells hold, and a plain value type that they are required.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ColumnAttribute(string label, params string[] headings) : Attribute
{
    public string Label => label;

    /// <summary>Other headings that spreadsheets give it.</summary>
    public IReadOnlyList<string> Headings => headings;

    public string? Unit { get; init; }

    /// <summary>No two rows agree in all their key columns.</summary>
    public bool IsKey { get; init; }

    public bool IsRequired { get; init; }

    public bool IsMonth { get; init; }

    public bool IsPositive { get; init; }

    /// <summary>The kind of thing whose id it holds.</summary>
    public Type? Of { get; init; }
}
