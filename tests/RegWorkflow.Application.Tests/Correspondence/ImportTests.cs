using System.Text;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Tests.Mail;
using static RegWorkflow.Application.Tests.Correspondence.ExamplePlan;

namespace RegWorkflow.Application.Tests.Correspondence;

public sealed class ImportTests : Office
{
    private const string Mixed = "Content-Type: multipart/mixed; boundary=b\n";

    [Fact]
    public async Task A_message_finds_its_case_by_its_references_or_its_subject_and_otherwise_waits()
    {
        var (_, sent) = await EmailThePlanAsync();
        var second = await CaseFlow.OpenAsync(App, Plant, "example-plan");
        var answers = $"In-Reply-To: <{sent.MessageId}>\n";
        (string Subject, string Headers, Guid? Case, Guid? Parent)[] table =
        [
            ("Approved", answers, Flow.Id, sent.Id),
            ("Forwarded twice", $"References: <{sent.MessageId}> <unknown@example.com>\n", Flow.Id, sent.Id),
            ("RE: rw–2027–0002", "", second.Id, null),
            ("RW-2027-0001 and RW-2027-0002", "", null, null),
            ("RW-2027-00021", "", null, null),
            ("A new matter, RW-2027-0002", answers, null, null),
            ("Newsletter", "", null, null),
        ];

        foreach (var (index, row) in table.Index())
        {
            var letter = (await DropAsync(Eml(row.Subject, $"{index}@agency.example.com", row.Headers))).Letter;
            Assert.Equal((row.Subject, row.Case, row.Parent), (letter.Subject, letter.CaseId, letter.ParentId));
            Assert.Equal(row.Case is null ? LetterStatus.Inbox : LetterStatus.Filed, letter.Status);
        }

        Assert.Equal("Waiting on the agency", (await Flow.GetAsync()).Case.Stage);
        await ChangeAsync((await ShelfAsync(LetterShelf.Inbox))[0], details => details.CaseId = Flow.Id);
        Assert.Equal(3, (await ShelfAsync(LetterShelf.Inbox)).Count);
    }

    [Fact]
    public async Task Every_copy_of_a_message_is_one_item_but_a_reused_message_id_hides_nothing()
    {
        var eml = Eml("Stack at 400 °F", headers: "Content-Type: text/plain; charset=utf-8\n", body: "It’s 400 °F.");
        var first = await DropAsync(eml);
        byte[][] copies =
        [
            Encoding.UTF8.GetBytes(eml.ReplaceLineEndings("\n")),
            Encoding.UTF8.GetBytes(eml.ReplaceLineEndings("\r")),
            Encoding.UTF8.GetBytes($"\uFEFF\r\n\r\n{eml}"),
            Encoding.UTF8.GetBytes($"From agency@example.com Mon Jan  4 09:00:00 2027\r\n{eml}"),
            Encoding.UTF8.GetBytes($"Received: by mx.example.com; Mon, 4 Jan 2027 09:00:02 -0500\r\n{eml}"),
            Encoding.Unicode.GetBytes($"\uFEFF{eml}"),
            Encoding.BigEndianUnicode.GetBytes($"\uFEFF{eml}"),
        ];

        Assert.Equal(("Stack at 400 °F", "It’s 400 °F."), (first.Letter.Subject, first.Letter.Text));
        await Filing.VoidAsync(Plant.Manager, first.Letter.Id, "Not ours");
        foreach (var copy in copies)
        {
            var again = await DropAsync(copy);
            Assert.Equal((true, first.Letter.Id), (again.WasKnown, again.Letter.Id));
        }

        Assert.False((await DropAsync(Eml("Another scan"))).WasKnown);
        Assert.Equal(2, (await App.AllAsync<Letter>()).Count);
    }

