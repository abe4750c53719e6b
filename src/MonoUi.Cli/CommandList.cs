using System.CommandLine;
using MonoUi.Cli.Commands;
using MonoUi.Cli.Shell;

namespace MonoUi.Cli;

internal static class CommandList
{
    /// <summary>Every command, in the order in which help lists them.</summary>
    public static IEnumerable<Command> Create(Terminal terminal) =>
    [
        new ModulesCommand(terminal),
        new RenderCommand(terminal),
        new CheckCommand(terminal),
        new PreviewCommand(terminal),
        new ChartCommand(terminal),
        new PlayCommand(terminal),
        new ReplayCommand(terminal),
        new BenchCommand(terminal),
        new FontCommand(terminal),
        new ExportCommand(terminal),
        new SchemaCommand(terminal),
        new RunCommand(terminal),
        new TestCardCommand(terminal),
    ];
}
