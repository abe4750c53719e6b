using System.Globalization;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Imaging;

/// <summary>Settles how a picture is read from a C array. Whatever is unset is worked out from the file.</summary>
/// <example>
/// <code>ImageFile.LoadArray("icons.h", new() { Name = "bell", Size = new(16, 16), Layout = ArrayLayout.Pages });</code>
/// </example>
public sealed record ArrayOptions
{
    /// <summary>Which array: its name, or a part of it that no other has.</summary>
    public string? Name { get; init; }

    /// <summary>How its bytes hold the dots.</summary>
    public ArrayLayout? Layout { get; init; }

    /// <summary>The picture's size. An array that holds several of this size is an animation.</summary>
    public Size? Size { get; init; }

    /// <summary>
    /// Sets <c>array</c>, <c>layout</c> or <c>size</c> as the command line spells it: <c>WithOption("size", "84x48")</c>.
    /// </summary>
    /// <exception cref="InvalidInputException">The option or its value is unknown.</exception>
    public ArrayOptions WithOption(string name, string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return name switch
        {
            "array" => this with { Name = value },
            "layout" => this with { Layout = ParseLayout(value) },
            "size" => this with { Size = ParseSize(value) },
            _ => throw new InvalidInputException(Spelling.Unknown("array option", name, ["array", "layout", "size"])),
        };
    }

    internal static string Spell(ArrayLayout layout) => layout switch
    {
        ArrayLayout.Rows => "rows",
        ArrayLayout.RowsLsb => "rows-lsb",
        ArrayLayout.Pages => "pages",
        _ => "pages-msb",
    };

    private static ArrayLayout ParseLayout(string text) => text.ToUpperInvariant() switch
    {
        "ROWS" or "ROWS-MSB" or "HORIZONTAL" => ArrayLayout.Rows,
        "ROWS-LSB" or "XBM" => ArrayLayout.RowsLsb,
        "PAGES" or "PAGES-LSB" or "VERTICAL" => ArrayLayout.Pages,
        "PAGES-MSB" => ArrayLayout.PagesMsb,
        _ => throw new InvalidInputException(Spelling.Unknown("layout", text, Enum.GetValues<ArrayLayout>().Select(Spell))),
    };

    private static Size ParseSize(string text) =>
        Array.ConvertAll(text.Split('x', 'X', '×'), Side) is [> 0 and var width, > 0 and var height]
            ? new Size(width, height)
            : throw new InvalidInputException($"A size is WIDTHxHEIGHT, such as 128x64, not {Spelling.Quote(text)}.");

    private static int Side(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var dots) ? dots : 0;
}
