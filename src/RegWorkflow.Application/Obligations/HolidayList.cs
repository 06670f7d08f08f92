using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Obligations;

/// <summary>How the installation's holidays differ from the standard ones. There is at most one.</summary>
public sealed class HolidayList : EditedEntity
{
    /// <summary>Names among <see cref="WorkingDays.StandardNames"/>.</summary>
    public List<string> Omitted { get; set; } = [];

    public List<Holiday> Added { get; set; } = [];

    public WorkingDays ToWorkingDays() => new(Omitted, Added);

    internal static async Task<WorkingDays> WorkingDaysAsync(RegWorkflowDb db) =>
        (await db.Set<HolidayList>().SingleOrDefaultAsync())?.ToWorkingDays() ?? WorkingDays.Standard;
}

internal sealed class HolidayListTable : IEntityTypeConfiguration<HolidayList>
{
    public void Configure(EntityTypeBuilder<HolidayList> builder) => builder.Property(list => list.Added).AsJson();
}
