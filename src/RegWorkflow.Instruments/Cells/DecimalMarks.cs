using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Cells;

/// <summary>Settles what 1,234 means from the numbers that can be read only one way: in its column, else anywhere.</summary>
internal sealed class DecimalMarks
{
    private readonly Thousands[] _columns;
    private readonly Thousands _elsewhere;

    public DecimalMarks(IEnumerable<SampleRow> rows, char delimiter)
    {
        var evidence = new List<Evidence>();
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Count; column++)
            {
                if (column == evidence.Count)
                {
                    evidence.Add(new());
                }

                if (!row.IsStoredNumber(column))
                {
                    evidence[column].Add(row[column], row.Line);
                }
            }
        }

        var settled = Settle(evidence.Sum(column => column.Points), evidence.Sum(column => column.Commas));
        _elsewhere = settled ?? (delimiter == ';' ? Thousands.None : Thousands.Comma);
        _columns = [.. evidence.Select(column => Settle(column.Points, column.Commas) ?? _elsewhere)];
        var doubtful = evidence
            .Select(column => column.Doubtful)
            .FirstOrDefault(cell => cell is { } c && (delimiter == ';' || c.Text.Contains(',')));
        if (settled is null && doubtful is var (text, line))
        {
            var reading = _elsewhere == Thousands.None ? "a decimal mark" : "a thousands separator";
            Warning = $"Line {line}: nothing in the file settles what the mark in {text} is. It was read as {reading}.";
        }
        else if (
            evidence.Exists(column => column.Points > 0)
            && evidence.Exists(column => column.Commas > 0)
            && evidence.Find(column => column is { Points: 0, Commas: 0, Doubtful: not null })?.Doubtful
                is var (cell, at)
        )
        {
            var reading = NumberText.DecimalMarkAt(cell, _elsewhere) < 0 ? "a thousands separator" : "a decimal mark";
            Warning =
                $"Line {at}: the file has both decimal points and commas. The mark in {cell} was read as {reading}.";
        }
    }

    public string? Warning { get; }

    public Thousands this[int column] => (uint)column < (uint)_columns.Length ? _columns[column] : _elsewhere;

    private static Thousands? Settle(int points, int commas) =>
        points == commas ? null
        : points > commas ? Thousands.Comma
        : Thousands.Point;

    private sealed class Evidence
    {
        public int Points { get; private set; }
        public int Commas { get; private set; }
        public (string Text, int Line)? Doubtful { get; private set; }

        public void Add(string cell, int line)
        {
            var text = cell.AsSpan().TrimStart("+-−(").TrimEnd(")-");
            if (!double.IsNaN(NumberText.ParseLeading(text, Thousands.None, out var unit)) && Units.IsUnit(unit))
            {
                text = text[..^unit.Length].TrimEnd();
            }

            var at = text.LastIndexOfAny(',', '.');
            if (at < 0 || !NumberText.IsNumber(text))
            {
                return;
            }

            var repeated = text.IndexOf(text[at]) != at;
            if (!repeated && NumberText.IsGrouped(text, text[at]))
            {
                Doubtful ??= (cell, line);
            }
            else if (text[at] == '.' != repeated)
            {
                Points++;
            }
            else
            {
                Commas++;
            }
        }
    }
}
