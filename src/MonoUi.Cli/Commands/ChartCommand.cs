using System.CommandLine;
using MonoUi.Charts;
using MonoUi.Cli.Rendering;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Diagnostics;
using MonoUi.Screens.Charts;
using MonoUi.Screens.Data;
using MonoUi.Widgets;

namespace MonoUi.Cli.Commands;

internal sealed class ChartCommand : Command
{
    private const double Largest = 1e300;

    private readonly Argument<string> _file = new("DATA") { Description = "A CSV or TSV file, or a log of name: value lines." };
    private readonly Option<string> _x = Text("--x", "COLUMN", "The column across, by name or number; 0 counts the rows.");
    private readonly Option<string[]> _y = new("--y") { HelpName = "COLUMN", Description = "A column to plot. Repeat for more." };
    private readonly ChoiceOption<ChartType> _type = new("--type", "The default is bar for named rows, else line.");
    private readonly Option<bool> _stacked = new("--stacked") { Description = "Stacks the bars of each row." };
    private readonly NumberOption<int> _bins = new("--bins", 1, Histogram.MaxBins, "The number of bins of a histogram.");
    private readonly Option<string> _title = Text("--title", "TEXT", "The heading.");
    private readonly Option<string> _unit = Text("--unit", "TEXT", "Follows the heading and readings.");
    private readonly NumberOption<double> _minimum = new("--min", -Largest, Largest, "The number at the bottom.");
    private readonly NumberOption<double> _maximum = new("--max", -Largest, Largest, "The number at the top.");
    private readonly NumberOption<double> _threshold = new("--threshold", -Largest, Largest, "Draws a line across here.");

    private readonly Option<string>[] _fileOptions =
    [
        Text("--split", "COLUMN", "The column that names each row's series; 0 for none."),
        Text("--x-kind", "number|time|category", "How to read the x column."),
        Text("--separator", "CHARACTER", "What stands between cells: a character, tab or space."),
        Text("--decimal", "point|comma", "The decimal mark."),
        Text("--date-order", "dmy|mdy|ymd", "How to read a date such as 01/02/03."),
        Text("--encoding", "NAME", "The code page of a file that is not Unicode, such as windows-1251."),
        Text("--header-row", "LINE", "The line that names the columns; 0 for none."),
        Text("--missing", "VALUE,VALUE|none", "What the file writes for no reading, such as -999."),
    ];

    private readonly SessionOptions _sessions;
    private readonly Terminal _terminal;

    public ChartCommand(Terminal terminal)
        : base("chart", "Plots a data file on a module.")
    {
        _terminal = terminal;
        Add(_file);
        Array.ForEach<Option>([_x, _y, _type, _stacked, _bins, _title, _unit, _minimum, _maximum, _threshold], Add);
        Array.ForEach(_fileOptions, Add);
        _sessions = new SessionOptions(this);
        SetAction(Run);
    }

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private int Run(ParseResult parse)
    {
        var modules = _sessions.Modules.Resolve(parse);
        var chart = DataChart.Load(parse.GetRequiredValue(_file), ChartOptionsOf(parse), DataOptionsOf(parse));
        _terminal.Warn(chart.Warnings);
        var glyphWarnings = new GlyphWarnings(_terminal);
        _sessions.Run(parse, _terminal, modules, session =>
        {
            var widget = chart.CreateWidget();
            widget.Height = Length.Fill;
            using var ui = new Ui(session.Display, widget);
            glyphWarnings.Watch(ui);
            ui.Update();
        });
        _terminal.Note(chart.Summary);
        return ExitStatus.Done;
    }

    private ChartOptions ChartOptionsOf(ParseResult parse)
    {
        var (stacked, bins) = (parse.GetValue(_stacked), parse.GetValue(_bins));
        var options = new ChartOptions
        {
            Type = parse.GetValue(_type) ?? (stacked ? ChartType.Bar : bins is null ? null : ChartType.Histogram),
            Stacked = stacked,
            Bins = bins,
            Title = parse.GetValue(_title),
            Unit = parse.GetValue(_unit) ?? "",
            Minimum = parse.GetValue(_minimum),
            Maximum = parse.GetValue(_maximum),
            Thresholds = parse.GetValue(_threshold) is { } level ? [new Threshold(level)] : [],
        };
        return options switch
        {
            _ when options.Minimum >= options.Maximum => throw new InvalidInputException("--min must be below --max."),
            { Stacked: true, Type: not ChartType.Bar } => throw new InvalidInputException("--stacked goes with --type bar."),
            { Bins: not null, Type: not ChartType.Histogram } =>
                throw new InvalidInputException("--bins goes with --type histogram."),
            _ => options,
        };
    }

    private DataOptions DataOptionsOf(ParseResult parse) => _fileOptions.Aggregate(
        new DataOptions { X = parse.GetValue(_x), Y = parse.GetValue(_y) ?? [] },
        (options, option) => parse.GetValue(option) is { } value ? options.WithOption(option.Name[2..], value) : options);
}
