using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using RegWorkflow.Application.Binders;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Binders;

public sealed class BinderTests
{
    // A test on 20 February: notice and protocol are due on 21 January, the meeting on 5 February, the report on 21 April.
    private static readonly DateOnly NoticeDay = new(2027, 1, 21);
    private static readonly DateOnly ProtocolDay = new(2027, 1, 23);

    [Fact]
    public async Task The_binder_holds_each_obligation_with_what_was_sent_its_proof_and_the_answer()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await SendNoticeAndProtocolAsync(app);

        var binder = await app.Get<BinderContents>().GatherAsync(plant.Viewer, plant.Id);
        Assert.Equal(
            [
                ("Pre-test notice", "In time", 1),
                ("Pre-test protocol", "2 days late", 2),
                ("Pre-test meeting", "Open, 1 day overdue", null),
            ],
            binder
                .Obligations.Where(row => row.CaseNumber is not null)
                .Select(row => (row.Obligation.Title, row.Outcome, row.Sent?.Number))
        );
        Assert.Empty(binder.Submissions[0].Answers);
        Assert.Equal("The department asked for a revised protocol", Assert.Single(binder.Submissions[1].Answers).Text);

        var files = await UnpackAsync(app, plant);
        Assert.Equal("notice as sent", Encoding.UTF8.GetString(files["001 RW-2027-0001 notice/notice.pdf"]));
        Assert.Equal(
            "receipt for protocol",
            Encoding.UTF8.GetString(files["002 RW-2027-0001 protocol/proof/receipt.txt"])
        );
        Assert.Equal(
            files
                .Where(file => file.Key != "SHA256SUMS.txt")
                .Select(file => $"{Convert.ToHexStringLower(SHA256.HashData(file.Value))}  {file.Key}")
                .Order(),
            Encoding.UTF8.GetString(files["SHA256SUMS.txt"]).TrimEnd().Split('\n').Order()
        );
        string[] printed =
        [
            "01/21/2027",
            "01/23/2027",
            "2 days late",
            "TRACK-notice",
            "asked for a revised protocol",
            binder.Submissions[0].Submission.File.Hash,
        ];
        Assert.All(printed, words => Assert.Contains(words.Replace(" ", ""), IndexOf(files)));
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            app.Get<BinderArchive>().DownloadAsync(plant.Contractor, plant.Id)
        );
    }

    [Fact]
    public async Task A_letter_of_the_agency_is_bound_in_once_whether_or_not_it_moved_the_case()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await SendNoticeAndProtocolAsync(app);
        var protocol = (await app.AllAsync<Letter>()).Single(letter => letter.On == ProtocolDay);
        var (caseId, store) = (protocol.CaseId!.Value, app.Get<FileStore>());
        await LogAsync("Receipt", 2, protocol.Id);
        var copy = await store.SaveAsync("protocol.pdf", [1]);
        await app.Get<SubmissionDeliveries>()
            .RecordSentElsewhereAsync(
                plant.Manager,
                caseId,
                "protocol",
                copy,
                new(DeliveryMethod.Hand, new(2027, 2, 3), "", "", null)
            );
        var objection = await LogAsync("Objection", 5, null);
        StepTaken step = new("protocol-revision-requested", objection.On)
        {
            Values = new Dictionary<string, string> { ["request"] = "Still more" },
        };
        await app.Get<LetterSteps>().RecordAsync(plant.Manager, objection.Id, step);

        var sent = (await app.Get<BinderContents>().GatherAsync(plant.Viewer, plant.Id)).Submissions;

        Assert.Empty(sent[0].Answers);
        Assert.Equal(
            ["The department asked for a revised protocol", "“Receipt”"],
            sent[1].Answers.Select(answer => answer.Text)
        );
        Assert.Equal("The department asked for a revised protocol: “Objection”", Assert.Single(sent[2].Answers).Text);
        var files = await UnpackAsync(app, plant);
        Assert.Equal("Receipt"u8, files["002 RW-2027-0001 protocol/answer/scan.pdf"]);
        Assert.Equal("Objection"u8, files["003 RW-2027-0001 protocol/answer/scan.pdf"]);

        async Task<Letter> LogAsync(string subject, int day, Guid? parentId) =>
            await app.Get<LetterFiling>()
                .LogAsync(
                    plant.Manager,
                    new()
                    {
                        FacilityId = plant.Id,
                        CaseId = caseId,
                        ParentId = parentId,
                        Party = "The department",
                        Subject = subject,
                        ReceivedOn = new(2027, 2, day),
                    },
                    [await store.SaveAsync("scan.pdf", Encoding.UTF8.GetBytes(subject))]
                );
    }

    [Fact]
    public async Task The_period_includes_both_its_days_and_what_was_outstanding_in_it()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await SendNoticeAndProtocolAsync(app);

        Assert.Empty(await KeysAsync(NoticeDay.AddDays(-9), NoticeDay.AddDays(-1)));
        Assert.Equal(["pre-test-notice", "pre-test-protocol"], await KeysAsync(NoticeDay, NoticeDay));
        Assert.Equal(["pre-test-protocol"], await KeysAsync(NoticeDay.AddDays(1), NoticeDay.AddDays(1)));
        Assert.Equal(["pre-test-protocol"], await KeysAsync(ProtocolDay, ProtocolDay));
        Assert.Empty(await KeysAsync(ProtocolDay.AddDays(1), ProtocolDay.AddDays(1)));
        Assert.Equal(["pre-test-meeting"], await KeysAsync(app.Today, app.Today));
        Assert.Equal(
            "from",
            (await Assert.ThrowsAsync<RefusedException>(() => KeysAsync(ProtocolDay, NoticeDay))).Field
        );

        async Task<string[]> KeysAsync(DateOnly from, DateOnly to) =>
            [
                .. (await app.Get<BinderContents>().GatherAsync(plant.Viewer, plant.Id, from, to)).Obligations.Select(
                    row => row.Obligation.Key
                ),
            ];
    }

    [Fact]
    public async Task A_lost_file_is_named_in_the_index_and_the_rest_is_handed_over()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await SendNoticeAndProtocolAsync(app);
        File.Delete(app.Get<FileStore>().PathOf(Convert.ToHexStringLower(SHA256.HashData("notice as sent"u8))));

        var files = await UnpackAsync(app, plant);

        Assert.Contains("notice/notice.pdfismissing", IndexOf(files));
        Assert.Contains("002 RW-2027-0001 protocol/protocol.pdf", files.Keys);
    }

    [Fact]
    public void Different_files_of_one_name_keep_apart_in_any_letter_case()
    {
        var paths = new BinderPaths();
        paths.Place("a", [new("1", "Scan.pdf", 1)]);

        var placed = paths.Place("a", [new("2", "scan.pdf", 1), new("1", "SCAN.pdf", 1)]);

        Assert.Equal(["a/scan (2).pdf", "a/Scan.pdf"], placed.Select(file => file.Path));
    }

    private static async Task<TestPlant> SendNoticeAndProtocolAsync(TestApp app)
    {
        var plant = await TestPlant.AddAsync(app);
        Dictionary<string, string> facts = new()
        {
            ["testStart"] = "2027-02-20",
            ["contractor"] = $"{plant.Tester.Id}",
            ["pollutants"] = "SO2",
            ["methods"] = "Method 6C",
        };
        var test = await app.Get<CaseOpening>()
            .OpenAsync(plant.Manager, new(plant.Id, "stack-test", plant.Boiler.Id, facts));
        app.GoTo(new(2027, 2, 6));
        foreach (var (document, day) in new[] { ("notice", NoticeDay), ("protocol", ProtocolDay) })
        {
            var copy = await app.Get<FileStore>()
                .SaveAsync($"{document}.pdf", Encoding.UTF8.GetBytes($"{document} as sent"));
            var proof = await app.Get<FileStore>()
                .SaveAsync("receipt.txt", Encoding.UTF8.GetBytes($"receipt for {document}"));
            await app.Get<SubmissionDeliveries>()
                .RecordSentElsewhereAsync(
                    plant.Manager,
                    test.Id,
                    document,
                    copy,
                    new(DeliveryMethod.Courier, day, "", $"TRACK-{document}", proof)
                );
        }

        StepTaken answer = new("protocol-revision-requested", new(2027, 2, 1))
        {
            Values = new Dictionary<string, string> { ["request"] = "More points" },
        };
        await app.Get<CaseSteps>().RecordAsync(plant.Manager, test.Id, answer);
        return plant;
    }

    private static async Task<Dictionary<string, byte[]>> UnpackAsync(TestApp app, TestPlant plant) =>
        Unpacked.Of(new ZipArchive((await app.Get<BinderArchive>().DownloadAsync(plant.Viewer, plant.Id)).Content));

    private static string IndexOf(Dictionary<string, byte[]> files) => PdfText.Of(files["Index.pdf"]).Replace(" ", "");
}
