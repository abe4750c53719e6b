using System.CommandLine;
using System.Text;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Cli.Specimens;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Imaging;
using MonoUi.Text;

namespace MonoUi.Cli.Commands;

internal sealed class FontCommand : Command
{
    private const string Bdf = "bdf";

    // A sheet is this many lines wide, but no narrower than the common panel.
    private const int SheetWidthInLines = 24;
    private const int NarrowestSheet = 128;
    private const int CharactersInFile = 640;
    private const int CharactersInTerminal = 94;

    private readonly Argument<string> _font = new("FONT")
    {
        Description = "A BDF, PCF, PSF, TTF, OTF, WOFF, Adafruit GFX, u8g2 or font art file, "
            + $"or one of: {string.Join(", ", Fonts.Names)}.",
    };

    private readonly NumberOption<double> _size =
        new("--size", FontFile.MinSize, FontFile.MaxSize, $"Dots an em, for an outline font (default {FontFile.DefaultSize}).")
        {
            HelpName = "PX",
        };

    private readonly Option<string> _text = new("--text")
    {
        Description = "Shows this in place of the specimen. With -o FILE.bdf, keeps only the glyphs that it needs.",
    };

    private readonly Option<string[]> _ranges = new("--range")
    {
        Description = "As --text, for hexadecimal code points such as 20-7E,B0. The two add up.",
        HelpName = "CODES",
    };

    private readonly Option<string> _array = new("--array")
    {
        Description = "Which font, in C source that holds several.",
        HelpName = "NAME",
    };

    private readonly Option<bool> _gray = new("--gray") { Description = "Smooths an outline font with four shades." };
    private readonly OutputOptions _output;
    private readonly Terminal _terminal;

    public FontCommand(Terminal terminal)
        : base("font", "Shows a font's specimen or some text in it, or bakes it to BDF.")
    {
        _terminal = terminal;
        Add(_font);
        Add(_size);
        Add(_text);
        Add(_ranges);
        Add(_array);
        Add(_gray);
        _output = new OutputOptions(this, Bdf);
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        var destination = _output.Resolve(parse);
        var font = Load(parse.GetRequiredValue(_font), parse.GetValue(_size), parse.GetValue(_array));
        var depth = parse.GetValue(_gray) ? BitDepth.Gray : BitDepth.Mono;
        var text = parse.GetValue(_text)?.ReplaceLineEndings("\n");
        var listed = parse.GetValue(_ranges) is [_, ..] ranges
            ? string.Concat(CharacterRanges.Parse(ranges).Where(font.Contains))
            : null;
        WarnOfMissing(text ?? "", font);
        if (destination is { Format: Bdf })
        {
            Bake(font, text is null && listed is null ? string.Concat(font.Characters) : listed + text, depth, destination.Path);
            return ExitStatus.Done;
        }

        var width = Math.Clamp(SheetWidthInLines * font.LineHeight, NarrowestSheet, Bitmap.MaxSide);
        width = destination is null ? Math.Min(width, Math.Min(NarrowestSheet, _terminal.Width)) : width;
        IEnumerable<string> lines = (text, listed) is (null, null)
            ? Specimen.Lines(font, width, destination is null ? CharactersInTerminal : CharactersInFile)
            : [.. text?.Split('\n') ?? [], .. listed is null ? [] : Specimen.Wrap(listed, font, width)];
        _output.Show(parse, _terminal, Specimen.Draw([.. lines], font, depth));
        if (destination is null && (text, listed) is (null, null))
        {
            _terminal.Out.WriteLine(Terminal.Printable(Describe(font)));
        }

        return ExitStatus.Done;
    }

    private static string Describe(Font font) => FormattableString.Invariant(
        $"{font.Name}: {font.Characters.Count()} characters; ascent {font.Ascent}, descent {font.Descent}, cap {font.CapHeight}");

    private static void Bake(Font font, string characters, BitDepth depth, string path)
    {
        var subset = font.Subset(characters);
        if (subset.Glyphs.Count == 0)
        {
            throw new InvalidInputException("The font has none of those characters. Change --text or --range.");
        }

        var files = new OutputFiles();
        files.Add(path, stream => subset.SaveBdf(stream, depth));
        files.Commit();
    }

    // A bare word is a built-in face unless a file has that name.
    private Font Load(string name, double? size, string? array)
    {
        var isPath = File.Exists(name) || name.AsSpan().ContainsAny('.', '/', '\\');
        var font = array is not null ? BitmapFont.LoadArray(name, array)
            : isPath ? FontFile.Load(name, size)
            : Fonts.Find(name);
        _terminal.Warn(font.Warnings);
        if (font is BitmapFont && size is not null)
        {
            _terminal.Warn("A bitmap font has one size, so --size has no effect.");
        }

        return font;
    }

    private void WarnOfMissing(string text, Font font)
    {
        var missing = string.Concat(text.EnumerateRunes().Distinct().Where(character => IsMissing(character, font)));
        if (missing.Length > 0)
        {
            _terminal.Warn($"{font.Name} has no glyph for {Spelling.Quote(missing)}.");
        }
    }

    // Layout may still make a character from others, and one that takes no room needs no glyph.
    private static bool IsMissing(Rune character, Font font) =>
        font.Subset($"{character}").Glyphs.Count == 0 && font.Measure($"a{character}") > font.Measure("a");
}
