namespace MonoUi.Screens.Tests.Data;

public sealed class SplitTests
{
    [Theory]
    [InlineData("t,Room,v\n0,Hall,1\n0,Loft,5\n1,Hall,2\n1,Loft,6", "", "Hall: 0=1 1=2 | Loft: 0=5 1=6")]
    [InlineData("entity_id,state,t\nin,1,0\nin,2,2\nout,5,3", "", "in: 0=1 2=2 | out: 3=5")]
    [InlineData("t,Probe,v\n0,7,1\n1,8,5\n2,7,2", "y=v split=probe", "7: 0=1 2=2 | 8: 1=5")]
    [InlineData("t,Room,v\n0,Café,1\n0,Loft,5\n1,cafe\u0301,2\n1,Loft,6", "", "Café: 0=1 1=2 | Loft: 0=5 1=6")]
    [InlineData("t,Node id,v\n0,7,1\n0,8,5\n1,7,2\n1,8,6", "", "7: 0=1 1=2 | 8: 0=5 1=6")]
    [InlineData("t,Room,Height,v\n0,Hall,2,1\n0,Loft,9,5\n1,Hall,2,2\n1,Loft,9,6", "", "Hall: 0=1 1=2 | Loft: 0=5 1=6")]
    [InlineData("t,field,host,v\n0,a,p,1\n0,a,q,2\n0,b,p,3\n1,a,p,4\n1,a,q,5", "", "a p: 0=1 1=4 | a q: 0=2 1=5 | b p: 0=3")]
    [InlineData(
        "#datatype,string,long,long,long,double,string\n,result,table,_start,_time,_value,_field\n,,0,0,1,5,a\n,,0,0,2,3,a\n\n"
            + ",result,table,_start,_time,_value,_field\n,,1,0,1,8,b\n,,1,0,2,9,b",
        "",
        "a: 1=5 2=3 | b: 1=8 2=9")]
    public void Rows_that_name_their_series_are_dealt_out(string text, string options, string expected)
    {
        var series = Csv.Read(text, options).Y.Select(column =>
            $"{column.Name}: {string.Join(' ', column.X!.Value.ToArray().Zip(column.Values.ToArray(), (x, y) => $"{x}={y}"))}");

        Assert.Equal(expected, string.Join(" | ", series));
    }

    [Theory]
    [InlineData("t,State,v\n0,ok,1\n1,alarm,5\n2,ok,2", "")]
    [InlineData("t,Sensor,v\n0,a,1\n1,b,5\n2,a,2", "split=0")]
    public void Other_names_leave_one_series(string text, string options) =>
        Assert.Equal("t: 0 1 2 | v: 1 5 2", Csv.Read(text, options).Describe());

    [Fact]
    public void A_split_that_cannot_be_drawn_is_refused()
    {
        var text = "t,Room,v,w\n" + string.Concat(Enumerable.Range(0, 9).Select(room => $"{room},R{room},1,2\n"));

        Assert.Contains("d.csv:10: Column 'room' is over the limit of 8 series", Csv.Refusal(text, "y=v split=room"));
        Assert.Contains("one y column", Csv.Refusal(text, "y=v y=w split=room"));
    }

    [Theory]
    [InlineData("blocks", 0)]
    [InlineData("blocks", 0.25)]
    [InlineData("turns", 0)]
    [InlineData("turns", 0.25)]
    [InlineData("backwards", 0)]
    [InlineData("shuffled", 0)]
    public void A_long_table_splits_however_its_rows_are_ordered(string order, double lag)
    {
        var rows = Enumerable.Range(0, 2400).Select(row => (Time: row / 2, IsLoft: row % 2 == 1)).ToArray();
        rows = order == "blocks" ? [.. rows.OrderBy(row => row.IsLoft)] : order == "backwards" ? [.. rows.Reverse()] : rows;
        new Random(1).Shuffle(order == "shuffled" ? rows : []);
        var lines = rows.Select(row => FormattableString.Invariant(
            $"{(row.IsLoft ? "Loft" : "Hall")},{row.Time + (row.IsLoft ? lag : 0)},{(row.IsLoft ? 50 : 20) + (row.Time % 3)}"));

        var series = Csv.Read($"Room,Time,v\n{string.Join('\n', lines)}").Y.OrderBy(column => column.Name);

        Assert.Equal(
            [("Hall", 1200, 21.0), ("Loft", 1200, 51.0)],
            series.Select(column => (column.Name, column.Values.Length, column.Values.ToArray().Average())));
    }

    [Fact]
    public void Series_that_cannot_all_be_shown_are_not_merged()
    {
        var rows = Enumerable.Range(0, 30).Select(row => $"{row / 10},R{row % 10},{row % 7}\n");

        var data = Csv.Read("t,Room,v\n" + string.Concat(rows));

        Assert.Equal(8, data.Y.Count);
        Assert.Contains("first 8 of the 10 names", Assert.Single(data.Warnings));
    }
}
