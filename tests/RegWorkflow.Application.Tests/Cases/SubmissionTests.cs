using System.Security.Cryptography;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Tests.Cases;

public sealed class SubmissionTests : FilterChange
{
    private SubmissionSigning Signing => App.Get<SubmissionSigning>();

    private SubmissionDeliveries Deliveries => App.Get<SubmissionDeliveries>();

    private Delivery ByMail => new(DeliveryMethod.Mail, App.Today, "", "9400 0000", null);

    [Fact]
    public async Task A_letter_has_its_frame_and_is_a_draft_until_signed()
    {
        var draft = await Flow.DraftTextAsync("notice");
        var signed = Flow.TextOf(await Flow.SignAsync("notice"));

        Assert.DoesNotContain("Signed electronically", draft, StringComparison.Ordinal);
        Assert.All(
            [
                "Example Mill",
                "Dear Example Agency Contact:",
                "TV-EXAMPLE",
                "RW-2027-0001",
                "We will change the filters of Boiler 1 on February 10, 2027.",
                "Signed electronically on January 4, 2027",
            ],
            text => Assert.Contains(text, signed, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task What_users_type_is_printed_as_text()
    {
        const string Typed = "</p><h1>x</h1> & {{ device.name }} &amp;";
        await WriteTemplateAsync("filter-notice", "<p>{{ forms.details.reason }}</p>");
        await Flow.TypeAsync("details", ("reason", Typed));

        Assert.Contains(Typed, await Flow.DraftTextAsync("notice"), StringComparison.Ordinal);
        Assert.Contains(Typed, await Flow.DraftTextAsync("report"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_bytes_that_the_official_read_are_the_ones_frozen()
    {
        await ChangeTheFiltersAsync();
        var copy = await Signing.ReviewAsync(Plant.Official, Flow.Id, "report");
        var read = await HashAsync(Plant.Official);
        await Assert.ThrowsAsync<NotAllowedException>(() => HashAsync(Plant.Manager));
        await Assert.ThrowsAsync<RefusedException>(() =>
            Signing.SignAsync(Plant.Official, copy.Id, "a wrong password")
        );
        await Assert.ThrowsAsync<NotAllowedException>(() => Deliveries.RecordAsync(Plant.Manager, copy.Id, ByMail));

        var certified = await Signing.SignAsync(Plant.Official, copy.Id, TestApp.Password);
        await Flow.TypeAsync("details", ("reason", "Changed afterwards"));

        Assert.Equal((read, read), (certified.File.Hash, await HashAsync(Plant.Manager)));
        Assert.Contains("They were worn.", Flow.TextOf(certified), StringComparison.Ordinal);
        Assert.False(await App.Get<SubmissionDrafts>().IsCurrentAsync(Plant.Manager, certified.Id));

        async Task<string> HashAsync(Application.Accounts.Actor reader)
        {
            await using var content = (await App.Get<CaseFiles>().OpenAsync(reader, Flow.Id, copy.File.Hash)).Content;
            return Convert.ToHexStringLower(await SHA256.HashDataAsync(content));
        }
    }

    [Fact]
    public async Task A_manager_cannot_certify_but_can_ask_the_official()
    {
        await ChangeTheFiltersAsync();
        var requests = App.Get<CertificationRequests>();

        await Assert.ThrowsAsync<NotAllowedException>(() => Signing.ReviewAsync(Plant.Manager, Flow.Id, "report"));
        await requests.AskAsync(Plant.Manager, Flow.Id, "report");
        Assert.Equal("Filter report", Assert.Single(await requests.ListAsync(Plant.Official)).Request.Title);

        await Flow.SignAsync("report");
        Assert.Empty(await requests.ListAsync(Plant.Official));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_copy_whose_case_or_day_has_changed_cannot_be_signed(bool nextDay)
    {
        var copy = await Signing.ReviewAsync(Plant.Manager, Flow.Id, "notice");
        App.GoTo(App.Today.AddDays(nextDay ? 1 : 0));
        await Flow.ChangeFactsAsync(("planned", nextDay ? "2027-02-10" : "2027-02-11"));

        await Assert.ThrowsAsync<ConflictException>(() => Signing.SignAsync(Plant.Manager, copy.Id));
    }

    [Fact]
    public async Task A_late_delivery_is_recorded_as_late_and_the_last_one_completes_the_case()
    {
        await ChangeTheFiltersAsync();
        var notice = await Flow.SendAsync("notice");
        await Flow.SendAsync("report");

        var record = await Flow.GetAsync();
        Assert.Equal(CaseStatus.Complete, record.Status);
        Assert.Equal([10, 0], record.Deadlines.Select(deadline => deadline.DaysLate(App.Today)));
        Assert.Equal(
            (ObligationStatus.Met, notice.Id),
            (ObligationOf("notice").Status, ObligationOf("notice").SubmissionId)
        );
    }

    [Fact]
    public async Task A_correction_is_a_numbered_revision_and_leaves_the_day_the_deadline_was_met()
    {
        await Flow.SendAsync("notice");
        App.GoTo(new(2027, 2, 3));
        var replaced = await Flow.SignAsync("notice");
        var corrected = await Flow.SendAsync("notice");

        Assert.Contains("RW-2027-0001, revision 3", Flow.TextOf(corrected), StringComparison.Ordinal);
        Assert.Equal(new DateOnly(2027, 1, 4), ObligationOf("notice").MetOn);
        await Assert.ThrowsAsync<RefusedException>(() => Deliveries.RecordAsync(Plant.Manager, replaced.Id, ByMail));
    }

    [Fact]
    public async Task A_voided_delivery_reopens_the_deadline_and_can_be_recorded_again()
    {
        var notice = await Flow.SendAsync("notice");
        await Assert.ThrowsAsync<RefusedException>(() => Deliveries.RecordAsync(Plant.Manager, notice.Id, ByMail));

        await VoidLastAsync();
        Assert.Equal(ObligationStatus.Open, ObligationOf("notice").Status);

        await Deliveries.RecordAsync(Plant.Manager, notice.Id, ByMail);
        Assert.Equal(ObligationStatus.Met, ObligationOf("notice").Status);
    }

    [Fact]
    public async Task An_earlier_delivery_takes_a_copy_of_what_was_sent_then()
    {
        var earlier = ByMail with { On = App.Today.AddDays(-1) };
        var signedToday = await Flow.SignAsync("notice");
        await Assert.ThrowsAsync<RefusedException>(() =>
            Deliveries.RecordAsync(Plant.Manager, signedToday.Id, earlier)
        );

        var copy = await App.Get<CaseFiles>()
            .UploadAsync(
                Plant.Manager,
                Flow.Id,
                "notice.docx",
                new MemoryStream([1, 2, 3]),
                TestContext.Current.CancellationToken
            );
        await Deliveries.RecordSentElsewhereAsync(Plant.Manager, Flow.Id, "notice", copy, earlier);

        Assert.Equal(earlier.On, ObligationOf("notice").MetOn);
        await Assert.ThrowsAsync<RefusedException>(() =>
            Deliveries.RecordSentElsewhereAsync(Plant.Manager, Flow.Id, "report", copy, earlier)
        );
    }

    [Fact]
    public async Task A_file_that_cannot_be_bound_in_travels_beside_the_PDF()
    {
        await ChangeTheFiltersAsync();
        var sheet = await App.Get<CaseFiles>()
            .UploadAttachmentAsync(
                Plant.Manager,
                Flow.Id,
                "counts.csv",
                new MemoryStream("a,b"u8.ToArray()),
                TestContext.Current.CancellationToken
            );
        await Flow.TypeAsync("details", ("papers", FilesField.Write([sheet])));

        var report = await Flow.SignAsync("report");

        Assert.Equal(sheet, Assert.Single(report.Enclosures));
        Assert.Contains("Attachment 1: counts.csv", Flow.TextOf(report), StringComparison.Ordinal);
    }
}
