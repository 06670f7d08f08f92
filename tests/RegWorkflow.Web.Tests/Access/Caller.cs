using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Tests.Access;

internal sealed record Answer(int Status, string Text)
{
    public bool IsRefusal => Status is 401 or 403 or 404;
}

/// <summary>Someone with a sign-in and an API token, or with neither.</summary>
internal sealed class Caller(TestServer server, AppUser? user) : IDisposable
{
    private readonly HttpClient _client = server.NewClient();
    private string? _token;

    public static async Task<Caller> SignInAsync(TestServer server, AppUser user)
    {
        var caller = new Caller(server, user)
        {
            _token = await server.Get<ApiTokens>().CreateAsync(user.AsActor(), "Probe", canWrite: true),
        };
        await caller._client.SignInAsync(user.Email!);
        return caller;
    }

    public async Task<Answer> TryAsync(SiteRoute route, string address)
    {
        if (route.IsLive && user is not null)
        {
            return await DrawAsync(address);
        }

        using var request = new HttpRequestMessage(new(route.Method), address)
        {
            Content = RouteSamples.BodyFor(route),
        };
        request.Headers.Authorization = route.IsApi && _token is not null ? new("Bearer", _token) : null;
        using var response = await _client.SendAsync(request);
        var sentToSignIn =
            response.Headers.Location?.OriginalString.Contains("/account/sign-in?ReturnUrl=", StringComparison.Ordinal)
            == true;
        return new(sentToSignIn ? 401 : (int)response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    public void Dispose() => _client.Dispose();

    // The same components as in a browser, drawn once all their loading has finished.
    private async Task<Answer> DrawAsync(string address)
    {
        await using var scope = server.Get<IServiceScopeFactory>().CreateAsyncScope();
        using var body = new MemoryStream();
        var url = new Uri(new(server.Url), address);
        var http = new DefaultHttpContext
        {
            RequestServices = scope.ServiceProvider,
            User = await scope
                .ServiceProvider.GetRequiredService<IUserClaimsPrincipalFactory<AppUser>>()
                .CreateAsync(user!),
            Request =
            {
                Method = "GET",
                Scheme = url.Scheme,
                Host = new(url.Authority),
                Path = url.AbsolutePath,
                QueryString = new(url.Query),
            },
            Response = { Body = body },
        };
        try
        {
            await new RazorComponentResult<Routes> { PreventStreamingRendering = true }.ExecuteAsync(http);
        }
        catch (NotAllowedException)
        {
            return new(404, "");
        }

        var text = WebUtility.HtmlDecode(System.Text.Encoding.UTF8.GetString(body.ToArray()));
        return new(
            text.Contains("<h1>No access</h1>", StringComparison.Ordinal) ? 404
                : text.Contains("<h1", StringComparison.Ordinal) ? 200
                : 500,
            text
        );
    }
}
