using MonoUi.Input;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Tests.Support;
using MonoUi.TextEntry;
using MonoUi.Values;

namespace MonoUi.Tests.TextEntry;

public sealed class TextEntryTests
{
    private static readonly string PrintableAscii = string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code));

    private readonly Value<string> _text = new("");

    [Theory]
    [InlineData("ks0108", Key.Clockwise)]
    [InlineData("ks0108", Key.Down)]
    [InlineData("hd44780 size=16x2", Key.CounterClockwise)]
    public void One_key_and_enter_type_all_of_ascii(string module, Key key)
    {
        using var rig = Open(module, new TextItem("Key", _text) { Keyboard = true, MaxLength = 95 });
        var entry = ((TextPrompt)rig.Ui.Screens.Top.Root).Entry;
        var random = new Random(1);

        foreach (var character in PrintableAscii.Select(char.ToString))
        {
            while (!entry.Keys.Any(other => Types(other, character)))
            {
                var group = entry.Keys.Where(other => other.Does == TypingKey.Effect.ShowGroup).ElementAt(random.Next(3));
                PressWhere(other => other == group);
            }

            PressWhere(other => Types(other, character));
        }

        PressWhere(other => other.Does == TypingKey.Effect.Accept);
        Assert.Equal(PrintableAscii, _text.Current);

        static bool Types(TypingKey key, string character) => key.Does != TypingKey.Effect.ShowGroup && key.Text == character;

        void PressWhere(Func<TypingKey, bool> isWanted)
        {
            for (var turns = 0; !isWanted(entry.Keys[entry.Selected]); turns++)
            {
                Assert.InRange(turns, 0, entry.Keys.Count);
                rig.Ui.Screens.Route(new KeyPress(key));
            }

            rig.Ui.Press(Key.Enter);
            rig.Update();
        }
    }

    [Fact]
    public void A_password_shows_only_the_character_just_typed_and_can_be_corrected()
    {
        using var rig = Open("hd44780", new TextItem("Password", _text) { Masked = true });
        rig.AssertRows("Password", "_", "", "      OK[a]bcdefghij");

        rig.Play("enter,cw,enter");
        rig.AssertShows("*b_");
        rig.Play("ccw*3");
        rig.AssertRows("Password", "**_", "", " Space[Delete]OK abc");
        rig.Play("enter,cw,enter");

        rig.AssertRows(">Password     ******");
        Assert.Equal("a", _text.Current);
    }

    [Theory]
    [InlineData("enter,back")]
    [InlineData("enter,hold:enter")]
    [InlineData("enter,cw*26,enter")]
    public void Cancelling_keeps_the_text_as_it_was(string keys)
    {
        _text.Current = "Küche";
        using var rig = Open("hd44780", new TextItem("Name", _text) { Keyboard = true });

        rig.Play(keys);

        rig.AssertRows(">Name          Küche");
    }

    [Fact]
    public void Typed_text_keeps_to_the_alphabet_and_the_length()
    {
        var item = new TextItem("Hex", _text) { Keyboard = true, Alphabet = "0123456789ABCDEF", MaxLength = 4 };
        using var rig = Open("hd44780", item);

        rig.Ui.Type("C0-FF-EE");
        rig.Press(Key.Enter);

        Assert.Equal("C0FF", _text.Current);
    }

    [Theory]
    [InlineData("cw*3,ccw*3")]
    [InlineData("ccw*3,cw*3")]
    public void Turning_away_from_a_character_that_the_wheel_lacks_and_back_keeps_it(string turns)
    {
        _text.Current = "@a";
        using var rig = Open("hd44780", new TextItem("Name", _text));

        rig.Play($"{turns},enter*3");

        Assert.Equal("@a", _text.Current);
        rig.AssertRows(">Name             @a");
    }

    [Theory]
    [InlineData("ks0108")]
    [InlineData("st7586s")]
    [InlineData("ks0108 size=128x32")]
    [InlineData("hd44780 size=16x2")]
    [InlineData("hd44780 size=16x1")]
    public void It_looks_as_designed(string module)
    {
        _text.Current = "Cafe 2";
        using var rig = Open(module, new TextItem("Network", _text) { Keyboard = true });

        rig.Turn(+4);

        rig.AssertSnapshot($"prompt-{module.Replace(" size=", "-")}");
    }

    private static TestRig Open(string module, TextItem item)
    {
        var rig = new TestRig(Panels.Parse(module), new Menu(item));
        rig.Press(Key.Enter);
        return rig;
    }
}
