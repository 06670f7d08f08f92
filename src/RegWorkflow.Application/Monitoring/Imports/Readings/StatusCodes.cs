using System.Text.RegularExpressions;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>Gives a file's status codes their meanings, and counts them. A code that nobody explained is never valid.</summary>
/// <param name="suggest">For a preview: a new code takes its likely meaning, for the user to confirm.</param>
internal sealed partial class StatusCodes(IReadOnlyDictionary<string, ReadingStatus> listed, bool suggest)
{
    public const int MostCodes = 200;

    private readonly Dictionary<string, Code> _seen = new(StringComparer.Ordinal);
    private Code? _last;

    public Dictionary<string, int> Counts => _seen.ToDictionary(code => code.Key, code => code.Value.Count);

    public Dictionary<string, ReadingStatus> Meanings =>
        listed
            .UnionBy(_seen.Select(code => KeyValuePair.Create(code.Key, code.Value.Status)), code => code.Key)
            .ToDictionary();

    public ReadingStatus Of(string text)
    {
        if (!ReferenceEquals(_last?.Text, text) || _last is null)
        {
            _last = _seen.GetValueOrDefault(text) ?? Learn(text);
        }

        _last.Count++;
        return _last.Status;
    }

    public IEnumerable<string> Warnings()
    {
        var unlisted = _seen
            .Values.Where(code => !code.IsListed)
            .Select(code =>
                $"{(code.Text.Length == 0 ? "a blank" : $"\"{code.Text}\"")} ({Plural.Of(code.Count, "time")})"
            )
            .ToList();
        return suggest || unlisted.Count == 0
            ? []
            :
            [
                $"Readings with a status that the mapping does not list were taken as invalid: {string.Join(", ", unlisted.Take(10))}.",
            ];
    }

    /// <summary>Words only: one maker's "C" or "1" is not another's, so a bare letter or number is left to the user.</summary>
    public static ReadingStatus Likely(string code) =>
        Spelling().Match(code).Groups.Values.Skip(1).FirstOrDefault(group => group.Success) is { } meaning
            ? Enum.Parse<ReadingStatus>(meaning.Name)
            : ReadingStatus.Invalid;

    private Code Learn(string text)
    {
        if (_seen.Count == MostCodes)
        {
            throw new RefusedException(
                $"The chosen columns hold more than {MostCodes} different words, the limit for status codes. Check that they are the right columns."
            );
        }

        // Some systems tell "c" from "C", so the letter case is passed over only where that leaves one meaning.
        var alike = listed
            .Where(code => code.Key.Equals(text, StringComparison.OrdinalIgnoreCase))
            .Select(code => code.Value)
            .Distinct()
            .ToList();
        var status =
            listed.TryGetValue(text, out var exact) ? exact
            : alike is [var only] && text.Length > 1 ? only
            : (ReadingStatus?)null;
        var likely = Likely(text);
        return _seen[text] = new(
            text,
            status ?? (suggest || likely == ReadingStatus.Missing ? likely : ReadingStatus.Invalid),
            status is not null || likely == ReadingStatus.Missing
        );
    }

    [GeneratedRegex(
        """
            ^(?:(?<Valid>|ok|okay|valid|good|normal|sample|sampling|measure|measured|measuring|calculated|lme)
            |(?<Substitute>(?:measured[ ]and[ ])?sub(?:st|stitute|stituted)?)
            |(?<Calibration>(?:in[ ]?|auto[ ]?|daily[ ])?cal(?:ib|ibration|ibrating)?\.?|zero|span|z/s)
            |(?<Audit>aud|audit|cga|rata|linearity)
            |(?<Maintenance>mnt|maint(?:enance)?\.?|service|purge|blow[ ]?back)
            |(?<Missing>nan|n/?a|\#n/a|null|none|no[ ]?data|missing|-+|-9{3,}(?:[.,][09]*)?))$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Spelling();

    private sealed record Code(string Text, ReadingStatus Status, bool IsListed)
    {
        public int Count { get; set; }
    }
}
