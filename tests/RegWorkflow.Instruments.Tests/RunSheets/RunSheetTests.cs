using System.Globalization;
using CsCheck;
using RegWorkflow.Instruments.RunSheets;

namespace RegWorkflow.Instruments.Tests.RunSheets;

public class RunSheetTests
{
    private static readonly DateOnly TestDay = new(2027, 5, 18);

    [Theory]
    [InlineData(
        "Run,Date,Start,End,RM (ppm),CEMS (ppm),Used?\n1,5/18/2027,8:00,8:21,50.5,49,No\n2,5/18/2027,13:00,13:21,51,49.5,Yes"
    )]
    [InlineData(
        "Example RATA\nTest date:,5/18/2027\n\nRun #,Time,Reference method,Plant CEMS,Diff,Rejected\nRun 1,8:00-8:21,50.5,49,1.5,x\nRun 2,1:00 PM - 1:21 PM,51,49.5,1.5,\n3,,,,0,\nAverage,,50.75,49.25\nt value,,12.706"
    )]
    [InlineData(
        "Run\tStart\tStop\tRM\tCEM\tStatus\nNo.\t\t\tppm\tppm\t\n1\t5/18/2027 8:00\t5/18/2027 8:21\t50.5\t49\tRejected\n2\t5/18/2027 13:00\t5/18/2027 13:21\t51\t49.5\t"
    )]
    [InlineData("run;date;begin;end;ref;monitor;included\n1;18.05.2027;0800;0821;50,5;49;0\n2;;1300;1321;51;49,5;1")]
    [InlineData(
        "Parameter,Units,Run 1,Run 2,Average\nDate,,5/18/2027,5/18/2027\nStart time,,8:00,13:00\nEnd time,,8:21,13:21\nRM,ppm,50.5,51,50.75\nCEMS,ppm,49,49.5,49.25\nUsed,,N,Y"
    )]
    [InlineData(
        "Used?,CEMS,RM,End,Start,Date,Run\nNo,49,50.5,8:21,8:00,5/18/2027,1\nYes,49.5,51,13:21,13:00,5/18/2027,2"
    )]
    [InlineData(
        "Run ID,Date/Time,RM,CEMS,Used\nU1-H-1,5/18/2027 8:00-8:21,50.5,49,N\nU1-H-2,5/18/2027 1:00-1:21 PM,51,49.5,Y"
    )]
    [InlineData(
        "Run 1,Run 2,Parameter\n5/18/2027 8:00,5/18/2027 13:00,Start\n8:21,13:21,End\n50.5,51,RM\n49,49.5,CEMS\nN,Y,Used"
    )]
    public void The_same_runs_are_read_however_they_are_laid_out(string text)
    {
        var sheet = Assert.Single(RunSheetReader.Read(text, new(2000, 1, 1)).Sheets);

        Assert.Equal(
            [new(1, At(8, 0), At(8, 21), false, ""), new SheetRun(2, At(13, 0), At(13, 21), true, "")],
            sheet.Runs
        );
        Assert.Equal([50.5, 51], Values(sheet, ColumnRole.Reference));
        Assert.Equal([49, 49.5], Values(sheet, ColumnRole.Monitor));
    }

    [Fact]
    public void A_merged_heading_names_the_parameter_of_the_columns_under_it()
    {
        var sheet = Read(",NOx ppm,,O2 %,\nRun,RM,CEMS,RM,CEMS\n1,50,49,3.1,3.2");

        Assert.Equal(
            [
                new(ColumnRole.Reference, "NOx", "ppm"),
                new(ColumnRole.Monitor, "NOx", "ppm"),
                new(ColumnRole.Reference, "O2", "%"),
                new ColumnMeaning(ColumnRole.Monitor, "O2", "%"),
            ],
            sheet.Columns.Select(column => column.Meaning)
        );
    }

