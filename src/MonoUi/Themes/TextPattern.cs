using System.Globalization;
using System.Text.RegularExpressions;

namespace MonoUi.Themes;

/// <summary>A translation with numbered places for values: <c>{0}</c>, <c>{1,5:0.0}</c>. A brace is doubled.</summary>
internal static partial class TextPattern
{
    /// <summary>How many values it needs.</summary>
    public static int CountPlaces(string? pattern) =>
        Parse(pattern ?? "").Select(piece => piece.Index + 1).DefaultIfEmpty().Max();

    public static IEnumerable<Piece> Parse(string pattern) => Token().Matches(pattern).Select(token =>
        Number(token.Groups["index"]) is { } index
            ? new Piece(index, TextOf(token.Groups["format"]), Number(token.Groups["width"]))
            : new Piece(-1, token.Value is "{{" or "}}" ? token.Value[..1] : token.Value, null));

    private static string? TextOf(Group group) => group.Success ? group.Value : null;

    private static int? Number(Group group) => group.Success ? int.Parse(group.Value, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"\{\{|\}\}|\{(?<index>[0-9]{1,3})(?:,(?<width>-?[0-9]{1,3}))?(?::(?<format>[^{}]+))?\}|[{}]|[^{}]+")]
    private static partial Regex Token();

    /// <summary>The place of the value with that index, with its format; or with an index of -1, fixed text.</summary>
    public readonly record struct Piece(int Index, string? Text, int? Alignment);
}
