using PdfSharp.Drawing;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

/// <summary>Blocks that stand apart from the text and stay on one page when they can.</summary>
internal static class PanelLayout
{
    private const double Inset = 14;
    private const double Right = Theme.Width - Inset;

    public static IEnumerable<Slice> CallOut(CallOut callOut)
    {
        var (color, tint) = callOut.Tone switch
        {
            Tone.Good => (Theme.Good, Theme.GoodTint),
            Tone.Bad => (Theme.Bad, Theme.BadTint),
            _ => (Theme.Accent, Theme.Tint),
        };
        List<Slice> slices =
        [
            Slices.Gap(7),
            .. Slices.Lines(callOut.Title, Theme.Title(11.5) with { Color = color }, Inset, Right),
            .. Optional(callOut.Text, Theme.Body, Inset),
            Slices.Gap(8),
        ];
        return slices.KeptTogether().Select(slice => Backed(Backed(slice, 3, color), Theme.Width, tint));
    }

    public static IEnumerable<Slice> Equation(EquationStep step)
    {
        var source = LineBreaker.Single(step.Source, Theme.Note, Theme.Width * 0.55);
        var label = Slices.Lines(step.Label, Theme.Caption, right: Theme.Width - source.Width - Inset);
        label[0] = label[0] with { Marks = [.. label[0].Marks, source.EndingAt(Theme.Width, 0.5)] };
        var style = Theme.Body with { Size = 9.5 };
        List<Slice> slices =
        [
            .. label,
            Slices.Gap(2),
            .. Optional(step.Formula, style, Inset),
            .. Optional(Equated(step.Substituted), style, 2 * Inset),
            .. Optional(Equated(step.Result), style with { Face = Face.Bold }, 2 * Inset),
            Slices.Rule(Theme.Rule, 0.4, above: 4),
        ];
        return slices.KeptTogether().After(5);
    }

    public static IEnumerable<Slice> Signature(SignatureBlock signature)
    {
        const double signatureEnd = 270;
        const double dateStart = 310;
        List<Slice> slices =
        [
            .. Optional(signature.Title, Theme.Title(11), 0),
            .. Optional(signature.Statement, Theme.Body, 0).After(4),
            .. signature.Attestation is null
                ? [Slices.Gap(30)]
                : Slices.Lines(signature.Attestation, Theme.Body with { Face = Face.Italic }).After(14),
            Slices.Gap(6) with
            {
                Marks = [LineMark.Across(0, signatureEnd, 3, Theme.Ink)],
            },
        ];
        var name = Slices.Lines(signature.Name, Theme.Strong, right: signatureEnd);
        if (signature.Attestation is null)
        {
            slices[^1] = slices[^1] with
            {
                Marks = [.. slices[^1].Marks, LineMark.Across(dateStart, Theme.Width, 3, Theme.Ink)],
            };
            name = Slices.Beside(name, Slices.Lines("Date", Theme.Label, dateStart));
        }

        slices.AddRange([.. name, .. Optional(signature.Role, Theme.Label, 0)]);
        return slices.KeptTogether();
    }

    private static string Equated(string text) =>
        text.Length == 0 || text.Contains('=', StringComparison.Ordinal) ? text : $"= {text}";

    private static List<Slice> Optional(string? text, TextStyle style, double left) =>
        string.IsNullOrWhiteSpace(text) ? [] : Slices.Lines(text, style, left, left > 0 ? Right : Theme.Width);

    // The overlap keeps viewers from showing a hairline between two strips.
    private static Slice Backed(Slice slice, double width, XColor color) =>
        slice with
        {
            Marks = [new BoxMark(new(0, 0, width, slice.Height + 0.5), color), .. slice.Marks],
        };
}
