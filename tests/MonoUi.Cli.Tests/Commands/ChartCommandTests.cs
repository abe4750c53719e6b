namespace MonoUi.Cli.Tests.Commands;

public sealed class ChartCommandTests : IDisposable
{
    private const string Clean = "Day,Low,High\n2024-03-13,1.5,1200\n2024-03-14,-2,900\n2024-03-15,4,1000\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_type_draws_a_picture_of_its_own_on_dots_and_on_cells()
    {
        string[] types = ["line", "step", "area", "bar", "scatter", "histogram", "sparkline", "gauge"];

        Assert.Equal(types.Length, types.Select(type => Plot(Clean, "ks0108", "--type", type)).Distinct().Count());
        Assert.All(types, type => Assert.NotEqual("", Plot(Clean, "hd44780", "--type", type).Trim()));
    }

    [Fact]
    public void A_spreadsheet_export_gives_the_chart_of_the_clean_file()
    {
        const string Export =
            "Weather;;\r\n;;\r\nDAY;LOW;HIGH\r\n13.03.2024;1,5;1.200\r\n14.03.2024;-2;900\r\n15.03.2024;4;1.000\r\n";

        Assert.Equal(Plot(Clean, "st7586s", "--y", "low", "--y", "high"), Plot(Export, "st7586s", "--y", "low", "--y", "high"));
    }

    [Theory]
    [InlineData("--y Hgih", "Did you mean 'High'?")]
    [InlineData("--min 3 --max 2", "--min must be below --max")]
    [InlineData("--type line --stacked", "--type bar")]
    [InlineData("--type gauge --y 2 --y 3", "one column")]
    [InlineData("--encoding klingon", "Unknown encoding")]
    public void Wrong_options_are_refused(string options, string message) =>
        Tool.Run(["chart", _folder.Write("d.csv", Clean), "--module", "ks0108", .. options.Split(' ')]).AssertRefused(message);

    [Fact]
    public void What_was_left_out_is_reported()
    {
        var result = Tool.Run("chart", _folder.Write("d.csv", Clean), "--module", "ks0108");

        Assert.Equal(0, result.Status);
        Assert.Contains("Not plotted: 'High'", result.Error);
    }

    [Fact]
    public void One_line_says_which_columns_were_taken() => Assert.Equal(
        "monoui: note: Plotted 'Low' against 'Day'.\n", Tool.Run("chart", _folder.Write("d.csv", Clean), "--y", "2").Error);

    [Fact]
    public void A_row_of_units_and_a_code_for_no_reading_do_what_their_options_do() => Assert.Equal(
        Plot("Hour,Level\n1,5\n2,\n3,7\n4,6", "ks0108", "--unit", "mm"),
        Plot("Hour,Level\nh,mm\n1,5\n2,-1\n3,7\n4,6", "ks0108", "--missing", "-1"));

    private string Plot(string data, string module, params string[] options)
    {
        var input = _folder.Write("d.csv", data);
        var result = Tool.Run(["chart", input, "--module", module, "-o", _folder.PathOf("o.txt"), .. options]);
        Assert.Equal(0, result.Status);
        return File.ReadAllText(_folder.PathOf("o.txt"));
    }
}
