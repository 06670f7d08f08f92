namespace RegWorkflow.Application.Facilities;

public enum ContactKind
{
    Facility,
    Contractor,

    /// <summary>The New Hampshire Department of Environmental Services.</summary>
    Agency,
    Epa,
}

/// <summary>Someone whom submissions name or are sent to. A contact needs no account.</summary>
public sealed class Contact : FacilityPart
{
    public ContactKind Kind { get; set; }

    public string Name { get; set; } = "";

    public string JobTitle { get; set; } = "";

    public string Organization { get; set; } = "";

    public string Address { get; set; } = "";

    public string Telephone { get; set; } = "";

    public string Email { get; set; } = "";

    /// <summary>The one of its kind that forms and letters start with.</summary>
    public bool IsPrimary { get; set; }

    public override string ToString() => string.Join(", ", new[] { Organization, Name }.Where(part => part.Length > 0));
}
