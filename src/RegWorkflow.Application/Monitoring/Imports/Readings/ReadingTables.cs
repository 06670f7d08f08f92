using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>What one import brought to one channel: only the minutes that it added or replaced.</summary>
internal sealed class ReadingLayer : Entity
{
    public required Guid ImportId { get; init; }

    /// <summary>The import's number. A higher layer covers a lower one.</summary>
    public required int Number { get; init; }

    public required Guid DeviceId { get; init; }

    /// <summary>Null for a quantity of the device.</summary>
    public required Guid? MonitorId { get; init; }

    public required Guid OwnerId { get; init; }

    public required Quantity Quantity { get; init; }

    /// <summary>The first minute that it holds.</summary>
    public DateTime Start { get; set; }

    /// <summary>The end of the last.</summary>
    public DateTime End { get; set; }
}

/// <summary>A layer's minutes of one day, as <see cref="MinutePacking"/> writes them.</summary>
internal sealed class ReadingBlock
{
    public required Guid LayerId { get; init; }

    public required DateOnly Day { get; init; }

    public required byte[] Minutes { get; init; }
}

internal sealed class ReadingTables : IEntityTypeConfiguration<ReadingLayer>, IEntityTypeConfiguration<ReadingBlock>
{
    public void Configure(EntityTypeBuilder<ReadingLayer> builder)
    {
        builder
            .Refers<Import>(nameof(ReadingLayer.ImportId))
            .Refers<Device>(nameof(ReadingLayer.DeviceId))
            .Refers<CemsMonitor>(nameof(ReadingLayer.MonitorId));
        builder.HasIndex(layer => new
        {
            layer.OwnerId,
            layer.Quantity,
            layer.End,
        });
    }

    public void Configure(EntityTypeBuilder<ReadingBlock> builder)
    {
        builder.HasKey(block => new { block.LayerId, block.Day });
        builder.HasOne<ReadingLayer>().WithMany().HasForeignKey(block => block.LayerId);
    }
}
