using System.Text;
using MonoUi.Cli.Shell;

namespace MonoUi.Cli.Rendering;

/// <summary>Warns once of each character that shows as a box, on however many modules it does.</summary>
internal sealed class GlyphWarnings(Terminal terminal)
{
    private readonly HashSet<Rune> _reported = [];

    public static string Describe(Rune character) =>
        $"'{character}' (U+{character.Value:X4}) shows as a box: the font has no glyph for it.";

    public void Watch(Ui ui) => ui.GlyphMissing += character =>
    {
        if (_reported.Add(character))
        {
            terminal.Warn(Describe(character));
        }
    };
}
