using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Instruments;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Tests.Cases;

public sealed class CaseFormTests : FilterChange
{
    private CaseForms Forms => App.Get<CaseForms>();

    [Fact]
    public async Task Two_people_conflict_only_over_the_same_field()
    {
        var other = await App.AddUserAsync(Plant.Id, Role.Manager);
        await Forms.SaveAsync(Plant.Manager, Flow.Id, "details", "reason", "Mine", versionRead: 0);

        await Forms.SaveAsync(other, Flow.Id, "details", "place", "The roof", versionRead: 0);
        await Assert.ThrowsAsync<ConflictException>(() =>
            Forms.SaveAsync(other, Flow.Id, "details", "reason", "Theirs", versionRead: 0)
        );

        var form = (await Flow.GetAsync()).Form("details")!;
        Assert.Equal(("Mine", "The roof"), (form["reason"], form["place"]));
    }

    [Fact]
    public async Task A_form_starts_from_the_facility_and_from_the_last_case()
    {
        await Flow.TypeAsync("details", ("reason", "Yearly change"));

        var next = (
            await (await CaseFlow.OpenAsync(App, Plant, "filter-change", ("planned", "2028-02-10"))).GetAsync()
        ).Form("details")!;

        Assert.Equal(("Yearly change", "Boiler 1"), (next["reason"], next["place"]));
    }

    [Fact]
    public async Task A_value_that_is_not_valid_is_kept_and_holds_back_its_document()
    {
        await ChangeTheFiltersAsync();
        await Flow.TypeAsync("details", ("filters", """[{"part":"F-1","area":"1,5"}]"""));

        var missing = Assert.Single((await Flow.ViewAsync()).Findings, finding => finding.HoldsBack == "report");

        Assert.Equal(("details", "filters"), (missing.Tab, missing.FieldId));
        Assert.StartsWith("Filters: Row 1, Area: “1,5” is not a number", missing.Text, StringComparison.Ordinal);
        await Assert.ThrowsAsync<RefusedException>(() => Flow.SignAsync("report"));
    }

    [Fact]
    public async Task A_contractor_works_only_in_the_case_of_their_invitation_and_sends_nothing()
    {
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            Forms.SaveAsync(Plant.Contractor, Flow.Id, "details", "reason", "Early")
        );
        await App.AddAsync(new CaseInvitation { UserId = Plant.Contractor.UserId!.Value, CaseId = Flow.Id });
        await CaseFlow.OpenAsync(App, Plant, "filter-change", ("planned", "2028-02-10"));

        await Forms.SaveAsync(Plant.Contractor, Flow.Id, "details", "reason", "Invited");

        Assert.Equal(
            Flow.Id,
            Assert.Single((await App.Get<CaseQueries>().ListAsync(Plant.Contractor, new(), new())).Items).Case.Id
        );
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            App.Get<Submissions.SubmissionSigning>().ReviewAsync(Plant.Contractor, Flow.Id, "notice")
        );
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            Forms.SaveAsync(Plant.Viewer, Flow.Id, "details", "reason", "A viewer")
        );
    }

    [Fact]
    public async Task A_damaged_PDF_is_refused_as_an_attachment_when_it_is_uploaded()
    {
        var refusal = await Assert.ThrowsAsync<UnreadableAttachmentException>(() =>
            App.Get<CaseFiles>()
                .UploadAttachmentAsync(
                    Plant.Manager,
                    Flow.Id,
                    "gas.pdf",
                    new MemoryStream("%PDF-1.7 cut off"u8.ToArray()),
                    TestContext.Current.CancellationToken
                )
        );

        Assert.Contains("gas.pdf", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("F-1\t12.5\nF-2\t1,200\n")]
    [InlineData("Filters on order\n\nAREA (ft²)\tpart\r\n12.5\tF-1\r\n\r\n1200\tF-2\r\n")]
    [InlineData("Part;Area\nF-1;12,5\nF-2;1200\n")]
    public async Task Pasted_rows_are_read_by_their_headings_or_their_order(string pasted)
    {
        var rows = PastedRows.Read((await Flow.GetAsync()).Process.Form("details").Field("filters"), pasted);

        Assert.Equal([("F-1", "12.5"), ("F-2", "1200")], rows.Select(row => (row["part"], row["area"])));
    }

    [Theory]
    [InlineData("F-1\t12 ft²\nF-2\tlarge")]
    [InlineData("F-1\t12 ft²\nF-2\t12 m²")]
    public async Task A_pasted_cell_that_does_not_fit_is_named(string pasted)
    {
        var table = (await Flow.GetAsync()).Process.Form("details").Field("filters");

        Assert.Contains(
            "Line 2",
            Assert.Throws<UnreadableFileException>(() => PastedRows.Read(table, pasted)).Message,
            StringComparison.Ordinal
        );
    }
}
