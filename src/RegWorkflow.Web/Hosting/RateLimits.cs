using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Claims;
using System.Threading.RateLimiting;
using RegWorkflow.Application;

namespace RegWorkflow.Web.Hosting;

/// <summary>The lockout guards one account; these keep one client from trying many, or from crowding out everyone else.</summary>
internal static class RateLimits
{
    private const int SignInsPerMinute = 60;
    private const int ApiRequestsPerMinute = 1200;
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    public static void AddRateLimits(this IServiceCollection services, IConfiguration configuration)
    {
        var signIns = Setting(configuration, "RateLimits:SignInsPerMinute", SignInsPerMinute);
        var requests = Setting(configuration, "RateLimits:ApiRequestsPerMinute", ApiRequestsPerMinute);
        services.AddRateLimiter(options =>
        {
            options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http =>
                IsSignIn(http.Request) ? Limit($"sign-in {ClientOf(http)}", signIns)
                : http.Request.IsApi()
                    ? Limit($"api {http.User.FindFirstValue(ClaimTypes.NameIdentifier) ?? ClientOf(http)}", requests)
                : RateLimitPartition.GetNoLimiter("")
            );
            options.OnRejected = (rejected, _) => new(RefuseAsync(rejected.HttpContext));
        });
    }

    private static bool IsSignIn(HttpRequest request) =>
        HttpMethods.IsPost(request.Method)
        && request.Path.StartsWithSegments("/account")
        && request.Path != "/account/sign-out";

    // One subscriber holds a whole IPv6 /64.
    private static string ClientOf(HttpContext http) =>
        http.Connection.RemoteIpAddress
            is { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false } wide
            ? Convert.ToHexString(wide.GetAddressBytes(), 0, 8)
            : $"{http.Connection.RemoteIpAddress ?? IPAddress.None}";

    private static RateLimitPartition<string> Limit(string key, int most) =>
        RateLimitPartition.GetFixedWindowLimiter(key, _ => new() { PermitLimit = most, Window = Window });

    private static Task RefuseAsync(HttpContext http)
    {
        const string Text = "Too many requests came from you. Wait a minute, and try again.";
        const int Status = StatusCodes.Status429TooManyRequests;
        http.Response.Headers.RetryAfter = Window.TotalSeconds.ToString(CultureInfo.InvariantCulture);
        return (
            http.Request.IsApi() ? Results.Problem(Text, statusCode: Status) : Results.Text(Text, statusCode: Status)
        ).ExecuteAsync(http);
    }

    private static int Setting(IConfiguration configuration, string key, int usual) =>
        configuration[key] switch
        {
            null or "" => usual,
            var text when int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number > 0 => number,
            _ => throw new RefusedException($"The setting {key} must be a whole number above zero."),
        };
}
