using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace MonoUi.Text;

internal sealed class FallbackFont : Font
{
    private readonly Font _first;
    private readonly Font _second;

    public FallbackFont(Font first, Font second, bool makesRoom)
        : this(first, second, makesRoom ? RoomFor(second, first) : default)
    {
    }

    private FallbackFont(Font first, Font second, (int Ascent, int Descent) room)
        : base(first.Name, Math.Max(first.Ascent, room.Ascent), Math.Max(first.Descent, room.Descent))
    {
        (_first, _second) = (first, second);
        HasKerning = first.HasKerning || second.HasKerning;
        Reach = Math.Max(first.Reach, second.Reach);
    }

    public override IEnumerable<Rune> Characters => _first.Characters.Union(_second.Characters);

    /// <summary>The same letters, with a blank row above them.</summary>
    public static Font WithRowAbove(Font font) => new FallbackFont(font, font, (font.Ascent + 1, font.Descent));

    public override bool TryGetGlyph(Rune character, [NotNullWhen(true)] out Glyph? glyph) =>
        _first.TryGetGlyph(character, out glyph) || _second.TryGetGlyph(character, out glyph);

    public override int GetKerning(Rune left, Rune right) => (_first.Contains(left), _first.Contains(right)) switch
    {
        (true, true) => _first.GetKerning(left, right),
        (false, false) => _second.GetKerning(left, right),
        _ => 0,
    };

    // Only the glyphs that can show count. Other fonts make theirs on demand, so their stated line has to do.
    private static (int Ascent, int Descent) RoomFor(Font fallback, Font first)
    {
        if (fallback is not BitmapFont bitmapFont)
        {
            return (fallback.Ascent, fallback.Descent);
        }

        var (ascent, descent) = (0, 0);
        foreach (var glyph in bitmapFont.Glyphs)
        {
            var ink = glyph.Ink;
            if (!ink.IsEmpty && (-ink.Y > first.Ascent || ink.Bottom > first.Descent) && !first.Contains(glyph.Character))
            {
                (ascent, descent) = (Math.Max(ascent, -ink.Y), Math.Max(descent, ink.Bottom));
            }
        }

        return (ascent, Math.Min(descent, Glyph.MaxSide));
    }
}
