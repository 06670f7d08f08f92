using RegWorkflow.Application.Inventory;

namespace RegWorkflow.Web.Inventory;

/// <summary>A line of the grid as it has been typed, which may be ahead of what is stored.</summary>
public sealed class TypedLine(string[] cells)
{
    public IList<string> Cells => cells;

    /// <summary>Null until it has been saved once.</summary>
    public RecordRow? Saved { get; set; }
}
