using System.Text;
using MonoUi.Cells;
using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation.Replays;
using MonoUi.Graphics;

namespace MonoUi.Emulation.Tests;

/// <summary>Short ways to talk to an emulated module and to look at it.</summary>
internal static class Bench
{
    /// <summary>Every module with each setting that changes its traffic.</summary>
    public static readonly string[] Variants =
    [
        "ks0108", "ks0108 cs=low size=192x64", "ks0108 slow=2", "t6963c", "t6963c fs=8", "t6963c mode=text", "st7586s size=24x8",
        "st7586s gray=on order=swapped mirror=on offset=3 size=25x8", "hd44780", "hd44780 bus=4 rom=a02 size=16x2",
        "hd44780 rom=cyrillic size=40x4", "st7920 size=32x40", "st7920 bus=parallel scroll=on size=32x8",
    ];

    /// <summary>Reads a name and options, such as <c>t6963c fs=8</c>.</summary>
    public static LcdModule Module(string description) => description.Split(' ').Skip(1).Aggregate(
        ModuleCatalog.Find(description.Split(' ')[0]),
        (module, option) => module.WithOption(option.Split('=')[0], option.Split('=')[1]));

    public static EmulatedModule Lcd(string description) => new(Module(description));

    /// <summary>A module that has had its reset and all the time that it needs after power-up.</summary>
    public static EmulatedModule Ready(string description)
    {
        var lcd = Lcd(description);
        lcd.Bus.Reset();
        lcd.Advance(TimeSpan.FromSeconds(1));
        return lcd;
    }

    /// <summary>
    /// Sends bytes in hexadecimal at leisure. A plain byte is a command, and one after a colon is data: <c>2A :00</c>.
    /// </summary>
    public static EmulatedModule Send(this EmulatedModule lcd, string bytes)
    {
        var pause = TimeSpan.FromMilliseconds(lcd.Module.Controller.BusKind == BusKind.Spi ? 120 : 0.05);
        foreach (var word in bytes.Split(' '))
        {
            var isSlow = lcd.Module.Controller.CellSize is not null && word is "01" or "02";
            var register = word[0] == ':' ? Register.Data : Register.Command;
            lcd.Bus.Write(register, Convert.FromHexString(word.TrimStart(':')), isSlow ? 40 * pause : pause);
        }

        return lcd;
    }

    public static byte ReadData(this EmulatedModule lcd)
    {
        var value = lcd.Bus.Read(Register.Data);
        lcd.Advance(TimeSpan.FromMicroseconds(50));
        return value;
    }

    public static byte ReadStatus(this EmulatedModule lcd) => lcd.Bus.Read(Register.Command);

    /// <summary>A part of the glass as text art, with a space between its rows.</summary>
    public static string Dots(this EmulatedModule lcd, int left, int top, int width, int height = 1)
    {
        var rows = lcd.CaptureGlass().ToTextArt().Split('\n');
        return string.Join(' ', rows[top..(top + height)].Select(row => row.Substring(left, width)));
    }

    public static string[] Rules(this EmulatedModule lcd) => [.. lcd.Violations.Select(violation => violation.Rule)];

    public static ReplaySummary Play(this EmulatedModule lcd, string text, ReplayOptions? options = null) =>
        lcd.Replay(new MemoryStream(Encoding.UTF8.GetBytes(text)), "file", options);

    /// <summary>Shows noise through the real driver.</summary>
    public static void ShowNoise(this EmulatedModule lcd, int seed)
    {
        var (random, size) = (new Random(seed), lcd.Display.Size);
        var places = from y in Enumerable.Range(0, size.Height) from x in Enumerable.Range(0, size.Width) select (x, y);
        if (lcd.Display is IDotDisplay dots)
        {
            var frame = new Bitmap(size.Width, size.Height, dots.Depth);
            places.ToList().ForEach(place => frame[place.x, place.y] = (Shade)random.Next(4));
            dots.Show(frame);
        }
        else if (lcd.Display is ICharacterDisplay cells)
        {
            var frame = new CellBuffer(size, cells.Format);
            places.ToList().ForEach(place => frame[place.x, place.y] = "ABCxyz019Łж"[random.Next(11)]);
            cells.Show(frame);
        }
    }
}
