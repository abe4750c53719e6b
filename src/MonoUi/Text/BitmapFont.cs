using System.Diagnostics.CodeAnalysis;
using System.Text;
using MonoUi.Common;
using MonoUi.Graphics;

namespace MonoUi.Text;

/// <summary>A font that is a fixed set of glyphs.</summary>
public sealed class BitmapFont : Font
{
    private readonly Dictionary<int, Glyph> _byCodePoint = [];

    /// <summary>Gathers glyphs into a font. Of two glyphs for one character, the first counts.</summary>
    public BitmapFont(string name, int ascent, int descent, IEnumerable<Glyph> glyphs)
        : base(name, ascent, descent)
    {
        ArgumentNullException.ThrowIfNull(glyphs);
        foreach (var glyph in glyphs)
        {
            _byCodePoint.TryAdd(glyph.Character.Value, glyph);
        }
    }

    /// <summary>Every glyph.</summary>
    public IReadOnlyCollection<Glyph> Glyphs => _byCodePoint.Values;

    /// <inheritdoc/>
    public override IEnumerable<Rune> Characters => Glyphs.Select(glyph => glyph.Character);

    /// <summary>Reads BDF, PCF, PSF, font art, or the C source of an Adafruit GFX or u8g2 font; gzipped or not.</summary>
    /// <exception cref="Diagnostics.InvalidInputException">The file is unreadable, damaged or over a limit.</exception>
    public static BitmapFont Load(string path)
    {
        using var stream = InputFile.Open(path);
        return Load(stream, path);
    }

    /// <inheritdoc cref="Load(string)"/>
    /// <param name="stream">Is read to its end, and stays open.</param>
    /// <param name="fileName">What errors and warnings call the font's file.</param>
    public static BitmapFont Load(Stream stream, string? fileName = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return BitmapFontLoader.Load(stream, fileName);
    }

    /// <summary>Reads one font of C source that holds several, such as u8g2_fonts.c.</summary>
    /// <param name="path">The file.</param>
    /// <param name="name">The font's name in the source, or a part of it that no other has.</param>
    /// <exception cref="Diagnostics.InvalidInputException">The file is unreadable or damaged, or has no such font.</exception>
    public static BitmapFont LoadArray(string path, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        using var stream = InputFile.Open(path);
        return BitmapFontLoader.Load(stream, path, name);
    }

    /// <inheritdoc/>
    public override bool TryGetGlyph(Rune character, [NotNullWhen(true)] out Glyph? glyph) =>
        _byCodePoint.TryGetValue(character.Value, out glyph);

    /// <summary>Writes the font as BDF, in Unicode. If that fails, an existing file stays as it was.</summary>
    /// <param name="path">The file.</param>
    /// <param name="depth">Gray keeps the smoothed glyphs in place of the mono ones, as BDF 2.3 with 2 bits a dot.</param>
    public void SaveBdf(string path, BitDepth depth = BitDepth.Mono) => AtomicFile.Write(path, stream => SaveBdf(stream, depth));

    /// <summary>As <see cref="SaveBdf(string, BitDepth)"/>, to a stream that stays open.</summary>
    public void SaveBdf(Stream stream, BitDepth depth = BitDepth.Mono)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        BdfWriter.Write(writer, this, depth);
    }
}
