namespace MonoUi.Screens.Tests.Data;

public sealed class LabelledLogTests
{
    [Theory]
    [InlineData("Temp: 21.5 Damp: 40\nTemp: -2 Damp: 41\nTemp: 22 Damp: 39")]
    [InlineData("Temp=21.5,Damp=40\nTemp=-2,Damp=41\nTemp=22,Damp=39\n")]
    [InlineData("Temp:21.5\tDamp:40\nTemp:-2\tDamp:41\nTemp:22\tDamp:39")]
    [InlineData("Temp = 21,5; Damp = 40\nTemp = -2; Damp = 41\nTemp = 22; Damp = 39")]
    [InlineData("Temp: 21.5 °C | Damp: 40 %\nTemp: -2 °C | Damp: 41 %\nTemp: 22 °C | Damp: 39 %")]
    [InlineData("Temp: 21.5 *C 70.7 *F  Damp: 40%\nTemp: -2 *C 28.4 *F  Damp: 41%\nTemp: 22 *C 71.6 *F  Damp: 39%")]
    [InlineData("Temp: 21.5 C Damp: 40\nTemp: -2 C Damp: 41\nTemp: 22 C Damp: 39")]
    [InlineData("Temp: 21.5 ... Damp = 40\nTemp: -2 ... Damp = 41\nTemp: 22 ... Damp = 39")]
    [InlineData("Temp = 21.5 *C\nDamp = 40 %\n\nTemp = -2 *C\nDamp = 41 %\n-----\nTemp = 22 *C\nDamp = 39 %\n")]
    [InlineData("Starting\nBaud: 9600\nTemp=21.5 Damp=40\nDamp=41 Temp=-2\nTemp=22 Damp=39 state=ok")]
    [InlineData("DHT22: Temp=21.5 Damp=40\nDHT22: Temp=-2 Damp=41\nDHT22: Temp=22 Damp=39")]
    public void However_the_readings_are_labelled_they_read_the_same(string text) =>
        Assert.Equal("Temp: 21.5 -2 22 | Damp: 40 41 39", Csv.Read(text).Describe());

    [Theory]
    [InlineData("08:00:01.5 -> v: 5\n08:00:02.5 -> v: 3", ": 1970-01-01T08:00:01.5 1970-01-01T08:00:02.5 | v: 5 3")]
    [InlineData("[2024-05-14 08:00:00] v=5\n[2024-05-14 09:00:00] v=3", ": 2024-05-14T08:00:00 2024-05-14T09:00:00 | v: 5 3")]
    [InlineData(
        "time=2024-05-14T08:00:00Z v=5\ntime=2024-05-14T09:00:00Z v=3",
        "time: 2024-05-14T08:00:00 2024-05-14T09:00:00 | v: 5 3")]
    [InlineData(
        "8:00:01 -> a: 5\n8:00:01 -> b: 6\n8:00:02 -> a: 3\n8:00:02 -> b: 7",
        ": 1970-01-01T08:00:01 1970-01-01T08:00:02 | a: 5 3 | b: 6 7")]
    [InlineData("[ 0.5] v=5\n[ 1.5] v=3", ": 0.5 1.5 | v: 5 3")]
    [InlineData("Run ms: 0, Air speed: 5\nRun ms: 100, Air speed: 3", "Run ms: 0 100 | Air speed: 5 3")]
    [InlineData("A0:5 A1:6\nA0:3 A1:7\nA0:nan A1:5\nA0:4 A1:6", "A0: 5 3 NaN 4 | A1: 6 7 5 6")]
    [InlineData(
        "Tank 1: v=5\nTank 2: v=8\nTank 1: v=3\nTank 2: v=9\nTank 1: v=4\nTank 2: v=7",
        "Tank 1 v: 5 3 4 | Tank 2 v: 8 9 7")]
    public void Times_and_names_are_kept(string text, string expected) => Assert.Equal(expected, Csv.Read(text).Describe());

    [Theory]
    [InlineData("Rate: 5\nGain: 2\nMode: 3\nt,v\n0,5\n1,3", "t: 0 1 | v: 5 3")]
    [InlineData("t,v,Note\n0,5,mode=1\n1,3,mode=1", "t: 0 1 | v: 5 3")]
    [InlineData("Note,t,v\nmode=1,0,5\nmode=1,1,3", "t: 0 1 | v: 5 3")]
    [InlineData("t;v\nTue 14 May 2024 08:00;5\nTue 14 May 2024 08:30;3", "t: 2024-05-14T08:00:00 2024-05-14T08:30:00 | v: 5 3")]
    public void A_table_with_colons_or_equals_signs_stays_a_table(string text, string expected) =>
        Assert.Equal(expected, Csv.Read(text).Describe());

    [Fact]
    public void A_long_log_is_read_to_its_end_and_its_faults_keep_their_lines()
    {
        var rows = string.Concat(Enumerable.Range(0, 30_000).Select(row => $"Left: {row % 7}\nRight: {row % 5}\n"));

        var data = Csv.Read($"{rows}Left: ovf\nError 5\n");

        Assert.Equal([30_001, 30_001], data.Y.Select(column => column.Values.Length));
        Assert.Collection(
            data.Warnings,
            warning => Assert.StartsWith("d.csv:60002: 'Error 5' has none of the log's names", warning),
            warning => Assert.StartsWith("d.csv:60001: 'ovf' in column 'Left'", warning));
    }
}
