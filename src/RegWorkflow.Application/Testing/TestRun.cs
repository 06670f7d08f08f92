namespace RegWorkflow.Application.Testing;

public sealed class TestRun
{
    public int Number { get; set; }

    public DateTime? Start { get; set; }

    public DateTime? End { get; set; }

    public double? Load { get; set; }

    /// <summary>The reference method's run average, before any correction for bias.</summary>
    public double? Reference { get; set; }

    public double? Monitor { get; set; }

    public bool Used { get; set; } = true;

    public string Note { get; set; } = "";

    public double? LowBefore { get; set; }

    public double? LowAfter { get; set; }

    public double? UpscaleBefore { get; set; }

    public double? UpscaleAfter { get; set; }

    /// <summary>The same run for another parameter: its times and load, and no values yet.</summary>
    public TestRun Blank() =>
        new()
        {
            Number = Number,
            Start = Start,
            End = End,
            Load = Load,
        };
}
