using System.Text.RegularExpressions;
using MonoUi.Graphics;

namespace MonoUi.Emulation.Characters;

/// <summary>Reads a character panel cell by cell.</summary>
internal static partial class CellGrid
{
    public static T[][] Map<T>(Size size, Func<int, int, T> valueAt) =>
    [
        .. Enumerable.Range(0, size.Height)
            .Select(row => Enumerable.Range(0, size.Width).Select(column => valueAt(column, row)).ToArray()),
    ];

    public static string[] Rows(Size size, Func<int, int, string> textAt) =>
        [.. Map(size, textAt).Select(row => RingAfterKana().Replace(string.Concat(row), "ﾟ"))];

    // One shape serves as the degree sign and as the mark that turns these kana's h into p.
    [GeneratedRegex("(?<=[ﾊ-ﾎハヒフヘホ])°")]
    private static partial Regex RingAfterKana();
}
