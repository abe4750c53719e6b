using System.Globalization;
using System.Text.RegularExpressions;
using MonoUi.Charts;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Tests.Support;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Widgets;

/// <summary>Reads the glass, and holds every number on it to what .NET itself writes for the value.</summary>
public sealed partial class WholeNumberPropertyTests
{
    private static readonly Theme Look = Theme.Compact with { SmallFont = Fonts.Fixed, Focus = FocusStyle.Marker };

    private static readonly Dictionary<string, Func<Reading, Widget>> Makers = new()
    {
        ["label"] = reading => new Label(reading.Sentence),
        ["clip"] = reading => new Label(reading.Sentence) { Overflow = TextOverflow.Clip },
        ["wrap"] = reading => new Label(reading.Sentence) { Overflow = TextOverflow.Wrap },
        ["marquee"] = reading => new Label(reading.Sentence) { Overflow = TextOverflow.Marquee },
        ["row"] = reading => new Row(new Label(reading.Words), new Label(reading.WithUnit)),
        ["title"] = reading => new Column(new TitleBar(reading.Sentence)),
        ["button"] = reading => new Button(reading.Sentence, () => { }),
        ["item"] = reading => new Menu(new LabelItem("Top"), reading.Item),
        ["selected"] = reading => new Menu(reading.Item),
        ["editor"] = reading => new Menu(reading.Item),
        ["detail"] = reading => new Menu(new LabelItem("Top"), new LabelItem(reading.Words, reading.WithUnit)),
        ["table"] = reading => new Table("", "").AddRow(reading.Words, reading.WithUnit),
        ["big"] = reading => new BigNumber(reading.Alone) { Unit = reading.Unit, Font = Fonts.Fixed, Height = Length.Cells(1) },
        ["gauge"] = reading => new Gauge(reading.Value)
        {
            Title = reading.Words,
            Unit = reading.Unit,
            Format = reading.Format,
            Height = Length.Cells(1),
        },
        ["sparkline"] = reading =>
            new Sparkline(new BoundSeries(reading.Words, reading.Value)) { Unit = reading.Unit, Format = reading.Format },
    };

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_number_is_whole_or_plainly_absent(string kind)
    {
        var random = new Random(kind.Sum(letter => letter));
        var dots = new FakeDisplay(128, 18);
        using var ui = new Ui(dots, new Column(), Look);
        using var cells = TestRig.Characters(20, 2, new Column());
        for (var round = 0; round < 120; round++)
        {
            var (reading, columns, isCells) = (Reading.Any(random), random.Next(5, 21), round % 2 == 0);
            var widget = Makers[kind](reading);
            widget.Width = isCells ? Length.Cells(columns) : (6 * columns) + random.Next(6);
            var shown = isCells ? cells.Ui : ui;

            shown.Push(new Column(widget));
            shown.Update();
            if (kind == "editor")
            {
                shown.Press(Key.Enter);
                shown.Update();
            }

            var glass = isCells ? string.Join('\n', cells.Lcd.ReadRows()) : ReadNumbers(dots.Frame);
            var numbers = Number().Matches(glass).Select(match => match.Value).ToList();
            var about = $"{reading.Expected} in {columns} {(isCells ? "cells" : "letters")} shows as:\n{glass}";
            Assert.True(numbers.TrueForAll(number => number == reading.Expected), about);

            // A marquee brings its number later.
            var hasRoom = columns >= reading.Expected.Length + 4;
            Assert.True(kind == "marquee" || numbers.Count == 1 || (!hasRoom && glass.Contains('#')), about);
            shown.Pop();
        }
    }

    // Finds the digits and signs of the fixed face, plain or inverted, and joins those that are neighbours.
    private static string ReadNumbers(Bitmap glass)
    {
        var shapes = "0123456789.-:#".ToDictionary(letter => ShapeAt(Fonts.Fixed.Find(new(letter))!.Bitmap, 0, 0));
        List<string> words = [];
        for (var y = 0; y + 7 <= glass.Height; y++)
        {
            for (var (x, word) = (0, ""); x <= glass.Width; x += word.Length > 0 ? 6 : 1)
            {
                var shape = x + 5 <= glass.Width ? ShapeAt(glass, x, y) : 0;
                var isKnown = shapes.TryGetValue(shape, out var letter)
                    || shapes.TryGetValue(~shape & ((1L << 35) - 1), out letter);
                words.AddRange(!isKnown && word.Length > 0 ? [word] : []);
                word = isKnown ? word + letter : "";
            }
        }

        return string.Join(' ', words);
    }

    private static long ShapeAt(Bitmap picture, int x, int y)
    {
        var shape = 0L;
        for (var dot = 0; dot < 35; dot++)
        {
            shape |= picture[x + (dot % 5), y + (dot / 5)] == Shade.Off ? 0 : 1L << dot;
        }

        return shape;
    }

    [GeneratedRegex(@"-?[0-9]+([.:][0-9]+)*")]
    private static partial Regex Number();

    private sealed record Reading(Value<double> Value, string Format, string Words, string Unit)
    {
        public LiveText Alone => Between("", "");

        public LiveText WithUnit => Between("", Unit.Length == 0 ? "" : $" {Unit}");

        public LiveText Sentence => Between($"{Words} ", $" {Unit} {Words}");

        public NumberItem Item => new(Words, Value) { Format = Format, Unit = Unit, Minimum = 0, Maximum = 50 };

        public string Expected
        {
            get
            {
                var (size, seconds) = (Math.Abs(Value.Current), (long)Math.Abs(Value.Current));
                var digits = Format switch
                {
                    "m:ss" => FormattableString.Invariant($"{seconds / 60}:{seconds % 60:00}"),
                    "D3" => size.ToString("000", CultureInfo.InvariantCulture),
                    _ => size.ToString(Format, CultureInfo.InvariantCulture),
                };
                return Value.Current < 0 && digits.Any(digit => digit is >= '1' and <= '9') ? $"-{digits}" : digits;
            }
        }

        public static Reading Any(Random random) => new(
            new Value<double>((random.NextDouble() - 0.4) * Math.Pow(10, random.Next(-3, 10))),
            random.GetItems<string>(["0", "0.0", "F3", "D3", "m:ss"], 1)[0],
            random.GetItems<string>(["T", "Speed", "Return flow of the boiler"], 1)[0],
            random.GetItems<string>(["", "V", "°C", "l/min"], 1)[0]);

        private LiveText Between(string before, string after)
        {
            var text = new LiveText(1, 1);
            text.AppendLiteral(before);
            text.AppendFormatted(Value, 0, Format);
            text.AppendLiteral(after);
            return text;
        }
    }
}
