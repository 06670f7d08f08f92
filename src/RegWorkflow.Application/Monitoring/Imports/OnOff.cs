namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>The words that data systems write for an operating signal.</summary>
public static class OnOff
{
    private static readonly Dictionary<string, double> Words =
        "on|yes|y|true|running|run|online|on-line|on line|operating"
            .Split('|')
            .Select(word => (word, 1.0))
            .Concat(
                "off|no|n|false|stopped|stop|offline|off-line|off line|down|not operating"
                    .Split('|')
                    .Select(word => (word, 0.0))
            )
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>1, 0, or null for any other word.</summary>
    public static double? Of(string word) => Words.TryGetValue(word, out var signal) ? signal : null;
}
