using RegWorkflow.Calculations.Capture;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

internal static class InterviewCheck
{
    private const int LongestInterval = 120;

    /// <summary>Refuses answers from which a date that is owed could not be worked out.</summary>
    public static void Check(this Interview interview, DateOnly today)
    {
        var (device, answers) = (interview.Device, interview.Answers);
        foreach (var question in interview.Dates)
        {
            var day = question.Get(answers);
            Require(day is not null || !question.Required, question.Label, "Give the date.");
            Require(day is null || DayText.IsInRange(day.Value.Year), question.Label, "Check the year.");
            Require(!(day > today && question.IsPast), question.Label, "It cannot lie in the future.");
        }

        Require(
            Enum.IsDefined(answers.NoxRact)
                && Enum.IsDefined(answers.VocControl)
                && Enum.IsDefined(answers.TankRoof)
                && Enum.IsDefined(answers.Uncertified),
            "Answers",
            "Choose from the lists."
        );
        Require(
            !interview.AsksHeatInput || answers.HeatInput > 0,
            "Heat input",
            "Give the boiler's rating in MMBtu/hr. It decides between tune-ups and stack tests."
        );
        Require(
            answers.TuneUpMonths is >= 1 and <= LongestInterval,
            "Months between tune-ups",
            $"Give a whole number from 1 to {LongestInterval}."
        );
        Require(
            answers.InspectionMonths is >= 1 and <= LongestInterval,
            "Months between inspections",
            $"Give a whole number from 1 to {LongestInterval}."
        );
        Require(
            answers.RecoveryDays is >= 1 and <= SolventRecovery.LongestPeriodDays,
            "Days in a balance period",
            $"Give a whole number from 1 to {SolventRecovery.LongestPeriodDays} (Env-A 805.06(b)(2))."
        );
        Require(
            !interview.IsNew || device.StartedOn is not null,
            "Startup",
            $"A new device's dates count from its startup. Enter that in the details of {device.Name} first."
        );
        Require(
            !(interview.IsNew && answers.MaxProductionOn < device.StartedOn),
            "Day it reached its maximum production rate",
            "It lies before the device's startup."
        );
    }

    private static void Require(bool holds, string label, string problem)
    {
        if (!holds)
        {
            throw new RefusedException($"{label}: {problem}", label);
        }
    }
}
