using MonoUi.Common;

namespace MonoUi.Imaging.Fonts.Checks;

/// <summary>Checks what SixLabors.Fonts takes on trust, and what would end the process rather than throw.</summary>
internal static class OutlineFileCheck
{
    public const int MostBytes = 64 * InputFile.Mebibyte;

    public static string TooLarge =>
        $"The font's tables are over the limit of {MostBytes / InputFile.Mebibyte} MiB, or it is damaged.";

    /// <summary>Why the file must not be loaded, or null. A damaged table directory throws.</summary>
    public static string? FaultOf(byte[] file)
    {
        var tables = new FontTables(file);
        if (tables.UnpackedLength > MostBytes)
        {
            return TooLarge;
        }

        if (!tables.Has("glyf") && !tables.Has("CFF "))
        {
            return tables.Has("CFF2")
                ? "A variable OTF font cannot be read. Use one of its static styles, or its TTF form."
                : "The font has no outlines. If it holds bitmaps, use its BDF, PCF or PSF form.";
        }

        return CompositeGlyphs.AreBounded(tables) && Charstrings.AreBounded(tables)
            ? null
            : "The font is damaged: a glyph is built from itself, or from too many others. Get a new copy.";
    }
}
