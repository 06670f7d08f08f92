using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>Reads one column's value and status from the current row, in the unit of its channel.</summary>
internal sealed class MappedColumn
{
    private readonly TimeSeriesReader _reader;
    private readonly ColumnMapping _mapping;
    private readonly StagedChannel _channel;
    private readonly StatusCodes _codes;
    private readonly int _value;
    private readonly int _status;
    private string? _statedUnit;
    private double _factor;

    public MappedColumn(TimeSeriesReader reader, ColumnMapping mapping, StagedChannel channel, StatusCodes codes)
    {
        (_reader, _mapping, _channel, _codes) = (reader, mapping, channel, codes);
        _value = reader.Column(mapping.Heading).Index;
        _status = mapping.StatusHeading is { } heading ? reader.Column(heading).Index : -1;
    }

    public ImportTarget Target => _channel.Target;

    public bool IsOfWholeHour =>
        Target.Channel.Quantity is Quantity.PoundsInHour or Quantity.HeatInHour or Quantity.OperatingTime;

    /// <inheritdoc cref="StagedChannel.TryAdd"/>
    public bool TryAdd(DateTime start, TimeSpan interval)
    {
        var (value, word) = _reader.Reading(_value);
        if (word is not null && Target.Channel.Quantity == Quantity.Operating && OnOff.Of(word) is { } signal)
        {
            (value, word) = (signal, null);
        }

        var status = _status < 0 ? ReadingStatus.Valid : _codes.Of(_reader.Text(_status));
        if (word is not null && status == ReadingStatus.Valid)
        {
            status = _codes.Of(word);
        }

        return _channel.TryAdd(
            start,
            interval,
            status == ReadingStatus.Missing ? double.NaN : Converted(value),
            status
        );
    }

    // An analyzer that ranges by itself writes the unit beside each value, and can change it from row to row.
    private double Converted(double value)
    {
        if (double.IsNaN(value))
        {
            return value;
        }

        var unit = _mapping.Unit ?? _reader.Unit(_value);
        if (_factor == 0 || !ReferenceEquals(unit, _statedUnit))
        {
            _statedUnit = unit;
            _factor = UnitConversion.Factor(unit, Target.Unit)
                ?? throw new RefusedException(
                    $"\"{_mapping.Heading}\" is in {unit}, which cannot be turned into {Target.Unit} for {Target.Label}. Choose another place for it, or correct its unit."
                );
        }

        value *= _factor;
        return Target.Channel.Quantity != Quantity.OperatingTime || value is >= 0 and <= 1.000001
            ? value
            : throw new RefusedException(
                $"Line {_reader.Line}: {_reader.Text(_value)} in \"{_mapping.Heading}\" is not a fraction of an hour. If these are minutes, set the column's unit."
            );
    }
}
