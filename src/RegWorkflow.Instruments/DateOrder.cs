namespace RegWorkflow.Instruments;

/// <summary>How to read a date such as 01/02/03.</summary>
public enum DateOrder
{
    MonthFirst,
    DayFirst,
    YearFirst,
}
