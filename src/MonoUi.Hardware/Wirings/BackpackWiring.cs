using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;

namespace MonoUi.Hardware.Wirings;

/// <summary>An HD44780 behind an I2C backpack. The defaults fit the usual board on a Raspberry Pi.</summary>
public sealed record BackpackWiring : ModuleWiring
{
    /// <summary>The board's chip, address and pin map.</summary>
    public Backpack Backpack { get; init; } = Backpack.Pcf8574;

    /// <summary>The N of <c>/dev/i2c-N</c>.</summary>
    public int Bus { get; init; } = 1;

    /// <summary>The clock that the system runs the bus at, in hertz. Null asks the board. It does not set the clock.</summary>
    public int? Frequency { get; init; }

    private protected override bool Suits(BusInterface bus) => bus.TakesBackpack;

    private protected override string? FindProblem(LcdModule module)
    {
        Backpack.Validate();
        return !Suits(module.Controller.Interface) ? $"an I2C backpack cannot drive a {module.Controller.Name}. {Advice(module)}"
            : ChipSelectTable.For(module).Chips > 1 ? "its two chips need two E lines, and an I2C backpack has one."
            : I2cWiring.FindBusProblem(Bus, Frequency);
    }
}
