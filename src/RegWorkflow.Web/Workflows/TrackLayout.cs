using System.Globalization;
using RegWorkflow.Processes;

namespace RegWorkflow.Web.Workflows;

/// <param name="Step">Null for a state.</param>
/// <param name="Lines">Its text, broken to fit.</param>
internal sealed record Box(
    string? State,
    StepDefinition? Step,
    IReadOnlyList<string> Lines,
    string? Note,
    int Top,
    int Height
)
{
    public int Middle => Top + Height / 2;
}

/// <summary>
/// A track as one column of states with their steps between them. An arrow to the next box goes straight down; the
/// others pass on the right where they skip ahead and on the left where they go back.
/// </summary>
internal sealed class TrackLayout
{
    public const int BoxWidth = 200;
    public const int LineHeight = 16;
    private const int Padding = 7;
    private const int Gap = 20;
    private const int Lane = 13;
    private const int Margin = 4;
    private const int CharactersPerLine = 29;

    /// <param name="steps">Those to draw; one that leaves the state as it is has no place here.</param>
    /// <param name="noteOf">A short line under a step's title.</param>
    public TrackLayout(TrackDefinition track, IReadOnlyList<StepDefinition> steps, Func<StepDefinition, string?> noteOf)
    {
        List<string> states = [.. steps.Select(step => step.To!).Prepend(track.Start).Distinct()];
        var top = Margin;
        foreach (var (index, state) in states.Index())
        {
            steps.Where(step => step.To == state && IsForward(step)).ToList().ForEach(step => Add(null, step));
            Add(state, null);
            steps
                .Where(step =>
                    !IsForward(step) && Sources(step).DefaultIfEmpty(states.IndexOf(step.To!)).Max() == index
                )
                .ToList()
                .ForEach(step => Add(null, step));
        }

        List<(int From, int To)> edges =
        [
            .. steps.SelectMany(step =>
                Sources(step)
                    .Select(source => (RowOf(states[source]), RowOf(step)))
                    .Append((RowOf(step), RowOf(step.To!)))
            ),
        ];
        var back = Lanes(edges.Where(edge => edge.To < edge.From));
        var ahead = Lanes(edges.Where(edge => edge.To > edge.From + 1));
        Left = Margin + Lane * (back.Values.DefaultIfEmpty().Max() + 1);
        Width = Left + BoxWidth + Lane * (ahead.Values.DefaultIfEmpty().Max() + 1) + Margin;
        Height = top - Gap + Margin;
        Arrows =
        [
            .. edges.Select(edge =>
                edge.To == edge.From + 1 ? Down(Boxes[edge.From], Boxes[edge.To])
                : edge.To > edge.From ? Around(Boxes[edge.From], Boxes[edge.To], Left + BoxWidth, Lane * ahead[edge.To])
                : Around(Boxes[edge.From], Boxes[edge.To], Left, -Lane * back[edge.To])
            ),
        ];

        IEnumerable<int> Sources(StepDefinition step) =>
            (step.From.Count > 0 ? step.From : states.Where(state => state != step.To))
                .Select(state => states.IndexOf(state))
                .Where(index => index >= 0);

        bool IsForward(StepDefinition step) => Sources(step).Any(source => source < states.IndexOf(step.To!));

        void Add(string? state, StepDefinition? step)
        {
            var lines = Wrap(state ?? step!.Title);
            var note = step is null ? null : noteOf(step);
            Boxes.Add(
                new(state, step, lines, note, top, (lines.Count + (note is null ? 0 : 1)) * LineHeight + 2 * Padding)
            );
            top += Boxes[^1].Height + Gap;
        }
    }

    public List<Box> Boxes { get; } = [];

    /// <summary>SVG paths.</summary>
    public IReadOnlyList<string> Arrows { get; }

    public int Left { get; }

    public int Width { get; }

    public int Height { get; }

    public static int Baseline(Box box, int line) => box.Top + Padding + LineHeight * line + 12;

    /// <summary>Arrows into one box share a lane. Shorter ones lie inside, and no two that overlap share one.</summary>
    private static Dictionary<int, int> Lanes(IEnumerable<(int From, int To)> edges)
    {
        var spans = edges
            .GroupBy(
                edge => edge.To,
                (to, into) =>
                    (To: to, First: Math.Min(to, into.Min(e => e.From)), Last: Math.Max(to, into.Max(e => e.From)))
            )
            .OrderBy(span => span.Last - span.First)
            .ToList();
        Dictionary<int, int> lanes = [];
        foreach (var span in spans)
        {
            var taken = spans
                .Where(other => lanes.ContainsKey(other.To) && other.First <= span.Last && span.First <= other.Last)
                .Select(other => lanes[other.To]);
            lanes[span.To] = taken.DefaultIfEmpty().Max() + 1;
        }

        return lanes;
    }

    private static List<string> Wrap(string text)
    {
        List<string> lines = [];
        foreach (
            var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(word => word.Chunk(CharactersPerLine))
                .Select(part => new string(part))
        )
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= CharactersPerLine)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    // It leaves a little below the middle and arrives a little above, so that the two never share a line.
    private static string Around(Box from, Box to, int side, int reach) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"M{side} {from.Middle + 4}h{reach}V{to.Middle - 4}h{-reach + Math.Sign(reach) * 2}"
        );

    private string Down(Box from, Box to) =>
        string.Create(CultureInfo.InvariantCulture, $"M{Left + BoxWidth / 2} {from.Top + from.Height}V{to.Top - 2}");

    private int RowOf(string state) => Boxes.FindIndex(box => box.State == state);

    private int RowOf(StepDefinition step) => Boxes.FindIndex(box => box.Step?.Id == step.Id);
}
