using System.Text;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Screens.Data.Choosing;
using MonoUi.Screens.Data.Layout;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Reads CSV and TSV files as spreadsheets and loggers save them. No result depends on the machine's locale.</summary>
/// <remarks>
/// 1. Layout finds the separator, the header and the kind of each column in the first rows.
/// 2. Choosing plans which columns are worth reading.
/// 3. Reading streams every row into them, and only then settles what needs the whole file: decimal marks, the order of dates,
/// the series of a long table, and which columns are constant.
/// </remarks>
internal static class DataFile
{
    private const int HeadCharacters = 2 * DataLimits.RowCharacters;

    /// <summary>Reads the chosen columns of a stream, which need not seek, and closes it.</summary>
    /// <exception cref="InvalidInputException">The content holds no numbers, or is ambiguous.</exception>
    public static ChartData Read(Stream stream, string? name, DataOptions options, ColumnUse use = ColumnUse.Lines)
    {
        var source = new DataSource(name, options);
        using var text = new TextFileReader(stream, name, options.Encoding);
        if (stream.CanSeek && stream.Length > DataLimits.FileBytes)
        {
            throw source.Error(0, $"The file is over the limit of {DataLimits.FileBytes / InputFile.Mebibyte} MiB.");
        }

        var head = ReadHead(text);
        if (head.AsSpan().TrimStart() is ['{', '"' or '\n' or ' ', ..] or ['[', '{' or '[' or '\n', ..] or ['<', '?' or '!', ..])
        {
            throw source.Error(0, $"This is JSON, XML or HTML. Export the table as CSV or TSV.");
        }

        var isWhole = text.Peek() < 0;
        var sample = !isWhole && head.LastIndexOf('\n') is > 0 and var end ? head[..end] : head;
        using var log = LabelledLog.Detect(sample, source);
        var layout = new TableLayout(log?.ReadToEnd() ?? sample, source, log?.Names);
        var chooser = new ColumnChooser(layout, new ColumnFinder(layout.Columns, source, text.GuessedCodePage), use, source);
        using var wholeLog = log?.Over(head, text);
        using var rows = new RowReader(wholeLog is null
            ? new RowFilter(head, text, layout.Separator, source)
            : new RowFilter("", wholeLog, layout.Separator, source));
        var data = isWhole && layout.HasOneRow && chooser.ChooseAcross() is { } across
            ? Transpose(new TableReader(layout, new ColumnPlan { Y = across }, source).Read(rows))
            : new TableReader(layout, chooser.Choose(), source).Read(rows);
        if (text.GuessedCodePage)
        {
            WarnOfCodePage(data, source);
        }

        return data;
    }

    private static ChartData Transpose(ChartData row)
    {
        var isNamed = row.Y.Any(cell => cell.Name.Length > 0);
        return row with
        {
            XKind = isNamed ? DataKind.Category : DataKind.Number,
            X = isNamed ? new DataColumn("", default) : null,
            Categories = isNamed ? [.. row.Y.Select(cell => cell.Name)] : [],
            Y = [new DataColumn("", row.Y.Select(cell => cell.Values.Span[0]).ToArray())],
            Summary = "Plotted the numbers of the one row, from left to right.",
        };
    }

    private static void WarnOfCodePage(ChartData data, DataSource source)
    {
        var shown = data.Y.Select(column => column.Name).Concat(data.Categories);
        if (shown.FirstOrDefault(label => !Ascii.IsValid(label)) is { } guessed)
        {
            var mend = $"If that is wrong, name its code page with {source.Spell("encoding")}";
            source.Warn(0, $"The file is not all Unicode, and Windows-1252 gives {Spelling.Quote(guessed)}. {mend}.");
        }
    }

    private static string ReadHead(TextReader text)
    {
        var head = new StringBuilder();
        var chunk = new char[1 << 14];
        var lines = 0;
        while (lines <= 2 * DataLimits.SampleRows && head.Length < HeadCharacters && text.Read(chunk) is > 0 and var count)
        {
            head.Append(chunk, 0, count);
            lines += chunk.AsSpan(0, count).Count('\n');
        }

        return head.ToString();
    }
}
