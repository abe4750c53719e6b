using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;
using MonoUi.Displays;

namespace MonoUi.Controllers.Sh1106;

/// <summary>The Sino Wealth SH1106: 132 columns, and page addressing alone. It is often sold as an SSD1306.</summary>
/// <example><code>var chip = new Sh1106Controller { ColumnOffset = 0 };</code></example>
public sealed record Sh1106Controller : OledController
{
    /// <summary>Creates the chip of the usual 128x64 board, whose glass starts at column 2.</summary>
    public Sh1106Controller() => ColumnOffset = 2;

    /// <inheritdoc/>
    public override string Name => "SH1106";

    private protected override int RamColumns => 132;

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) => new Sh1106Driver(module, bus, this);
}
