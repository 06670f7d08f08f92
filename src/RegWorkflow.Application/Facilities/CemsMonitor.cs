namespace RegWorkflow.Application.Facilities;

/// <summary>One analyzer of a device's continuous emission monitoring system (Env-A 808.04(c)(1)b).</summary>
public sealed class CemsMonitor : FacilityPart
{
    public Guid DeviceId { get; set; }

    public string Name { get; set; } = "";

    /// <summary>One of <see cref="Pollutants.Monitored"/>.</summary>
    public string Parameter { get; set; } = "";

    public string Unit { get; set; } = "";

    public double? Span { get; set; }

    /// <summary>Its performance specification in 40 CFR 60 Appendix B, such as "PS-2".</summary>
    public string Specification { get; set; } = "";

    public bool IsPart75 { get; set; }

    public string Manufacturer { get; set; } = "";

    public string Model { get; set; } = "";

    public string SerialNumber { get; set; } = "";

    public string MeasurementMethod { get; set; } = "";

    public DateOnly? CertifiedOn { get; set; }
}
