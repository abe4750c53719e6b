using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Traces;
using MonoUi.Graphics;

namespace MonoUi.Emulation.Tests;

public class ModuleRegistryTests
{
    private static readonly LcdModule Strip = new()
    {
        PartNumber = "STRIP-16",
        Controller = new StripController(),
        Size = new(16, 8),
        Timing = new() { Cycle = 1000, StrobeActive = 400 },
    };

    [Fact]
    public void A_chip_from_outside_is_found_emulated_and_replayed_from_its_pins_once_it_is_registered()
    {
        Assert.Throws<ArgumentException>(() => new EmulatedModule(Strip));
        ModuleRegistry.Register(Strip, module => new StripEmulator(module));
        ModuleRegistry.Register(Strip, module => new StripEmulator(module));
        var waveform = new StringWriter();
        var options = new EmulationOptions { Trace = waveform, TraceFormat = TraceFormat.Vcd };
        var recorded = new EmulatedModule(ModuleCatalog.Find("strip-16"), options);
        var lcd = new EmulatedModule(Strip);

        recorded.ShowNoise(1);
        var summary = lcd.Play(waveform.ToString());

        Assert.Equal(("I2C at 0x51", 17), (summary.Wiring, summary.Strobes));
        Assert.Equal(recorded.CaptureGlass().ToTextArt(), lcd.CaptureGlass().ToTextArt());
        Assert.Single(ModuleRegistry.Modules, Strip);
        Assert.DoesNotContain(Strip, ModuleCatalog.All);
    }

    [Fact]
    public void A_name_that_is_taken_is_refused() => Assert.Contains(
        "'SSD1306' already",
        Assert.Throws<InvalidInputException>(() => ModuleCatalog.Register(Strip with { PartNumber = "SSD1306" })).Message);

    /// <summary>Sixteen bytes of dots. Any command moves the pointer to the first.</summary>
    private sealed record StripController : Controller
    {
        public override string Name => "STRIP";

        public override BusKind BusKind => BusKind.I2c;

        public override BusInterface Interface { get; } = new("i2c", BusKind.I2c) { Addresses = [0x51], Reset = ResetLine.None };

        protected override IDisplay CreateDisplay(LcdModule module, IBus bus) => new StripDriver(module, bus);
    }

    private sealed class StripDriver(LcdModule module, IBus bus) : DotDriver(module, bus, PagePacker.LayoutOf(module.Size))
    {
        protected override void Initialize()
        {
        }

        protected override void SendPower(bool on)
        {
        }

        protected override void Pack(Bitmap glass, Span<byte> packed) => PagePacker.Pack(glass, packed);

        protected override void SendChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown)
        {
            Bus.Write(Register.Command, [0]);
            Bus.Write(Register.Data, frame);
        }
    }

    private sealed class StripEmulator(LcdModule module) : ControllerEmulator(module)
    {
        private readonly byte[] _ram = new byte[16];
        private int _column;

        protected internal override void PowerUp(Random junk) => junk.NextBytes(_ram);

        protected internal override void Write(int chips, Register register, byte value)
        {
            _ram[_column] = register == Register.Data ? value : _ram[_column];
            _column = register == Register.Data ? (_column + 1) % _ram.Length : 0;
        }

        protected internal override Bitmap CaptureGlass() => GlassPicture.Mono(Module.Size, (x, y) => ((_ram[x] >> y) & 1) != 0);
    }
}
