using RegWorkflow.Application.Correspondence;

namespace RegWorkflow.Web.Correspondence;

internal static class LetterText
{
    public static string Name(this LetterChannel channel) =>
        channel == LetterChannel.Email ? "E-mail" : channel.ToString();

    /// <summary>"Letter from", "Call to", "Meeting with".</summary>
    public static string Lead(this Letter letter) =>
        $"{letter.Channel.Name()} {(letter.Channel == LetterChannel.Meeting ? "with" : letter.Direction == LetterDirection.Incoming ? "from" : "to")}";
}
