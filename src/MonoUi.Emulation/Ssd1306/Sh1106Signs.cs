using MonoUi.Controllers.Modules;

namespace MonoUi.Emulation.Ssd1306;

/// <summary>Watches for traffic that was written for the 132 columns of an SH1106, which is often sold as an SSD1306.</summary>
internal sealed class Sh1106Signs
{
    private int _start = -1;
    private int _end;
    private string? _sign;

    // A whole row of such glass starts at column 0 or 2, and ends two or four columns past the SSD1306's RAM.
    private string? OverrunSign =>
        (_start, _end) is (0 or 2, 130 or 132) ? "The traffic fills rows of more than 128 columns" : null;

    /// <summary>A command of page mode has set the column.</summary>
    public void NoteAddress(int column)
    {
        _sign ??= OverrunSign;
        (_start, _end) = (column, column);
    }

    public void NoteData() => _end = Math.Min(_end + 1, short.MaxValue);

    /// <summary>Takes the parameter of AD, which on an SH1106 switches the pump.</summary>
    public void NoteSupplyCommand(byte parameter) =>
        _sign ??= parameter is 0x8A or 0x8B ? "The traffic switches the pump with AD" : null;

    public string? Explain(LcdModule module) => (_sign ?? OverrunSign) is { } sign
        ? $"{sign}, as firmware for an SH1106 does. That chip is often sold as an {module.Controller.Name}: try --module sh1106."
        : null;
}
