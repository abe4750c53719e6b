namespace MonoUi.Imaging;

/// <summary>How the bytes of a C array hold a picture. A bit that is 1 drives its dot.</summary>
public enum ArrayLayout
{
    /// <summary>Rows with the highest bit leftmost, as for Adafruit GFX's <c>drawBitmap</c>; "horizontal" in image2cpp.</summary>
    Rows,

    /// <summary>Rows with bit 0 leftmost, as in XBM.</summary>
    RowsLsb,

    /// <summary>Pages of 8 rows, a byte a column with bit 0 on top; "vertical" in image2cpp and LCD Assistant.</summary>
    Pages,

    /// <summary>Pages of 8 rows, a byte a column with bit 7 on top.</summary>
    PagesMsb,
}
