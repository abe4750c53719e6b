using System.Globalization;
using System.Text;
using MonoUi.Common;
using MonoUi.Diagnostics;

namespace MonoUi.Screens.Data;

/// <summary>Chooses the columns of a data file, and settles what the file leaves open. Whatever is unset is detected.</summary>
public sealed record DataOptions
{
    /// <summary>The x column: its name in any letter case, its number from 1, or "0" to count the rows.</summary>
    public string? X { get; init; }

    /// <summary>The columns to plot, by name or number.</summary>
    public IReadOnlyList<string> Y { get; init; } = [];

    /// <summary>The column that names each row's series, as in <c>time,sensor,value</c>; "0" for none.</summary>
    public string? Split { get; init; }

    /// <summary>How to read the x column.</summary>
    public DataKind? XKind { get; init; }

    /// <summary>What stands between cells. A space means any run of spaces and tabs.</summary>
    public char? Separator { get; init; }

    /// <summary>'.' or ','. The other one then groups thousands.</summary>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ','
            ? value
            : throw new ArgumentOutOfRangeException(nameof(DecimalMark), value, "A decimal mark is '.' or ','.");
    }

    /// <summary>How to read dates that have neither a month's name nor a four-digit year in front.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The encoding of a file that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The line that names the columns, from 1; 0 when there is none.</summary>
    public int? HeaderRow
    {
        get;
        init => field = value is not < 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(HeaderRow), value, "Lines count from 1, and 0 means no header.");
    }

    /// <summary>The numbers or words that mean "no reading", such as "-999". Empty for none; null detects such numbers.</summary>
    public IReadOnlyList<string>? Missing { get; init; }

    /// <summary>The names that <see cref="WithOption"/> takes.</summary>
    internal static string[] Names { get; } =
        ["split", "x-kind", "separator", "decimal", "date-order", "encoding", "header-row", "missing"];

    /// <summary>Whether messages spell options as the keys of a screen file, not as the command line does.</summary>
    internal bool InScreenFile { get; init; }

    /// <summary>Sets an option from text, as the command line spells it: <c>WithOption("decimal", "comma")</c>.</summary>
    /// <exception cref="InvalidInputException">The option or its value is unknown.</exception>
    public DataOptions WithOption(string name, string value) => name switch
    {
        "split" => this with { Split = value },
        "x-kind" => this with
        {
            XKind = Pick(name, value, ("number", DataKind.Number), ("time", DataKind.Time), ("category", DataKind.Category)),
        },
        "separator" => this with
        {
            Separator = value is [not ('"' or '\n' or '\r') and var letter] ? letter
                : value == @"\t" ? '\t'
                : Pick(name, value, ("comma", ','), ("semicolon", ';'), ("tab", '\t'), ("space", ' '), ("pipe", '|')),
        },
        "decimal" => this with
        {
            DecimalMark = value is "." or "," ? value[0] : Pick(name, value, ("point", '.'), ("comma", ',')),
        },
        "date-order" => this with
        {
            DateOrder = Pick(
                name,
                value,
                ("dmy", Data.DateOrder.DayMonthYear),
                ("mdy", Data.DateOrder.MonthDayYear),
                ("ymd", Data.DateOrder.YearMonthDay)),
        },
        "encoding" => this with { Encoding = TextEncodings.Named(value) },
        "header-row" => this with
        {
            HeaderRow = int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out var line)
                ? line
                : throw new InvalidInputException($"The header row is a line number or 0, not {Spelling.Quote(value)}."),
        },
        "missing" => this with
        {
            Missing = value.Equals("none", StringComparison.OrdinalIgnoreCase)
                ? []
                : value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
        },
        _ => throw new InvalidInputException(Spelling.Unknown("data option", name, Names)),
    };

    /// <summary>An option as the user would write it, for a message.</summary>
    internal string Spell(string name, string value) => InScreenFile ? $"'{name}: {value}'" : $"--{name} {value}";

    private static T Pick<T>(string option, string value, params (string Name, T Value)[] choices)
    {
        var index = Array.FindIndex(choices, choice => choice.Name.Equals(value, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? choices[index].Value
            : throw new InvalidInputException(Spelling.Unknown(option, value, choices.Select(choice => choice.Name)));
    }
}
