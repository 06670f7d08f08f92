using System.Net;
using System.Text.RegularExpressions;

namespace RegWorkflow.Web.Tests;

/// <summary>The account pages without a browser: they are plain forms.</summary>
internal static partial class PlainForms
{
    /// <summary>Keeps cookies, and follows no redirect.</summary>
    public static HttpClient NewClient(this TestServer server) =>
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false }) { BaseAddress = new(server.Url) };

    /// <summary>Opens the page, and sends its form with its hidden inputs and these.</summary>
    public static async Task<HttpResponseMessage> SubmitAsync(
        this HttpClient client,
        string path,
        params (string Name, string Value)[] typed
    )
    {
        var hidden = Hidden()
            .Matches(await client.GetStringAsync(path))
            .Select(input => (Name: input.Groups[1].Value, Value: WebUtility.HtmlDecode(input.Groups[2].Value)));
        using var form = new FormUrlEncodedContent(typed.UnionBy(hidden, input => input.Name).ToDictionary());
        return await client.PostAsync(path, form);
    }

    public static Task<HttpResponseMessage> SignInAsync(
        this HttpClient client,
        string email,
        string password = TestServer.Password,
        string query = ""
    ) => client.SubmitAsync($"/account/sign-in{query}", ("email", email), ("password", password));

    public static async Task<bool> IsSignedInAsync(this HttpClient client) =>
        (await client.GetAsync("/account/password")).StatusCode == HttpStatusCode.OK;

    public static async Task<string> TextAsync(this HttpResponseMessage response) =>
        WebUtility.HtmlDecode(await response.Content.ReadAsStringAsync());

    [GeneratedRegex("""<input type="hidden" name="([^"]+)" value="([^"]*)["]""")]
    private static partial Regex Hidden();
}
