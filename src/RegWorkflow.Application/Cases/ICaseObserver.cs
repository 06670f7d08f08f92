using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Cases;

/// <summary>Follows every case, inside the transaction that changes it.</summary>
internal interface ICaseObserver
{
    /// <summary>The case was opened, or its facts, steps, forms or assignee changed.</summary>
    Task ChangedAsync(Work work, Case changed) => Task.CompletedTask;

    Task FrozenAsync(Work work, Case changed, Submission submission) => Task.CompletedTask;

    Task SentAsync(Work work, Case changed, Submission submission) => Task.CompletedTask;

    Task ProofAddedAsync(Work work, Submission submission) => Task.CompletedTask;

    /// <summary>The record of its delivery was a mistake: the submission counts as not sent again.</summary>
    Task DeliveryVoidedAsync(Work work, Case changed, Submission submission) => Task.CompletedTask;
}
