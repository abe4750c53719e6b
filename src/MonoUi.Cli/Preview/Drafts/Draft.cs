using MonoUi.Screens;

namespace MonoUi.Cli.Preview.Drafts;

/// <summary>One saved state of a screen file.</summary>
internal sealed class Draft
{
    /// <exception cref="Diagnostics.InvalidInputException">The text has a mistake.</exception>
    public Draft(string path, string text, int copies)
    {
        (Name, Text) = (Path.GetFileName(path), text);
        Copies = [.. Enumerable.Range(0, copies).Select(_ => ScreenFile.Parse(text, path))];
        WrittenValues = Copies[0].Values.ToDictionary(value => value.Key, value => value.Value.ToString());
    }

    public string Name { get; }

    public string Text { get; }

    /// <summary>What was guessed in decoding the file.</summary>
    public IReadOnlyList<string> TextWarnings { get; init; } = [];

    public IEnumerable<string> Warnings => TextWarnings.Concat(Copies[0].Warnings);

    /// <summary>One for each module. If they shared their values, one key would flip a switch once for each of them.</summary>
    public IReadOnlyList<ScreenFile> Copies { get; }

    /// <summary>What the file itself gives each value.</summary>
    public IReadOnlyDictionary<string, string> WrittenValues { get; }

    public IReadOnlyList<string> ScreenNames => Copies[0].ScreenNames;

    /// <summary>Takes over what each value holds, unless this save wrote a new value for it or made it another type.</summary>
    public void KeepValuesOf(Draft earlier)
    {
        foreach (var (name, _) in WrittenValues.Intersect(earlier.WrittenValues))
        {
            foreach (var (copy, earlierCopy) in Copies.Zip(earlier.Copies))
            {
                copy.Values[name].TrySet(earlierCopy.Values[name].ToString());
            }
        }
    }
}
