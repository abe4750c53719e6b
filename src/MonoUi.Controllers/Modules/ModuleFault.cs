namespace MonoUi.Controllers.Modules;

/// <summary>A mix-up that the test card can act out: the driver is set up for one module, and another is connected.</summary>
/// <param name="Name">As in <c>monoui testcard --fault mirror</c>.</param>
/// <param name="Configured">The module that the driver is told of.</param>
/// <param name="Actual">The module that is connected.</param>
/// <example><code>var fault = new ModuleFault("upside-down", module.WithOption("rotate", "180"), module);</code></example>
public sealed record ModuleFault(string Name, LcdModule Configured, LcdModule Actual)
{
    /// <summary>The driver is told of other controller settings than the module has.</summary>
    public ModuleFault(string name, Controller configured, LcdModule actual)
        : this(name, actual with { Controller = configured }, actual)
    {
    }

    /// <summary>For a mix-up that nobody would guess: two lines of up to 17 letters, which the test card itself shows.</summary>
    public string? Hint { get; init; }
}
