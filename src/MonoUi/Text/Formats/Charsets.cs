using System.Globalization;
using System.Text;

namespace MonoUi.Text.Formats;

/// <summary>Maps the glyph codes of a font to Unicode, by the charset name at the end of its X11 font name.</summary>
internal static class Charsets
{
    private const int FirstHighCode = 0x80;

    // X11 numbers a two-byte set from 0x2121. EUC, which the runtime decodes, sets the top bit of both bytes.
    private const int EucBits = 0x8080;

    // The last codes of the sets that the runtime has no code page for.
    private const string Latin6 =
        "\u00A0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞß" +
        "āáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";

    private const string Latin8 =
        "\u00A0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶß" +
        "àáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";

    private const string Latin10 =
        "\u00A0ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚß" +
        "àáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

    private const string Pt154 =
        "ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ\u00A0ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝ" +
        "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя";

    /// <summary>The mapping, which gives null for an unassigned code; or null itself for an unknown charset.</summary>
    public static Func<int, Rune?>? Find(string charset)
    {
        var parts = charset.ToUpperInvariant().Split(['-', '_'], StringSplitOptions.TrimEntries);
        return (string.Concat(parts[..^1]).Split('.')[0], parts[^1]) switch
        {
            ("ISO10646" or "UNICODE" or "ISO646" or "ASCII" or "FONTSPECIFIC", _) or (_, "FONTSPECIFIC" or "") => AsUnicode,
            ("ISO8859", var part) => Iso8859(part),
            ("KOI8", "R") => CodePage(20866),
            ("KOI8", "RU") => CodePage(21866),
            ("KOI8", "U") => Amended(CodePage(21866)!, (0xAE, '╝'), (0xBE, '╬')),
            ("RAWIN", "R") => CodePage(1251),
            ("PARATYPE", "PT154") => Table(Pt154),
            ("TIS620", _) => CodePage(874),
            ("APPLE", "ROMAN") => CodePage(10000),
            ("JISX0201", _) => JisX0201,
            ("JISX0208", _) => JisX0208(),
            ("GB2312", _) => CodePage(936, EucBits),
            ("KSC5601" or "KSX1001", "0" or "1") => CodePage(949, EucBits),
            ("KSC5601", "3") => CodePage(1361),
            ("GBK", _) => CodePage(936),
            ("BIG5", _) => CodePage(950),
            ("IBM" or "MICROSOFT" or "WINDOWS" or "DOS", var page) => NumberedCodePage(page),
            (var page, _) when page.StartsWith("CP", StringComparison.Ordinal) => NumberedCodePage(page),
            _ => null,
        };
    }

    public static Rune? AsUnicode(int code) => Rune.TryCreate(code, out var character) ? character : null;

    private static Func<int, Rune?>? Iso8859(string part) => part switch
    {
        "1" => AsUnicode,
        "2" or "3" or "4" or "5" or "6" or "9" or "13" or "15" => CodePage(28590 + int.Parse(part, CultureInfo.InvariantCulture)),

        // The runtime's Greek and Hebrew pages follow the first editions of these two parts.
        "7" => Amended(CodePage(28597)!, (0xA1, '‘'), (0xA2, '’'), (0xA4, '€'), (0xA5, '₯'), (0xAA, 'ͺ')),
        "8" => Amended(CodePage(28598)!, (0xAF, '¯'), (0xFD, '\u200E'), (0xFE, '\u200F')),
        "10" => Table(Latin6),
        "11" => CodePage(874),
        "14" => Table(Latin8),
        "16" => Table(Latin10),
        _ => null,
    };

    private static Func<int, Rune?> Amended(Func<int, Rune?> mapping, params (int Code, char Character)[] changes) =>
        code => Array.FindIndex(changes, change => change.Code == code) is var index and >= 0
            ? new Rune(changes[index].Character)
            : mapping(code);

    private static Func<int, Rune?> Table(string last)
    {
        var first = byte.MaxValue + 1 - last.Length;
        return code => code > byte.MaxValue ? null : new Rune(code < first ? code : last[code - first]);
    }

    // Windows gives these six their full-width forms.
    private static Func<int, Rune?> JisX0208() => Amended(
        CodePage(51932, EucBits)!, (0x2141, '〜'), (0x2142, '‖'), (0x215D, '−'), (0x2171, '¢'), (0x2172, '£'), (0x224C, '¬'));

    private static Rune? JisX0201(int code) => code switch
    {
        '\\' => new Rune('¥'),
        '~' => new Rune('‾'),
        < FirstHighCode => new Rune(code),
        >= 0xA1 and <= 0xDF => new Rune('｡' + (code - 0xA1)),
        _ => null,
    };

    private static Func<int, Rune?>? NumberedCodePage(string name) =>
        ushort.TryParse(name.AsSpan().TrimStart("CP"), NumberStyles.None, CultureInfo.InvariantCulture, out var page) && page > 0
            ? CodePage(page)
            : null;

    private static Func<int, Rune?>? CodePage(int page, int twoByteBits = 0)
    {
        var unassigned = new DecoderReplacementFallback(Rune.ReplacementChar.ToString());
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page, EncoderFallback.ReplacementFallback, unassigned);
        return encoding is null ? null : code => Decode(encoding, code > byte.MaxValue ? code | twoByteBits : code);
    }

    private static Rune? Decode(Encoding encoding, int code)
    {
        ReadOnlySpan<byte> bytes = [(byte)(code >> 8), (byte)code];
        var text = code > ushort.MaxValue ? "" : encoding.GetString(code > byte.MaxValue ? bytes : bytes[1..]);

        // Windows code pages give private-use characters for some unassigned codes.
        return text is [var only] && only != Rune.ReplacementChar.Value
            && char.GetUnicodeCategory(only) != UnicodeCategory.PrivateUse
            ? AsUnicode(only)
            : null;
    }
}
