namespace MonoUi.Controllers.Paged;

/// <summary>The commands that every <see cref="PagedController"/> has. Some take a number in their low bits.</summary>
internal static class ScanCommands
{
    public const int ColumnLow = 0x00;
    public const int ColumnHigh = 0x10;
    public const int SetStartLine = 0x40;
    public const int SetContrast = 0x81;
    public const int ColumnsForwards = 0xA0;
    public const int ColumnsBackwards = 0xA1;
    public const int ShowRam = 0xA4;
    public const int AllDotsOn = 0xA5;
    public const int NotInverted = 0xA6;
    public const int DisplayOff = 0xAE;
    public const int DisplayOn = 0xAF;
    public const int SetPage = 0xB0;
    public const int RowsForwards = 0xC0;
    public const int RowsBackwards = 0xC8;
    public const int NoOperation = 0xE3;
}
