using MonoUi.Diagnostics;

namespace MonoUi.Common.CCode;

/// <summary>An array or a structure in C source, with the values that it is given.</summary>
/// <param name="Name">Empty for a list of numbers without a declaration.</param>
/// <param name="Declaration">What stands before the equals sign.</param>
/// <param name="Start">Where the values start in the source.</param>
internal sealed record CArray(string Name, string Declaration, int Start)
{
    /// <summary>Where the values end in the source.</summary>
    public int End { get; set; }

    /// <summary>The numbers and the characters of strings, with inner braces ignored.</summary>
    public List<int> Values { get; } = [];

    /// <summary>The names among the values, as in a structure that points to arrays.</summary>
    public List<string> References { get; } = [];

    /// <summary>The first thing that cannot be read, and where it is. It matters only if this array is wanted.</summary>
    public (int Position, string Reason)? Fault { get; set; }

    /// <summary>The array with this name or else the only one whose name holds it. Without a name, null.</summary>
    /// <exception cref="InvalidInputException">No array fits the name, or several do.</exception>
    public static CArray? Find(IReadOnlyList<CArray> arrays, string? name, string? fileName)
    {
        if (name is null)
        {
            return null;
        }

        var near = arrays.Where(array => array.Name.Contains(name, StringComparison.OrdinalIgnoreCase)).ToList();
        return near.Find(array => array.Name == name) ?? near switch
        {
            [var only] => only,
            [] => throw Refuse(Spelling.Unknown("array", name, arrays.Select(array => array.Name))),
            _ => throw Refuse($"{Spelling.Quote(name)} fits {List(near)}. Give the whole name."),
        };

        InvalidInputException Refuse(string reason) => new(new SourceLocation(fileName), reason);
    }

    /// <summary>A warning that the file holds more than the array that was read.</summary>
    public string DescribeOthers(IEnumerable<CArray> others) =>
        $"{Spelling.Quote(Name)} is read. The file also holds {List([.. others])}: choose with --array NAME.";

    private static string List(List<CArray> arrays)
    {
        const int Shown = 6;
        var names = string.Join(", ", arrays.Take(Shown).Select(array => Spelling.Quote(array.Name)));
        return arrays.Count > Shown ? FormattableString.Invariant($"{names} and {arrays.Count - Shown} more") : names;
    }
}
