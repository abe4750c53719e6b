using static System.FormattableString;

namespace MonoUi.Screens.Tests.Data;

/// <summary>Tables in the shapes that loggers and oscilloscopes write.</summary>
public sealed class InstrumentTests
{
    private const string Morning = "2024-05-14T08:00:00 2024-05-14T08:30:00 2024-05-14T09:00:00";

    [Theory]
    [InlineData("Date,Time,v\n2024-05-14,08:00,5\n2024-05-14,08:30,3\n2024-05-14,09:00,4")]
    [InlineData("Time,Date,v\n08:00,2024-05-14,5\n08:30,2024-05-14,3\n09:00,2024-05-14,4")]
    [InlineData("Clock,v,Site,Day\n08:00,5,a,14 May 2024\n08:30,3,a,14 May 2024\n09:00,4,a,14 May 2024")]
    [InlineData("Date,Time,v\n2024-05-14 00:00:00,08:00,5\n2024-05-14 00:00:00,08:30,3\n2024-05-14 00:00:00,09:00,4")]
    [InlineData("Year,Month,Day,Hour,Minute,v\n2024,5,14,8,0,5\n2024,5,14,8,30,3\n2024,5,14,9,0,4")]
    [InlineData("v;Min;Stunde;Tag;Monat;Jahr\n5;0;8;14;Mai;24\n3;30;8;14;Mai;24\n4;0;9;14;Mai;24")]
    [InlineData("#YY MM DD hh mm v\n#yr mo dy hr mn m/s\n2024 05 14 08 00 5\n2024 05 14 08 30 3\n2024 05 14 09 00 4")]
    [InlineData("Year,Month,Day,Time,v\n2024,5,14,8:00,5\n2024,5,14,8:30,3\n2024,5,14,9:00,4")]
    [InlineData("Unnamed: 0,Year,DOY,MST,v\n0,2024,135,800,5\n0,2024,135,830,3\n0,2024,135,900,4")]
    [InlineData("STN,YYYYMMDD,HH,MM,v\n260,20240514,8,0,5\n260,20240514,8,30,3\n260,20240514,9,0,4")]
    [InlineData("time,v\n20240514:0800,5\n20240514:0830,3\n20240514:0900,4")]
    [InlineData("TIMESTAMP_START,TIMESTAMP_END,v\n202405140800,202405140830,5\n202405140830,202405140900,3\n"
        + "202405140900,202405140930,4")]
    [InlineData("2024,5,14,8,0,0,5\n2024,5,14,8,30,0,3\n2024,5,14,9,0,0,4")]
    [InlineData("Ridge\n37.7 105.9\n2024 135 5 14 8 0 5\n2024 135 5 14 8 30 3\n2024 135 5 14 9 0 4")]
    [InlineData("101,2024,135,800,5\n101,2024,135,830,3\n101,2024,135,900,4")]
    [InlineData("Source,Site,Town,Zone,Height,Version,Unit\nSat,41,-,-7,216,3,c\nYear,Month,Day,Hour,Minute,v,\n"
        + "2024,5,14,8,0,5,\n2024,5,14,8,30,3,\n2024,5,14,9,0,4,")]
    [InlineData("millis,stamp,datetime,v\n999,1715673600,2024/5/14 8:0:0,5\n1800999,1715675400,2024/5/14 8:30:0,3\n"
        + "3600999,1715677200,2024/5/14 9:0:0,4")]
    [InlineData("Start,Time,v\n2024-05-01 06:00,2024-05-14 08:00,5\n2024-05-01 06:00,2024-05-14 08:30,3\n"
        + "2024-05-01 06:00,2024-05-14 09:00,4")]
    [InlineData("Start time,2024-05-14 08:00:00\nInterval,30 min\n\nNo.,v\n1,5\n2,3\n3,4")]
    public void A_time_is_joined_from_its_parts_and_none_of_them_is_plotted(string text) =>
        Assert.Matches($@"^[^|]*: {Morning} \| v?: 5 3 4$", Csv.Read(text).Describe());

