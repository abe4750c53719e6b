using System.IO.Compression;
using System.Text;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Text.Formats;

namespace MonoUi.Text;

/// <summary>Tells a font file's format from its content, and has it read.</summary>
internal static class BitmapFontLoader
{
    private const string NotAFont = "This is not a font. MonoUi reads BDF, PCF, PSF, font art, Adafruit GFX headers, "
        + "u8g2 and u8x8 arrays, TTF, OTF, TTC, WOFF and WOFF2.";

    public static BitmapFont Load(Stream stream, string? fileName, string? arrayName = null)
    {
        var bytes = InputFile.ReadAll(stream, fileName, FontLimits.FileBytes);
        bytes = bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes, fileName) : bytes;
        var draft = new FontDraft(fileName, bytes.Length);
        if (arrayName is not null)
        {
            return FontArrays.TryRead(DecodeText(bytes, draft), arrayName, draft)
                ? Finish(draft)
                : throw draft.Fault("The file holds no font of Adafruit GFX or u8g2, so 'array' does not apply.");
        }

        if (PcfReader.Recognizes(bytes))
        {
            PcfReader.Read(bytes, draft);
        }
        else if (PsfReader.Recognizes(bytes))
        {
            PsfReader.Read(bytes, draft);
        }
        else if (DecodeText(bytes, draft) is var text && BdfReader.Recognizes(text))
        {
            BdfReader.Read(text, draft);
        }
        else if (text.Contains("monoui-font", StringComparison.OrdinalIgnoreCase))
        {
            return FontArtReader.Read(text, fileName);
        }
        else if (!FontArrays.TryRead(text, name: null, draft))
        {
            throw draft.Fault(NotAFont);
        }

        return Finish(draft);
    }

    private static byte[] Gunzip(byte[] packed, string? fileName)
    {
        try
        {
            using var unpacked = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            return InputFile.ReadAll(unpacked, fileName, FontLimits.FileBytes);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidInputException(new SourceLocation(fileName), "The gzip data is damaged. Get a new copy.", error);
        }
    }

    private static string DecodeText(byte[] bytes, FontDraft draft)
    {
        if (bytes.Length == 0)
        {
            throw draft.Fault("The file is empty. Get a new copy.");
        }

        if (FontSignature.IsOutline(bytes))
        {
            throw draft.Fault("This is an outline font. Load it with FontFile from MonoUi.Imaging, or bake it to BDF.");
        }

        try
        {
            return TextFile.Decode(bytes, draft.FileName);
        }
        catch (InvalidInputException) when (!bytes.AsSpan().StartsWith("STARTFONT"u8))
        {
            throw draft.Fault(NotAFont);
        }
    }

    private static BitmapFont Finish(FontDraft draft)
    {
        var glyphs = draft.MapToUnicode().Select(pair => GlyphOf(pair.Character, pair.Glyph)).ToList();
        if (glyphs.Count == 0)
        {
            throw draft.Fault("The font has no glyph for any character. Give its glyphs encodings.");
        }

        var (ascent, descent) = LineOf(glyphs, draft);
        return new BitmapFont(draft.Name, Math.Clamp(ascent, 0, Glyph.MaxSide), Math.Clamp(descent, 0, Glyph.MaxSide), glyphs)
        {
            Warnings = draft.Warnings,
            StatedCapHeight = draft.CapHeight is > 0 and <= Glyph.MaxSide ? draft.CapHeight : null,
        };
    }

    // Accents and a few tall signs may stray from the stated line, but not a good part of all the rows.
    private static (int Ascent, int Descent) LineOf(List<Glyph> glyphs, FontDraft draft)
    {
        var (top, bottom) = (glyphs.Max(glyph => glyph.Top), glyphs.Max(glyph => glyph.Bitmap.Height - glyph.Top));
        var (ascent, descent) = (draft.Ascent ?? top, draft.Descent ?? bottom);
        var rowsInLine = glyphs.Sum(glyph =>
            Math.Max(0L, (long)Math.Min(glyph.Top, ascent) + Math.Min(glyph.Bitmap.Height - glyph.Top, descent)));
        if (3 * rowsInLine >= 2 * glyphs.Sum(glyph => (long)glyph.Bitmap.Height))
        {
            return (ascent, descent);
        }

        draft.Warn(FormattableString.Invariant(
            $"The glyphs do not fit an ascent of {ascent} and a descent of {descent}, so the line is measured from them."));
        return (top, bottom);
    }

    private static Glyph GlyphOf(Rune character, GlyphDraft glyph) =>
        new(character, glyph.Bitmap, glyph.Box.Left, glyph.Box.Top, Math.Max(0, glyph.Box.Advance)) { Smoothed = glyph.Smoothed };
}