    [Theory]
    [InlineData(1252, "", "“Approved” – 68 °F")]
    [InlineData(1252, "Content-Type: text/plain; charset=iso-8859-1\n", "“Approved” – 68 °F")]
    [InlineData(28605, "Content-Type: text/plain; charset=iso-8859-15\n", "40 €")]
    [InlineData(65001, "", "“Approved” – 68 °F")]
    public async Task Text_reads_the_same_in_any_character_set_and_a_guess_is_owned_up_to(
        int codePage,
        string headers,
        string text
    )
    {
        var letter = (
            await DropAsync(Encoding.GetEncoding(codePage).GetBytes(Eml("Words", headers: headers, body: text)))
        ).Letter;

        Assert.Equal(text, letter.Text);
        Assert.Equal(
            codePage == 1252 && headers == "",
            letter.Remark.Contains("names no character set", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Mail_sent_from_elsewhere_is_outgoing_and_gathers_the_reply_that_was_imported_first()
    {
        var reply = (await DropAsync(Eml("RE: Fuel", headers: "In-Reply-To: <own@example.com>\n"))).Letter;
        var own =
            $"From: facility@example.com\nTo: agency@example.com\nDate: Sat, 2 Jan 2027 03:30:00 +0000\nSubject: Fuel, RW-2027-0001\nMessage-ID: <own@example.com>\n\nA question.";

        var question = (await DropAsync(own)).Letter;

        Assert.Equal(
            (LetterDirection.Outgoing, "agency@example.com", new DateOnly(2027, 1, 1)),
            (question.Direction, question.Party, question.On)
        );
        Assert.Equal(
            [question.Id, reply.Id],
            (await Log.GetAsync(Plant.Viewer, reply.Id)).Thread.Select(row => row.Letter.Id)
        );
        Assert.Equal(Flow.Id, (await ReadAsync(reply)).CaseId);

        // An imported answer meets a reply-by date only once a person says so.
        await ChangeAsync(reply, details => details.ReplyBy = new(2027, 2, 1));
        var answer = await DropAsync(
            "From: facility@example.com\nTo: agency@example.com\nIn-Reply-To: <1@agency.example.com>\n\nHere it is."
        );
        Assert.Null((await ReplyDateOfAsync(reply)).MetOn);
        await ChangeAsync(answer.Letter, details => details.IsInterim = false);
        Assert.Equal(App.Today, (await ReplyDateOfAsync(reply)).MetOn);
    }

    [Fact]
    public async Task Attachments_come_out_under_plain_names_and_damaged_ones_are_kept_as_they_are()
    {
        const string Body = """
            --b
            Content-Type: text/plain; charset=windows-1252
            Content-Transfer-Encoding: quoted-printable

            =93Approved=94 at 68 =B0F
            --b
            Content-Type: application/pdf
            Content-Disposition: inline; filename="../../letters/approval.pdf"
            Content-Transfer-Encoding: base64

            JVBERi0xLjQgY3V0
            --b
            Content-Type: message/rfc822

            Subject: Enclosed

            Earlier words.
            --b--
            """;
        var eml = Eml("=?utf-8?Q?RW-2027-0001_=0D=0ABcc:_x@example.com?=", headers: Mixed, body: Body);
        var cut = (await DropAsync(eml[..eml.IndexOf("Y3V0", StringComparison.Ordinal)])).Letter;
        var letter = (await DropAsync(eml)).Letter;
        await App.SweepAsync();

        Assert.Contains("ends early", cut.Remark, StringComparison.Ordinal);
        Assert.Equal(
            ("RW-2027-0001 Bcc: x@example.com", "“Approved” at 68 °F", ""),
            (letter.Subject, letter.Text, letter.Remark)
        );
        Assert.Equal(["approval.pdf", "attachment.eml"], letter.Attachments.Select(file => file.Name));
        using var pdf = new StreamReader(
            (await Log.OpenAsync(Plant.Viewer, letter.Id, letter.Attachments[0].Hash)).Content
        );
        Assert.Equal("%PDF-1.4 cut", await pdf.ReadToEndAsync());
    }

    [Fact]
    public async Task What_is_no_message_is_kept_with_the_reason_and_no_damage_stops_an_import()
    {
        var outlook = (await DropAsync([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1], @"C:\Mail\answer.msg")).Letter;
        Assert.Equal((LetterStatus.Inbox, "answer.msg"), (outlook.Status, outlook.Subject));
        Assert.Contains("save it as .eml", outlook.Remark, StringComparison.Ordinal);
        Assert.Contains("could not be read", (await DropAsync("")).Letter.Remark, StringComparison.Ordinal);

        var nested = string.Concat(
            Enumerable
                .Range(0, 3000)
                .Select(depth => $"--b{depth}\nContent-Type: multipart/mixed; boundary=b{depth + 1}\n\n")
        );
        Assert.Equal(
            "Nested",
            (await DropAsync(Eml("Nested", headers: "Content-Type: multipart/mixed; boundary=b0\n", body: nested)))
                .Letter
                .Subject
        );
        var many =
            string.Concat(Enumerable.Repeat("--b\nContent-Disposition: attachment; filename=a.txt\n\na\n", 101))
            + "--b--";
        Assert.Contains(
            "first 100 attachments",
            (await DropAsync(Eml("Many", headers: Mixed, body: many))).Letter.Remark,
            StringComparison.Ordinal
        );

        var whole = Encoding.UTF8.GetBytes(
            Eml(
                "Damaged",
                headers: $"References: <a@b>\n{Mixed}",
                body: "--b\nContent-Type: text/html; charset=utf-8\nContent-Transfer-Encoding: base64\n\nPHA+SGk8L3A+\n--b--"
            )
        );
        var random = new Random(4);
        for (var round = 0; round < 40; round++)
        {
            var damaged = whole.Select(octet => random.Next(30) == 0 ? (byte)random.Next(256) : octet).ToArray();
            Assert.InRange((await DropAsync(damaged)).Letter.On, new DateOnly(1970, 1, 1), App.Today);
        }
    }

    [Fact]
    public async Task Html_keeps_its_words_and_nothing_that_runs_leads_anywhere_or_loads()
    {
        const string Html = """
            <html><head><title>Title</title><style>p { background: url(https://outside.invalid/a) }</style><link rel="stylesheet" href="https://outside.invalid/b"></head>
            <body onload="run()"><p style="color:red;background-image:url(https://outside.invalid/c)">The plan is <b>approved</b> &amp; filed.<o:p></o:p></p>
            <script>run()</script><img src="https://outside.invalid/d"><iframe src="https://outside.invalid/e"></iframe>
            <form action="https://outside.invalid/f"><input></form><table background="https://outside.invalid/g"><tr><td>NOx</td><td>0.08</td></tr></table>
            <p><a href="https://outside.invalid/permit">The permit</a></p></body></html>
            """;
        var letter = (await DropAsync(Eml("Formatted", headers: "Content-Type: text/html\n", body: Html))).Letter;

        var inert = await Log.FormattedAsync(Plant.Manager, letter.Id);

        Assert.Equal(
            "The plan is approved & filed.\n\nNOx 0.08\n\nThe permit <https://outside.invalid/permit>",
            letter.Text.Replace("  ", " ", StringComparison.Ordinal)
        );
        Assert.Contains("The plan is <b>approved</b> &amp; filed.", inert, StringComparison.Ordinal);
        Assert.DoesNotMatch("outside|run\\(|<(script|img|iframe|form|input|link|style)", inert);
        Assert.EndsWith(
            ">deep</pre>",
            InertHtml.Of(string.Concat(Enumerable.Repeat("<div>", 50_000)) + "deep"),
            StringComparison.Ordinal
        );
    }
}
