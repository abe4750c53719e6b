using System.Text.RegularExpressions;
using MonoUi.Common.CCode;
using MonoUi.Graphics;

namespace MonoUi.Imaging.Readers.Arrays;

/// <summary>What the code and comments around an array say about its picture.</summary>
internal sealed partial class ArrayClues
{
    private const RegexOptions Words = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MostClues = 16;

    private readonly CSource _source;
    private readonly CArray _array;
    private readonly string _commentsAbove;
    private readonly List<(string Function, int?[] Before, int?[] After)> _calls;

    public ArrayClues(CSource source, CArray array)
    {
        (_source, _array) = (source, array);
        var start = source.Arrays.LastOrDefault(other => other.End < array.Start)?.End ?? 0;
        _commentsAbove = string.Join('\n', source.Comments(start, array.Start).Select(comment => comment.Text));
        _calls = [.. DrawCall().Matches(source.Code).SelectMany(CallOn).Take(MostClues)];
        Constants = [.. PairConstants()];
    }

    /// <summary>16 for an array of shorts, else 8.</summary>
    public int Bits => ShortType().IsMatch(_array.Declaration) ? 16 : 8;

    /// <summary>The size that constants with the array's own name give it.</summary>
    public Size? OwnSize => Constants.Where(size => size is { IsOwn: true, Height: > 0 })
        .Select(size => (Size?)new Size(size.Width, size.Height))
        .FirstOrDefault();

    /// <summary>The layout that is in no doubt: that of an export, an XBM, or an array that is drawn as one.</summary>
    public Packing? StatedPacking => ExportedPacking.In(_commentsAbove)
        ?? (_calls.Exists(call => Mentions(call.Function, "xb")) || IsXbmFile
            ? new Packing(ArrayLayout.RowsLsb, Bits)
            : null);

    /// <summary>The layout that files like this one mostly have, which wins where the dots tell little.</summary>
    public ArrayLayout UsualLayout =>
        Mentions(_commentsAbove, "vertical") ? ArrayLayout.Pages
        : _calls.Count > 0 || HasBinaryLiterals ? ArrayLayout.Rows
        : Mentions(_commentsAbove, "LCD Assistant") ? ArrayLayout.Pages
        : XbmName().IsMatch(_array.Name) || (OwnSize is not null && !GfxName().IsMatch(_array.Name)) ? ArrayLayout.RowsLsb
        : ArrayLayout.Rows;

    /// <summary>Each width among the constants, with its height or else 0: the array's own first, then the nearest.</summary>
    public List<(int Width, int Height, bool IsOwn)> Constants { get; }

    /// <summary>The sizes in calls that draw the array, in the comments above it and in its declaration.</summary>
    public IEnumerable<Size> MentionedSizes => _calls.SelectMany(SizesIn)
        .Concat(SizesIn(_commentsAbove).Reverse())
        .Concat(SizesIn(_array.Declaration))
        .Take(MostClues);

    /// <summary>The sizes in comments among the values, where image2cpp puts several pictures into one array.</summary>
    public List<Size> InnerSizes =>
        [.. _source.Comments(_array.Start, _array.End).SelectMany(comment => SizesIn(comment.Text).TakeLast(1))];

    // People write an array in binary so that its lines look like the rows of the picture.
    private bool HasBinaryLiterals => BinaryLiteral().IsMatch(_source.Code.AsSpan(_array.Start.._array.End));

    private bool IsXbmFile => Mentions(_array.Name, "_bits") && OwnSize is not null && _calls.Count == 0 && !HasBinaryLiterals;

    private static bool Mentions(string text, string word) => text.Contains(word, StringComparison.OrdinalIgnoreCase);

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static IEnumerable<Size> SizesIn(string text) => SizeText().Matches(text)
        .Select(match => new Size(CLiterals.Number(match.Groups[1].Value) ?? 1, CLiterals.Number(match.Groups[2].Value) ?? 1));

    // Adafruit GFX takes the size after the array. u8g2 takes it before, with the width in dots or in bytes.
    private static IEnumerable<Size> SizesIn((string Function, int?[] Before, int?[] After) call) => call switch
    {
        (_, _, [> 0 and int width, > 0 and int height, ..]) => [new(width, height)],
        (_, [_, _, > 0 and < Bitmap.MaxSide and int width, > 0 and int height], _) =>
            [new(8 * width, height), new(width, height)],
        _ => [],
    };

    [GeneratedRegex(@"(draw\w{0,20})\s?\(([^;]{1,300})\)\s?;", Words)]
    private static partial Regex DrawCall();

    [GeneratedRegex(@"(?<![0-9])([1-9][0-9]{0,4})(?:px)? ?[x×*] ?([1-9][0-9]{0,4})(?![0-9])", Words)]
    private static partial Regex SizeText();

    [GeneratedRegex(@"^(.*?)(?:(width|_w)|height|heigth|_h)$", Words)]
    private static partial Regex SideName();

    [GeneratedRegex(@"\b(?:short|ushort|u?int16_t)\b")]
    private static partial Regex ShortType();

    [GeneratedRegex(@"\b(?:0b|B)[01]{8}\b")]
    private static partial Regex BinaryLiteral();

    [GeneratedRegex("bits|xbm", Words)]
    private static partial Regex XbmName();

    [GeneratedRegex("bmp|bitmap|_data$", Words)]
    private static partial Regex GfxName();

    private IEnumerable<(string, int?[], int?[])> CallOn(Match call)
    {
        var arguments = call.Groups[2].Value.Split(',', StringSplitOptions.TrimEntries);
        var values = Array.ConvertAll(arguments, _source.ValueOf);
        return Array.IndexOf(arguments, _array.Name) is >= 0 and var at
            ? [(call.Groups[1].Value, values[..at], values[(at + 1)..])]
            : [];
    }

    private IEnumerable<(int Width, int Height, bool IsOwn)> PairConstants()
    {
        var sides = _source.Constants
            .Select(constant => (constant.Value, constant.Position, Name: SideName().Match(constant.Name)))
            .Where(side => side.Name.Success)
            .Select(side => (side.Value, side.Position, side.Name.Groups))
            .Select(side => (side.Value, side.Position, Stem: Letters(side.Groups[1].Value), IsWidth: side.Groups[2].Success))
            .OrderBy(side => side.Position > _array.Start)
            .ThenBy(side => Math.Abs(side.Position - _array.Start))
            .ToList();
        var name = Letters(_array.Name);
        bool IsOwn(string stem) => name.StartsWith(stem, StringComparison.Ordinal)
            && name[stem.Length..] is "" or "BITS" or "DATA" or "BMP" or "BITMAP" or "BYTES" or "XBM";
        return sides.Where(side => side.IsWidth)
            .OrderByDescending(width => IsOwn(width.Stem))
            .Take(MostClues)
            .Select(width =>
                (width.Value, sides.Find(side => !side.IsWidth && side.Stem == width.Stem).Value, IsOwn(width.Stem)));
    }
}