    [Theory]
    [InlineData("NOₓ ppmvd @ 15% O₂", ColumnRole.Value, "NOx", "ppm at 15% O2")]
    [InlineData("Carbon monoxide, lbs/hr", ColumnRole.Value, "CO", "lb/hr")]
    [InlineData("CO pre-test zero", ColumnRole.LowBefore, "CO", null)]
    [InlineData("Stack flow (dscfm)", ColumnRole.Value, "Flow", "dscfm")]
    [InlineData("Steam flow (klb/hr)", ColumnRole.Load, null, "klb/hr")]
    [InlineData("NOx ppm (3% O2)", ColumnRole.Value, "NOx", "ppm at 3% O2")]
    [InlineData("NOx corr. 7% O2", ColumnRole.Value, "NOx", "ppm at 7% O2")]
    [InlineData("CO ppm @ 12% CO2", ColumnRole.Value, "CO", "ppm at 12% CO2")]
    [InlineData("PM (gr/dscf @ 7% O2)", ColumnRole.Value, "PM", "gr/dscf at 7% O2")]
    [InlineData("HCl mg/dscm at 7% O2", ColumnRole.Value, "HCl", "mg/dscm at 7% O2")]
    [InlineData("NOx lb/hp-hr", ColumnRole.Value, "NOx", "lb/hp-hr")]
    [InlineData("SO2 (lb/10⁶ Btu)", ColumnRole.Value, "SO2", "lb/MMBtu")]
    [InlineData("Flow (1,000 dscfm)", ColumnRole.Value, "Flow", "kdscfm")]
    [InlineData("RM - CEMS", ColumnRole.Other, null, null)]
    public void A_heading_says_what_its_column_holds(
        string heading,
        ColumnRole role,
        string? parameter,
        string? unit
    ) => Assert.Equal(new(role, parameter, unit), ColumnMeaning.Of(heading));

    [Fact]
    public void Tables_below_each_other_are_separate_sheets_unless_the_runs_go_on()
    {
        var file = RunSheetReader.Read(
            "SO2\nRun,RM,CEMS\n1,5,6\nRun,RM,CEMS\n2,7,8\nMean,6,7\n\nCO\nRun,RM,CEMS\n1,1,2",
            TestDay
        );

        Assert.Equal(
            [("SO2", 2), ("CO", 1)],
            file.Sheets.Select(sheet => (sheet.Columns[0].Meaning.Parameter, sheet.Runs.Count))
        );
    }

