using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Inventory;

/// <param name="Cells">In the order of its table's columns.</param>
/// <param name="Flags">Where it falls short of the rule.</param>
public sealed record RecordRow(
    Guid Id,
    IReadOnlyList<string> Cells,
    IReadOnlyList<string> Flags,
    StoredFile? Paper,
    StoredFile? ImportedFrom,
    int? ImportedLine
);

/// <param name="About">Only rows that are, or name, all of these devices, fuels or materials.</param>
public sealed record RecordFilter(int Year, int? Month = null, IReadOnlyList<Guid>? About = null);

/// <param name="Choices">For each column, what can be chosen in it.</param>
public sealed record RecordGrid(Slice<RecordRow> Rows, IReadOnlyList<IReadOnlyList<string>> Choices);
