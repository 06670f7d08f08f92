using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Notices;

/// <summary>Where links in mail and calendars lead. Never taken from a request, whose sender chooses its host.</summary>
internal sealed class SiteAddress(IConfiguration configuration)
{
    private const string Fallback = "http://localhost:5000";

    /// <summary>The configured address; failing that, the one on which the app last listened. It ends in a slash.</summary>
    public async Task<Uri> RootAsync(RegWorkflowDb db)
    {
        var address = configuration["PublicUrl"] is { Length: > 0 } configured
            ? configured
            : await db.Set<SweepRecord>().Select(record => record.ListensOn).SingleOrDefaultAsync() ?? Fallback;
        return
            Uri.TryCreate(address.TrimEnd('/') + "/", UriKind.Absolute, out var root)
            && root.Scheme is "http" or "https"
            ? root
            : throw new RefusedException(
                "The setting PublicUrl must be a web address, such as https://air.example.com."
            );
    }
}
