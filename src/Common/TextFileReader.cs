using System.Buffers;
using System.Text;
using System.Text.Unicode;
using MonoUi.Diagnostics;

namespace MonoUi.Common;

/// <summary>The streaming form of <see cref="TextFile"/>. It owns its stream and never seeks.</summary>
internal sealed class TextFileReader(Stream stream, string? name, Encoding? encoding = null) : TextReader
{
    private const int ChunkBytes = 1 << 15;
    private const char EndOfFileMark = '\u001A';
    private const char ByteOrderMark = '\uFEFF';

    private static readonly SearchValues<char> Unusual = SearchValues.Create(['\r', '\0', EndOfFileMark, ByteOrderMark]);

    private readonly byte[] _bytes = new byte[ChunkBytes];
    private readonly char[] _chars = new char[ChunkBytes * 2];
    private Decoder? _decoder;
    private bool _started;
    private bool _ended;
    private int _heldBytes;
    private int _position;
    private int _length;
    private int _line = 1;
    private char _previous = '\n';
    private bool _lineIsPadded;

    /// <summary>Whether some of the text so far was not Unicode and, with no encoding given, was read as Windows-1252.</summary>
    public bool GuessedCodePage { get; private set; }

    /// <summary>Puts back the first bytes of the stream, which were read to tell its format. Call it before reading.</summary>
    public TextFileReader StartingWith(ReadOnlySpan<byte> head)
    {
        head.CopyTo(_bytes);
        _heldBytes = head.Length;
        return this;
    }

    public override int Peek() => Fill() ? _chars[_position] : -1;

    public override int Read() => Fill() ? _chars[_position++] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var count = Fill() ? Math.Min(buffer.Length, _length - _position) : 0;
        _chars.AsSpan(_position, count).CopyTo(buffer);
        _position += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            stream.Dispose();
        }

        base.Dispose(disposing);
    }

    private bool Fill()
    {
        while (_position == _length && !_ended)
        {
            var room = _bytes.AsSpan(_heldBytes);
            var bytes = _bytes.AsSpan(0, _heldBytes + stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false));
            (_ended, _heldBytes) = (bytes.Length < _bytes.Length, 0);
            var decoded = _chars.AsSpan(0, _started ? Decode(bytes) : DecodeHead(bytes));
            (_position, _length) = (0, Normalize(decoded));
        }

        return _position < _length;
    }

    private int DecodeHead(ReadOnlySpan<byte> head)
    {
        _started = true;
        var declared = TextEncodings.FromByteOrderMark(head) ?? encoding;
        var chosen = declared ?? TextEncodings.Guess(head);
        GuessedCodePage = declared is null && chosen.IsSingleByte;
        _decoder = chosen is UTF8Encoding ? null : chosen.GetDecoder();

        var count = Decode(head);
        var controls = 0;
        foreach (var letter in _chars.AsSpan(0, count))
        {
            controls += letter is (> '\0' and < '\t') or (> '\r' and < EndOfFileMark) ? 1 : 0;
        }

        return head switch
        {
            [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                throw Refuse("This is a workbook, a document or an archive, not text. Save it as plain text or CSV."),
            [0x1F, 0x8B, ..] => throw Refuse("This file is compressed with gzip. Unpack it first."),
            _ when controls > 1 + (count / 32) => throw Refuse("This is binary content, not text. Is it the right file?"),
            _ => count,
        };
    }

    private int Decode(ReadOnlySpan<byte> bytes)
    {
        if (_decoder is not null)
        {
            // Never flushed: half a character at the very end is a cut-short file or an editor's one-byte Ctrl+Z.
            return _decoder.GetChars(bytes, _chars, flush: false);
        }

        // A file can be ASCII for megabytes before its first byte from a code page.
        for (var count = 0; ; bytes = bytes[1..])
        {
            var status = Utf8.ToUtf16(bytes, _chars.AsSpan(count), out var read, out var written, false, _ended);
            count += written;
            bytes = bytes[read..];
            if (status != OperationStatus.InvalidData)
            {
                bytes.CopyTo(_bytes);
                _heldBytes = bytes.Length;
                return count;
            }

            GuessedCodePage = true;
            count += TextEncodings.Fallback.GetChars(bytes[..1], _chars.AsSpan(count));
        }
    }

    // Padding is dropped where it cannot hide lost text: before a line, as after a power cut, or at the end of a line or field.
    private int Normalize(Span<char> text)
    {
        if (!text.IsEmpty && !text.ContainsAny(Unusual) && !_lineIsPadded && _previous != '\r')
        {
            (_line, _previous) = (_line + text.Count('\n'), text[^1]);
            return text.Length;
        }

        var length = 0;
        foreach (var letter in text)
        {
            var atLineStart = _previous is '\n' or '\r';
            if (letter is '\0' or EndOfFileMark || (letter == ByteOrderMark && atLineStart))
            {
                _lineIsPadded |= !atLineStart;
                continue;
            }

            if (letter is not ('\r' or '\n'))
            {
                text[length++] = _lineIsPadded && letter is not (',' or ';' or '\t' or '|' or '"') ? throw RefuseLine() : letter;
                _lineIsPadded = false;
            }
            else if (letter == '\r' || _previous != '\r')
            {
                text[length++] = '\n';
                _lineIsPadded = false;
                _line++;
            }

            _previous = letter;
        }

        return length;
    }

    private InvalidInputException Refuse(string reason) => new(new SourceLocation(name), reason);

    private InvalidInputException RefuseLine() => new(
        new SourceLocation(name, _line), "This line holds binary content. Mend or delete it, or save the file as UTF-8 text.");
}
