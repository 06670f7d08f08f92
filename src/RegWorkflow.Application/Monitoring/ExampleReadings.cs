using System.Globalization;
using System.Text;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Made-up data of a gas-fired boiler: an outage, a start-up high in CO, a failed pump, a drifting analyzer, and smoke.</summary>
internal sealed class ExampleReadings(Period period)
{
    public const string HeatInput = "Heat input";
    private const int DriftDay = 63;

    private readonly Random _noise = new(808);

    public Period Outage { get; } = At(period, day: 38, hour: 21, minutes: 81 * 60);

    public string Csv()
    {
        Period[] pump = [At(period, 17, 9, 215), At(period, 104, 13, 150)];
        Period[] smoke = [At(period, 76, 14, 12), At(period, 131, 10, 6)];
        var startup = new Period(Outage.End, Outage.End.AddHours(3));
        var text = new StringBuilder($"Time,{HeatInput},NOx,CO,O2,Gas status,Opacity,Opacity status\n");
        for (var time = period.Start; time < period.End; time = time.AddMinutes(1))
        {
            var days = (time - period.Start).TotalDays;
            var load = Outage.Contains(time)
                ? 0
                : 0.74 + (0.05 * Math.Sin(days * Math.Tau)) + (0.07 * Math.Sin(days / 5));
            var gas =
                Array.Exists(pump, each => each.Contains(time)) ? "MNT"
                : time is { Hour: 6, Minute: < 15 } ? "CAL"
                : "OK";
            var co = startup.Contains(time) ? 236 : 38 + (9 * Math.Sin(days / 3));
            var opacity = Array.Exists(smoke, each => each.Contains(time)) ? 26 : 4;
            text.Append(
                CultureInfo.InvariantCulture,
                $"{time:s},{Near(265 * load, 0.01)},{Near(78 * load, 0.06)},{Near(co, 0.15)},{Near(6.5 - (4 * load), 0.04)},{gas},{Near(opacity, 0.15)},{(time is { Hour: 7, Minute: < 6 } ? "CAL" : "OK")}\n"
            );
        }

        return text.ToString();
    }

    public IEnumerable<NewDriftCheck> ChecksOf(CemsMonitor monitor)
    {
        var span = monitor.Span!.Value;
        var first = period.Start.AddMinutes(monitor.Parameter == Pollutants.Opacity ? (7 * 60) + 6 : (6 * 60) + 15);
        for (var day = 0; first.AddDays(day) < period.End; day++)
        {
            var drifts = day == DriftDay && monitor.Parameter == Pollutants.NOx;
            yield return Check(first.AddDays(day), drifts ? -0.11 * span : 0);
            if (drifts)
            {
                yield return Check(first.AddDays(day).AddHours(5), 0);
            }
        }

        NewDriftCheck Check(DateTime completed, double fault) =>
            new()
            {
                Completed = completed,
                ZeroReference = 0,
                ZeroResponse = Near(span / 400, 2),
                HighReference = Math.Round(span * 0.9, 1),
                HighResponse = Near((span * 0.9) + fault, 0.012),
            };
    }

    private static Period At(Period period, int day, int hour, int minutes) =>
        new(period.Start.AddDays(day).AddHours(hour), period.Start.AddDays(day).AddHours(hour).AddMinutes(minutes));

    private double Near(double value, double share) =>
        Math.Round(value * (1 + (share * ((2 * _noise.NextDouble()) - 1))), 1);
}