    [Fact]
    public void Runs_pass_midnight_and_a_missing_date_is_owned_up_to()
    {
        var file = RunSheetReader.Read("Run,Start,End,NOx\n1,23:50,0:11,5\n2,0:20,0:41,6", TestDay);

        Assert.Equal([At(24, 11), At(24, 41)], file.Sheets[0].Runs.Select(run => run.End));
        Assert.Contains("May 18, 2027", Assert.Single(file.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Parameter,Units,Run 1,Run 2\nNOx,ppm,31,32\n,lb/hr,4,5\nCO,ppm,1,2")]
    [InlineData("Parameter,Run 1,Run 2,Units\nNOx,31,32,ppm\nNOx,4,5,lb/hr\nCO,1,2,ppm")]
    public void A_row_has_its_name_and_unit_wherever_they_stand(string text) =>
        Assert.Equal(
            [("NOx", "ppm"), ("NOx", "lb/hr"), ("CO", "ppm")],
            Read(text).Columns.Select(column => (column.Meaning.Parameter, column.Meaning.Unit))
        );

    [Theory]
    [InlineData("19-May")]
    [InlineData("5/19")]
    public void A_date_without_a_year_is_the_one_nearest_the_test(string date) =>
        Assert.Equal(At(24 + 8, 0), Read($"Run,Date,Start,NOx\n1,{date},8:00,5").Runs[0].Start);

    [Theory]
    [InlineData("1:10", 1)]
    [InlineData("13:10", 0)]
    public void A_run_that_starts_before_the_last_may_lack_its_PM(string start, int warnings) =>
        Assert.Equal(
            warnings,
            RunSheetReader
                .Read($"Run,Date,Start,NOx\n1,5/18/2027,11:10,5\n2,5/18/2027,{start},6", TestDay)
                .Warnings.Count
        );

    [Fact]
    public void A_bad_cell_spoils_only_its_column()
    {
        var sheet = Read("Run,RM,CEMS\n1,5O.1,49\n2,n/a,48");

        Assert.Equal("Line 2, column 2: \"5O.1\" is not a number.", sheet.Columns[0].Problem);
        Assert.Null(sheet.Columns[1].Problem);
    }

    [Theory]
    [InlineData("Run,RM,CEMS\n1,5,6\n1,7,8", "Run 1 is in the table twice")]
    [InlineData("Run,NOx,Run,O2\n1,5,2,3\n2,6,1,4", "\"Run\" and \"Run\" say different things")]
    [InlineData("Run,Start,End,RM\n1,12:50,1:11,5", "ends the run before it starts")]
    [InlineData("Run,Date,Start,RM\n1,2/30/2027,8:00,5", "is not a date")]
    [InlineData("Run,RM,Used\n1,5,yes\n2,5,no\n3,5,", "does not say whether the run is used")]
    [InlineData("Run,RM,Used\n1,5,x\n2,5,\n3,5,", "could mean used or rejected")]
    [InlineData("Run,RM,Used,Valid\n1,5,no,yes", "\"Used\" and \"Valid\"")]
    [InlineData("Time,NOx\n5/18/2027 8:00,5", "No table of runs")]
    [InlineData("{\"testSummaryData\":[{\"testTypeCode\":\"LINE\"}]}", "only tests of type LINE")]
    [InlineData("{\"testSummaryData\":[{", "damaged or cut short")]
    public void What_cannot_be_read_for_certain_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<UnreadableFileException>(() => Read(text)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(
        """
            {"testSummaryData":[{"unitId":"1","monitoringSystemId":"A1","testNumber":"T","rataData":[{"rataSummaryData":[
              {"operatingLevelCode":"H","referenceMethodCode":"7E,3A","relativeAccuracy":2.5,"rataRunData":[
                {"runNumber":2,"cemValue":0.2,"rataReferenceValue":0.21,"runStatusCode":"NOTUSED"},
                {"runNumber":1,"beginDate":"2027-05-18","beginHour":8,"beginMinute":5,"cemValue":0.1,"rataReferenceValue":0.11,"runStatusCode":"RUNUSED"}]},
              {"operatingLevelCode":"L","rataRunData":[{"runNumber":1,"runStatusCode":"RUNUSED"}]}]}]}]}
            """
    )]
    [InlineData(
        """
            <QualityAssuranceAndCert><TestSummaryData><UnitID>1</UnitID><MonitoringSystemID>A1</MonitoringSystemID><TestNumber>T</TestNumber><RATAData>
              <RATASummaryData><OperatingLevelCode>H</OperatingLevelCode><ReferenceMethodCode>7E,3A</ReferenceMethodCode><RelativeAccuracy>2.5</RelativeAccuracy>
                <RATARunData><RunNumber>1</RunNumber><BeginDate>2027-05-18</BeginDate><BeginHour>8</BeginHour><BeginMinute>5</BeginMinute><RATAReferenceValue>0.11</RATAReferenceValue><RunStatusCode>RUNUSED</RunStatusCode></RATARunData>
                <RATARunData><RunNumber>2</RunNumber><RATAReferenceValue>0.21</RATAReferenceValue><RunStatusCode>NOTUSED</RunStatusCode></RATARunData></RATASummaryData>
              <RATASummaryData><OperatingLevelCode>L</OperatingLevelCode><RATARunData><RunNumber>1</RunNumber><RunStatusCode>RUNUSED</RunStatusCode></RATARunData></RATASummaryData>
            </RATAData></TestSummaryData></QualityAssuranceAndCert>
            """
    )]
    public void An_ECMPS_export_gives_a_sheet_for_each_load_level(string export)
    {
        var sheets = RunSheetReader.Read(export, TestDay).Sheets;

        Assert.Equal(
            ["Unit 1, system A1, test T, high load", "Unit 1, system A1, test T, low load"],
            sheets.Select(sheet => sheet.Title)
        );
        Assert.Equal([new(1, At(8, 5), null, true, ""), new SheetRun(2, null, null, false, "")], sheets[0].Runs);
        Assert.Equal([0.11, 0.21], Values(sheets[0], ColumnRole.Reference));
        Assert.Equal(new(ColumnRole.Reference, "NOx", "lb/MMBtu"), sheets[0].Columns[0].Meaning);
        Assert.Equal(2.5, sheets[0].ReportedRelativeAccuracy);
    }

    [Fact]
    public void Any_values_come_back_as_written() =>
        Gen.Select(Gen.Int[-999, 99_999].Array[1, 15], Gen.Int[0, 2].Select(index => ",;\t"[index]))
            .Sample(
                (hundredths, separator) =>
                {
                    var rows = hundredths.Select(
                        (value, i) =>
                            string.Create(CultureInfo.InvariantCulture, $"{i + 1}{separator}{value / 100.0:F2}")
                    );

                    var sheet = Read(string.Join('\n', rows.Prepend($"Run{separator}RM")));

                    Assert.Equal(
                        hundredths.Select(value => (double?)(value / 100.0)),
                        Values(sheet, ColumnRole.Reference)
                    );
                },
                seed: "0000000000a1"
            );

    private static RunSheet Read(string text) => Assert.Single(RunSheetReader.Read(text, TestDay).Sheets);

    private static DateTime At(int hour, int minute) => new DateTime(2027, 5, 18).AddHours(hour).AddMinutes(minute);

    private static IReadOnlyList<double?> Values(RunSheet sheet, ColumnRole role) =>
        sheet.Columns.Single(column => column.Meaning.Role == role).Values;
}
