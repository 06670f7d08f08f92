using System.Globalization;

namespace RegWorkflow.Application;

public static class Plural
{
    /// <summary>"1 day", "1,440 readings". Only for a noun whose plural adds an s.</summary>
    public static string Of(int count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
