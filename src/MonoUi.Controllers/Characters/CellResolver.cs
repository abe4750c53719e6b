using System.Text;
using MonoUi.Cells;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Controllers.Characters;

/// <summary>Looks for a character in the ROM, then in our font, and then does the same for ever plainer characters.</summary>
internal sealed class CellResolver(RomMap rom, Size cellSize)
{
    private const int RowBits = 8;
    private const ulong EveryRow = 0x0101_0101_0101_0101;
    private const ulong BottomRow = 0xFFUL << 56;

    private static readonly Rune FullBlock = new('█');

    private readonly ulong _allDots = EveryRow * ((1UL << cellSize.Width) - 1);

    public CellLook Resolve(Rune character)
    {
        var (shape, shapeCharacter) = (0UL, character);
        byte code;
        for (; !rom.TryGetCode(character, out code); character = Simplify(character))
        {
            if (shape == 0)
            {
                (shape, shapeCharacter) = (ShapeOf(character), character);
            }
        }

        return new CellLook(shape, code) { RomCharacter = character, ShapeCharacter = shapeCharacter };
    }

    /// <summary>The dots of a shape that fit in the cell.</summary>
    public ulong DotsOf(CellGlyph glyph) => glyph.Rows & _allDots;

    /// <summary>The ROM's code for a blank or a full cell, which then needs no slot.</summary>
    public bool TryGetRomCode(ulong shape, out byte code)
    {
        code = rom.Blank;
        return shape == 0 || (shape == _allDots && rom.TryGetCode(FullBlock, out code));
    }

    // These three are as plain as text gets, but the Cyrillic ROM has none of them.
    private static Rune Simplify(Rune character) => character.Value switch
    {
        '{' => new Rune('('),
        '}' => new Rune(')'),
        '|' => new Rune('!'),
        _ => CellText.Simplify(character),
    };

    private ulong ShapeOf(Rune character)
    {
        if (character == FullBlock)
        {
            return _allDots;
        }

        if (!Fonts.Fixed.TryGetGlyph(character, out var glyph) || glyph.Advance == 0)
        {
            return 0;
        }

        var shape = 0UL;
        for (var y = 0; y < glyph.Bitmap.Height; y++)
        {
            for (var x = 0; x < glyph.Bitmap.Width; x++)
            {
                shape |= glyph.Bitmap[x, y] == Shade.Off ? 0 : 1UL << ((y * RowBits) + glyph.Bitmap.Width - 1 - x);
            }
        }

        return rom.SitsLow && (shape & BottomRow) == 0 ? shape << RowBits : shape;
    }
}
