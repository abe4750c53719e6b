using MonoUi.Cells;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Tests.Support;

/// <summary>Any module, of dots or of characters, on a bus that can fail, with a frame that changes at random.</summary>
internal sealed class AnyRig
{
    private const string Letters = "ABCxyz019 .:Ł";

    private readonly Random _random;
    private readonly Bitmap? _dots;
    private readonly char[][] _rows;

    public AnyRig(LcdModule module, int seed)
    {
        (_random, Lcd) = (new Random(seed), new EmulatedModule(module, new() { Seed = seed, CanRead = false }));
        Wires = new FailingBus(Lcd.Bus);
        Driver = (Driver)module.CreateDisplay(Wires);
        _dots = (Driver as IDotDisplay)?.BlankFrame();
        _rows = [.. Enumerable.Range(0, Driver.Size.Height).Select(_ => new string(' ', Driver.Size.Width).ToCharArray())];
    }

    public EmulatedModule Lcd { get; }

    public FailingBus Wires { get; }

    public Driver Driver { get; }

    public void Edit()
    {
        if (_dots is not null)
        {
            _random.Edit(_dots);
            return;
        }

        for (var count = _random.Next(1, 12); count > 0; count--)
        {
            _rows[_random.Next(_rows.Length)][_random.Next(Driver.Size.Width)] = Letters[_random.Next(Letters.Length)];
        }
    }

    public void Show()
    {
        if (Driver is not ICharacterDisplay characters)
        {
            ((IDotDisplay)Driver).Show(_dots!);
            return;
        }

        var frame = new CellBuffer(characters.Size, characters.Format);
        foreach (var (row, text) in _rows.Index())
        {
            new CellCanvas(frame).Write(0, row, new string(text));
        }

        characters.Show(frame);
    }

    public void AssertPicture()
    {
        if (_dots is null)
        {
            Assert.Equal(_rows.Select(row => new string(row)), Lcd.ReadRows());
        }
        else if (_dots.OnGlass(Lcd.Module.Rotation) is var expected && !expected.ContentEquals(Lcd.CaptureGlass()))
        {
            Assert.Fail($"Expected:\n{expected.ToTextArt()}\nShown:\n{Lcd.CaptureGlass().ToTextArt()}");
        }
    }
}
