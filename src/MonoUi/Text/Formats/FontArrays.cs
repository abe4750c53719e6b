using MonoUi.Common.CCode;

namespace MonoUi.Text.Formats;

/// <summary>Finds the fonts in C source, and has the chosen one read.</summary>
internal static class FontArrays
{
    /// <summary>Reads the font with this name, or else the first. False if the source holds no font.</summary>
    public static bool TryRead(string text, string? name, FontDraft draft)
    {
        var source = new CSource(text, draft.FileName);
        var fonts = source.Arrays.FindAll(array => GfxFontReader.Recognizes(array) || U8g2FontReader.Recognizes(array));
        if (fonts.Count == 0)
        {
            return source.Arrays.Exists(GfxFontReader.IsGlyphTable)
                ? throw draft.Fault("The file has glyphs but no GFXfont, so it is cut short. Get a new copy.")
                : false;
        }

        var font = CArray.Find(fonts, name, draft.FileName) ?? fonts[0];
        if (name is null && fonts.Count > 1)
        {
            draft.Warn(font.DescribeOthers(fonts.Skip(1)));
        }

        draft.Line = source.Locate(font.Start).Line;
        draft.SetProperty("FAMILY_NAME", font.Name);
        if (GfxFontReader.Recognizes(font))
        {
            GfxFontReader.Read(source, font, draft);
        }
        else
        {
            U8g2FontReader.Read(font, Array.ConvertAll(source.NumbersOf(font, bits: 8), value => (byte)value), draft);
        }

        return true;
    }
}
