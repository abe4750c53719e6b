using MonoUi.Controllers.Modules;

namespace MonoUi.Cli.Benchmarking;

/// <summary>The results of one module.</summary>
internal sealed record ModuleResults(LcdModule Module, IReadOnlyList<Result> Results)
{
    // Controllers scan their glass about a hundred times a second, which is all that limits an OLED.
    private const double ScanSeconds = 0.01;

    /// <summary>How many pictures a second the glass shows in full: its dots rise and fall side by side.</summary>
    public double CrystalFramesPerSecond =>
        1 / Math.Max(ScanSeconds, Math.Max(Module.Glass.RiseTime.TotalSeconds, Module.Glass.FallTime.TotalSeconds));
}
