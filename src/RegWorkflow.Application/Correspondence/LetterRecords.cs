using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Search;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Keeps what follows from a letter in step with it: its thread, reply-by dates and the search index.</summary>
internal sealed class LetterRecords : ISearchSource
{
    /// <param name="formerParentId">The item that it answered before this change.</param>
    public static async Task WriteAsync(Work work, Letter letter, Guid? formerParentId = null)
    {
        if (work.Db.Entry(letter).State == EntityState.Detached)
        {
            letter.LoggedAt = work.Now;
            work.Db.Add(letter);
        }

        var own =
            letter.Direction == LetterDirection.Incoming
                ? letter.ReceivedOn ?? letter.SentOn
                : letter.SentOn ?? letter.ReceivedOn;
        letter.On = own ?? letter.On;
        await work.Db.SaveChangesAsync();
        await RethreadAsync(work, letter);

        var parents = work
            .Db.Set<Letter>()
            .Where(other => other.ReplyBy != null && (other.Id == letter.ParentId || other.Id == formerParentId));
        foreach (var asking in (await parents.ToListAsync()).Append(letter))
        {
            await ObligationWriter.WriteAsync(work, asking.Id, await ReplyDateAsync(work.Db, asking));
        }

        await (
            letter.Status == LetterStatus.Filed
                ? SearchIndex.PutAsync(work, ItemOf(letter))
                : SearchIndex.RemoveAsync(work, letter.Id)
        );
    }

    public async IAsyncEnumerable<SearchItem> AllAsync(RegWorkflowDb db)
    {
        foreach (
            var id in await db.FiledLetters().OrderBy(letter => letter.On).Select(letter => letter.Id).ToListAsync()
        )
        {
            yield return ItemOf(await db.Set<Letter>().SingleAsync(letter => letter.Id == id));
        }
    }

    /// <summary>The item with all that answers it, directly or not.</summary>
    public static async Task<List<Letter>> BranchAsync(RegWorkflowDb db, Letter letter)
    {
        List<Letter> branch = [];
        for (List<Letter> level = [letter]; level.Count > 0; )
        {
            branch.AddRange(level);
            var ids = level.ConvertAll(item => (Guid?)item.Id);
            level = await db.Set<Letter>()
                .Where(item => ids.Contains(item.ParentId) && item.Id != letter.Id)
                .ToListAsync();
        }

        return branch;
    }

    private static async Task RethreadAsync(Work work, Letter letter)
    {
        var thread = await work
            .Db.Set<Letter>()
            .Where(parent => parent.Id == letter.ParentId)
            .Select(parent => (Guid?)parent.ThreadId)
            .SingleOrDefaultAsync();
        foreach (var item in await BranchAsync(work.Db, letter))
        {
            item.ThreadId = thread ?? letter.Id;
        }
    }

    private static async Task<Obligation[]> ReplyDateAsync(RegWorkflowDb db, Letter letter)
    {
        if (
            letter
            is not {
                Status: LetterStatus.Filed,
                Direction: LetterDirection.Incoming,
                ReplyBy: { } due,
                FacilityId: { } facilityId
            }
        )
        {
            return [];
        }

        var answer = await db.FiledLetters()
            .Where(other =>
                other.ParentId == letter.Id && other.Direction == LetterDirection.Outgoing && !other.IsInterim
            )
            .OrderBy(other => other.On)
            .FirstOrDefaultAsync();
        var metOn = new[] { letter.AnsweredOn, answer?.On }.Min();
        var filedOn = await db.Set<Case>().SingleOrDefaultAsync(c => c.Id == letter.CaseId);
        return
        [
            new()
            {
                FacilityId = facilityId,
                SourceId = letter.Id,
                Key = "reply",
                CaseId = letter.CaseId,
                DeviceId = filedOn?.DeviceId,
                Title = $"Reply to {letter.Party}",
                Subject = letter.Subject,
                Link = letter.Link,
                Due = due,
                Because = $"Asked for in the {letter.Channel.Noun()} of {(letter.SentOn ?? letter.On).InWords()}",
                Citation = letter.Reference,
                Status = metOn is null ? ObligationStatus.Open : ObligationStatus.Met,
                MetOn = metOn,
                SubmissionId = answer?.SubmissionId,
                AssigneeId = filedOn?.AssigneeId,
            },
        ];
    }

    // A submission's own files are found under the submission.
    private static SearchItem ItemOf(Letter letter) =>
        new(
            letter.Id,
            SearchKind.Correspondence,
            letter.FacilityId!.Value,
            letter.Subject,
            $"{letter.Party} {letter.Reference}\n{letter.Text}",
            letter.Link,
            letter.On
        )
        {
            CaseId = letter.CaseId,
            Files = letter.SubmissionId is null ? letter.Attachments : [],
        };
}

public static class LetterWords
{
    public static string Noun(this LetterChannel channel) =>
        channel switch
        {
            LetterChannel.Email => "e-mail",
            LetterChannel.Online => "online message",
            _ => channel.ToString().ToLowerInvariant(),
        };
}