    [Theory]
    [InlineData("Year,Month,Day,Min,Max\n2024,5,1,3,9\n2024,5,2,4,8", "Year: 2024-05-01 2024-05-02 | Min: 3 4 | Max: 9 8")]
    [InlineData("Year,Month,mm\n2023,12,30\n2024,1,45", "Year: 2023-12-01 2024-01-01 | mm: 30 45")]
    [InlineData("Date,Steps,Sunrise\n2024-05-01,70,5:31\n2024-05-02,60,5:29", "Date: 2024-05-01 2024-05-02 | Steps: 70 60")]
    [InlineData("Date,Day,Kwh\n2024-05-01,1,7\n2024-05-02,2,6", "Date: 2024-05-01 2024-05-02 | Kwh: 7 6")]
    [InlineData("x,y,h\n0,5,3\n1,4,2\n2,6,5", "x: 0 1 2 | y: 5 4 6 | h: 3 2 5")]
    [InlineData("Station,Wind,Gust\n7,5,9\n7,3,8\n7,4,9", "Wind: 5 3 4 | Gust: 9 8 9")]
    [InlineData("t,Set,Temp\n0,20,19\n1,20,21\n2,20,20", "t: 0 1 2 | Temp: 19 21 20")]
    [InlineData("t,Dead,Temp\n0,-9999,19\n1,0,21\n2,0,20", "t: 0 1 2 | Temp: 19 21 20")]
    [InlineData("t,Level\n0,5\n1,5\n2,5", "t: 0 1 2 | Level: 5 5 5")]
    [InlineData("t,Temp,Temp\n0,5,6\n1,4,7", "t: 0 1 | Temp #1: 5 4 | Temp #2: 6 7")]
    [InlineData("Time,Temp,Temp\ns,°C,°F\n0,10,50\n1,20,68", "Time: 0 1 | Temp (°C): 10 20 | Temp (°F): 50 68")]
    public void The_default_columns_are_the_readings(string text, string expected) =>
        Assert.Equal(expected, Csv.Read(text).Describe());

    [Fact]
    public void A_counter_of_any_name_is_not_plotted_though_it_wraps()
    {
        var data = Csv.Read("Time,Pkt,Level\n" + Rows(40, row => $"08:{row:00},{(row + 240) % 256},{200 + (row % 7)}"));

        Assert.Equal("Plotted 'Level' against 'Time'.", data.Summary);
    }

    [Fact]
    public void A_column_is_constant_only_if_it_is_so_to_the_last_row()
    {
        var data = Csv.Read("t,Fixed,Sun,Air\n" + Rows(3000, row => $"{row},4,{(row < 1500 ? 0 : row % 9)},{row % 5}"));

        Assert.Equal(["Sun", "Air"], data.Y.Select(column => column.Name));
    }

    [Theory]
    [InlineData("\"TOA5\",\"Mast\",\"CR6\",\"77\",\"OS\",\"CPU:m\",\"9\",\"T\"\nTIMESTAMP,RECORD,Tide\nTS,RN,fathoms\n,,Avg\n"
        + "2024-05-14 08:00,70,5\n2024-05-14 08:30,71,3", "Tide", "fathoms")]
    [InlineData("Time,Flow\n\ns,l/min\n0,5\n1,3", "Flow", "l/min")]
    [InlineData("Time,Channel A\n(ms),(mV)\n\n0,5\n1,3", "Channel A", "mV")]
    [InlineData("X,CH1,\nSecond,Volt,\n0,5,\n1,3,", "CH1", "Volt")]
    [InlineData(",CH2\nSecond,Volt\n0,5, \n1,3, ", "CH2", "Volt")]
    [InlineData("x-axis,1\nsecond,Volt\n0,5\n1,3", "1", "Volt")]
    [InlineData("Model,Scope\nX,CH1\n0,5\n1,3", "CH1", "")]
    [InlineData("Elapsed,Speed\nseconds,miles/hour\n0,5\n1,3", "Speed", "miles/hour")]
    public void The_header_is_the_row_of_names_and_a_row_of_units_gives_the_unit(string text, string name, string unit)
    {
        var data = Csv.Read(text);

        Assert.Equal((name, unit), (Assert.Single(data.Y).Name, data.Unit));
        Assert.Equal([5, 3], data.Y[0].Values.ToArray());
        Assert.Empty(data.Warnings);
    }

