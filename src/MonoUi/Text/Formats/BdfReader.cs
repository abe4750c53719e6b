using System.Globalization;
using MonoUi.Common;

namespace MonoUi.Text.Formats;

/// <summary>Reads Adobe's Glyph Bitmap Distribution Format, and the gray form of it that FontForge writes.</summary>
/// <remarks>Real files bend the format in many small ways. What can be mended is, with a warning if dots are at stake.</remarks>
internal ref struct BdfReader
{
    private const int LongestRowBytes = 2 * FontLimits.GlyphSide;

    private readonly FontDraft _draft;
    private ReadOnlySpan<char> _unread;
    private ReadOnlySpan<char> _keyword;
    private ReadOnlySpan<char> _arguments;
    private int _bitsPerDot = 1;

    // What a glyph gets if it does not state its own.
    private GlyphBox? _fontBox;
    private int? _fontAdvance;

    private BdfReader(string text, FontDraft draft)
    {
        _unread = text;
        _draft = draft;
    }

    public static bool Recognizes(string text)
    {
        var reader = new BdfReader(text, new FontDraft(fileName: null, fileLength: 0));
        return reader.NextLine() && (reader.Is("STARTFONT") || reader.Is("STARTCHAR"));
    }

    public static void Read(string text, FontDraft draft) => new BdfReader(text, draft).ReadFont();

    private void ReadFont()
    {
        int? statedCount = null;
        var (count, hasStart, endsWithGlyph) = (0, false, false);
        while (NextLine() && !Is("ENDFONT"))
        {
            (hasStart, endsWithGlyph) = (hasStart || Is("STARTFONT"), Is("STARTCHAR"));
            if (Is("STARTCHAR"))
            {
                _draft.ThrowIfTooMany(++count);
                ReadGlyph(_arguments);
            }
            else if (Is("CHARS"))
            {
                statedCount = NextNumber();
            }
            else if (Is("ENDCHAR"))
            {
                throw _draft.Fault("This glyph has no start. Put a STARTCHAR line before it.");
            }
            else if (count == 0)
            {
                ReadHeaderLine();
            }
        }

        // A file that was cut has fewer glyphs than it counts, or stops in the middle of a line.
        if (!Is("ENDFONT") && count != statedCount && (count < statedCount || !endsWithGlyph))
        {
            throw _draft.Fault("The font ends without ENDFONT, so it is cut short. Get a new copy.");
        }

        var fault = !hasStart ? "has no STARTFONT line"
            : !Is("ENDFONT") ? "ends without ENDFONT"
            : count != (statedCount ?? count) ? FormattableString.Invariant($"says that it has {statedCount} glyphs")
            : null;
        if (fault is not null)
        {
            _draft.Warn(FormattableString.Invariant($"The font {fault}. The {count} glyphs that it holds are read."));
        }
    }

    private void ReadHeaderLine()
    {
        if (Is("FONTBOUNDINGBOX"))
        {
            _fontBox = NextBox();
        }
        else if (Is("DWIDTH"))
        {
            _fontAdvance = NextNumber();
        }
        else if (Is("SIZE") || Is("BITS_PER_PIXEL"))
        {
            // The depth follows the size and the two resolutions.
            for (var skipped = Is("SIZE") ? 3 : 0; skipped > 0; skipped--)
            {
                NextWord(ref _arguments);
            }

            _bitsPerDot = _arguments.IsEmpty ? _bitsPerDot : NextNumber();
            if (_bitsPerDot is not (1 or 2 or 4 or 8))
            {
                throw _draft.Fault("A font has 1, 2, 4 or 8 bits a dot. Correct the last number.");
            }
        }
        else
        {
            _draft.SetProperty(_keyword, _arguments.Trim('"').Trim());
        }
    }

    private void ReadGlyph(ReadOnlySpan<char> name)
    {
        var (code, box, advance) = (-1, _fontBox, _fontAdvance);
        for (NextLineOf(name); !Is("BITMAP") && !Is("ENDCHAR"); NextLineOf(name))
        {
            code = Is("ENCODING") ? NextNumber() : code;
            advance = Is("DWIDTH") ? NextNumber() : advance;
            box = Is("BBX") ? NextBox() : box;
        }

        var known = box ?? throw _draft.Fault($"Glyph {Spelling.Quote(name)} has no size. Add a BBX line.");
        var glyph = _draft.NewGlyph(known with { Advance = advance ?? known.Advance }, _bitsPerDot);
        if (Is("BITMAP"))
        {
            ReadRows(glyph, name);
        }

        // -1 marks a glyph outside the charset; a second number is then only its place in the file's own order.
        if (code >= 0)
        {
            _draft.Encode(code, glyph);
        }
    }

    private void ReadRows(GlyphDraft glyph, ReadOnlySpan<char> name)
    {
        Span<byte> buffer = stackalloc byte[LongestRowBytes];
        var (y, hasStrayInk) = (0, false);
        for (NextLineOf(name); !Is("ENDCHAR"); NextLineOf(name), y++)
        {
            var row = ParseRow(buffer, name);
            hasStrayInk |= y < glyph.Box.Height ? glyph.HasInkPastWidth(row) : row.ContainsAnyExcept((byte)0);
            if (y < glyph.Box.Height)
            {
                glyph.SetRow(y, row);
            }
        }

        if (hasStrayInk)
        {
            _draft.Warn($"Glyph {Spelling.Quote(name)} has ink outside its BBX, which was dropped.");
        }
        else if (y < glyph.Box.Height && glyph.Box.Width > 0)
        {
            _draft.Warn($"Glyph {Spelling.Quote(name)} has {y} of its {glyph.Box.Height} rows; the rest are blank.");
        }
    }

    private readonly Span<byte> ParseRow(Span<byte> buffer, ReadOnlySpan<char> name)
    {
        var length = (_keyword.Length + 1) / 2;
        var isValid = _arguments.IsEmpty && length <= buffer.Length;
        for (var index = 0; isValid && index < _keyword.Length; index++)
        {
            var digit = _keyword[index];
            var value = digit <= '9' ? digit - '0' : char.ToUpperInvariant(digit) - 'A' + 10;
            buffer[index / 2] = (byte)(index % 2 == 0 ? value << 4 : buffer[index / 2] | value);
            isValid = char.IsAsciiHexDigit(digit);
        }

        return isValid
            ? buffer[..length]
            : throw _draft.Fault($"Expected a row of hex digits or ENDCHAR in glyph {Spelling.Quote(name)}.");
    }

    private GlyphBox NextBox()
    {
        var (width, height, left, bottom) = (NextNumber(), NextNumber(), NextNumber(), NextNumber());
        return new GlyphBox(width, height, left, Top: bottom + height, Advance: left + width);
    }

    // Some converters write fractions where the format has whole numbers.
    private int NextNumber()
    {
        const int Largest = int.MaxValue / 2;
        var word = NextWord(ref _arguments).Trim('"');
        var isNumber = double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && Math.Abs(number) <= Largest
            ? (int)Math.Round(number)
            : throw _draft.Fault($"{_keyword} needs a number, but has {(word.IsEmpty ? "too few" : Spelling.Quote(word))}.");
    }

    private void NextLineOf(ReadOnlySpan<char> glyphName)
    {
        if (!NextLine() || Is("STARTCHAR") || Is("ENDFONT"))
        {
            throw _draft.Fault($"Glyph {Spelling.Quote(glyphName)} has no ENDCHAR. Add one, or get a whole copy of the font.");
        }
    }

    private bool NextLine()
    {
        while (!_unread.IsEmpty)
        {
            var end = _unread.IndexOf('\n');
            _arguments = (end < 0 ? _unread : _unread[..end]).Trim();
            _unread = end < 0 ? default : _unread[(end + 1)..];
            _keyword = NextWord(ref _arguments);
            _draft.Line++;
            if (!_keyword.IsEmpty && !Is("COMMENT"))
            {
                return true;
            }
        }

        return false;
    }

    private readonly bool Is(string keyword) => _keyword.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private static ReadOnlySpan<char> NextWord(scoped ref ReadOnlySpan<char> words)
    {
        var word = words.IndexOfAny(' ', '\t', '\u00A0') is var end and >= 0 ? words[..end] : words;
        words = words[word.Length..].TrimStart();
        return word;
    }
}
