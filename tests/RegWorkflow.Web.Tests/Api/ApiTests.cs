using System.Net;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Tests.Access;

namespace RegWorkflow.Web.Tests.Api;

public sealed class ApiTests : ApiCaller
{
    [Fact]
    public async Task A_case_is_opened_moved_and_advanced_and_its_obligations_follow_page_by_page()
    {
        var tester = await Server.AddAsync(
            new Contact
            {
                FacilityId = FacilityId,
                Kind = ContactKind.Contractor,
                Name = "Example Tester",
            }
        );
        var facts = new
        {
            testStart = "2027-05-08",
            contractor = $"{tester.Id}",
            methods = "EPA Method 7E",
        };
        var impossible = await SendAsync(
            400,
            "POST",
            $"{Facility}/cases",
            new
            {
                processId = "rata",
                deviceId = DeviceId,
                facts = facts with
                {
                    testStart = "2027-02-30",
                },
            }
        );
        Assert.Equal("testStart", (string?)impossible["field"]);

        var opened = await SendAsync(
            201,
            "POST",
            $"{Facility}/cases",
            new
            {
                processId = "rata",
                deviceId = DeviceId,
                facts,
            }
        );
        var path = $"cases/{opened["case"]!["id"]}";
        Assert.Equal("2027-04-08", (string?)Row(opened["deadlines"], "id", "pre-test-notice")["due"]);
        await SendAsync(200, "PATCH", $"{path}/facts", new { testStart = "2027-05-18" });
        await SendAsync(400, "POST", $"{path}/steps", new { stepId = "send-notice", on = "2027-01-04" });
        var values = new
        {
            monitor = $"{(await AddMonitorAsync()).Id}",
            hour = "9",
            details = "Example details",
        };
        var steps = await SendAsync(
            200,
            "POST",
            $"{path}/steps",
            new
            {
                stepId = "trial-run-failed",
                on = "2027-01-04",
                values,
            }
        );
        Assert.Equal(
            "Example Administrator (API: Example script)",
            (string?)Row(steps["recorded"], "stepId", "trial-run-failed")["recordedBy"]
        );

        // Notice and protocol 30 days before May 18, the meeting 15 days before, and the report 45 days after.
        var query = $"obligations?caseId={opened["case"]!["id"]}&status=open&take=3";
        var (first, second) = (await SendAsync(200, "GET", query), await SendAsync(200, "GET", $"{query}&skip=3"));
        Assert.Equal(4, (int)first["total"]!);
        Assert.Equal(
            ["2027-04-18", "2027-04-18", "2027-05-03", "2027-07-02"],
            first["items"]!.AsArray().Concat(second["items"]!.AsArray()).Select(item => (string?)item!["due"])
        );
        Assert.Equal(1, (int)(await SendAsync(200, "GET", $"{query}&dueFrom=2027-05-03&dueTo=2027-05-03"))["total"]!);
    }

    [Fact]
    public async Task The_same_file_imported_twice_is_stored_once_and_a_differing_one_needs_a_choice()
    {
        var monitor = await AddMonitorAsync();
        ImportMapping mapping = new()
        {
            Marks = StampMark.Start,
            Clock = FileClock.StandardTime,
            Columns = [new("NOx", new Channel(monitor.Id, Quantity.Reading))],
        };
        await Server.Get<ImportProfiles>().SaveAsync(User.AsActor(), FacilityId, "Nightly", mapping);
        const string Minutes = "Time,NOx\n2027-01-03 10:00,40\n2027-01-03 10:01,41\n2027-01-03 10:02,42\n";

        var first = await SendAsync(201, "POST", $"{Facility}/imports", Form(Minutes, ("profile", "nightly")));
        var again = await SendAsync(200, "POST", $"{Facility}/imports", Form(Minutes, ("profile", "Nightly")));
        Assert.Equal((3, 0, 3), ((int)first["added"]!, (int)again["added"]!, (int)again["repeated"]!));
        Assert.Equal(1, (int)(await SendAsync(200, "GET", $"{Facility}/imports"))["total"]!);

        var corrected = Minutes.Replace(",42", ",52", StringComparison.Ordinal);
        await SendAsync(400, "POST", $"{Facility}/imports", Form(corrected, ("profile", "Nightly")));
        Assert.Equal(
            1,
            (int)
                (
                    await SendAsync(
                        201,
                        "POST",
                        $"{Facility}/imports",
                        Form(corrected, ("profile", "Nightly"), ("overlap", "replace"))
                    )
                )["differing"]!
        );
    }

    [Fact]
    public async Task A_document_comes_back_inert_and_unchanged_and_a_logged_letter_gets_its_deadline()
    {
        const string Page = "<script>alert(1)</script>";
        var added = await SendAsync(
            201,
            "POST",
            $"{Facility}/documents",
            Form(Page, "page.html", ("kind", "calibration"), ("expiresOn", "2027-03-01"))
        );
        using var file = await Client.GetAsync($"/api/v1/documents/{added["id"]}/file");
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Page))),
            (string?)added["versions"]![0]!["file"]!["sha256"]
        );
        Assert.Equal(
            (Page, "application/octet-stream", "attachment"),
            (
                await file.Content.ReadAsStringAsync(),
                file.Content.Headers.ContentType?.MediaType,
                file.Content.Headers.ContentDisposition?.DispositionType
            )
        );

        await SendAsync(
            201,
            "POST",
            $"{Facility}/correspondence",
            new
            {
                direction = "incoming",
                channel = "letter",
                party = "Example Agency",
                subject = "A question",
                receivedOn = "2027-01-04",
                replyBy = "2027-01-20",
            }
        );
        Assert.Equal(
            "A question",
            (string?)
                (await SendAsync(200, "GET", $"{Facility}/correspondence?direction=incoming"))["items"]![0]!["subject"]
        );
        Assert.Equal(
            ["2027-01-20", "2027-03-01"],
            (await SendAsync(200, "GET", "obligations"))["items"]!.AsArray().Select(item => (string?)item!["due"])
        );
    }
}
