namespace MonoUi.Screens.Tests.Data;

public sealed class TimeTests
{
    [Theory]
    [InlineData("2024-03-14T15:09:26.5Z", "2024-03-14T15:09:26.5")]
    [InlineData("2024-03-14 15:09:26,250", "2024-03-14T15:09:26.25")]
    [InlineData("2024/3/14 15:09", "2024-03-14T15:09:00")]
    [InlineData("2024:03:14 15:09:26", "2024-03-14T15:09:26")]
    [InlineData("20240314T150926", "2024-03-14T15:09:26")]
    [InlineData("14/03/2024", "2024-03-14")]
    [InlineData("3/14/24 12:09 AM", "2024-03-14T00:09:00")]
    [InlineData("3/14/2024, 3:09:26 p.m.", "2024-03-14T15:09:26")]
    [InlineData("01.03.2024", "2024-03-01")]
    [InlineData("14-Mar-99", "1999-03-14")]
    [InlineData("March 1st, 2024", "2024-03-01")]
    [InlineData("14. März 2024", "2024-03-14")]
    [InlineData("Thu, 14 Mar 2024 15:09:26 GMT", "2024-03-14T15:09:26")]
    [InlineData("Thu Mar 14 15:09:26 CET 2024", "2024-03-14T15:09:26")]
    [InlineData("2024年3月14日", "2024-03-14")]
    [InlineData("2024-03", "2024-03-01")]
    [InlineData("15:09", "1970-01-01T15:09:00")]
    [InlineData("09:26.5", "1970-01-01T00:09:26.5")]
    [InlineData("1710428966", "2024-03-14T15:09:26")]
    [InlineData("1710428966500", "2024-03-14T15:09:26.5")]
    [InlineData("45365.75", "2024-03-14T18:00:00")]
    [InlineData("20240314", "2024-03-14")]
    public void A_time_reads_however_it_is_spelled(string cell, string expected) =>
        Assert.Equal($"Date: {expected} | a: 1", Csv.Read($"Date;a\n{cell};1").Describe());

    [Theory]
    [InlineData("01/02/2024", "13/02/2024", "", "2024-02-01 2024-02-13")]
    [InlineData("01/02/2024", "01/13/2024", "", "2024-01-02 2024-01-13")]
    [InlineData("01/02/2024", "01/03/2024", "date-order=mdy", "2024-01-02 2024-01-03")]
    [InlineData("24/02/01", "24/02/02", "date-order=ymd", "2024-02-01 2024-02-02")]
    [InlineData("01/02/2024 23:50", "01/03/2024 00:10", "", "2024-01-02T23:50:00 2024-01-03T00:10:00")]
    [InlineData("23:59", "00:01", "", "1970-01-01T23:59:00 1970-01-02T00:01:00")]
    [InlineData("2024-10-27T02:30+02:00", "2024-10-27T02:15+01:00", "", "2024-10-27T02:30:00 2024-10-27T03:15:00")]
    [InlineData("45000", "46000", "x-kind=number", "45000 46000")]
    public void The_rows_settle_each_other(string first, string second, string options, string expected) =>
        Assert.Equal($"Time: {expected} | a: 1 2", Csv.Read($"Time,a\n{first},1\n{second},2", options).Describe());

    [Theory]
    [InlineData("Date,Time,a\n2024-03-14,15:09,1", "")]
    [InlineData("Date,Time,a\n2024-03-14,15:09,1", "x=time")]
    [InlineData("Date a\n2024-03-14 15:09 1", "")]
    public void A_date_and_a_time_side_by_side_are_one(string text, string options) =>
        Assert.Equal("Date: 2024-03-14T15:09:00 | a: 1", Csv.Read(text, options).Describe());

    [Theory]
    [InlineData("01/02/2024", "01/03/2024", "", "--date-order dmy or --date-order mdy")]
    [InlineData("24/02/01", "24/02/02", "", "--date-order ymd")]
    [InlineData("13/02/2024", "02/14/2024", "", "'02/14/2024' on line 3")]
    [InlineData("13/02/2024", "14/02/2024", "date-order=mdy", "is no date in the order given")]
    public void Dates_that_nothing_settles_are_refused(string first, string second, string options, string message) =>
        Assert.Contains(message, Csv.Refusal($"Time,a\n{first},1\n{second},2", options));
}
