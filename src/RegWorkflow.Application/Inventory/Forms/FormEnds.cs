using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

/// <summary>The items with which each of the department's forms begins and ends.</summary>
internal sealed class FormEnds(EmissionStatement statement, DateOnly completedOn)
{
    public (string, Figure)[] Opening(params IEnumerable<Device> devices) =>
        [
            ("1. Reporting year", $"{statement.Records.Year}"),
            ("2. Source name", statement.Facility.Name),
            ("3. Device name and permit number", string.Join("; ", devices.Select(statement.Records.NameAndPermit))),
        ];

    /// <param name="number">The number of the item for comments, which the other three follow.</param>
    public (string, Figure)[] Closing(
        int number,
        string pollutant,
        IEnumerable<Device> devices,
        params IEnumerable<string?> ownComments
    )
    {
        var comments = ownComments
            .OfType<string>()
            .Concat(devices.SelectMany(device => statement.Answers.CommentsOn(device.Id, pollutant)))
            .Distinct();
        return
        [
            ($"{number}. Comments", string.Join('\n', comments.DefaultIfEmpty("None."))),
            (
                $"{number + 1}. Completed by",
                $"{statement.Answers.Text(StatementAnswers.Scope, "preparer")} (signed for in the certification of this package)"
            ),
            ($"{number + 2}. Title", statement.Answers.Text(StatementAnswers.Scope, "preparerTitle")),
            ($"{number + 3}. Date", completedOn.InWords()),
        ];
    }
}
