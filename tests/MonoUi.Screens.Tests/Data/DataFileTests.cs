using System.Globalization;
using System.Text;
using MonoUi.Diagnostics;
using MonoUi.Screens.Charts;
using MonoUi.Screens.Data;
using MonoUi.Screens.Data.Reading;

namespace MonoUi.Screens.Tests.Data;

public sealed class DataFileTests
{
    [Fact]
    public void The_result_does_not_depend_on_the_locale()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "~");
        (culture, CultureInfo.CurrentCulture) = (CultureInfo.CurrentCulture, culture);
        try
        {
            Assert.Equal("t: 2024-03-01 | a: -1.5", Csv.Read("t,a\n1 Mar 2024,-1.5").Describe());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void A_guessed_code_page_names_the_option_that_settles_it()
    {
        using var folder = new TempFolder();
        var path = folder.Write("d.csv", [.. "t,"u8, 0xC4, 0xE0, .. "\n1,2\n2,3"u8]);

        Assert.Contains("--encoding", Assert.Single(DataChart.Load(path).Warnings));
        var options = new DataOptions().WithOption("encoding", "cp1251");
        Assert.Equal("Да", DataFile.Read(File.OpenRead(path), path, options).Y[0].Name);
    }

    [Fact]
    public void Columns_that_are_not_plotted_cost_no_memory_a_row()
    {
        static long Cost(int rows)
        {
            var lines = Enumerable.Range(0, rows).Select(row => $"{row},1.5,some text,2024-01-01,7,8,9,more text\n");
            var stream = new MemoryStream(Encoding.UTF8.GetBytes("t,a,b,c,d,e,f,g\n" + string.Concat(lines)));
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(rows, DataFile.Read(stream, null, new DataOptions { X = "t", Y = ["a"] }).Y[0].Values.Length);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Two columns of 8 bytes, each in a list that doubles and then in its array: 48. One string a row would add 24 or more.
        Assert.InRange((Cost(1 << 15) - Cost(1 << 14)) >> 14, 0, 60);
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        using var folder = new TempFolder();
        using (var file = File.Create(folder.PathOf("huge.csv")))
        {
            file.SetLength(DataLimits.FileBytes + 1);
        }

        var refusal = Assert.Throws<InvalidInputException>(() => DataChart.Load(folder.PathOf("huge.csv")));
        Assert.Contains("1024 MiB", refusal.Message);
        Assert.StartsWith("d.csv:2: This row is over", Csv.Refusal("a\n" + new string('1', DataLimits.RowCharacters + 1)));
    }

    [Theory]
    [InlineData("Log\n\nDate,Time,\"A, m\",Note\n13/02/24,23:59:01.5,\"1,234.5\",a\n14/02/24,0:01 AM,(2),\"b\"\"\"\nTotal,,3,")]
    [InlineData("sep=;\nTown;2023;2024\nÉly;1.234,5 €;2e3\nRye;n/a;-4\n# note")]
    [InlineData("# t v\n2024-03-14T15:09:26+01:00 1\n20240314T150926Z 2\n")]
    [InlineData("timestamp\tv\n1710428966\t1.234\n1710428967\ton\n")]
    [InlineData("08:00:01 -> Tank 1: a=1.5 V, b: 2\n08:00:02 -> Tank 1: a=2 V, b: on\n08:00:03 -> Tank 1: a=3 V, b: 4\n")]
    [InlineData("X,CH1,Start,Increment\nSequence,Volt,-1e-3,1e-4\n0,1,\n1,-999,\n2,3,\n")]
    [InlineData("Len,4,,0,5\nUnit,V,,0.5,3\nFrom,CH1,,1,4\n,,,1.5,6\n")]
    [InlineData("Year,Month,Day,Hour,Probe,v\n2024,2,28,23,a,1\n2024,2,28,23,b,2\n2024,2,29,0,a,3\n")]
    public void A_damaged_file_gives_data_or_our_own_error(string sample)
    {
        var random = new Random(sample.Length);
        var alphabet = "\",;\t \n\r.:-/+#=0199eTZ(\0"u8.ToArray();
        string[] options = ["x-kind=time", "x-kind=number", "header-row=0", "header-row=2", "decimal=comma", "date-order=ymd"];
        var read = 0;
        for (var round = 0; round < 600; round++)
        {
            var bytes = Encoding.UTF8.GetBytes(sample).ToList();
            for (var edits = random.Next(1, 8); edits > 0; edits--)
            {
                var at = random.Next(bytes.Count + 1);
                bytes.RemoveRange(at, Math.Min(random.Next(3) * random.Next(4), bytes.Count - at));
                bytes.Insert(at, random.Next(8) == 0 ? (byte)random.Next(256) : alphabet[random.Next(alphabet.Length)]);
            }

            var option = options[random.Next(options.Length)].Split('=');
            var settings = round % 3 == 0 ? new DataOptions().WithOption(option[0], option[1]) : new DataOptions();
            try
            {
                settings = round % 5 == 0 ? settings with { Y = ["2"] } : settings;
                var data = DataFile.Read(new MemoryStream([.. bytes]), null, settings);
                var rows = data.XKind == DataKind.Category ? data.Categories.Count : (data.X ?? data.Y[0]).Values.Length;
                Assert.All(data.Y, column => Assert.Equal(column.X?.Length ?? rows, column.Values.Length));
                read++;
            }
            catch (InvalidInputException error)
            {
                Assert.DoesNotContain('\n', error.Message);
            }
        }

        Assert.InRange(read, 100, 599);
    }
}
