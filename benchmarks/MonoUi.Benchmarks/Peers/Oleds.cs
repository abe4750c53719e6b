using System.Device.I2c;
using Iot.Device.Graphics;
using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Displays;
using MonoUi.Graphics;

namespace MonoUi.Benchmarks.Peers;

/// <summary>Sending painted frames to an SSD1306 on a null I2C bus, with MonoUi and with Iot.Device.Bindings.</summary>
/// <remarks>
/// The time on the wire matters far more than this CPU time. The set-up prints it for 400 kHz. The glass is 128x32, since the
/// peer sends no more than that on 128x64 either.
/// </remarks>
public class Oleds : WarmBenchmark, IDisposable
{
    private const int Frames = 60;
    private const int Clock = 2500;

    private readonly CountingBus _bus = new(new BusCost(9 * Clock, (20 * Clock) + 20_000));
    private readonly CountingI2cDevice _peerBus = new();
    private readonly IDotDisplay _display;
    private readonly Iot.Device.Ssd13xx.Ssd1306 _peer;
    private List<Bitmap> _frames = [];
    private List<PeerImage> _images = [];
    private int _next;

    public Oleds()
    {
        _display = (IDotDisplay)ModuleCatalog.Find("ssd1306-128x32").WithOption("bus", "i2c").CreateDisplay(_bus);
        BitmapImage.RegisterImageFactory(new PeerImages());
        _peer = new Iot.Device.Ssd13xx.Ssd1306(_peerBus, 128, 32);
    }

    [Params("full", "scroll", "menu", "chart")]
    public string Workload { get; set; } = "";

    [Benchmark(Baseline = true)]
    public void MonoUi() => _display.Show(_frames[_next = (_next + 1) % Frames]);

    [Benchmark]
    public void IotDeviceBindings() => _peer.DrawBitmap(_images[_next = (_next + 1) % Frames]);

    public void Dispose()
    {
        _peer.Dispose();
        _peerBus.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override void Prepare()
    {
        _frames = Samples.FramesOf(Workload, _display.Size, Frames);
        _images = _frames.ConvertAll(frame => new PeerImage(frame));
        _display.Show(_frames[0]);
        _bus.Clear();
        _peerBus.Clocks = 0;
        for (var frame = 1; frame < Frames; frame++)
        {
            _display.Show(_frames[frame]);
            _peer.DrawBitmap(_images[frame]);
        }

        var ours = (9 * _bus.Total.Writes) + (20 * _bus.Total.Transfers);
        Console.WriteLine($"// Wire, {Workload}: MonoUi {PerFrame(ours)}, Iot.Device.Bindings {PerFrame(_peerBus.Clocks)}");

        static string PerFrame(long clocks) => $"{clocks * Clock / 1e6 / (Frames - 1):0.00} ms";
    }

    private sealed class CountingI2cDevice : I2cDevice
    {
        /// <summary>Nine for each byte and for the address, and one each for start and stop.</summary>
        public long Clocks { get; set; }

        public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x3C);

        public override void Write(ReadOnlySpan<byte> buffer) => Clocks += (9 * (1 + buffer.Length)) + 2;

        public override void Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
            throw new NotSupportedException();
    }

    private sealed class PeerImages : IImageFactory
    {
        public BitmapImage CreateBitmap(int width, int height, PixelFormat pixelFormat) =>
            new PeerImage(new Bitmap(width, height));

        public BitmapImage CreateFromStream(Stream file) => throw new NotSupportedException();
    }

    /// <summary>The peer's kind of picture, with no graphics library behind it to slow it down.</summary>
    private sealed class PeerImage(Bitmap dots)
        : BitmapImage(dots.Width, dots.Height, 4 * dots.Width, PixelFormat.Format32bppArgb)
    {
        private readonly int[] _pixels =
        [
            .. Enumerable.Range(0, dots.Width * dots.Height)
                .Select(dot => dots[dot % dots.Width, dot / dots.Width] == Shade.On ? -1 : 0),
        ];

        public override System.Drawing.Color GetPixel(int x, int y) => System.Drawing.Color.FromArgb(_pixels[(y * Width) + x]);

        public override Span<byte> AsByteSpan() => System.Runtime.InteropServices.MemoryMarshal.AsBytes(_pixels.AsSpan());

        public override void SetPixel(int x, int y, System.Drawing.Color color) => _pixels[(y * Width) + x] = color.ToArgb();

        public override IGraphics GetDrawingApi() => throw new NotSupportedException();

        public override void SaveToStream(Stream stream, ImageFileType format) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
        }
    }
}
