namespace MonoUi.Emulation.St7920;

/// <summary>The instructions in words.</summary>
internal static class St7920Mnemonics
{
    /// <summary>What an instruction means to a chip that is about to take it.</summary>
    public static string Describe(byte instruction, St7920Chip chip)
    {
        return (instruction, chip.IsExtended) switch
        {
            ( >= 0x20 and < 0x40, _) =>
                $"{Bit(4, "8", "4")} bits, {Bit(2, $"extended, graphics {Bit(1, "on", "off")}", "basic")}",
            ( >= 0x80, true) => $"graphic {(chip.PendingRow is null ? "row" : "word")} {instruction - 0x80}",
            ( >= 0x40, true) => $"scroll address {instruction - 0x40}",
            ( >= 0x04 and < 0x08, true) => $"toggle inversion of line {instruction & 3}",
            (0x02 or 0x03, true) => $"allow {Bit(0, "the scroll address", "CG addresses")}",
            (0x01, true) => "standby",
            (0x00, _) or (_, true) => "undefined",
            ( >= 0x80, _) => $"text address {instruction - 0x80:X2}",
            ( >= 0x40, _) => $"CG glyph {(instruction >> 4) & 3}, row {instruction & 15}",
            ( >= 0x10, _) => $"{Bit(3, "shift display", "move cursor")} {Bit(2, "right", "left")}",
            ( >= 0x08, _) => $"display {Bit(2, "on", "off")}, cursor {Bit(1, "on", "off")}, blink {Bit(0, "on", "off")}",
            ( >= 0x04, _) => $"entry mode {Bit(1, "increment", "decrement")}{Bit(0, " with shift", "")}",
            ( >= 0x02, _) => "home",
            _ => "clear text",
        };

        string Bit(int bit, string set, string clear) => ((instruction >> bit) & 1) != 0 ? set : clear;
    }
}
