namespace MonoUi.Controllers.T6963C;

/// <summary>One way to show a frame: a view, and what the RAM must hold for it.</summary>
internal sealed class FramePlan(RamLayout layout)
{
    // The graphics in up to three parts, the glyphs and the text.
    private readonly (int Address, ReadOnlyMemory<byte> Bytes)[] _parts = new (int, ReadOnlyMemory<byte>)[5];
    private int _hiddenCount;
    private int _count;

    public View View { get; set; }

    /// <summary>The bytes from the view's home on.</summary>
    public byte[] Graphics { get; } = new byte[layout.FrameBytes];

    /// <summary>The text plane, if the view has tiles.</summary>
    public byte[] Text { get; } = new byte[layout.TextBytes];

    /// <summary>The glyphs, if the view has tiles.</summary>
    public byte[] Glyphs { get; } = new byte[RamLayout.GlyphBytes];

    /// <summary>The glyph to replace next.</summary>
    public int NextGlyph { get; set; }

    /// <summary>Where to leave the address pointer for the next frame, if it matters.</summary>
    public int? PointerAfter { get; set; }

    /// <summary>The most strobes that it takes.</summary>
    public int Cost { get; set; }

    /// <summary>The ranges of RAM to write: <see cref="HiddenParts"/>, then <see cref="VisibleParts"/>.</summary>
    public ReadOnlySpan<(int Address, ReadOnlyMemory<byte> Bytes)> Parts => _parts.AsSpan(0, _count);

    /// <summary>The ranges that the last view does not show, so that writing them disturbs nothing.</summary>
    public ReadOnlySpan<(int Address, ReadOnlyMemory<byte> Bytes)> HiddenParts => Parts[.._hiddenCount];

    /// <summary>The ranges that the last view shows. The glass may be wrong from their first write to the new view.</summary>
    public ReadOnlySpan<(int Address, ReadOnlyMemory<byte> Bytes)> VisibleParts => Parts[_hiddenCount..];

    /// <summary>Sorts the plan into <see cref="Parts"/>, for a glass that shows <paramref name="before"/>.</summary>
    public void SplitAgainst(View before)
    {
        var (shift, length) = (View.Home - before.Home, Graphics.Length);
        var end = Math.Clamp(shift > 0 ? length : -shift, 0, length);
        end = before.HasTiles ? Math.Clamp(layout.TextHome - View.Home, 0, end) : end;
        var start = Math.Clamp(shift > 0 ? length - shift : 0, 0, end);
        var areTilesHidden = !before.HasTiles && layout.LeavesTextFree(before.Home);

        _count = 0;
        AddGraphics(start, end);
        AddTiles(View.HasTiles && areTilesHidden);
        _hiddenCount = _count;
        AddGraphics(0, start == end ? length : start);
        AddGraphics(start == end ? length : end, length);
        AddTiles(View.HasTiles && !areTilesHidden);
    }

    private void AddGraphics(int start, int end)
    {
        if (start < end)
        {
            _parts[_count++] = (View.Home + start, Graphics.AsMemory(start..end));
        }
    }

    private void AddTiles(bool areDue)
    {
        if (areDue)
        {
            _parts[_count++] = (layout.GlyphsStart, Glyphs);
            _parts[_count++] = (layout.TextHome, Text);
        }
    }
}
