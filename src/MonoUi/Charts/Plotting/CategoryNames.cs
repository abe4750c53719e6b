using System.Globalization;
using MonoUi.Text;
using MonoUi.Themes;

namespace MonoUi.Charts.Plotting;

/// <summary>The names along an x axis. There may be millions, so only the first are looked through.</summary>
internal sealed class CategoryNames
{
    private const int NamesTried = 1000;

    private readonly IReadOnlyList<string> _names;
    private readonly string _sharedWords;
    private (Theme Theme, Font Font)? _font;

    public CategoryNames(IReadOnlyList<string> names)
    {
        _names = names;

        // A name that starts with a digit is a date or a number, which means something else without its start.
        _sharedWords = names.Count < 2 || names[0] is [>= '0' and <= '9', ..]
            ? ""
            : names[0][..Sample.Append(names[^1]).Min(name => SharedWords.AtStart(names[0], name))];
    }

    public int Count => _names.Count;

    public IEnumerable<string> Sample => _names.Take(NamesTried);

    public string this[int index] => _names[index];

    public static bool HasDigits(ReadOnlySpan<char> name)
    {
        foreach (var letter in name)
        {
            if (char.IsAsciiDigit(letter))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>So many letters, each with its accents.</summary>
    public static ReadOnlySpan<char> FirstLetters(ReadOnlySpan<char> name, int count)
    {
        var length = 0;
        for (var letter = 0; letter < count; letter++)
        {
            length += StringInfo.GetNextTextElementLength(name[length..]);
        }

        return name[..length].TrimEnd();
    }

    /// <summary>The theme's small face if it can write the names, else its text face.</summary>
    public Font FontIn(Theme theme)
    {
        _font = ReferenceEquals(_font?.Theme, theme) ? _font : (theme, ChartText.FontFor(theme, Sample));
        return _font!.Value.Font;
    }

    /// <summary>"12" for "Station 12", when every name starts with "Station".</summary>
    public ReadOnlySpan<char> WithoutSharedWords(int index) =>
        _names[index].AsSpan(_names[index].StartsWith(_sharedWords, StringComparison.Ordinal) ? _sharedWords.Length : 0);
}
