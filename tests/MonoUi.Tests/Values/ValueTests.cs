using System.Globalization;
using System.Net;
using MonoUi.Values;

namespace MonoUi.Tests.Values;

public sealed class ValueTests
{
    [Fact]
    public void Only_a_different_value_is_a_change()
    {
        var (value, changes) = (new Value<double>(1), 0);
        value.Changed += () => changes++;

        foreach (var next in (ReadOnlySpan<double>)[1, 2, 2, double.NaN, double.NaN])
        {
            value.Current = next;
        }

        Assert.Equal(2, changes);
    }

    [Fact]
    public void A_mapped_value_follows_its_source()
    {
        var level = new Value<int>(50);
        var isLow = level.Map(percent => percent < 10);
        Assert.False(isLow.Current);

        level.Current = 9;

        Assert.True(isLow.Current);
    }

    [Theory]
    [InlineData(21.55, "0.0", "21.6")]
    [InlineData(-0.04, "0.0", "0.0")]
    [InlineData(-0.06, "0.0", "-0.1")]
    [InlineData(0.1 + 0.2, null, "0.3")]
    [InlineData(double.NaN, "0.0", "--")]
    [InlineData(double.PositiveInfinity, null, "--")]
    public void A_number_reads_as_an_instrument_would_show_it(double number, string? format, string expected)
    {
        var text = new LiveText(0, 1);
        text.AppendFormatted(new Value<double>(number), format: format);

        Assert.Equal(expected, text.ToString());
    }

    [Fact]
    public void Text_has_widths_words_for_switches_and_fixed_parts_in_any_locale()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var (level, fan) = (new Value<double>(1.5), new Value<bool>(false));

        var text = ((LiveText)$"[{level,5}|{level,-5}] {fan} {fan:up|down} {2.5:0.00}").ToString();

        CultureInfo.CurrentCulture = before;
        Assert.Equal("[  1.5|1.5  ] Off down 2.50", text);
    }

    [Fact]
    public void A_format_that_cannot_work_throws_where_it_is_written()
    {
        Assert.Throws<FormatException>(() => (LiveText)$"{new Value<double>(1):Q}");
        Assert.Throws<FormatException>(() => (LiveText)$"{new Value<double>(1):F999999999}");
    }

    [Theory]
    [InlineData("010.001.2.3", "10.1.2.3")]
    [InlineData("1.5", null)]
    [InlineData("1.2.3.256", null)]
    public void An_address_is_four_decimal_bytes(string text, string? expected)
    {
        var address = new Value<IPAddress>(IPAddress.None);

        Assert.Equal(expected, address.TrySet(text) ? address.ToString() : null);
    }

    [Fact]
    public void Text_of_another_type_changes_nothing()
    {
        var (number, day) = (new Value<double>(3), new Value<DayOfWeek>(DayOfWeek.Friday));

        Assert.False(number.TrySet("1,5") || day.TrySet("9") || day.TrySet("Someday"));
        Assert.Equal((3, DayOfWeek.Friday), (number.Current, day.Current));
    }

    [Fact]
    public void A_wrong_format_throws_even_while_there_is_no_reading() =>
        Assert.Throws<FormatException>(() => (LiveText)$"{new Value<double>(double.NaN):Q}");

    [Fact]
    public void Small_and_unsigned_numbers_parse_and_format_like_the_others()
    {
        var (contrast, buffer) = (new Value<byte>(0), new char[8]);
        LiveText text = $"{contrast:X2}";

        Assert.False(contrast.TrySet("256"));
        Assert.True(contrast.TrySet("255"));
        Assert.Equal("FF", text.ToString());
        Assert.Equal(0, Allocations.Of(() => text.TryFormat(buffer, out _)));
    }
}
