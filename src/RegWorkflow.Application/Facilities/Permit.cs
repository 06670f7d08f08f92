namespace RegWorkflow.Application.Facilities;

public sealed class Permit : FacilityPart
{
    public string Number { get; set; } = "";

    /// <summary>As the permit calls itself: Title V operating permit, state permit to operate, temporary permit.</summary>
    public string Kind { get; set; } = "";

    public DateOnly? IssuedOn { get; set; }

    public DateOnly? ExpiresOn { get; set; }
}
