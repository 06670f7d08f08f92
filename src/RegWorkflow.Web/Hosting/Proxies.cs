using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using RegWorkflow.Application;
using IPNetwork = System.Net.IPNetwork;

namespace RegWorkflow.Web.Hosting;

internal static class Proxies
{
    /// <summary>Takes the client's address and scheme from a proxy on this machine or among the trusted ones.</summary>
    public static void UseTrustedProxies(this WebApplication app)
    {
        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
        };
        foreach (
            var entry in (app.Configuration["TrustedProxies"] ?? "").Split(
                [',', ';', ' '],
                StringSplitOptions.RemoveEmptyEntries
            )
        )
        {
            if (IPNetwork.TryParse(entry, out var network))
            {
                options.KnownIPNetworks.Add(network);
            }
            else
            {
                options.KnownProxies.Add(
                    IPAddress.TryParse(entry, out var address)
                        ? address
                        : throw new RefusedException(
                            $"The setting TrustedProxies: \"{entry}\" is not an address like 10.0.0.5 or 10.0.0.0/24."
                        )
                );
            }
        }

        app.UseForwardedHeaders(options);
    }
}
