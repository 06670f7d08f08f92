using MimeKit;

namespace RegWorkflow.Application.Mail;

/// <summary>Makes what people type fit for a mail header.</summary>
internal static class MailText
{
    public const int MostRecipients = 50;
    private const int LongestLine = 500;
    private const int LongestAddressList = 10_000;

    private static readonly ParserOptions FullAddresses = new() { AllowAddressesWithoutDomain = false };

    /// <summary>Line breaks and other control characters become spaces, so that the text can add no header.</summary>
    public static string OneLine(string text)
    {
        var spaced = string.Concat(text.Take(LongestLine * 4).Select(c => char.IsControl(c) ? ' ' : c));
        var line = string.Join(' ', spaced.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return line.Length <= LongestLine
            ? line
            : line[..(char.IsHighSurrogate(line[LongestLine - 1]) ? LongestLine - 1 : LongestLine)] + "…";
    }

    public static bool IsAddress(string text) =>
        MailboxAddress.TryParse(FullAddresses, text, out var mailbox)
        && mailbox.Address == text
        && mailbox.Domain.Length > 0;

    /// <summary>Reads addresses as they are typed or pasted: with or without names, parted by commas, semicolons or lines.</summary>
    public static List<string> Addresses(string typed, string field)
    {
        if (typed.Length > LongestAddressList)
        {
            throw TooMany(field);
        }

        List<string> addresses = [];
        foreach (
            var part in typed.Split(
                [';', '\r', '\n'],
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            )
        )
        {
            addresses.AddRange(
                AddressesIn(part) ?? throw new RefusedException($"\"{OneLine(part)}\" is not an e-mail address.", field)
            );
        }

        return addresses.Count <= MostRecipients
            ? [.. addresses.Distinct(StringComparer.OrdinalIgnoreCase)]
            : throw TooMany(field);
    }

    // The parser passes over what it cannot read. Counting the @ signs shows whether it has dropped a recipient.
    private static List<string>? AddressesIn(string part)
    {
        if (
            !InternetAddressList.TryParse(FullAddresses, part, out var list)
            || list.Any(address => address is GroupAddress)
        )
        {
            return null;
        }

        var mailboxes = list.Mailboxes.ToList();
        var read = mailboxes.Sum(mailbox => $"{mailbox.Name}{mailbox.Address}".Count(c => c == '@'));
        return
            mailboxes.Count > 0
            && read == part.Count(c => c == '@')
            && mailboxes.All(mailbox => IsAddress(mailbox.Address))
            ? [.. mailboxes.Select(mailbox => mailbox.Address)]
            : null;
    }

    private static RefusedException TooMany(string field) =>
        new($"A message can go to {MostRecipients} addresses at most.", field);
}
