using System.Globalization;
using System.Text.RegularExpressions;
using MonoUi.Common;
using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Choosing;

/// <summary>Finds the column that the user means: by its name, its number, or a part of its name that no other has.</summary>
internal sealed class ColumnFinder(IReadOnlyList<ColumnProfile> columns, DataSource source, bool guessedCodePage)
{
    private const int LongestUnit = 12;

    /// <summary>The column keeps the user's spelling, so the chart does not depend on the letter case of the file.</summary>
    public ColumnProfile Find(string wanted)
    {
        var name = CellWords.Clean(wanted.AsSpan().Trim());
        var matches = Matches(other => other == name) ?? Matches(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (matches is null && int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return number >= 1 && number <= columns.Count
                ? columns[number - 1]
                : throw source.Error(0, $"There is no column {number}. The columns count from 1 to {columns.Count}.");
        }

        matches ??= Matches(other => Bare(other) == Bare(name))
            ?? Matches(other => Bare(ColumnNames.WithoutBrackets(other)) == Bare(name));
        return matches switch
        {
            [var only] when Bare(only.Name) == Bare(name) => only with { Name = name },
            [var only] => only with { Name = name + ColumnNames.BracketsOf(only.Name) },
            [var one, var other, ..] => throw source.Error(
                0, $"Columns {one.Index + 1} and {other.Index + 1} are both {Spelling.Quote(name)}. Choose one by its number."),
            _ => FindByPart(name),
        };
    }

    private static string Bare(string name) =>
        string.Concat(name.Where(letter => letter is not (' ' or '_' or '-'))).ToUpperInvariant();

    // The first word of a name counts before any other word, and a whole word before the start of one.
    private ColumnProfile FindByPart(string part)
    {
        const string WordStart = @"(?<![\p{L}\d])", WordEnd = @"(?![\p{L}\d])";
        var escaped = Regex.Escape(part);
        string[] patterns = part.Length == 0 ? [] : [$"^{escaped}{WordEnd}", WordStart + escaped + WordEnd, WordStart + escaped];
        var matches = patterns
            .Select(pattern => new Regex(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant))
            .Select(pattern => Matches(pattern.IsMatch))
            .FirstOrDefault(found => found is not null);
        return matches switch
        {
            [var only] when ColumnNames.BracketsOf(only.Name).Length > LongestUnit =>
                only with { Name = ColumnNames.WithoutBrackets(only.Name) },
            [var only] => only,
            [var one, var other, ..] => throw source.Error(
                0, $"{Spelling.Quote(part)} fits {Describe(one)} and {Describe(other)}. Give more of the name, or the number."),
            _ => throw source.Error(0, $"{Unknown(part)}"),
        };

        static string Describe(ColumnProfile column) =>
            FormattableString.Invariant($"column {column.Index + 1} ({Spelling.Quote(column.Name)})");
    }

    private List<ColumnProfile>? Matches(Func<string, bool> test) =>
        columns.Where(column => test(column.Name)).ToList() is [_, ..] found ? found : null;

    private string Unknown(string name)
    {
        var names = columns.Where(column => column.Name.Length > 0).Select(column => Spelling.Quote(column.Name)[1..^1]).ToList();
        var headerRow = source.Options.Spell("header-row", "LINE");
        var hint = names.Count == 0 ? $" No header was found: choose columns by number, or use {headerRow}."
            : guessedCodePage ? $" The file is not Unicode; name its code page with {source.Spell("encoding")}."
            : "";
        return Spelling.Unknown("column", name, names) + hint;
    }
}
