namespace MonoUi.Controllers.St7920;

/// <summary>The instructions that the driver uses, and the busy flag. The function set chooses between two tables.</summary>
internal static class St7920Commands
{
    // The basic table.
    public const byte ClearText = 0x01;
    public const byte EntryRightwards = 0x06;
    public const byte DisplayOff = 0x08;
    public const byte DisplayOn = 0x0C;

    // The extended table.
    public const byte Standby = 0x01;
    public const byte ForbidScrolling = 0x02;
    public const byte AllowScrolling = 0x03;

    public const byte BusyFlag = 0x80;

    /// <summary>Always for 8 bits. One function set may change the table or the graphics, but not both.</summary>
    public static byte SetFunction(bool extended, bool graphics) => (byte)(0x30 | (extended ? 4 : 0) | (graphics ? 2 : 0));

    public static byte SetScrollAddress(int row) => (byte)(0x40 | row);

    /// <summary>Half of a graphic address: first the row, then the word.</summary>
    public static byte SetGraphicAddress(int rowOrWord) => (byte)(0x80 | rowOrWord);
}
