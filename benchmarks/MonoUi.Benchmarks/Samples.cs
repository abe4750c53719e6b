using MonoUi.Cli.Benchmarking.Workloads;
using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Benchmarks;

/// <summary>What MonoUi and its peers are all given.</summary>
internal static class Samples
{
    public const string Sentence = "The quick brown fox 1";
    public const string MenuTitle = "Settings";
    public const int MenuRows = 5;

    private const string X11Font = "/usr/share/fonts/X11/misc/6x10.pcf.gz";

    public static string[] MenuItems { get; } =
    [
        "Temperature", "Humidity", "Fan speed", "Backlight", "Contrast", "Language", "Date and time", "Network", "Calibration",
        "Alarm limits", "Factory reset", "Information",
    ];

    /// <summary>The 6x10 font of u8g2's figures where Debian's xfonts-base is installed, or else the built-in 6x8.</summary>
    public static Font Font { get; } = File.Exists(X11Font) ? BitmapFont.Load(X11Font) : Fonts.Fixed;

    public static string FontSize => $"{Font.Measure("0")}x{Font.LineHeight}";

    /// <summary>A module's driver on a bus that only counts.</summary>
    public static IDisplay OnNullBus(string name)
    {
        var module = ModuleCatalog.Find(name);
        return module.CreateDisplay(new CountingBus(new BusCost(module.ShortestStrobe)));
    }

    /// <summary>The frames that one of <c>monoui bench</c>'s scenes paints.</summary>
    public static List<Bitmap> FramesOf(string workload, Size size, int count)
    {
        List<Bitmap> frames = [];
        var sink = new FrameSink(size, frame => frames.Add(frame.Clone()));
        var scene = Scenes.All.Single(scene => scene.Name == workload).Build(sink);
        using var ui = new Ui(sink, scene.Root);
        for (var frame = 1; frame <= count; frame++)
        {
            scene.Advance(ui, frame);
            ui.Update();
        }

        return frames;
    }

    public static Bitmap Noise(int width, int height)
    {
        var (noise, random) = (new Bitmap(width, height), new Random(1));
        for (var dot = 0; dot < width * height; dot++)
        {
            noise[dot % width, dot / width] = random.Next(2) == 0 ? Shade.Off : Shade.On;
        }

        return noise;
    }
}
