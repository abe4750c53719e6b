using MonoUi.Displays;
using MonoUi.Graphics;

namespace MonoUi.Benchmarks;

/// <summary>Packing, comparing and planning frames that were painted beforehand.</summary>
public class Planners : WarmBenchmark
{
    private const int Frames = 60;

    private List<Bitmap> _frames = [];
    private IDotDisplay _display = null!;
    private int _next;

    [Params("ks0108", "t6963c", "st7586s", "ssd1306")]
    public string Module { get; set; } = "";

    [Params("full", "scroll", "menu", "chart")]
    public string Workload { get; set; } = "";

    [Benchmark]
    public void Show() => _display.Show(_frames[_next = (_next + 1) % Frames]);

    protected override void Prepare()
    {
        _display = (IDotDisplay)Samples.OnNullBus(Module);
        _frames = Samples.FramesOf(Workload, _display.Size, Frames);
    }
}