    [Theory]
    [InlineData("X,CH1,Start,Increment,\nSequence,Volt,-2.0e-03,1.0e-03,\n0,5,\n1,3,\n2,4,\n3,6,\n4,2,")]
    [InlineData("CH1V,t0 = -2e-3, tInc = 1e-3,\n5,,\n3,,\n4,,\n6,,\n2,,")]
    [InlineData("# Sample rate: 1 kHz\n# Start: -2 ms\n5\n3\n4\n6\n2")]
    [InlineData("Channel :,CH1\nX Origin (ms):,-2\nTime interval :,1000.00uS\n\nindex,CH1\n1,5\n2,3\n3,4\n4,6\n5,2")]
    [InlineData("Record Length,5,,-0.002,5,\nSample Interval,1e-3,,-0.001,3,\nSource,CH1,,0,4,\n,,,0.001,6,\n,,,0.002,2,")]
    [InlineData("Length,5,Points,-0.002,5\nInterval,1e-3,s,-0.001,3\nTrigger,2,Samples,0,4\n,,,0.001,6\n,,,0.002,2")]
    [InlineData("Length,5,,Second,Volt\nUnits,V,,-0.002,5\nScale,2,,-0.001,3\nProbe,10,,0,4\n,,,0.001,6\n,,,0.002,2")]
    [InlineData("-0.002,5,,Gain,10\n-0.001,3,,Offset,0.5\n0,4,,Probe,1\n0.001,6\n0.002,2")]
    public void Settings_are_skipped_and_a_start_and_an_increment_give_x(string text)
    {
        var data = Csv.Read(text);

        Assert.Matches(@"^\w*: -0.002 -0.001 -?0 0.001 0.002 \| \w*: 5 3 4 6 2$", data.Describe());
        Assert.Empty(data.Warnings);
    }

    [Fact]
    public void A_time_column_that_comes_again_with_each_channel_is_not_plotted() => Assert.Equal(
        ": 0 0.5 1 1.5 | : 5 3 4 6 | : 7 9 8 7",
        Csv.Read("Len,4,,0,5,,Len,4,,0,7\nUnit,V,,0.5,3,,Unit,V,,0.5,9\nFrom,CH1,,1,4,,From,CH2,,1,8\n,,,1.5,6,,,,,1.5,7")
            .Describe());

    [Theory]
    [InlineData("20 -999 22 21", "", "20 NaN 22 21", 1)]
    [InlineData("-5 -7999.0 30 -99.9", "", "-5 NaN 30 NaN", 1)]
    [InlineData("0 -999 900 40000", "", "0 NaN 900 40000", 1)]
    [InlineData("1013 9999.0 990 999", "", "1013 NaN 990 999", 1)]
    [InlineData("4 99.0 99.0 7", "", "4 NaN NaN 7", 1)]
    [InlineData("2 9.9E37 3 -127", "", "2 NaN 3 NaN", 1)]
    [InlineData("-1200 -999 -800 50", "", "-1200 -999 -800 50", 0)]
    [InlineData("40 99 99 60", "", "40 99 99 60", 0)]
    [InlineData("0 65535 0 65535", "", "0 65535 0 65535", 0)]
    [InlineData("20 -1234 22 21", "", "20 -1234 22 21", 0)]
    [InlineData("20 -999 22 21", "missing=none", "20 -999 22 21", 0)]
    [InlineData("20 -999 MM 85", "missing=85.0,MM", "20 -999 NaN NaN", 0)]
    public void A_code_far_from_the_readings_is_a_gap(string cells, string options, string expected, int warnings)
    {
        var data = Csv.Read("t,v\n" + string.Concat(cells.Split(' ').Select((cell, row) => $"{row},{cell}\n")), options);

        Assert.Equal($"t: 0 1 2 3 | v: {expected}", data.Describe());
        Assert.Equal(warnings, data.Warnings.Count);
        Assert.All(data.Warnings, warning => Assert.Contains("--missing none", warning));
    }

    [Fact]
    public void A_part_of_a_name_finds_the_only_column_that_fits()
    {
        const string Text = "Plot Title: Pond\n#,\"Date Time, GMT-04:00\",\"Temp, °F (LGR S/N: 123, SEN S/N: 123)\","
            + "\"Light, Lux (LGR S/N: 123)\",Attempts\n1,05/14/24 08:00:00 AM,50,3,1\n2,05/14/24 08:30:00 AM,51,4,1";

        Assert.Equal("Temp, °F", Csv.Read(Text, "y=temp").Y[0].Name);
        Assert.Equal("Light, Lux", Csv.Read(Text, "y=lux").Y[0].Name);
        Assert.Contains("'LGR' fits column 3", Csv.Refusal(Text, "y=LGR"));
    }

    private static string Rows(int count, Func<int, FormattableString> row) =>
        string.Join('\n', Enumerable.Range(0, count).Select(index => Invariant(row(index))));
}
