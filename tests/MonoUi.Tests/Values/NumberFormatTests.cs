using System.Globalization;
using MonoUi.Testing;
using MonoUi.Tests.Support;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Values;

public sealed class NumberFormatTests
{
    [Theory]
    [InlineData(60, "X2", "3C")]
    [InlineData(9.6, "x4", "000a")]
    [InlineData(-31, "X2", "-1F")]
    [InlineData(-7, "D3", "-007")]
    [InlineData(-0.4, "D2", "00")]
    [InlineData(5, "B4", "0101")]
    [InlineData(1e30, "D", "###")]
    [InlineData(double.NaN, "X2", "--")]
    [InlineData(-0.004, "0.0", "0.0")]
    [InlineData(-0.00004, "P1", "0.0 %")]
    [InlineData(-0.04, "0.0 m2", "0.0 m2")]
    [InlineData(-0.04, "0.0;-0.00", "-0.04")]
    [InlineData(-0.0, "E1", "0.0E+000")]
    [InlineData(-0.0, null, "0")]
    [InlineData(180_305, "h:mm:ss", "50:05:05")]
    [InlineData(180_305, @"hh\:mm", "50:05")]
    [InlineData(180_305, "d'd' HH:mm", "2d 02:05")]
    [InlineData(3725.9, "m:ss", "62:05")]
    [InlineData(0.3, "m:ss.f", "0:00.3")]
    [InlineData(-75, "m:ss", "-1:15")]
    [InlineData(-0.5, "m:ss", "0:00")]
    [InlineData(1e15, "m:ss", "###")]
    [InlineData(12, "0 ms", "12 ms")]
    public void A_real_number_takes_integer_formats_and_durations(double number, string? format, string expected) =>
        Assert.Equal(expected, Format(new Value<double>(number), format));

    [Theory]
    [InlineData("h:mm:ss", "31:04:09")]
    [InlineData("HH:mm", "31:04")]
    [InlineData("m:ss", "1864:09")]
    [InlineData(@"d\.hh\:mm", "1.07:04")]
    [InlineData("hh", "07")]
    [InlineData(null, "1.07:04:09")]
    public void A_time_span_takes_durations_and_keeps_its_own_formats(string? format, string expected) =>
        Assert.Equal(expected, Format(new Value<TimeSpan>(new TimeSpan(31, 4, 9)), format));

    [Fact]
    public void Other_types_and_constants_take_them_too()
    {
        LiveText text = $"{new Value<int>(4000):h:mm} {new Value<decimal>(-0.01m):0.0} {-0.01:0.0} {TimeSpan.FromDays(2):h:mm}";

        Assert.Equal("1:06 0.0 0.0 48:00", text.ToString());
    }

    [Fact]
    public void Numbers_and_dates_follow_the_culture_of_the_theme()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.DateTimeFormat.ShortDatePattern) = (",", "dd.MM.yyyy");
        var label = new Label($"{new Value<double>(3.5)} {0.25} {new Value<DateOnly>(new DateOnly(2027, 2, 1))}");
        using var rig = TestRig.Characters(20, 2, label, new Theme { Culture = culture });

        rig.AssertShows("3,5 0,25 01.02.2027");
    }

    [Fact]
    public void A_steady_update_allocates_nothing_even_when_words_give_way()
    {
        var number = new Value<double>(-0.01);
        var label = new Label($"A label that is far too long {number:X2} {number:m:ss} {number,6:0.0} V");
        using var ui = new Ui(new FakeDisplay(), label);

        Assert.Equal(0, Allocations.Of(() =>
        {
            number.Current = number.Current < 0 ? 100 : -0.01;
            ui.Update();
        }));
    }

    private static string Format(Value value, string? format)
    {
        var text = new LiveText(0, 1);
        text.AppendFormatted(value, 0, format);
        return text.ToString();
    }
}
