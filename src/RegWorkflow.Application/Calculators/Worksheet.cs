using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Calculators;

/// <summary>One calculation on paper, for the file.</summary>
public static class Worksheet
{
    public static byte[] Write(
        Calculation calculation,
        Worked worked,
        Facility? facility,
        string preparedBy,
        DateTimeOffset now
    ) =>
        PdfWriter.Write(
            new PdfLetter
            {
                Title = $"Worksheet: {calculation.Title}",
                Letterhead = new(
                    facility?.Name ?? "RegWorkflow",
                    facility?.Address.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? []
                ),
                Date = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(now, (facility ?? new()).TimeZone),
                References = [new("Prepared by", preparedBy)],
                Blocks = WorkedBlocks.Full(worked),
            }
        );
}
