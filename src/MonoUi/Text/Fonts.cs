using MonoUi.Common;
using MonoUi.Diagnostics;

namespace MonoUi.Text;

/// <summary>The built-in faces. Each is read when it is first used, and in each all digits have one width.</summary>
public static class Fonts
{
    private static readonly string[] FaceNames =
        ["tiny", "fixed", "text", "bold", "heading", "numerals16", "numerals24", "numerals32"];

    private static readonly Lazy<BitmapFont>[] Faces = Array.ConvertAll(FaceNames, Defer);

    /// <summary>Digits of 3x5 dots on a line of 6, for axes: ASCII, unit signs and the commonest accents.</summary>
    public static BitmapFont Tiny => Find(nameof(Tiny));

    /// <summary>A cell of 6x8 dots: Latin, Vietnamese, Greek, Cyrillic, katakana, arrows and unit signs.</summary>
    public static BitmapFont Fixed => Find(nameof(Fixed));

    /// <summary>Proportional, with capitals of 7 dots on a line of 11. It has all of <see cref="Fixed"/> but kana.</summary>
    public static BitmapFont Text => Find(nameof(Text));

    /// <summary>The bold of <see cref="Text"/>, with the same characters on the same line.</summary>
    public static BitmapFont Bold => Find(nameof(Bold));

    /// <summary>Bold, with capitals of 10 dots on a line of 16: Latin, Greek and Cyrillic.</summary>
    public static BitmapFont Heading => Find(nameof(Heading));

    /// <summary>Digits 16 dots high, with space and <c>+ - . , : / % ° C F</c>.</summary>
    public static BitmapFont Numerals16 => Find(nameof(Numerals16));

    /// <summary>The characters of <see cref="Numerals16"/>, 24 dots high.</summary>
    public static BitmapFont Numerals24 => Find(nameof(Numerals24));

    /// <summary>The characters of <see cref="Numerals16"/>, 32 dots high.</summary>
    public static BitmapFont Numerals32 => Find(nameof(Numerals32));

    /// <summary>What <see cref="Find"/> accepts. Listing the names reads no face.</summary>
    public static IReadOnlyList<string> Names { get; } = Array.AsReadOnly(FaceNames);

    /// <summary>The face of that name, in any letter case.</summary>
    /// <exception cref="InvalidInputException">No face has the name.</exception>
    public static BitmapFont Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        for (var index = 0; index < FaceNames.Length; index++)
        {
            if (FaceNames[index].Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return Faces[index].Value;
            }
        }

        throw new InvalidInputException(Spelling.Unknown("font", name, FaceNames));
    }

    private static Lazy<BitmapFont> Defer(string name) => new(() => FontArtReader.Read(EmbeddedArt.Read(name), name));
}
