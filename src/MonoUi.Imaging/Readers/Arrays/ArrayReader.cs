using MonoUi.Common;
using MonoUi.Common.CCode;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Imaging.Readers.Arrays;

/// <summary>Reads a picture from a C array, as XBM, Adafruit GFX, image2cpp, LCD Assistant and MonoUi write it.</summary>
/// <remarks>
/// 1. The options, or else the best clue in the source that fits the array's length, give the size. Failing that, every size
/// that fits is tried. 2. Unless the layout is stated, all four are tried. 3. The reading with the least disorder wins.
/// </remarks>
internal sealed class ArrayReader
{
    private const int SmallestGuessedSide = 8;
    private const int LargestGuessedSide = 1024;
    private const int WidestGuessedShape = 16;
    private const int MostGuessedValues = 1 << 16;

    // A layout other than the usual one must have this many bits less disorder to win, and the rarest twice as many.
    private const double Handicap = 16;

    private readonly CArray _array;
    private readonly ArrayClues _clues;
    private readonly ArrayOptions _options;
    private readonly SourceLocation _location;
    private readonly ArrayLayout _usualLayout;
    private readonly int[] _values;
    private readonly Packing[] _packings;

    private ArrayReader(CSource source, CArray array, ArrayOptions options)
    {
        (_array, _clues, _options, _location) = (array, new ArrayClues(source, array), options, source.Locate(array.End));
        (_values, _usualLayout) = (source.NumbersOf(array, _clues.Bits), _clues.UsualLayout);
        _packings = options.Layout is { } layout ? [new Packing(layout, _clues.Bits)]
            : _clues.StatedPacking is { } stated ? [stated]
            : [.. Enum.GetValues<ArrayLayout>().Select(each => new Packing(each, _clues.Bits))];
    }

    /// <summary>The frames of the chosen array; null if the source holds no array of numbers.</summary>
    public static List<Raster>? Read(CSource source, ArrayOptions options, List<string> warnings)
    {
        var arrays = source.Arrays.FindAll(array => array.Fault is not null || array is { Values.Count: > 0, References: [] });
        arrays.RemoveAll(array => source.Code.AsSpan(array.Start) is ['"', ..] && array.Values.Contains(' '));
        if (arrays.Count == 0)
        {
            return null;
        }

        // A sketch has small tables of pins and the like beside its pictures.
        var longest = arrays.Max(array => array.Values.Count);
        var pictures = arrays.FindAll(array => array.Values.Count >= Math.Min(longest, SmallestGuessedSide));
        var chosen = CArray.Find(arrays, options.Name, source.FileName) ?? pictures[0];
        if (options.Name is null && pictures.Count > 1)
        {
            warnings.Add($"{new SourceLocation(source.FileName)}: {chosen.DescribeOthers(pictures.Skip(1))}");
        }

        return new ArrayReader(source, chosen, options).ReadFrames(warnings);
    }

    private List<Raster> ReadFrames(List<string> warnings)
    {
        var stated = StatedShapes().Select(Fit).FirstOrDefault(fitting => fitting.Count > 0);
        var readings = stated ?? [.. GuessedShapes().SelectMany(Fit)];
        if (readings.Count == 0)
        {
            throw Fault($"The size is missing, and {_values.Length} values suggest none. Give it with --size WIDTHxHEIGHT.");
        }

        var limits = new ImageLimits(_location.File);
        Array.ForEach(readings[0].Shape.Frames, size => limits.Admit(size.Width, size.Height));
        var best = readings.Count == 1 ? readings[0] : readings.MinBy(DisorderOf)!;
        if (stated is null || _packings.Length > 1)
        {
            var (name, size) = (_array.Name.Length > 0 ? Spelling.Quote(_array.Name) : "The array", best.Shape.Frames[0]);
            var (guess, mend) = stated is null ? ("size", "--size and --layout") : ("layout", "--layout");
            warnings.Add($"{new SourceLocation(_location.File)}: {name} is read as {size} in the layout "
                + $"'{ArrayOptions.Spell(best.Packing.Layout)}'. The {guess} is a guess; if the picture is wrong, use {mend}.");
        }

        return [.. Frames(best).Select(frame => best.Packing.Unpack(frame.Values.Span, frame.Size))];
    }

