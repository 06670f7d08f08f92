using RegWorkflow.Instruments.Series.Layouts;

namespace RegWorkflow.Instruments.Series;

/// <summary>The count and mean of a column's numbers, and how often each word stands in it instead.</summary>
public sealed class ColumnSummary
{
    private const int WordsListed = 30;

    private readonly Dictionary<string, int> _words = new(StringComparer.Ordinal);

    internal ColumnSummary(SeriesColumn column, string? parameter, string name, string? unit) =>
        (Column, Parameter, Name, Unit) = (column, parameter, name, unit);

    public SeriesColumn Column { get; }

    /// <summary>Set when this sums up one parameter's rows of a long table.</summary>
    public string? Parameter { get; }
    public string Name { get; }
    public string? Unit { get; }
    public int Count { get; private set; }
    public double? Mean => Count > 0 && double.IsFinite(Sum) ? Sum / Count : null;
    public IReadOnlyDictionary<string, int> Words => _words;

    private double Sum { get; set; }

    internal void Add(Reading reading)
    {
        if (reading.Word is { } word)
        {
            if (_words.TryGetValue(word, out var count) || _words.Count < WordsListed)
            {
                _words[word] = count + 1;
            }
        }
        else if (!double.IsNaN(reading.Value))
        {
            (Count, Sum) = (Count + 1, Sum + reading.Value);
        }
    }
}

/// <summary>What a whole file holds: its span of time and a summary of each column.</summary>
public sealed class SeriesSummary
{
    private const int MostSummaries = 50_000;

    private readonly TimeSeriesReader _reader;
    private readonly ColumnSummary[] _whole;
    private readonly SeriesColumn[] _perParameter;
    private readonly SeriesColumn? _value;
    private readonly SeriesColumn? _unit;
    private readonly Dictionary<string, ColumnSummary[]> _parameters = new(StringComparer.Ordinal);

    public SeriesSummary(TimeSeriesReader reader)
    {
        _reader = reader;
        _whole =
        [
            .. reader
                .Columns.Where(column => column.Kind != ColumnKind.Time)
                .Select(column => new ColumnSummary(column, null, column.Heading, column.Unit)),
        ];
        _value = reader.Columns.ElementAtOrDefault(
            ColumnRoles.ValueColumn([.. reader.Columns.Select(column => column.Heading)])
        );
        _unit = reader.Columns.FirstOrDefault(column => ColumnRoles.IsUnit(column.Heading));
        _perParameter = _value is null
            ? [.. reader.Columns.Where(column => column.Kind == ColumnKind.Number)]
            : [_value];
    }

    /// <summary>The earliest stamp.</summary>
    public DateTime First { get; private set; } = DateTime.MaxValue;

    /// <summary>The latest stamp.</summary>
    public DateTime Last { get; private set; }

    /// <summary>Every column over all rows.</summary>
    public IReadOnlyList<ColumnSummary> Columns => _whole;

    /// <summary>For a long table, the values of each parameter. Empty when the rows are all of one unit.</summary>
    public IReadOnlyList<ColumnSummary> Parameters =>
        _value is null && _parameters.Count < 2 ? [] : [.. _parameters.Values.SelectMany(summaries => summaries)];

    /// <summary>Reads all the remaining rows.</summary>
    public static SeriesSummary Of(TimeSeriesReader reader)
    {
        var summary = new SeriesSummary(reader);
        while (reader.Read())
        {
            summary.AddRow();
        }

        return summary;
    }

    /// <summary>Adds the row on which the reader stands.</summary>
    public void AddRow()
    {
        First = _reader.Time < First ? _reader.Time : First;
        Last = _reader.Time > Last ? _reader.Time : Last;
        AddTo(_whole);
        if (_reader.Parameter is { } parameter)
        {
            AddTo(_parameters.GetValueOrDefault(parameter) ?? (_parameters[parameter] = Begin(parameter)));
        }
    }

    private void AddTo(ColumnSummary[] summaries)
    {
        foreach (var summary in summaries)
        {
            summary.Add(_reader.Reading(summary.Column.Index));
        }
    }

    private ColumnSummary[] Begin(string parameter)
    {
        if (_parameters.Count * _perParameter.Length > MostSummaries)
        {
            throw ReadingLimits.Exceeded("The table has", MostSummaries, "series");
        }

        var unit = _value is not null && _unit is not null ? _reader.Text(_unit.Index) : null;
        return
        [
            .. _perParameter.Select(column => new ColumnSummary(
                column,
                parameter,
                _value is null ? $"{parameter}: {column.Heading}" : parameter,
                unit ?? column.Unit
            )),
        ];
    }
}
