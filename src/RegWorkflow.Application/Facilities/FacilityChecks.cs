using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Facilities;

internal static class FacilityChecks
{
    private const int YearsBack = 10;

    /// <returns>A tidied copy.</returns>
    public static async Task<Facility> TidyAsync(Work work, Facility typed)
    {
        var facility = typed.Copy();
        facility.Name = Typed.Required(typed.Name, "Facility name");
        facility.AgencyNumber = Typed.Line(typed.AgencyNumber, "Facility ID");
        facility.Address = Typed.Lines(typed.Address, "Address");
        facility.Telephone = Typed.Line(typed.Telephone, "Telephone");
        facility.OwnerName = Typed.Line(typed.OwnerName, "Owner or operator");
        facility.OwnerAddress = Typed.Lines(typed.OwnerAddress, "Owner's mailing address");
        facility.TimeZone = Typed.Required(typed.TimeZone, "Time zone");
        if (!TimeZoneInfo.TryFindSystemTimeZoneById(facility.TimeZone, out _))
        {
            throw new RefusedException(
                $"Time zone: \"{facility.TimeZone}\" is not one like America/New_York.",
                "Time zone"
            );
        }

        var all = await work
            .Db.Set<Facility>()
            .Select(f => new
            {
                f.Id,
                f.Name,
                f.TrackedFrom,
            })
            .ToListAsync();
        if (
            all.Any(other =>
                other.Id != typed.Id && other.Name.Equals(facility.Name, StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            throw new RefusedException($"There is already a facility named {facility.Name}.", "Facility name");
        }

        // A day in the future would silently hide every deadline before it.
        var today = facility.DayAt(work.Now);
        facility.TrackedFrom = typed.TrackedFrom == default ? today : typed.TrackedFrom;
        var unchanged = all.Any(stored => stored.Id == typed.Id && stored.TrackedFrom == facility.TrackedFrom);
        return unchanged || (facility.TrackedFrom <= today && facility.TrackedFrom >= today.AddYears(-YearsBack))
            ? facility
            : throw new RefusedException(
                $"Track deadlines from: choose today or a day in the last {YearsBack} years.",
                "Track deadlines from"
            );
    }
}