    // The strongest clue comes first. A size that is surely the array's and does not fit means that values were lost.
    private Shape[] StatedShapes()
    {
        if ((_options.Size ?? _clues.OwnSize) is { } sure)
        {
            new ImageLimits(_location.File).Admit(sure.Width, sure.Height);
            Shape[] shapes = [.. Repeated(sure), .. WithHeader().Where(shape => shape.Frames[0] == sure)];
            return shapes.Any(shape => Fit(shape).Count > 0) ? shapes : throw Misfit(sure);
        }

        var mentioned = _clues.MentionedSizes.ToList();
        var constants = _clues.Constants.Where(size => size.Width > 0).ToList();
        return
        [
            new Shape([.. _clues.InnerSizes]),
            .. mentioned.Select(size => new Shape([size])),
            .. constants.Select(size => new Shape([new(size.Width, size.Height)])),
            .. WithHeader(),
            .. mentioned.Concat(constants.Select(size => new Size(size.Width, size.Height))).SelectMany(Repeated),
        ];
    }

    // LCD Assistant can put the size before the dots, in bytes or in words of either order.
    private Shape[] WithHeader() => _values is [var first, var second, var third, var fourth, _, ..]
        ?
        [
            new([new(first, second)], Skipped: 2),
            new([new(first | (second << 8), third | (fourth << 8))], Skipped: 4),
            new([new((first << 8) | second, (third << 8) | fourth)], Skipped: 4),
        ]
        : [];

    private IEnumerable<Shape> Repeated(Size size) => _packings.Select(packing => packing.LengthOf(size)).Distinct()
        .Where(length => length > 0 && _values.Length % length == 0)
        .Select(length => new Shape([.. Enumerable.Repeat(size, (int)Math.Min(_values.Length / length, ImageLimits.Frames + 1))]))
        .OrderBy(shape => shape.Frames.Length);

    private IEnumerable<Shape> GuessedShapes()
    {
        var widths = _clues.Constants.Where(size => size is { Width: > 0, Height: 0 }).Select(size => size.Width).Take(1);
        var sizes = SizesFor(widths).ToList();
        return (sizes.Count > 0 ? sizes : SizesFor(Enumerable.Range(1, LargestGuessedSide)).Where(IsLikely))
            .Select(size => new Shape([size]));

        IEnumerable<Size> SizesFor(IEnumerable<int> tried) => _values.Length > MostGuessedValues ? [] : tried
            .SelectMany(width => _packings.Select(packing => new Size(width, packing.HeightFor(width, _values.Length) ?? 0)))
            .Where(size => size.Height is > 0 and <= Bitmap.MaxSide && size.Width <= Bitmap.MaxSide)
            .Distinct();

        // Where no width is stated, rows have no padding.
        bool IsLikely(Size size) => size.Width * size.Height == _values.Length * _clues.Bits
            && Math.Min(size.Width, size.Height) is >= SmallestGuessedSide and var side
            && Math.Max(size.Width, size.Height) <= Math.Min(LargestGuessedSide, side * WidestGuessedShape);
    }

    private List<Reading> Fit(Shape shape) => shape.Frames.Length == 0 || shape.Frames.Any(size => size.IsEmpty)
        ? []
        :
        [
            .. _packings.Where(packing => shape.Skipped + shape.Frames.Sum(packing.LengthOf) == _values.Length)
                .Select(packing => new Reading(packing, shape)),
        ];

    private IEnumerable<(ReadOnlyMemory<int> Values, Size Size)> Frames(Reading reading)
    {
        var start = reading.Shape.Skipped;
        foreach (var size in reading.Shape.Frames)
        {
            var length = (int)reading.Packing.LengthOf(size);
            yield return (_values.AsMemory(start, length), size);
            start += length;
        }
    }

    private (bool HasInkInPadding, double Disorder) DisorderOf(Reading reading)
    {
        var (hasInkInPadding, disorder) = (false, 0.0);
        foreach (var (values, size) in Frames(reading))
        {
            var picture = reading.Packing.Unpack(values.Span, size);
            hasInkInPadding |= !reading.Packing.HasPlainPadding(values.Span, picture);
            disorder += Disorder.Of(picture);
        }

        var layout = reading.Packing.Layout;
        return (hasInkInPadding, disorder + (Handicap * (layout == _usualLayout ? 0 : layout == ArrayLayout.PagesMsb ? 2 : 1)));
    }

    private InvalidInputException Misfit(Size size) => Fault(_values.Length >= size.Width * size.Height && _values.Length > 8
        ? "The array has a value or more for each pixel, so it is in colour or gray. Convert the picture at 1 bit a pixel."
        : $"The array has {_values.Length} values, but {size} takes {_packings[0].LengthOf(size)}. Check the size.");

    private InvalidInputException Fault(string reason) => new(_location, reason);

    /// <summary>The size of each picture in the array, and how many values come before the first.</summary>
    private sealed record Shape(Size[] Frames, int Skipped = 0);

    private sealed record Reading(Packing Packing, Shape Shape);
}
