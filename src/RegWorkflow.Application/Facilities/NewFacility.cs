using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Facilities;

internal static class NewFacility
{
    public static async Task<Facility> AddAsync(Work work, Facility described)
    {
        var facility = work.Db.Add(await FacilityChecks.TidyAsync(work, described)).Entity;
        work.Audit(facility.Id, $"Added the facility {facility.Name}");
        return facility;
    }

    /// <summary>Enters what is already known, so that it need not be typed again.</summary>
    public static async Task FillAsync(Work work, Facility facility, string permitNumber, bool certifies)
    {
        if (Typed.Line(permitNumber, "Permit number") is { Length: > 0 } number)
        {
            work.Db.Add(new Permit { FacilityId = facility.Id, Number = number });
        }

        if (await work.Db.Users.SingleOrDefaultAsync(u => u.Id == work.Actor.UserId) is { } user)
        {
            Role[] roles = certifies ? [Role.Manager, Role.ResponsibleOfficial] : [Role.Manager];
            work.Db.AddRange(
                roles.Select(role => new Membership
                {
                    UserId = user.Id,
                    FacilityId = facility.Id,
                    Role = role,
                })
            );
            work.Db.Add(
                new Contact
                {
                    FacilityId = facility.Id,
                    Kind = ContactKind.Facility,
                    Name = user.Name,
                    JobTitle = user.JobTitle,
                    Organization = facility.OwnerName,
                    Address = facility.Address,
                    Telephone = facility.Telephone,
                    Email = user.Email ?? "",
                    IsPrimary = true,
                }
            );
        }

        // The agencies are the same for every plant of a consultant's.
        var real = work.Db.Set<Facility>().Where(f => !f.IsExample).Select(f => f.Id);
        foreach (var kind in new[] { ContactKind.Agency, ContactKind.Epa })
        {
            var known = work.Db.Set<Contact>().Where(c => c.Kind == kind && c.IsPrimary && real.Contains(c.FacilityId));
            if (await known.OrderByDescending(c => c.Id).FirstOrDefaultAsync() is { } latest)
            {
                work.Db.Add(
                    new Contact
                    {
                        FacilityId = facility.Id,
                        Kind = kind,
                        Name = latest.Name,
                        JobTitle = latest.JobTitle,
                        Organization = latest.Organization,
                        Address = latest.Address,
                        Telephone = latest.Telephone,
                        Email = latest.Email,
                        IsPrimary = true,
                    }
                );
            }
        }
    }
}
