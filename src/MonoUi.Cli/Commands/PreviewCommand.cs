using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using MonoUi.Cli.Preview;
using MonoUi.Cli.Rendering;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;

namespace MonoUi.Cli.Commands;

internal sealed class PreviewCommand : Command
{
    private readonly Argument<string> _file = new("SCREEN") { Description = "A screen file in YAML or JSON." };
    private readonly NumberOption<int> _port = new("--port", 0, ushort.MaxValue, "The port on 127.0.0.1; by default a free one.");
    private readonly Option<bool> _noOpen = new("--no-open") { Description = "Prints the address, but opens no browser." };

    private readonly StartOptions _start;
    private readonly ModuleOptions _modules;
    private readonly Terminal _terminal;

    public PreviewCommand(Terminal terminal)
        : base("preview", "Shows a screen file live in a browser, on every module.")
    {
        _terminal = terminal;
        Add(_file);
        Add(_port);
        Add(_noOpen);
        _start = new StartOptions(this);
        _modules = new ModuleOptions(this, defaultName: "all");
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        var options = new PreviewOptions(parse.GetRequiredValue(_file), _modules.Resolve(parse))
        {
            Port = parse.GetValue(_port) ?? 0,
            Assignments = _start.Assignments(parse),
            Screen = _start.Screen(parse),
            Encoding = EncodingOption.Of(parse),
        };
        using var preview = new LivePreview(options, _terminal.Warn);
        _terminal.Out.WriteLine($"Previewing {Terminal.Printable(options.Path)} at {preview.Address}");
        _terminal.Out.WriteLine("Press Ctrl+C to stop.");
        if (!parse.GetValue(_noOpen))
        {
            OpenBrowser(preview.Address);
        }

        await preview.RunAsync(cancellation);
        return ExitStatus.Done;
    }

    private void OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            _terminal.Warn("No browser could be started. Open the address yourself.");
        }
    }
}
