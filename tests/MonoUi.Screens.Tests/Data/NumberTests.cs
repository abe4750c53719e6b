using System.Globalization;

namespace MonoUi.Screens.Tests.Data;

public sealed class NumberTests
{
    [Theory]
    [InlineData("+.5", 0.5)]
    [InlineData("5.", 5)]
    [InlineData("1,5E-3", 0.0015)]
    [InlineData("1.234e+03", 1234)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("1\u00A0234,5 €", 1234.5)]
    [InlineData("1'234.50", 1234.5)]
    [InlineData("12,34,567.5", 1234567.5)]
    [InlineData("0,123", 0.123)]
    [InlineData("−3", -3)]
    [InlineData("3.5-", -3.5)]
    [InlineData("($1,200.00)", -1200)]
    [InlineData("-$4", -4)]
    [InlineData("２１．５", 21.5)]
    [InlineData("21.5 °C", 21.5)]
    [InlineData("45%", 45)]
    public void A_number_reads_as_any_locale_writes_it(string cell, double expected) =>
        Assert.Equal(expected, Csv.Read($"t;a\n1;{cell}").Y[0].Values.Span[0]);

    [Theory]
    [InlineData("")]
    [InlineData("#DIV/0!")]
    [InlineData("1.2.3")]
    [InlineData("1,23,4")]
    [InlineData("12 34")]
    [InlineData("--5")]
    [InlineData("1.2k")]
    [InlineData("0x1F")]
    [InlineData("10-20")]
    public void What_is_not_a_number_is_a_gap(string cell) =>
        Assert.Equal("t: 1 2 3 | a: 5 NaN 6", Csv.Read($"t;a\n1;5\n2;{cell}\n3;6").Describe());

    [Theory]
    [InlineData("t;a\n1;1.234\n2;2,5", "", 1234)]
    [InlineData("t;a\n1;1.234\n2;2.5", "", 1.234)]
    [InlineData("t;a\n0,5;1.234\n1;987", "", 1234)]
    [InlineData("t;a\n1;1,234\n2;987", "decimal=comma", 1.234)]
    [InlineData("t;a\n1;1,234\n2;987", "decimal=point", 1234)]
    [InlineData("t,a\n1,1.234\n2,987", "", 1.234)]
    public void Three_digits_after_a_mark_are_settled_by_the_rest_of_the_file(string text, string options, double first) =>
        Assert.Equal(first, Csv.Read(text, options).Y[0].Values.Span[0]);

    [Fact]
    public void A_plain_number_is_the_one_that_the_runtime_parses()
    {
        var random = new Random(1);
        var cells = Enumerable.Range(0, 2000).Select(row => FormattableString.Invariant(
            $"{(row % 2 == 0 ? "-" : "")}{random.NextInt64(1L << random.Next(40))}.{random.NextInt64(1L << random.Next(40))}"))
            .ToList();

        Assert.Equal(
            cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
            Csv.Read($"a\n{string.Join('\n', cells)}", "missing=none").Y[0].Values.ToArray());
    }

    [Fact]
    public void The_cell_that_settles_the_mark_may_be_the_last_of_many()
    {
        var rows = string.Concat(Enumerable.Range(0, 5000).Select(row => $"{row};1.234\n"));

        Assert.Equal(1234, Csv.Read($"t;a\n{rows}5000;0,5").Y[0].Values.Span[0]);
    }

    [Theory]
    [InlineData("t;a\n1;987\n2;1.234")]
    [InlineData("t,a\n1,987\n2,\"1,234\"")]
    public void A_mark_that_nothing_settles_asks_for_the_option(string text) =>
        Assert.Matches("^d.csv:3: The mark in '1.234' .* --decimal point or --decimal comma", Csv.Refusal(text));
}
