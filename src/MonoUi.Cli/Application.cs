using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Runtime.InteropServices;
using MonoUi.Cli.Commands;
using MonoUi.Cli.Shell;
using MonoUi.Cli.Wiring;
using MonoUi.Diagnostics;

namespace MonoUi.Cli;

/// <summary>The whole tool, on any terminal. Whatever goes wrong ends as one line on standard error.</summary>
internal sealed class Application(Terminal terminal)
{
    // A frame on a slow host outlasts the usual two seconds, and ending the process in one would leave a strobe active.
    // systemd allows a service 90 seconds.
    private static readonly TimeSpan TimeToPowerDown = TimeSpan.FromSeconds(60);

    public async Task<int> RunAsync(IReadOnlyList<string> arguments, CancellationToken cancellation = default)
    {
        try
        {
            var parse = CreateRoot(arguments).Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            UsageErrors.ThrowIfAny(parse);
            var streams = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };
            if (!NeedsOrderlyEnd(parse.CommandResult))
            {
                return await parse.InvokeAsync(streams, cancellation);
            }

            // System.CommandLine handles SIGINT and SIGTERM, but not the hang-up of a dropped terminal.
            streams.ProcessTerminationTimeout = TimeToPowerDown;
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
            {
                signal.Cancel = true;
                stop.Cancel();
            });
            return await parse.InvokeAsync(streams, stop.Token);
        }
        catch (OperationCanceledException)
        {
            return ExitStatus.Interrupted;
        }
        catch (Exception error)
        {
            var expected = error is InvalidInputException or IOException or UnauthorizedAccessException;
            terminal.Fail(expected ? error.Message : $"{error.GetType().Name}: {error.Message} This is a fault in MonoUi.");
            return ExitStatus.BadInput;
        }
    }

    private static bool NeedsOrderlyEnd(CommandResult given) =>
        given.Command is RunCommand || given.Children.Any(child => child is OptionResult { Option: WiringOption });

    private Command CreateRoot(IReadOnlyList<string> arguments)
    {
        var root = new Command("monoui", "Screens for monochrome LCD modules, on emulators and on hardware.")
        {
            new HelpOption(),
            new VersionOption(),
        };

        // A device waits for the first frame of "run", and making the other commands would hold it up.
        foreach (var command in arguments is ["run", ..] ? [new RunCommand(terminal)] : CommandList.Create(terminal))
        {
            root.Add(command);
        }

        return root;
    }
}
