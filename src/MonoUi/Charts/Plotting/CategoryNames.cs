using System.Globalization;
using MonoUi.Text;
using MonoUi.Themes;

namespace MonoUi.Charts.Plotting;

/// <summary>The names along an x axis. There may be millions, so only the first are looked through.</summary>
internal sealed class CategoryNames
{
    private const int NamesTried = 1000;

    private readonly IReadOnlyList<string> _names;
    private readonly PerTheme<string> _sharedWords;
    private readonly PerTheme<Font> _font;

    public CategoryNames(IReadOnlyList<string> names)
    {
        _names = names;
        _font = new(theme => ChartText.FontFor(theme, Sample));

        // A name that starts with a digit is a date or a number, which means something else without its start.
        _sharedWords = new(_ => names.Count < 2 || this[0] is [>= '0' and <= '9', ..]
            ? ""
            : this[0][..Sample.Append(this[Count - 1]).Min(name => SharedWords.AtStart(this[0], name))]);
    }

    public int Count => _names.Count;

    public IEnumerable<string> Sample => Enumerable.Range(0, Math.Min(Count, NamesTried)).Select(index => this[index]);

    /// <summary>The theme's small face if it can write the names, else its text face.</summary>
    public Font Font => _font.Value;

    /// <summary>The name in the active language. A date or a number needs no translation.</summary>
    public string this[int index] =>
        _names[index] is var name && name is [>= '0' and <= '9', ..] ? name : ActiveTheme.Translate(name);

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

    /// <summary>"12" for "Station 12", when every name starts with "Station".</summary>
    public ReadOnlySpan<char> WithoutSharedWords(int index)
    {
        var (name, shared) = (this[index], _sharedWords.Value);
        return name.AsSpan(name.StartsWith(shared, StringComparison.Ordinal) ? shared.Length : 0);
    }
}
